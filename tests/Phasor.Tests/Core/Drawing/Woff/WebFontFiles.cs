using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Phasor.Tests;

/// <summary>Packs fonts as WOFF, WOFF2 and collections, and takes plain ones apart.</summary>
internal static class WebFontFiles
{
    public static byte[] Roboto => File.ReadAllBytes(Repo.PathTo("src/Phasor.Core/Drawing/Fonts/Roboto-Medium.ttf"));

    public static byte[] Words(params int[] values) => [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    public static byte[] Longs(params int[] values) => [.. values.SelectMany(value => Words(value >> 16, value))];

    public static int U16(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    public static int I32(byte[] bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    public static Dictionary<string, byte[]> TablesOf(byte[] file, int face = 0)
    {
        int start = file.AsSpan().StartsWith("ttcf"u8) ? I32(file, 12 + 4 * face) : 0;
        return Enumerable.Range(0, U16(file, start + 4)).Select(index => start + 12 + 16 * index).ToDictionary(
            at => Encoding.Latin1.GetString(file, at, 4), at => file.AsSpan(I32(file, at + 8), I32(file, at + 12)).ToArray());
    }

    /// <summary>A collection of two fonts, and then the first again, with the very same tables.</summary>
    public static byte[] Collection(byte[] first, byte[] second)
    {
        int[] starts = [24, 24 + first.Length, 24 + first.Length + second.Length];
        byte[] Moved(byte[] font, int distance)
        {
            byte[] copy = [.. font];
            for (int at = 20; at < 20 + 16 * U16(font, 4); at += 16)
                Longs(I32(font, at) + distance).CopyTo(copy, at);
            return copy;
        }

        byte[] shared = Moved(first, starts[0]);
        return [.. "ttcf"u8, .. Longs([0x10000, 3, .. starts]), .. shared, .. Moved(second, starts[1]), .. shared[..(12 + 16 * first[5])]];
    }

    /// <summary>Packs a font with Google's encoder.</summary>
    public static byte[] Woff2Compress(byte[] font)
    {
        Needs.Program("woff2_compress", "woff2");
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["font.ttf"], font);
        var result = ChildProcess.Run("woff2_compress", [folder["font.ttf"]]);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        return File.ReadAllBytes(folder["font.woff2"]);
    }

    public static byte[] Woff(byte[] font) => Woff(font[..4], TablesOf(font));

    /// <summary>Roboto as WOFF, with a table of zeros that brings it to a size once it is unpacked.</summary>
    public static byte[] Unpacking(int size)
    {
        var tables = TablesOf(Roboto);
        tables["zero"] = new byte[size - 28 - tables.Values.Sum(table => 16 + ((table.Length + 3) & ~3))];
        return Woff(Roboto[..4], tables);
    }

    private static byte[] Woff(byte[] flavor, Dictionary<string, byte[]> tables)
    {
        List<byte> directory = [];
        List<byte> data = [];
        int start = 44 + 20 * tables.Count;
        foreach (var (tag, table) in tables)
        {
            var packed = new MemoryStream();
            using (var packer = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
                packer.Write(table);

            byte[] stored = packed.Length < table.Length ? packed.ToArray() : table;
            directory.AddRange([.. Encoding.Latin1.GetBytes(tag), .. Longs(start + data.Count, stored.Length, table.Length, 0)]);
            data.AddRange([.. stored, .. new byte[-stored.Length & 3]]);
        }

        return [.. "wOFF"u8, .. flavor, .. Longs(start + data.Count), .. Words(tables.Count), .. new byte[30], .. directory, .. data];
    }

    /// <summary>A WOFF2 file of tables that are already in the layout of their transform.</summary>
    public static byte[] Woff2(params (string Tag, int Transform, byte[] Bytes)[] tables)
    {
        List<byte> directory = [];
        foreach (var (tag, transform, bytes) in tables)
        {
            bool isTransformed = transform != (tag is "glyf" or "loca" ? 3 : 0);
            directory.AddRange([(byte)(63 + 64 * transform), .. Encoding.Latin1.GetBytes(tag), .. Base128(bytes.Length)]);
            directory.AddRange(isTransformed ? Base128(bytes.Length) : []);
        }

        var packed = new MemoryStream();
        using (var packer = new BrotliStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write([.. tables.SelectMany(table => table.Bytes)]);

        int length = (int)packed.Length;
        return
        [
            .. "wOF2"u8, .. Longs(0x10000, 48 + directory.Count + length), .. Words(tables.Length, 0), .. Longs(0, length),
            .. new byte[24], .. directory, .. packed.ToArray(),
        ];
    }

    private static byte[] Base128(int value, int more = 0) =>
        [.. value > 127 ? Base128(value >> 7, 128) : [], (byte)((value & 127) | more)];
}
