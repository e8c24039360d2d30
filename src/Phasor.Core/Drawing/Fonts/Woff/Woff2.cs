using System.Buffers;
using System.IO.Compression;

namespace Phasor;

/// <summary>Unpacks the W3C's WOFF File Format 2.0.</summary>
internal static class Woff2
{
    private const int OwnTag = 63, MostFaces = 256;

    // Four letters each, in the order of their numbers.
    private const string KnownTags =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH" +
        "CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

    public static byte[] Unpack(byte[] file, Action<long> checkSize)
    {
        var directory = WebFont.ReadHeader(file, out string flavor, out int count);
        uint packedLength = directory.U32();
        directory.Skip(24);
        WoffTable[] tables = [.. Enumerable.Range(0, count).Select(_ => ReadEntry(directory))];
        var faces = flavor == "ttcf" ? ReadCollection(directory, tables) : [new(flavor, tables)];

        long size = tables.Sum(table => (long)table.Length);
        checkSize(size);
        var data = Decompress(directory.Take(packedLength), size);
        foreach (var table in tables)
            table.Bytes = data.Take(table.Length);

        // A rebuilt table takes the place of its transformed one in the count.
        size = tables.Sum(table => table.IsTransformed ? 0L : table.Length);
        void Grow(int bytes) => checkSize(size += bytes);
        foreach (var face in faces.Where(face => face.Find("loca") is { IsTransformed: true }))
            UseLongOffsets(face["head"]);
        foreach (var face in faces)
        {
            RebuildOutlines(face, Grow);
            if (face.Find("hmtx") is { IsTransformed: true })
                Woff2Metrics.Rebuild(face, Grow);
        }

        return SfntWriter.Write(faces, tables, checkSize);
    }

    private static WoffTable ReadEntry(FontCursor directory)
    {
        int flags = directory.U8();
        string tag = (flags & 63) == OwnTag ? directory.Tag() : KnownTags.Substring(4 * (flags & 63), 4);
        bool isTransformed = (tag, flags >> 6) switch
        {
            ("glyf" or "loca", 0) or ("hmtx", 1) => true,
            ("glyf" or "loca", 3) or (_, 0) => false,
            _ => throw directory.Damaged($"gives \"{tag.Trim()}\" the unknown transform {flags >> 6}"),
        };

        // A transformed table's original length is only a hint.
        uint original = directory.LongNumber();
        return new(tag, isTransformed ? directory.LongNumber() : original) { IsTransformed = isTransformed };
    }

    private static WoffFace[] ReadCollection(FontCursor directory, WoffTable[] tables)
    {
        int count = directory.Skip(4).ShortNumber();
        if (count is 0 or > MostFaces)
            throw directory.Damaged($"has {count} fonts, where the limit is {MostFaces}");

        var faces = new WoffFace[count];
        for (int face = 0; face < count; face++)
        {
            var own = new WoffTable[directory.ShortNumber()];
            faces[face] = new(directory.Tag(), own);
            for (int index = 0; index < own.Length; index++)
            {
                int number = directory.ShortNumber();
                own[index] = number < tables.Length ? tables[number] : throw directory.Damaged($"has no table {number}");
            }

            if (faces[face].Find("glyf") is { IsTransformed: true } glyphs &&
                Array.IndexOf(tables, faces[face]["loca"]) != Array.IndexOf(tables, glyphs) + 1)
            {
                throw directory.Damaged("pairs a \"glyf\" table with the \"loca\" table of another");
            }
        }

        return faces;
    }

    private static FontCursor Decompress(ReadOnlySpan<byte> packed, long size)
    {
        byte[] bytes = new byte[size];
        var data = new FontCursor(bytes, "compressed data");
        using var decoder = new BrotliDecoder();
        var status = decoder.Decompress(packed, bytes, out _, out int written);
        if (status == OperationStatus.InvalidData)
            throw data.Damaged("is not valid Brotli");

        return status == OperationStatus.Done && written == size
            ? data
            : throw data.Damaged($"does not unpack to the {size} bytes that its tables declare");
    }

    // Rebuilt glyphs may be longer than they were, and outgrow offsets of 16 bits.
    private static void UseLongOffsets(WoffTable header) => "\0\u0001"u8.CopyTo(header.Open().Skip(50).Take(2));

    private static void RebuildOutlines(WoffFace face, Action<int> grow)
    {
        bool isTransformed = face.Find("glyf") is { IsTransformed: true };
        if (isTransformed != face.Find("loca") is { IsTransformed: true })
            throw new InvalidDataException("The font is damaged: only one of its \"glyf\" and \"loca\" tables is transformed.");
        if (!isTransformed)
            return;

        var glyphs = face["glyf"];
        var locations = face["loca"];
        if (locations.Length > 0)
            throw locations.Open().Damaged("is transformed, and yet not empty");

        glyphs.Bytes = new Woff2Glyphs(glyphs.Open()).Rebuild(grow, out int[] offsets);
        glyphs.IsTransformed = false;

        var table = new TableBuffer();
        foreach (int offset in offsets)
        {
            table.Add16(offset >> 16);
            table.Add16(offset);
        }

        grow(table.Count);
        locations.Bytes = table.Bytes;
        locations.IsTransformed = false;
    }
}
