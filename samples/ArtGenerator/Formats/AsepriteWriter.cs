using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using Phasor;

namespace ArtGenerator;

/// <summary>Writes an <c>.aseprite</c> file, chunk by chunk. The tests use it too.</summary>
/// <param name="width">The sprite's.</param>
/// <param name="height">The sprite's.</param>
/// <param name="bits">32 for colours, 16 for greys and 8 for indexes.</param>
internal sealed class AsepriteWriter(int width, int height, int bits = 32)
{
    private readonly List<(int Duration, List<byte[]> Chunks)> _frames = [];

    public bool BlendsGroups { get; init; }

    public byte ClearIndex { get; init; }

    public AsepriteWriter Frame(int duration = 100)
    {
        _frames.Add((duration, []));
        return this;
    }

    public AsepriteWriter Layer(string name, int depth = 0, int blend = 0, byte opacity = 255, int flags = 1, int type = 0) =>
        Chunk(0x2004, Words(flags, type, depth, 0, 0, blend), [opacity, 0, 0, 0], Text(name), type == 2 ? Longs(0) : []);

    public AsepriteWriter Group(string name, int depth = 0, int blend = 0, byte opacity = 255, int flags = 1) =>
        Layer(name, depth, blend, opacity, flags, type: 1);

    public AsepriteWriter Cel(int layer, PixelBuffer picture, int x = 0, int y = 0, byte opacity = 255, int raise = 0) =>
        Chunk(0x2005, CelStart(layer, x, y, opacity, 2, raise), Words(picture.Width, picture.Height), Pack(picture));

    /// <summary>A cel whose pixels are not packed, as the oldest files have them.</summary>
    public AsepriteWriter RawCel(int layer, int columns, params byte[] pixels) =>
        Chunk(0x2005, CelStart(layer, 0, 0, 255, 0, 0), Words(columns, pixels.Length * 8 / bits / columns), pixels);

    public AsepriteWriter LinkedCel(int layer, int frame, int x = 0, int y = 0) =>
        Chunk(0x2005, CelStart(layer, x, y, 255, 1, 0), Words(frame));

    public AsepriteWriter Tileset(PixelBuffer column, int tileHeight) => Chunk(
        0x2023, Longs(0, 6, column.Height / tileHeight), Words(column.Width, tileHeight, 1), new byte[14], Text("tiles"),
        Longs(Pack(column).Length), Pack(column));

    /// <summary>A cel of tiles, whose top three bits flip them across, down and diagonally.</summary>
    public AsepriteWriter TileCel(int layer, int columns, params uint[] tiles) => Chunk(
        0x2005, CelStart(layer, 0, 0, 255, 3, 0), Words(columns, tiles.Length / columns, 32),
        Longs(0x1FFFFFFF, int.MinValue, 0x40000000, 0x20000000), new byte[10], Pack(MemoryMarshal.AsBytes(tiles.AsSpan())));

    public AsepriteWriter Palette(params Color[] colors) => Chunk(
        0x2019, Longs(colors.Length, 0, colors.Length - 1, 0, 0), [.. colors.SelectMany(c => (byte[])[0, 0, c.R, c.G, c.B, c.A])]);

    /// <summary>A direction is forward, reverse, ping-pong or reverse ping-pong, from 0. With no plays it goes on for ever.</summary>
    public AsepriteWriter Tags(params (string Name, int From, int To, byte Direction, int Plays)[] tags) => Chunk(
        0x2018, Words(tags.Length, 0, 0, 0, 0),
        [.. tags.SelectMany(tag => Join(Words(tag.From, tag.To), [tag.Direction], Words(tag.Plays, 0, 0, 0, 0, 0), Text(tag.Name)))]);

    public AsepriteWriter Slice(string name, (int Frame, PixelRect Bounds)[] keys, PixelRect? middle = null, (int X, int Y)? pivot = null)
    {
        static byte[] Box(PixelRect? box) => box is { } given ? Longs(given.X, given.Y, given.Width, given.Height) : [];

        byte[] point = pivot is { } at ? Longs(at.X, at.Y) : [];
        return Chunk(
            0x2022, Longs(keys.Length, (middle is null ? 0 : 1) | (pivot is null ? 0 : 2), 0), Text(name),
            [.. keys.SelectMany(key => Join(Longs(key.Frame), Box(key.Bounds), Box(middle), point))]);
    }

    public byte[] ToBytes()
    {
        byte[] frames =
        [
            .. _frames.SelectMany(frame => Sized(
                Words(0xF1FA, frame.Chunks.Count, frame.Duration, 0), Longs(frame.Chunks.Count), Join([.. frame.Chunks]))),
        ];
        return Sized(
            Words(0xA5E0, _frames.Count, width, height, bits), Longs(BlendsGroups ? 3 : 1), Words(100), Longs(0, 0, ClearIndex),
            Words(0, 0x0101, 0, 0, 16, 16), new byte[84], frames);
    }

    private static byte[] Join(params byte[][] parts) => [.. parts.SelectMany(part => part)];

    private static byte[] Sized(params byte[][] parts) => Join([Longs(4 + parts.Sum(part => part.Length)), .. parts]);

    private static byte[] Words(params int[] values) => [.. values.SelectMany(value => BitConverter.GetBytes((ushort)value))];

    private static byte[] Longs(params int[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    private static byte[] Text(string text) => Join(Words(Encoding.UTF8.GetByteCount(text)), Encoding.UTF8.GetBytes(text));

    private static byte[] CelStart(int layer, int x, int y, byte opacity, int type, int raise) =>
        Join(Words(layer, x, y), [opacity], Words(type, raise), new byte[5]);

    private static byte[] Pack(PixelBuffer picture) => Pack(MemoryMarshal.AsBytes(picture.Pixels));

    private static byte[] Pack(ReadOnlySpan<byte> bytes)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.SmallestSize))
            zlib.Write(bytes);
        return packed.ToArray();
    }

    private AsepriteWriter Chunk(int type, params byte[][] parts)
    {
        _frames[^1].Chunks.Add(Sized([Words(type), .. parts]));
        return this;
    }
}
