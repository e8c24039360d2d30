namespace Phasor;

/// <summary>Takes the texts that a reader finds, and does what is the same for every format: duplicates, parsing and plurals.</summary>
internal sealed class TableBuilder(string path, string? language, AssetLimits limits)
{
    private const int MaxWarnings = 20;

    // Nested JSON repeats its parents' names in every key.
    private const int MaxKeyLength = 10_000;

    private readonly TranslationTable _table = new(path);
    private readonly Dictionary<(string Scope, string Key), int> _lines = [];
    private readonly Dictionary<(string Tag, bool IsOrdinal), (PluralRule Rule, string[] Used)> _forms = [];
    private int _elements;
    private int _warnings;

    public AssetLimits Limits => limits;

    /// <summary>The language that the game has named for the file, if any.</summary>
    public string? GivenLanguage => language;

    /// <summary>The language in the file's path, as in <c>de.json</c>, <c>menu_pt_BR.po</c> or <c>locales/de/menu.json</c>.</summary>
    public string? PathLanguage
    {
        get
        {
            string[] names = path[..path.LastIndexOf('.')].Split('/');
            string[] words = names[^1].Split('.', '_', '-', ' ');
            var endings = Enumerable.Range(1, words.Length - 1).Select(skipped => string.Join('-', words[skipped..]));

            // In "de/item_id.json" the folder is the better guess. gettext puts LC_MESSAGES between the two.
            var guesses = names.TakeLast(names is [.., "LC_MESSAGES", _] ? 3 : 2).Reverse().Concat(endings);
            return guesses.Select(LanguageData.Recognize).FirstOrDefault(tag => tag is not null);
        }
    }

    public static InvalidDataException Error(int line, string problem) => new($"On line {line}, {problem}.");

    public static InvalidDataException NoLanguage() => new(
        "Nothing says which language it is in. Name it after that, as in \"de.json\", or say it, as in Load.Translations(path, \"de\").");

    public void Warn(int line, string problem)
    {
        if (++_warnings <= MaxWarnings)
            _table.Warnings.Add($"On line {line} of \"{path}\", {problem}.");
    }

    /// <summary>Counts a cell, a value or a string towards the limit.</summary>
    public void CountElement() => limits.CheckElements(++_elements, "texts");

    /// <summary>Refuses a key that the file has had before, with or without a text.</summary>
    public void Claim(string key, int line, string scope = "")
    {
        if (key.Length > MaxKeyLength)
            throw Error(line, $"a key has more than {MaxKeyLength} characters");
        if (!_lines.TryAdd((scope, key), line))
            throw Error(line, $"the key \"{key}\" is a duplicate of the one on line {_lines[(scope, key)]}. Remove or rename one");
    }

    /// <summary>Notes a language, which counts as loaded even while nothing is translated into it.</summary>
    public Dictionary<string, Message> AddLanguage(string tag) =>
        _table.Texts.TryGetValue(tag, out var texts) ? texts : _table.Texts[tag] = [];

    /// <summary>Adds a text. An empty one is not translated yet, and falls back.</summary>
    public void Add(string tag, string key, string text, int line)
    {
        if (text.Length == 0)
            return;
        if (key.Length == 0)
            throw Error(line, $"the text \"{text.Trim()}\" has no key");
        Add(tag, key, Parse(tag, key, text, line), line);
    }

    public void Add(string tag, string key, MessagePart[] parts, int line) => AddLanguage(tag)[key] = new(key, path, line, parts);

    public void AddSource(string key, MessagePart[] parts, int line) =>
        _table.Sources[key] = new(key, path, line, parts) { IsSource = true };

    public MessagePart[] Parse(string tag, string key, string text, int line)
    {
        try
        {
            var parts = MessageParser.Parse(text);
            if (parts is [TextPart])
                return parts;

            foreach (var choice in MessagePart.Flatten(parts).OfType<ChoicePart>().Where(choice => choice.Kind != ChoiceKind.Select))
                CheckForms(tag, key, choice, line);
            return parts;
        }
        catch (FormatException e)
        {
            throw Error(line, $"\"{key}\" in {tag} {e.Message}");
        }
    }

    /// <summary>Warns of a form that a language needs or never uses. Neither is an error, as versions of CLDR differ.</summary>
    public void CheckForms(string tag, string key, ChoicePart choice, int line)
    {
        var forms = FormsOf(tag, choice.Kind == ChoiceKind.Ordinal);
        var words = choice.Branches.Where(branch => branch.Exact is null).Select(branch => branch.Word);

        // Tools copy the source language's "one" to every other.
        if (words.FirstOrDefault(word => word is not ("zero" or "one") && !forms.Used.Contains(word)) is { } unused)
            Warn(line, $"\"{key}\" has the plural form \"{unused}\", which {tag} never uses. It has {string.Join(", ", forms.Used)}");

        // With "other" alone, the word is the same for every number. Later versions of CLDR have dropped Hebrew's "many".
        foreach (int n in choice.Branches.Length > 1 ? Enumerable.Range(1, 22) : [])
        {
            string needed = PluralRules.FormNames[(int)forms.Rule(new(n))];
            bool isCovered = choice.Find(needed) is not null || choice.Branches.Any(branch => branch.Exact == n + choice.Offset);
            if (isCovered || (needed == "many" && tag.StartsWith("he", StringComparison.Ordinal)))
                continue;

            Warn(line, $"\"{key}\" lacks the plural form \"{needed}\", which {tag} needs for {n}");
            return;
        }
    }

    public TranslationTable Finish()
    {
        foreach (var (tag, texts) in _table.Texts)
            PluralGroups.Join(this, tag, texts);
        if (_warnings > MaxWarnings)
            _table.Warnings.Add($"\"{path}\" has {_warnings - MaxWarnings} more such problems.");
        return _table;
    }

    public (PluralRule Rule, string[] Used) FormsOf(string tag, bool isOrdinal)
    {
        if (_forms.TryGetValue((tag, isOrdinal), out var forms))
            return forms;

        var rule = isOrdinal ? PluralRules.Ordinal(tag) : PluralRules.Cardinal(tag);
        return _forms[(tag, isOrdinal)] = (rule, [.. PluralRules.FormNames.Where((_, form) => PluralRules.Uses(rule, (PluralForm)form))]);
    }
}
