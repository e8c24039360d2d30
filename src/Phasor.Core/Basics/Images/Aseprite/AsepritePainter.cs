using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>Flattens the visible layers of an Aseprite file's frames.</summary>
internal sealed class AsepritePainter(AsepriteFile file, AssetLimits limits)
{
    // Linked cels and tiles let a small file ask for any amount of work. This many times the largest image is allowed.
    private const int MostLayersOfWork = 16;

    // Deflate makes nothing smaller than by this.
    private const int BestRatio = 1032;

    private readonly Dictionary<int, byte[]> _tilesets = [];
    private long _workLeft = (long)MostLayersOfWork * limits.MaxImagePixels;

    public PixelBuffer Paint(int frame)
    {
        var cels = file.Frames[frame].Cels.Values.Where(cel => IsShown(cel.Layer));
        return Paint([.. cels], depth: 0, file.Frames[frame].Palette);
    }

    private static bool IsShown(AsepriteLayer? layer) => layer is null || (layer.IsVisible && IsShown(layer.Parent));

    private static AsepriteLayer AncestorAt(AsepriteLayer layer, int depth)
    {
        for (int own = layer.Depth; own > depth; own--)
            layer = layer.Parent!;
        return layer;
    }

    private PixelBuffer Paint(AsepriteCel[] cels, int depth, Color[] palette)
    {
        Spend(file.Width, file.Height);
        var canvas = new PixelBuffer(file.Width, file.Height);
        var parts = cels.GroupBy(cel => file.BlendsGroups ? AncestorAt(cel.Layer, depth) : cel.Layer)
            .Select(part => (Layer: part.Key, Cels: part.ToArray(), Own: part.FirstOrDefault(cel => cel.Layer == part.Key)))
            .OrderBy(part => (long)(part.Layer.Index + (part.Own?.Raise ?? 0)) << 17 | (long)(part.Own?.Raise ?? 0) + 65536);
        foreach (var (layer, members, cel) in parts)
        {
            if (cel is null)
            {
                AsepriteBlending.Blend(Paint(members, depth + 1, palette).Pixels, canvas.Pixels, layer.Blend, layer.Opacity);
                continue;
            }

            var (width, height, pixels) = cel.Content.Masks is null ? Unpack(cel.Content, file.PixelBytes) : LayTiles(cel);
            var area = new PixelRect(cel.X, cel.Y, width, height).Intersection(new(0, 0, file.Width, file.Height));
            var row = new Color[Math.Max(0, area.Width)];
            for (int y = area.Y; y < area.Bottom && !area.IsEmpty; y++)
            {
                ToColors(pixels.AsSpan(((y - cel.Y) * width + area.X - cel.X) * file.PixelBytes), row, palette, layer);
                int opacity = AsepriteBlending.Times(cel.Opacity, layer.Opacity);
                AsepriteBlending.Blend(row, canvas.Pixels.Slice(y * file.Width + area.X, row.Length), layer.Blend, opacity);
            }
        }

        return canvas;
    }

    private void ToColors(ReadOnlySpan<byte> pixels, Span<Color> colors, Color[] palette, AsepriteLayer layer)
    {
        if (file.PixelBytes == 4)
            MemoryMarshal.Cast<byte, Color>(pixels)[..colors.Length].CopyTo(colors);
        for (int x = 0; x < colors.Length && file.PixelBytes == 2; x++)
            colors[x] = new(pixels[2 * x], pixels[2 * x], pixels[2 * x], pixels[2 * x + 1]);
        for (int x = 0; x < colors.Length && file.PixelBytes == 1; x++)
            colors[x] = pixels[x] == file.ClearIndex && !layer.IsBackground ? default : palette[pixels[x]];
    }

    private (int Width, int Height, byte[] Pixels) LayTiles(AsepriteCel cel)
    {
        if (!file.Tilesets.TryGetValue(cel.Layer.Tileset, out var tileset))
            throw new InvalidDataException($"Its layer \"{cel.Layer.Path}\" has tiles, but no tileset.");
        if (!_tilesets.TryGetValue(cel.Layer.Tileset, out byte[]? source))
            _tilesets[cel.Layer.Tileset] = source = Unpack(tileset.Tiles, file.PixelBytes).Bytes;

        int tileWidth = tileset.Tiles.Width;
        int tileHeight = tileset.TileHeight;
        int size = file.PixelBytes;
        Spend((long)cel.Content.Width * tileWidth, (long)cel.Content.Height * tileHeight);
        int width = cel.Content.Width * tileWidth;
        int height = cel.Content.Height * tileHeight;
        var masks = cel.Content.Masks!.Value;
        var numbers = MemoryMarshal.Cast<byte, int>(Unpack(cel.Content, 4).Bytes);
        byte[] pixels = new byte[width * height * size];
        pixels.AsSpan().Fill(size == 1 ? file.ClearIndex : default);
        for (int i = 0; i < width * height; i++)
        {
            var (y, x) = Math.DivRem(i, width);
            int number = numbers[y / tileHeight * cel.Content.Width + x / tileWidth];
            int column = (number & masks.X) != 0 ? tileWidth - 1 - x % tileWidth : x % tileWidth;
            int row = (number & masks.Y) != 0 ? tileHeight - 1 - y % tileHeight : y % tileHeight;
            if ((number & masks.Diagonal) != 0)
                (column, row) = (row, column);

            long from = (((long)(uint)(number & masks.Tile) * tileHeight + row) * tileWidth + column) * size;
            if (column < tileWidth && row < tileHeight && from < source.Length)
                source.AsSpan((int)from, size).CopyTo(pixels.AsSpan(i * size));
        }

        return (width, height, pixels);
    }

    private (int Width, int Height, byte[] Bytes) Unpack(AsepriteGrid grid, int size)
    {
        string problem = $"The Aseprite file is damaged at byte {grid.Data.Offset}: {grid.Width}x{grid.Height} pixels cannot be unpacked.";
        if ((long)grid.Width * grid.Height * size > (long)grid.Data.Count * BestRatio)
            throw new InvalidDataException(problem);

        Spend(grid.Width, grid.Height);
        byte[] bytes = new byte[grid.Width * grid.Height * size];
        using var stored = new MemoryStream(grid.Data.Array!, grid.Data.Offset, grid.Data.Count);
        using Stream unpacked = grid.IsPacked ? new ZLibStream(stored, CompressionMode.Decompress) : stored;
        try
        {
            unpacked.ReadExactly(bytes);

            // Reading to the end has the checksum checked.
            if (grid.IsPacked && unpacked.ReadByte() >= 0)
                throw new InvalidDataException();
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw new InvalidDataException(problem, e);
        }

        return (grid.Width, grid.Height, bytes);
    }

    private void Spend(long width, long height)
    {
        _workLeft -= (long)Math.Min((double)width * height, int.MaxValue);
        if ((double)width * height > limits.MaxImagePixels || _workLeft < 0)
        {
            throw new InvalidDataException(LimitChecks.Explain(
                "Its cels have too many pixels", $"{limits.MaxImagePixels} in one and {MostLayersOfWork} times that in all",
                nameof(limits.MaxImagePixels)));
        }
    }
}
