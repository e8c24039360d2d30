namespace Phasor;

/// <summary>What the columns of a spreadsheet are, if one row is its header.</summary>
internal sealed class SheetHeader
{
    // Each list has names in lower case, with only their letters. The first name for keys that a header has is the one that counts.
    private static readonly string[] KeyNames =
        ["key", "keys", "keyname", "stringkey", "textkey", "msgid", "identifier", "stringid", "textid", "term", "id", "name"];

    private static readonly string[] TextNames = ["translation", "target", "msgstr", "text", "value", "string"];

    private static readonly string[] NoteNames =
    [
        "comment", "context", "note", "desc", "max", "limit", "length", "char", "status", "tag", "label", "screenshot", "source",
        "location", "reference", "speaker", "category", "type", "remark", "shared", "developer", "translator", "todo", "unnamed",
    ];

    private SheetHeader(List<SheetCell> cells, int keyColumn, string? fileLanguage)
    {
        Cells = cells;
        HasKeyName = keyColumn >= 0;

        // Godot's sheets may have anything above their keys. A sheet may also start in its second column.
        int firstNamed = cells.FindIndex(cell => !string.IsNullOrWhiteSpace(cell.Text));
        KeyColumn = HasKeyName ? keyColumn : firstNamed > 0 && LanguageOf(cells[firstNamed].Text) is not null ? firstNamed - 1 : firstNamed;
        Languages = [.. cells.Select((cell, column) => IsKeyOrNumber(column) ? null : LanguageOf(cell.Text))];

        // An export of one language names its column by what it holds.
        int textColumn = Find(cells, TextNames);
        if (HasKeyName && textColumn >= 0 && fileLanguage is not null && !Languages.Contains(fileLanguage))
            Languages[textColumn] = fileLanguage;
        Unknown = [.. Enumerable.Range(0, cells.Count).Where(i => Languages[i] is null && !IsKeyOrNumber(i) && !IsNote(i))];
    }

    public List<SheetCell> Cells { get; }

    public int KeyColumn { get; }

    /// <summary>Whether the keys' column is called so, which leaves no doubt that this row is the header.</summary>
    public bool HasKeyName { get; }

    /// <summary>The language of each column, or null.</summary>
    public string?[] Languages { get; }

    /// <summary>The columns that are neither keys, a language nor notes.</summary>
    public int[] Unknown { get; }

    /// <summary>How much the row looks like a header. It is 0 if it cannot be one.</summary>
    public int Score
    {
        get
        {
            int languages = Languages.OfType<string>().Distinct().Count();
            bool isPlausible = HasKeyName || Unknown.Count(column => NameOf(Cells[column]).Length > 0) < languages;
            return languages > 0 && isPlausible ? 2 * languages + (HasKeyName ? 1 : 0) : 0;
        }
    }

    public static SheetHeader Of(List<SheetCell> row, string? fileLanguage)
    {
        // "id" is also Indonesian, so it holds the keys only where no language comes before it.
        int key = Find(row, KeyNames);
        if (key > 0 && NameOf(row[key]) == "id" && row.Take(key).Any(cell => NameOf(cell) != "no" && LanguageOf(cell.Text) is not null))
            key = -1;
        return new(row, key, fileLanguage);
    }

    private static int Find(List<SheetCell> row, string[] names)
    {
        var found = row.ConvertAll(NameOf);
        return names.Select(name => found.IndexOf(name)).FirstOrDefault(column => column >= 0, -1);
    }

    private static string NameOf(SheetCell cell) => string.Concat(cell.Text.Take(64).Where(char.IsLetter)).ToLowerInvariant();

    // "de", "pt_BR", "German", "Deutsch", or Unity's "German(de)".
    private static string? LanguageOf(string heading)
    {
        heading = heading.Trim();

        // In a script, these head the voice-over and the listener far more often than Volapük and Tongan.
        if (heading.Length is 0 or > 64 || heading is "VO" or "To")
            return null;

        string? inBrackets = heading.Split('(', ')', '[', ']') is [.., var tag, ""] && heading[^1] is ')' or ']' ? tag : null;
        return LanguageData.Recognize(heading.Replace(' ', '-')) ?? LanguageData.FromName(heading) ?? FromBrackets();

        // In "English (UK)" the brackets hold a region, and not Ukrainian.
        string? FromBrackets() => inBrackets is [>= 'A' and <= 'Z', >= 'A' and <= 'Z'] && LanguageOf(heading[..^4]) is { } language
            && !language.Equals(inBrackets, StringComparison.OrdinalIgnoreCase)
                ? $"{language}-{(inBrackets == "UK" ? "GB" : inBrackets)}"
                : inBrackets is null ? null : LanguageData.Recognize(inBrackets);
    }

    // Before the keys, "No" and "ID" number the rows. Unity has its "Id" right after them, with a capital.
    private bool IsKeyOrNumber(int column) => column == KeyColumn || (column < KeyColumn && NameOf(Cells[column]) is "no" or "id" or "")
        || (column == KeyColumn + 1 && Cells[column].Text == "Id" && Cells.Exists(cell => cell.Text.EndsWith(')')));

    private bool IsNote(int column)
    {
        string name = NameOf(Cells[column]);
        return Cells[column].Text.TrimStart() is ['_' or '#' or '?', ..]
            || NoteNames.Any(note => name.Contains(note, StringComparison.Ordinal));
    }
}
