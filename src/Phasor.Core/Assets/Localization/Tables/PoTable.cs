namespace Phasor;

/// <summary>Reads a gettext PO file or template. An entry with a context has the key <c>context|msgid</c>.</summary>
internal static class PoTable
{
    public static void Read(string text, TableBuilder table)
    {
        var entries = PoEntry.ReadAll(text, table);
        if (entries.Count == 0)
            throw new InvalidDataException("It has no entries, and not even a header.");

        var header = entries.Find(IsHeader);
        string stated = Setting(header, "Language")?.Trim() ?? "";
        string? language = table.GivenLanguage ?? LanguageTag.Normalize(stated) ?? LanguageData.FromName(stated) ?? table.PathLanguage;
        GettextPlurals? plurals = null;
        bool hasWarnedOfPrintf = false;
        foreach (var entry in entries)
        {
            string key = entry.Context is { } context ? $"{context}|{entry.Id.Text}" : entry.Id.Text;
            table.Claim(key, entry.Id.Line);
            if (entry == header)
                continue;

            if (entry.IsPrintf && !hasWarnedOfPrintf)
                table.Warn(entry.Id.Line, "an entry has printf's placeholders, which are not filled in. Write {count} in place of %d");
            hasWarnedOfPrintf |= entry.IsPrintf;

            table.AddSource(key, SourceOf(entry), entry.Id.Line);
            var texts = entry.Translations;
            if (entry.IsFuzzy || texts.All(form => form.Text.Length == 0))
                continue;
            if (language is null)
                throw TableBuilder.NoLanguage();

            // To gettext a brace is just a character. An id that is no message shows that it is meant so.
            if (entry.PluralId is null && MessageParser.TryParse(entry.Id.Text) is null)
                table.Add(language, key, [new TextPart(texts[0].Text)], texts[0].Line);
            else if (entry.PluralId is null)
                table.Add(language, key, texts[0].Text, texts[0].Line);
            else
                AddPlural(key, texts, language, plurals ??= ReadPlurals(header, language, text), table);
        }

        if (language is not null)
            table.AddLanguage(language);
    }

    private static bool IsHeader(PoEntry entry) => entry.Context is null && entry.Id.Text.Length == 0;

    private static string? Setting(PoEntry? header, string name) => header?.Translations[0].Text.Split('\n', StringSplitOptions.TrimEntries)
        .FirstOrDefault(line => line.StartsWith($"{name}:", StringComparison.OrdinalIgnoreCase))?[(name.Length + 1)..];

    private static MessagePart[] SourceOf(PoEntry entry)
    {
        var parts = MessageParser.ParseOrKeep(entry.Id.Text);
        if (entry.PluralId is not { } plural)
            return parts;

        Branch[] forms = [new("one", null, parts), new("other", null, MessageParser.ParseOrKeep(plural))];
        return [new ChoicePart(ChoiceKind.TablePlural, ChoicePart.Count, forms)];
    }

    private static GettextPlurals ReadPlurals(PoEntry? header, string language, string text)
    {
        try
        {
            // A template leaves "nplurals=INTEGER" to be filled in.
            return Setting(header, "Plural-Forms") is { } setting && setting.Trim().Length > 0 && !setting.Contains("INTEGER")
                ? GettextPlurals.Parse(setting, language)
                : GettextPlurals.Of(language);
        }
        catch (FormatException e)
        {
            int place = text.IndexOf("\"Plural-Forms", StringComparison.OrdinalIgnoreCase);
            throw TableBuilder.Error(place < 0 ? header!.Id.Line : text.AsSpan(0, place).Count('\n') + 1, $"Plural-Forms {e.Message}");
        }
    }

    private static void AddPlural(string key, (string Text, int Line)[] texts, string language, GettextPlurals plurals, TableBuilder table)
    {
        int line = texts[0].Line;
        if (texts.Length != plurals.Count)
            throw TableBuilder.Error(line, $"\"{key}\" has {texts.Length} plural forms, and {language} has nplurals={plurals.Count}");

        int empty = Array.FindIndex(texts, form => form.Text.Length == 0);
        if (empty >= 0)
        {
            table.Warn(texts[empty].Line, $"the plural form msgstr[{empty}] of \"{key}\" is empty, so the entry counts as untranslated");
            return;
        }

        var branches = Array.ConvertAll(texts, form => new Branch("", null, table.Parse(language, key, form.Text, form.Line)));
        table.Add(language, key, [new ChoicePart(ChoiceKind.TablePlural, ChoicePart.Count, branches) { Gettext = plurals }], line);
    }
}
