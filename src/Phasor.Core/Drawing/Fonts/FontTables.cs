using System.Text;

namespace Phasor;

/// <summary>The tables of a TrueType or OpenType file, each known to lie within it.</summary>
internal sealed class FontTables
{
    private readonly Dictionary<string, FontBytes> _tables = [];

    public FontTables(ReadOnlyMemory<byte> bytes)
    {
        var file = new FontBytes(bytes, "list of tables");
        if (file.Length < 16)
            throw new InvalidDataException(
                file.Length == 0 ? "The file is empty." : $"The font is cut short: it ends after {file.Length} bytes.");

        // Of a collection, the first font is used.
        Start = file.Span.StartsWith("ttcf"u8) ? (int)file.U32(12) : 0;
        string kind = Encoding.Latin1.GetString(file.Part(Start, 4).Span);
        if (kind is not ("\0\u0001\0\0" or "OTTO" or "true"))
        {
            throw new InvalidDataException(
                $"{(kind is "wOFF" or "wOF2" ? "It is a web font" : "Its format is not known")}. Fonts must be TTF, OTF or TTC.");
        }

        int count = file.U16(Start + 4);
        CheckReaches(file, Start + 12 + 16L * count, "its list of tables");
        for (int at = Start + 12; at < Start + 12 + 16 * count; at += 16)
        {
            string tag = Encoding.Latin1.GetString(file.Part(at, 4).Span);
            string name = $"\"{tag.Trim()}\" table";
            CheckReaches(file, (long)file.U32(at + 8) + file.U32(at + 12), $"its {name}");
            _tables.TryAdd(tag, file.Part(file.U32(at + 8), file.U32(at + 12), name));
        }
    }

    /// <summary>Where the font begins in its file.</summary>
    public int Start { get; }

    public FontBytes this[string tag] => Find(tag) ?? throw new InvalidDataException(tag == "CFF "
        ? "The font has no outlines that can be drawn. Colour, bitmap-only and CFF2 fonts are not supported."
        : $"The font is damaged: it has no \"{tag}\" table.");

    public FontBytes? Find(string tag) => _tables.TryGetValue(tag, out var table) ? table : null;

    private static void CheckReaches(FontBytes file, long end, string what)
    {
        if (end > file.Length)
            throw new InvalidDataException($"The font is cut short: it ends after {file.Length} bytes, and {what} needs {end}.");
    }
}
