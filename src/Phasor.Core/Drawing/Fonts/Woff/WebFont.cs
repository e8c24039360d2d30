using System.IO.Compression;

namespace Phasor;

/// <summary>
/// Unpacks WOFF and WOFF2 files, which HarfBuzz does not read. A browser build compiles this folder into a tool of its own (see
/// Fonts.targets), so nothing here may name the rest of Phasor.
/// </summary>
internal static class WebFont
{
    /// <summary>Begins what a site has in place of a WOFF2 file. The font's length follows, then all of it as one zlib stream.</summary>
    public static ReadOnlySpan<byte> SiteSignature => "wOFz"u8;

    /// <summary>Gives the TTF, OTF or TTC file in a web font. Any other file comes back as it is.</summary>
    /// <param name="file">The bytes, which are not changed.</param>
    /// <param name="checkSize">Is told the font's size as it grows, before the memory is taken. It throws if that is too much.</param>
    public static byte[] Unpack(byte[] file, Action<long> checkSize)
    {
        if (file.AsSpan().StartsWith("wOFF"u8))
            return UnpackWoff(file, checkSize);
        if (file.AsSpan().StartsWith(SiteSignature))
            return UnpackSiteFont(file, checkSize);
        if (!file.AsSpan().StartsWith("wOF2"u8))
            return file;

        // This also lets trimming drop the whole of WOFF2 from a site.
        if (OperatingSystem.IsBrowser())
        {
            throw new InvalidDataException(
                "It is a WOFF2 font, and .NET has no Brotli in a browser. Make it one of the game's assets, with a name that ends in " +
                ".woff2, so that the build unpacks it; or use a WOFF, TTF or OTF file.");
        }

        return Woff2.Unpack(file, checkSize);
    }

    /// <summary>Reads the fields that both versions begin with, and leaves the cursor after totalSfntSize.</summary>
    public static FontCursor ReadHeader(byte[] file, out string flavor, out int tableCount)
    {
        var header = new FontCursor(file, "list of tables").Skip(4);
        flavor = header.Tag();
        uint length = header.U32();
        if (length > file.Length)
            throw new InvalidDataException($"The font is cut short: it ends after {file.Length} bytes, and its header says {length}.");

        tableCount = header.U16();
        return tableCount > 0 ? header.Skip(6) : throw header.Damaged("is empty");
    }

    private static byte[] UnpackWoff(byte[] file, Action<long> checkSize)
    {
        var directory = ReadHeader(file, out string flavor, out int count).Skip(24);
        var tables = new WoffTable[count];
        long packed = 0;
        long unpacked = 0;
        for (int index = 0; index < count; index++)
        {
            string tag = directory.Tag();
            var bytes = new FontCursor(file, $"\"{tag.Trim()}\" table").Skip(directory.U32()).Take(directory.U32());
            tables[index] = new(tag, directory.U32()) { Bytes = bytes };
            directory.Skip(4);
            packed += bytes.Count;
            unpacked += tables[index].Length;
        }

        // Otherwise one long stream could be inflated thousands of times.
        if (packed > file.Length)
            throw directory.Damaged("has tables that overlap");

        checkSize(unpacked);
        foreach (var table in tables)
        {
            if (table.Bytes.Count != table.Length)
                table.Bytes = Inflate(table.Bytes, table.Length, table.Open());
        }

        return SfntWriter.Write([new(flavor, tables)], tables, checkSize);
    }

    private static byte[] UnpackSiteFont(byte[] file, Action<long> checkSize)
    {
        var data = new FontCursor(file, "data").Skip(4);
        uint length = data.U32();
        checkSize(length);
        return Inflate(data.Take(file.Length - 8), length, data);
    }

    private static byte[] Inflate(ArraySegment<byte> packed, uint length, FontCursor source)
    {
        byte[] bytes = new byte[length];
        using var stream = new ZLibStream(new MemoryStream(packed.Array!, packed.Offset, packed.Count), CompressionMode.Decompress);
        try
        {
            if (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length && stream.ReadByte() < 0)
                return bytes;
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw source.Damaged("is not valid zlib data");
        }

        throw source.Damaged($"does not unpack to the {length} bytes that it declares");
    }
}
