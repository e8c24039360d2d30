using System.Buffers.Binary;
using System.Collections;
using System.Globalization;
using System.IO.Compression;
using ZstdSharp;

namespace Phasor.Tilemaps;

/// <summary>Reads the cells of a map's layers, in any encoding. Nothing is inflated beyond what a layer's size calls for.</summary>
internal static class CellReader
{
    private const int MaxSide = MapGrid.MaxSide;

    /// <summary>The elements that hold a layer's cells, and where on the layer those go.</summary>
    public static IEnumerable<(TiledElement Data, PixelRect Area)> PartsOf(TiledElement layer, bool isInfinite)
    {
        var data = layer.Child("data") ?? throw layer.Error("It has no data");
        if (!isInfinite && data.Child("chunk") is null)
            yield return (data, new(0, 0, layer.RequiredInteger("width", 0, MaxSide), layer.RequiredInteger("height", 0, MaxSide)));

        foreach (var chunk in data.Children("chunk"))
        {
            int x = chunk.RequiredInteger("x", -MaxSide, MaxSide);
            int y = chunk.RequiredInteger("y", -MaxSide, MaxSide);
            yield return (chunk, new(x, y, chunk.RequiredInteger("width", 0, MaxSide), chunk.RequiredInteger("height", 0, MaxSide)));
        }
    }

    /// <summary>The steps that write a layer's cells to a grid, a row in each.</summary>
    public static IEnumerable Read(TiledElement layer, bool isInfinite, CellGrid grid)
    {
        foreach (var (part, area) in PartsOf(layer, isInfinite))
        {
            var rows = Fill(grid, part, part.Text("encoding") is null ? layer.Child("data")!.Value : part, area);
            foreach (object? step in Steps.Explained(rows, e => e is FormatException ? part.Error("It is not base64", e) : null))
                yield return step;
        }
    }

    private static IEnumerable<Gid> FromCsv(TiledElement data)
    {
        string text = data.Content.Trim();
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            int comma = text.IndexOf(',', start);
            end = comma >= 0 ? comma : text.Length;
            yield return TryParseCell(text.AsSpan(start, end - start), out uint bits)
                ? Gid.FromTiled(bits)
                : throw data.Error($"\"{text[start..Math.Min(end, start + 24)].Trim()}\" is not a tile's number");
        }
    }

    // Scripts that generate maps often write a whole number as 3.0, which takes the slower parser.
    private static bool TryParseCell(ReadOnlySpan<char> text, out uint bits) =>
        uint.TryParse(text, text.Contains('.') ? NumberStyles.Float : NumberStyles.Integer, CultureInfo.InvariantCulture, out bits);

    private static IEnumerable<Gid> FromBase64(TiledElement data, string? compression)
    {
        var packed = new MemoryStream(Convert.FromBase64String(data.Content));
        using Stream stream = compression switch
        {
            null or "" => packed,
            "gzip" => new GZipStream(packed, CompressionMode.Decompress),
            "zlib" => new ZLibStream(packed, CompressionMode.Decompress),
            "zstd" => Decoders.HasZstd ? new DecompressionStream(packed) : throw data.Error(Decoders.Omitted("zstd")),
            _ => throw data.Error($"Its compression \"{compression}\" is not known"),
        };

        byte[] block = new byte[1024];
        for (int count = Inflate(data, stream, block); count > 0; count = Inflate(data, stream, block))
        {
            for (int at = 0; at < count; at += 4)
                yield return at + 4 <= count
                    ? Gid.FromTiled(BinaryPrimitives.ReadUInt32LittleEndian(block.AsSpan(at)))
                    : throw data.Error("It ends within a cell");
        }
    }

    private static int Inflate(TiledElement data, Stream stream, byte[] block)
    {
        try
        {
            return stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false);
        }
        catch (Exception e)
        {
            if (e is not (InvalidDataException or IOException or ZstdException))
                throw;

            throw data.Error("It cannot be inflated, so it is damaged or its compression is named wrongly", e);
        }
    }

    private static IEnumerable Fill(CellGrid grid, TiledElement data, TiledElement format, PixelRect area)
    {
        var row = new Gid[area.IsEmpty ? 0 : area.Width];
        int x = 0;
        int y = 0;
        var cells = format.Text("encoding") switch
        {
            null => data.Children("tile").Select(tile => tile.Gid("gid") ?? default),
            "csv" => FromCsv(data),
            "base64" => FromBase64(data, format.Text("compression")),
            var other => throw format.Error($"Its encoding \"{other}\" is not known"),
        };

        foreach (var gid in cells)
        {
            if (y == area.Height || area.IsEmpty)
                throw data.Error($"It has more than its {area.Width} by {area.Height} cells");

            row[x++] = gid;
            if (x < area.Width)
                continue;
            grid.WriteRow(area.X, area.Y + y++, row);
            x = 0;
            yield return null;
        }

        if (y < area.Height && !area.IsEmpty)
            throw data.Error($"It has only {(long)y * area.Width + x} of its {area.Width} by {area.Height} cells");
    }
}
