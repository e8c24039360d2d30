namespace Phasor;

/// <summary>Reads JSON of keys and texts, flat or nested. The names of nested objects are joined with full stops.</summary>
internal static class JsonTable
{
    // Crowdin, Lokalise, FormatJS and browser extensions can wrap each text in an object, with notes for its translator.
    private static readonly string[] TextFields = ["message", "translation", "defaultMessage", "string"];

    private static readonly string[] NoteFields =
        ["description", "notes", "context", "comment", "developer_comment", "placeholders", "limit", "character_limit", "tags"];

    public static void Read(string text, TableBuilder table)
    {
        var entries = JsonEntry.Parse(text, table).Children!;
        string? stated = entries.Find(entry => entry.Name == "@@locale")?.Text;
        string? language = table.GivenLanguage ?? LanguageTag.Normalize(stated) ?? table.PathLanguage;
        entries.RemoveAll(IsMetadata);

        // A file of several languages has them at its top. In "de.json", groups of keys called "id" and "no" are not such.
        var tags = entries.ConvertAll(entry => entry.Children is null ? null : LanguageData.Recognize(entry.Name));
        if (tags.Count == 0 || tags.Contains(null) || (language is not null && !tags.Contains(language)))
        {
            ReadLanguage(entries, language ?? throw TableBuilder.NoLanguage(), table);
            return;
        }

        for (int i = 0; i < entries.Count; i++)
        {
            // i18next's resources have its default namespace in between.
            var own = entries[i].Children is [{ Name: "translation", Children: { } inner }] ? inner : entries[i].Children!;
            if ((table.GivenLanguage ?? tags[i]) == tags[i])
                ReadLanguage(own, tags[i]!, table);
        }
    }

    private static bool IsMetadata(JsonEntry entry) => entry.Name is ['@', ..] or "$schema";

    private static void ReadLanguage(List<JsonEntry> entries, string language, TableBuilder table)
    {
        table.AddLanguage(language);
        if (entries.TrueForAll(entry => Unwrap(entry) is not null))
            entries = entries.ConvertAll(entry => Unwrap(entry)! with { Name = entry.Name });
        foreach (var entry in entries)
            Add(entry, entry.Name, language, table);
    }

    private static JsonEntry? Unwrap(JsonEntry entry) =>
        entry.Children?.FindAll(field => !NoteFields.Contains(field.Name)) is [var only] && TextFields.Contains(only.Name) ? only : null;

    private static void Add(JsonEntry entry, string key, string language, TableBuilder table)
    {
        // A text and a group may share a name, but two groups are a duplicate, of which other programs keep only the last.
        table.Claim(key, entry.Line, entry.Children is null ? language : $"{language} groups");
        if (entry.Children is null)
            table.Add(language, key, entry.Text!, entry.Line);
        foreach (var child in entry.Children ?? [])
            Add(child, $"{key}.{child.Name}", language, table);
    }
}
