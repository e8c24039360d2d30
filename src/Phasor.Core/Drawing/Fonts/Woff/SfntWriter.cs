using System.Buffers.Binary;
using System.Text;

namespace Phasor;

/// <summary>A table of a web font. The faces of a collection may share one.</summary>
/// <param name="tag">Its four letters.</param>
/// <param name="length">Its length once it is decompressed.</param>
internal sealed class WoffTable(string tag, uint length)
{
    public string Tag => tag;

    public uint Length => length;

    public ArraySegment<byte> Bytes { get; set; }

    /// <summary>Whether its bytes are still in one of WOFF2's own layouts.</summary>
    public bool IsTransformed { get; set; }

    /// <summary>Where it goes in the unpacked file.</summary>
    public int Offset { get; set; }

    public FontCursor Open() => new(Bytes, $"\"{tag.Trim()}\" table");
}

/// <summary>One font of a web font file.</summary>
/// <param name="flavor">Its sfnt version.</param>
/// <param name="tables">Its tables, in any order.</param>
internal sealed class WoffFace(string flavor, WoffTable[] tables)
{
    public string Flavor => flavor;

    public WoffTable[] Tables => tables;

    public WoffTable this[string tag] => Find(tag) ?? throw new InvalidDataException($"The font is damaged: it has no \"{tag}\" table.");

    public WoffTable? Find(string tag) => Array.Find(tables, table => table.Tag == tag);
}

/// <summary>Lays tables out as a TTF, OTF or TTC file. Checksums stay zero, since neither Phasor nor HarfBuzz reads them.</summary>
internal static class SfntWriter
{
    public static byte[] Write(WoffFace[] faces, WoffTable[] tables, Action<long> checkSize)
    {
        int start = faces.Length == 1 ? 0 : 12 + 4 * faces.Length;
        long size = start;
        foreach (var face in faces)
            size += 12 + 16 * face.Tables.Length;
        foreach (var table in tables)
        {
            table.Offset = (int)size;
            size += (table.Bytes.Count + 3L) & ~3L;
        }

        checkSize(size);
        byte[] file = new byte[size];
        foreach (var table in tables)
            table.Bytes.CopyTo(file, table.Offset);
        if (faces.Length > 1)
        {
            "ttcf\0\u0001\0\0"u8.CopyTo(file);
            BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(8), faces.Length);
        }

        for (int index = 0; index < faces.Length; index++)
        {
            if (faces.Length > 1)
                BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(12 + 4 * index), start);
            WriteDirectory(faces[index], file.AsSpan(start));
            start += 12 + 16 * faces[index].Tables.Length;
        }

        return file;
    }

    private static void WriteDirectory(WoffFace face, Span<byte> directory)
    {
        // HarfBuzz finds a table by binary search.
        var tables = new List<WoffTable>(face.Tables);
        tables.Sort((first, second) => string.CompareOrdinal(first.Tag, second.Tag));
        Encoding.Latin1.GetBytes(face.Flavor, directory);
        BinaryPrimitives.WriteUInt16BigEndian(directory[4..], (ushort)tables.Count);
        for (int index = 0; index < tables.Count; index++)
        {
            var table = tables[index];
            if (index > 0 && table.Tag == tables[index - 1].Tag)
                throw table.Open().Damaged("is listed twice");

            var entry = directory[(12 + 16 * index)..];
            Encoding.Latin1.GetBytes(table.Tag, entry);
            BinaryPrimitives.WriteInt32BigEndian(entry[8..], table.Offset);
            BinaryPrimitives.WriteInt32BigEndian(entry[12..], table.Bytes.Count);
        }
    }
}
