using System.Globalization;

namespace Phasor.Tilemaps;

/// <summary>Reads rows of indexes, separated by commas, semicolons or tabs. A blank row is empty cells, unless it is at the end.</summary>
internal sealed record CsvMapReader(int TileWidth, int TileHeight) : MapReader
{
    // A flipped tile's number is told from a wrong one, such as -2, by its small index.
    private const uint IndexOfFlipped = (1 << 24) - 1;
    private const uint FlipBits = 0xf0000000;

    public override MapData Read(AssetFile file) => file.ReadInSteps(ReadInSteps);

    private IEnumerable<MapData?> ReadInSteps(AssetFile file)
    {
        byte[] bytes = file.ReadBytes();
        char separator = bytes.Contains((byte)';') ? ';' : bytes.Contains((byte)',') ? ',' : '\t';

        // A row that is far too long is refused before it becomes text.
        foreach (var row in bytes.AsSpan().SplitAny("\r\n"u8))
            CheckSide(bytes.AsSpan(row).Count((byte)separator));
        var (width, height) = Measure(Lines(bytes, separator), separator, file.Limits);

        var map = new MapBuilder(new(width, height, new(TileWidth, TileHeight)));
        var layer = map.AddTileLayer(new() { Name = "layer" });
        var cells = new Gid[width];
        foreach (var (y, line) in Lines(bytes, separator).Take(height).Index())
        {
            int x = 0;
            foreach (var cell in line.AsSpan().Split(separator))
            {
                cells[x] = ReadCell(line.AsSpan(cell), y + 1, x + 1);
                x++;
            }

            layer.SetRow(0, y, cells.AsSpan(0, x));
            yield return null;
        }

        yield return map.Build();
    }

    private static IEnumerable<string> Lines(byte[] bytes, char separator)
    {
        using var reader = TextDecoder.OpenAscii(bytes);
        for (bool isFirst = true; reader.ReadLine() is { } line; isFirst = false)
        {
            // Excel may name the separator in a line of its own.
            if (!(isFirst && line == $"sep={separator}"))
                yield return line.TrimEnd(separator, ' ');
        }
    }

    private static (int Width, int Height) Measure(IEnumerable<string> lines, char separator, AssetLimits limits)
    {
        int width = 0;
        int height = 0;
        foreach (var (y, line) in lines.Index().Where(row => row.Item.Length > 0))
        {
            width = Math.Max(width, line.AsSpan().Count(separator) + 1);
            height = y + 1;
            CheckSide(Math.Max(width, height));
            TiledElement.CheckCells((long)width * height, limits);
        }

        return height > 0 ? (width, height) : throw new InvalidDataException("It has no tiles.");
    }

    private static void CheckSide(int cells)
    {
        if (cells > MapGrid.MaxSide)
            throw new InvalidDataException($"It is past the limit of {MapGrid.MaxSide} cells a side.");
    }

    private static Gid ReadCell(ReadOnlySpan<char> cell, int row, int column)
    {
        var text = cell.Trim() is ['"', .. var quoted, '"'] ? quoted.Trim() : cell.Trim();
        if (text.IsEmpty)
            return default;

        // Some programs write a whole number as 3.0.
        bool isWhole = long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out long number);
        if (isWhole && number is >= -1 and <= Gid.MaxIndex)
            return new((int)number, TileFlips.None);

        // Tiled exports the flips in the top bits, with a sign or without.
        return isWhole && number is >= int.MinValue and <= uint.MaxValue && ((uint)number & ~FlipBits) <= IndexOfFlipped
            ? new((int)((uint)number & IndexOfFlipped), (TileFlips)((uint)number >> 28))
            : throw new InvalidDataException(
                $"In row {row}, column {column}, \"{text[..Math.Min(24, text.Length)]}\" is not a tile's index.");
    }
}
