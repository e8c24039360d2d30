namespace Phasor;

/// <summary>Reads a spreadsheet with a column of keys and a column for each language.</summary>
internal static class SheetTable
{
    private const string Separators = ",;\t|";

    // The header is among the first rows, and has no more columns than this.
    private const int MaxTitleRows = 20;
    private const int MaxColumns = 1024;

    public static void Read(string text, TableBuilder table)
    {
        var (rows, header) = FindHeader(text, table);
        string?[] languages = ChooseColumns(header, table);
        int width = header.Cells.FindLastIndex(cell => !string.IsNullOrWhiteSpace(cell.Text)) + 1;
        HashSet<int> unknown = [.. header.Unknown];

        // A space at the end of a text may be meant, unless the header shows that the whole file is spaced out.
        bool isPadded = header.Cells.Exists(cell => !cell.IsQuoted && cell.Text.Trim() is { Length: > 0 } name && name != cell.Text);
        while (rows.Next(isStrict: true) is { } row)
        {
            string key = header.KeyColumn < row.Count ? row[header.KeyColumn].Text.Trim() : "";
            if (IsComment(key.Length > 0 ? key : row[0].Text) || row.Select(Trimmed).SequenceEqual(header.Cells.Select(Trimmed)))
                continue;

            bool hasText = false;
            for (int column = 0; column < row.Count; column++)
            {
                var cell = row[column];
                if (cell.Text.Length == 0 || (!cell.IsQuoted && string.IsNullOrWhiteSpace(cell.Text)))
                    continue;
                if (column >= width)
                {
                    throw TableBuilder.Error(
                        cell.Line, $"\"{key}\" has more cells than the header. Put a text that has the separator in it between quotes");
                }

                if (unknown.Remove(column))
                    WarnOfColumn(header.Cells[column], column, table);
                if (languages[column] is not { } language)
                    continue;

                // A row with a key alone is a heading.
                if (!hasText)
                    table.Claim(key, row[0].Line);
                hasText = true;
                table.Add(language, key, Unescape(isPadded && !cell.IsQuoted ? cell.Text.Trim() : cell.Text), cell.Line);
            }
        }
    }

    private static string Trimmed(SheetCell cell) => cell.Text.Trim();

    private static bool IsComment(string cell) => cell is ['#'] or ['#', ' ' or '#', ..] or ['/', '/', ..];

    // As in Godot, since a line break is awkward to type into a cell.
    private static string Unescape(string text) =>
        text.Contains('\\') ? string.Join(@"\n", text.Split(@"\\n").Select(piece => piece.Replace(@"\n", "\n"))) : text;

    private static void WarnOfColumn(SheetCell heading, int column, TableBuilder table) => table.Warn(
        heading.Line,
        $"column {column + 1}, \"{heading.Text.Trim()}\", names no language and is left out. "
        + "Head it with a tag such as pt-BR, or with a name that starts with _ if it holds notes");

    /// <summary>Tries each separator on each of the first rows. Excel's <c>sep=;</c> is then one more row of title.</summary>
    private static (SheetRows Rows, SheetHeader Header) FindHeader(string text, TableBuilder table)
    {
        string? fileLanguage = table.GivenLanguage ?? table.PathLanguage;
        string separators = text.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not '\n' and var stated, ..]
            ? $"{stated}"
            : Separators;
        (SheetHeader? Header, char Separator, int Row) best = default;
        foreach (char separator in separators)
        {
            var rows = new SheetRows(text, separator, table.Limits);
            for (int i = 0; i < MaxTitleRows && rows.Next(isStrict: false) is { } row; i++)
            {
                var header = SheetHeader.Of(row[..Math.Min(row.Count, MaxColumns)], fileLanguage);
                if (header.Score > (best.Header?.Score ?? 0))
                    best = (header, separator, i);
                if (header is { HasKeyName: true, Score: > 0 })
                    break;
            }
        }

        if (best.Header is null)
        {
            throw new InvalidDataException(
                $"None of its first {MaxTitleRows} rows is a header. It needs one with a column of keys and a column for each language, "
                + "such as \"key,en,de,pt-BR\".");
        }

        var body = new SheetRows(text, best.Separator, table.Limits);
        for (int i = 0; i <= best.Row; i++)
            body.Next(isStrict: false);
        return (body, best.Header);
    }

    private static string?[] ChooseColumns(SheetHeader header, TableBuilder table)
    {
        string?[] languages = Array.ConvertAll(header.Languages, tag => (table.GivenLanguage ?? tag) == tag ? tag : null);
        int line = header.Cells[0].Line;
        if (table.GivenLanguage is { } given && !languages.Contains(given))
        {
            string found = string.Join(", ", header.Languages.OfType<string>());
            throw TableBuilder.Error(line, $"the header has no column for {given}. It has {found}");
        }

        for (int column = 0; column < languages.Length; column++)
        {
            if (languages[column] is not { } language)
                continue;
            if (Array.IndexOf(languages, language) != column)
                throw TableBuilder.Error(line, $"the header has two columns for {language}");
            table.AddLanguage(language);
        }

        return languages;
    }
}
