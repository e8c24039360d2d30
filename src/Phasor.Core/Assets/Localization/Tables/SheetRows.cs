namespace Phasor;

/// <summary>A cell of a spreadsheet, with the line that it starts on.</summary>
internal readonly record struct SheetCell(string Text, int Line, bool IsQuoted);

/// <summary>Cuts CSV or TSV, whose lines end in a line feed, into rows of cells.</summary>
internal sealed class SheetRows(string text, char separator, AssetLimits limits)
{
    private int _at;
    private int _line = 1;
    private int _cells;

    /// <summary>The next row that has anything in it, or null.</summary>
    /// <param name="isStrict">Whether a stray quote is an error. It is not while the header is being looked for.</param>
    public List<SheetCell>? Next(bool isStrict)
    {
        List<SheetCell> row = [];
        while (_at < text.Length)
        {
            row.Clear();
            do
            {
                limits.CheckElements(++_cells, "cells");

                // Google Sheets writes TSV with no quoting at all, so there a text may simply start with a quote.
                row.Add(ReadQuoted(isStrict && separator != '\t') ?? ReadPlain());
            }
            while (_at < text.Length && text[_at++] == separator);

            _line++;
            if (row.Exists(static cell => !string.IsNullOrWhiteSpace(cell.Text)))
                return row;
        }

        return null;
    }

    private SheetCell ReadPlain()
    {
        int start = _at;
        int length = text.AsSpan(start).IndexOfAny(separator, '\n');
        _at = length < 0 ? text.Length : start + length;
        return new(text[start.._at], _line, IsQuoted: false);
    }

    private SheetCell? ReadQuoted(bool isStrict)
    {
        int open = SkipSpaces(_at);
        if (open == text.Length || text[open] != '"')
            return null;

        int close = text.IndexOf('"', open + 1);
        while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
            close = text.IndexOf('"', close + 2);
        int end = SkipSpaces(close + 1);
        if (close < 0 || (end < text.Length && text[end] != separator && text[end] != '\n'))
        {
            return isStrict
                ? throw TableBuilder.Error(_line, "a cell starts with a quote and does not end with one. Write inner quotes twice")
                : null;
        }

        var cell = new SheetCell(text[(open + 1)..close].Replace("\"\"", "\""), _line, IsQuoted: true);
        _line += cell.Text.AsSpan().Count('\n');
        _at = end;
        return cell;
    }

    private int SkipSpaces(int from)
    {
        while (from < text.Length && text[from] == ' ')
            from++;
        return from;
    }
}
