using System.Globalization;

namespace Phasor.Tilemaps;

/// <summary>Reads rows of indexes, parted by commas, semicolons or tabs. A blank row is empty cells, unless it is at the end.</summary>
internal sealed record CsvMapReader(int TileWidth, int TileHeight) : AssetReader<MapData>
{
    public override MapData Read(AssetFile file)
    {
        string text = file.ReadText().ReplaceLineEndings("\n");
        char separator = text.Contains(';') ? ';' : text.Contains(',') ? ',' : '\t';
        string[] lines = text.TrimEnd(separator, ' ', '\n').Split('\n');
        if (lines is [""])
            throw new InvalidDataException("It has no tiles.");

        long width = lines.Max(line => line.AsSpan().Count(separator) + 1), limit = file.Limits.MaxMapCells;
        if (Math.Max(width, lines.Length) > MapGrid.MaxSide)
            throw new InvalidDataException($"It is past the limit of {MapGrid.MaxSide} cells a side.");
        if (width * lines.Length > limit)
            throw new InvalidDataException(MapFiles.Exceeded($"Its {width} by {lines.Length} cells", (int)limit, nameof(AssetLimits.MaxMapCells)));

        return MapData.FromRows(
            [.. lines.Select((line, row) => ReadRow(line.TrimEnd(separator, ' ').Split(separator), row + 1))], TileWidth, TileHeight);
    }

    private static int[] ReadRow(string[] cells, int row) =>
        [.. cells.Select((cell, column) => ReadCell(cell.Trim(' ', '"', '\t'), row, column + 1))];

    // Some programs write a whole number as 3.0.
    private static int ReadCell(string text, int row, int column)
    {
        if (text.Length == 0)
            return -1;
        return int.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out int index) && index is >= -1 and <= Gid.MaxIndex
            ? index
            : throw new InvalidDataException(
                $"In row {row}, column {column}, \"{text[..Math.Min(24, text.Length)]}\" is not a tile's index.");
    }
}
