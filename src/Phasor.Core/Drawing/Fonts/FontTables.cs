using System.Text;

namespace Phasor;

/// <summary>The tables of one font in a TrueType or OpenType file, each known to lie within it.</summary>
internal sealed class FontTables
{
    private const int MostFaces = 256;

    private readonly Dictionary<string, FontBytes> _tables = [];

    public FontTables(byte[] bytes, int face)
    {
        var file = Open(bytes);
        long start = IsCollection(file) ? file.U32(12 + 4L * face) : 0;
        CheckReaches(file, start + 12, "its list of tables");
        if (Encoding.Latin1.GetString(file.Part(start, 4).Span) is not ("\0\u0001\0\0" or "OTTO" or "true"))
            throw new InvalidDataException("Its format is not known. Fonts must be TTF, OTF, TTC, WOFF or WOFF2.");

        long end = start + 12 + 16L * file.U16(start + 4);
        CheckReaches(file, end, "its list of tables");
        for (long at = start + 12; at < end; at += 16)
        {
            string tag = Encoding.Latin1.GetString(file.Part(at, 4).Span);
            string name = $"\"{tag.Trim()}\" table";
            CheckReaches(file, (long)file.U32(at + 8) + file.U32(at + 12), $"its {name}");
            _tables.TryAdd(tag, file.Part(file.U32(at + 8), file.U32(at + 12), name));
        }
    }

    public FontBytes this[string tag] => Find(tag) ?? throw new InvalidDataException($"The font is damaged: it has no \"{tag}\" table.");

    /// <summary>How many fonts a file holds.</summary>
    public static int CountFaces(byte[] bytes)
    {
        var file = Open(bytes);
        uint count = IsCollection(file) ? file.U32(8) : 1;
        return count is > 0 and <= MostFaces ? (int)count : throw file.Damaged($"has {count} fonts, where the limit is {MostFaces}");
    }

    public bool Has(string tag) => _tables.ContainsKey(tag);

    public FontBytes? Find(string tag) => _tables.TryGetValue(tag, out var table) ? table : null;

    private static bool IsCollection(FontBytes file) => file.Span.StartsWith("ttcf"u8);

    private static FontBytes Open(byte[] bytes) => bytes.Length >= 16
        ? new(bytes, "list of tables")
        : throw new InvalidDataException(
            bytes.Length == 0 ? "The file is empty." : $"The font is cut short: it ends after {bytes.Length} bytes.");

    private static void CheckReaches(FontBytes file, long end, string what)
    {
        if (end > file.Length)
            throw new InvalidDataException($"The font is cut short: it ends after {file.Length} bytes, and {what} needs {end}.");
    }
}
