namespace Phasor;

/// <summary>Warns of each missing key and wrong argument once. Meeting one again makes no garbage.</summary>
internal sealed class TranslationReports(WarningLog warnings)
{
    // Looking for a near key goes through them all, which a game with no tables for its many keys should not wait for.
    private const int MaxSuggestions = 10;

    private readonly HashSet<(string Key, string Language)> _reported = [];
    private readonly HashSet<(string Path, int Line, string Key, string Argument)> _wrongArguments = [];
    private readonly Dictionary<string, Message> _standIns = [];
    private readonly HashSet<string> _listed = [];
    private readonly List<string> _missingKeys = [];

    public IReadOnlyList<string> MissingKeys => _missingKeys;

    public void NoteUntranslated(string key, string language, bool hasTable)
    {
        List(key);
        if (!_reported.Add((hasTable ? key : "", language)))
            return;

        warnings.Warn(hasTable
            ? $"\"{key}\" has no translation into {language}, so it is shown in the default language."
            : $"No table has the language {language}, so texts are shown in the default language. Load one with Load.Translations.");
    }

    public void NoteMissing(string key, string language, MergedTables tables)
    {
        List(key);
        if (_reported.Add((key, "")))
            WarnOfMissing(key, language, tables);
    }

    /// <summary>A key as its own text, with its arguments put in, since a game may use its source text as keys.</summary>
    public Message StandInFor(string key)
    {
        if (!_standIns.TryGetValue(key, out var message))
            _standIns[key] = message = new(key, "", 0, MessageParser.ParseOrKeep(key));
        return message;
    }

    public void NoteNotGiven(Message message, string name, ReadOnlySpan<(string Name, TextValue Value)> given)
    {
        if (!IsNew(message, name))
            return;

        string names = NearNames.List(name, given.ToArray().Select(argument => argument.Name));
        warnings.Warn($"{message.Place} needs the argument {{{name}}}, which the game did not give. It gave: {names}.");
    }

    public void NoteNotNumber(Message message, string name)
    {
        if (IsNew(message, name))
            warnings.Warn($"{message.Place} needs a number for {{{name}}}, and the game gave text.");
    }

    public void NoteEndless(Message message)
    {
        if (IsNew(message, "$t"))
            warnings.Warn($"{message.Place} includes too many other texts with $t(). Does it include itself?");
    }

    /// <summary>Finds the misspelt and the translated names of arguments, without waiting for their texts to be shown.</summary>
    public void CheckArguments(TranslationTable added, MergedTables tables)
    {
        if (tables.Defaults is not [var language, ..])
            return;

        // New originals may show up mistakes in any language that came before them.
        var originals = tables.Texts[language];
        var suspects = added.Texts.TryGetValue(language, out var fresh)
            ? tables.Texts.Values.SelectMany(texts => fresh.Keys.Select(texts.GetValueOrDefault)).OfType<Message>()
            : added.Texts.Values.SelectMany(texts => texts.Values);
        foreach (var message in suspects.Where(message => !message.IsPluralForm).ToList())
        {
            // A PO file's id without arguments may be a mere key, whose text is still to be loaded.
            if (!originals.TryGetValue(message.Key, out var original) || original is { IsSource: true, Parts: [TextPart] })
                continue;

            // A plural need not show its count, and an included text may show anything. A misspelt name is reported below.
            var used = MessagePart.NamesIn(message.Parts, withChoices: true);
            bool isPlain = message.Parts.Concat(original.Parts).All(part => part is TextPart or ArgumentPart);
            if (isPlain && !used.Except(MessagePart.NamesIn(original.Parts, withChoices: true)).Any())
            {
                foreach (
                    string name in MessagePart.NamesIn(original.Parts, withChoices: false).Except(used).Where(name => IsNew(message, name)))
                    warnings.Warn($"{message.Place} lacks the argument {{{name}}}, which the text in {language} shows.");
            }

            // A language may choose by more than the default does, such as by gender, but it has nothing more to show.
            var known = MessagePart.NamesIn(original.Parts, withChoices: true).ToHashSet();
            foreach (string name in MessagePart.NamesIn(message.Parts, withChoices: false))
            {
                if (!known.Contains(name) && IsNew(message, name))
                {
                    warnings.Warn(
                        $"{message.Place} has the argument {{{name}}}, which the text in {language} lacks. "
                        + $"That has: {NearNames.List(name, known)}.");
                }
            }
        }
    }

    private void WarnOfMissing(string key, string language, MergedTables tables)
    {
        bool IsNear(string other) =>
            other != key && Math.Abs(other.Length - key.Length) <= 2 && NearNames.Distance(key, other) <= (key.Length > 7 ? 2 : 1);

        var keys = tables.Texts.Values.SelectMany(messages => messages.Keys).Distinct();
        string? near = _missingKeys.Count > MaxSuggestions ? null : keys.FirstOrDefault(IsNear);
        string hint = tables.IsEmpty ? " Load a table with Load.Translations." : near is null ? "" : $" Did you mean \"{near}\"?";
        warnings.Warn($"There is no text for \"{key}\" in {language} or in the default language, so the key is shown.{hint}");
    }

    private bool IsNew(Message message, string argument) => _wrongArguments.Add((message.Path, message.Line, message.Key, argument));

    private void List(string key)
    {
        if (_listed.Add(key))
            _missingKeys.Add(key);
    }
}
