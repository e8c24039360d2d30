namespace Phasor;

/// <summary>Makes one plural of keys such as <c>coins_one</c> and <c>coins_other</c>, or <c>coins.one</c> and <c>coins.other</c>.</summary>
/// <remarks>The keys themselves stay, since <c>player_one</c> and <c>gender_other</c> may well be no plurals.</remarks>
internal static class PluralGroups
{
    public static void Join(TableBuilder table, string language, Dictionary<string, Message> texts)
    {
        var groups = texts.Values.Select(Split).Where(form => form.Stem is not null).GroupBy(form => form.Stem!).ToList();
        foreach (var group in groups)
        {
            var bare = texts.GetValueOrDefault(group.Key);
            List<(string Word, Message Message)> forms = [.. group.Select(form => (form.Word, form.Message))];

            // Before version 21, i18next had "key" and "key_plural".
            if (forms is [("plural", var plural)] && bare is not null)
                forms = [("one", bare), ("other", plural)];
            forms.RemoveAll(form => form.Word == "plural");
            if (!IsPlural(table, language, group.Key, forms))
                continue;

            // i18next's "zero" is for 0 in every language.
            Branch[] branches =
            [
                .. forms.OrderBy(form => Array.IndexOf(PluralRules.FormNames, form.Word))
                    .Select(form => new Branch(form.Word, form.Word == "zero" ? 0 : null, form.Message.Parts)),
            ];
            var first = forms[0].Message;
            var choice = new ChoicePart(ChoiceKind.TablePlural, ChoicePart.Count, branches) { Uncounted = bare?.Parts };
            table.CheckForms(language, group.Key, choice, first.Line);
            foreach (var (_, message) in forms)
                texts[message.Key] = message with { IsPluralForm = true };
            texts[group.Key] = new(group.Key, first.Path, first.Line, [choice]);
        }
    }

    private static (string? Stem, string Word, Message Message) Split(Message message)
    {
        int end = message.Key.AsSpan().LastIndexOfAny('_', '.');
        string word = message.Key[(end + 1)..];
        return (end > 0 && (word == "plural" || PluralRules.FormNames.Contains(word)) ? message.Key[..end] : null, word, message);
    }

    private static bool IsPlural(TableBuilder table, string language, string key, List<(string Word, Message Message)> forms)
    {
        foreach (var (word, message) in forms)
        {
            var first = forms.Find(form => form.Word == word).Message;
            if (!ReferenceEquals(first, message))
                throw TableBuilder.Error(message.Line, $"\"{message.Key}\" is a duplicate of \"{first.Key}\" on line {first.Line}");
        }

        if (forms.Exists(form => form.Word == "other"))
            return true;

        // In Russian and Polish only fractions take "other", so some tools leave it out.
        var needed = PluralRules.WholeForms(table.FormsOf(language, isOrdinal: false).Rule);
        if (needed.All(whole => forms.Exists(form => form.Word == PluralRules.FormNames[(int)whole])))
            return true;

        var counted = forms.Find(form => MessagePart.NamesIn(form.Message.Parts, withChoices: false).Contains(ChoicePart.Count)).Message;
        if (counted is not null)
            table.Warn(counted.Line, $"\"{counted.Key}\" in {language} looks like a plural form, but \"{key}\" lacks the form \"other\"");
        return false;
    }
}
