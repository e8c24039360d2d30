namespace Phasor;

/// <summary>Checks every offset that the font library will follow, because it reads through raw pointers and trusts them all.</summary>
internal static class OutlineCheck
{
    /// <summary>
    /// The zeros to put after a font. A glyph that overstates its points can read this far beyond its end, and no further.
    /// </summary>
    public const int Padding = 1 << 19;

    private const int MostDepth = 8, MostParts = 256;

    public static void Run(FontTables tables, int glyphCount)
    {
        // The library looks through the character map's list, though its answers are not used.
        tables["cmap"].Part(4, 8L * tables["cmap"].U16(2));
        if (tables.Find("glyf") is not { } glyphs)
        {
            CheckCompact(tables["CFF "]);
            return;
        }

        var places = tables["loca"];
        bool isLong = tables["head"].U16(50) != 0;
        long Start(int glyph) => isLong ? places.U32(4L * glyph) : 2L * places.U16(2L * glyph);
        FontBytes Glyph(int glyph) =>
            glyph < glyphCount
                ? glyphs.Part(Start(glyph), Start(glyph + 1) - Start(glyph))
                : throw glyphs.Damaged("uses a glyph that is not there");

        for (int glyph = 0; glyph < glyphCount; glyph++)
        {
            int parts = 0;
            CheckGlyph(Glyph(glyph), Glyph, depth: 0, ref parts);
        }
    }

    private static void CheckGlyph(FontBytes glyph, Func<int, FontBytes> find, int depth, ref int parts)
    {
        if (depth > MostDepth || (depth > 0 && ++parts > MostParts))
            throw glyph.Damaged($"has a glyph that is made of itself, of more than {MostParts} parts, or of parts over {MostDepth} deep");
        if (glyph.Length == 0)
            return;

        for (int outline = 0, last = -1; outline < glyph.S16(0); outline++)
        {
            int end = glyph.U16(10 + 2 * outline);
            last = end > last ? end : throw glyph.Damaged("has an outline that ends before it begins");
        }

        foreach (var part in GlyphPart.Of(glyph))
            CheckGlyph(find(part.Glyph), find, depth + 1, ref parts);
    }

    /// <summary>Checks the lists of a CFF table, and those that its dictionaries point to.</summary>
    private static void CheckCompact(FontBytes table)
    {
        const int CharStrings = 17;
        const int Private = 18;
        const int Subroutines = 19;
        const int FontList = 1236;
        const int FontSelect = 1237;
        long at = table.U8(2);
        ReadList(table, ref at);
        var tops = ReadList(table, ref at);
        ReadList(table, ref at);
        ReadList(table, ref at);

        var top = ReadDictionary(tops.Count > 0 ? tops[0] : throw table.Damaged("holds no font"));
        List<FontBytes> ListAt(long place) => ReadList(table, ref place);
        ListAt(top.GetValueOrDefault(CharStrings) is [var glyphsAt, ..] ? glyphsAt : throw table.Damaged("has no glyphs"));
        if (top.GetValueOrDefault(FontSelect) is [var selectAt, ..])
            table.From(selectAt);

        var fonts = top.GetValueOrDefault(FontList) is [var fontsAt, ..] ? ListAt(fontsAt) : [];
        foreach (var font in fonts.Select(ReadDictionary).Append(top))
        {
            if (font.GetValueOrDefault(Private) is [var size, var privateAt, ..]
                && ReadDictionary(table.Part(privateAt, size)).GetValueOrDefault(Subroutines) is [var offset, ..])
            {
                ListAt(privateAt + offset);
            }
        }
    }

    private static List<FontBytes> ReadList(FontBytes table, ref long at)
    {
        int count = table.U16(at);
        int size = count == 0 ? 1 : table.U8(at + 2);
        if (size is < 1 or > 4)
            throw table.Damaged("has a list that cannot be read");

        long offsets = at + 3;
        long data = offsets + (count + 1L) * size - 1;
        long Offset(int item) => table.Part(offsets + (long)item * size, size).Span.ToArray().Aggregate(0L, (sum, next) => sum << 8 | next);
        at = count == 0 ? at + 2 : data + Offset(count);
        return [.. Enumerable.Range(0, count).Select(item => table.Part(data + Offset(item), Offset(item + 1) - Offset(item)))];
    }

    /// <summary>The whole numbers before the first use of each operator. A two-byte operator is 1200 plus its second byte.</summary>
    private static Dictionary<int, long[]> ReadDictionary(FontBytes bytes)
    {
        var entries = new Dictionary<int, long[]>();
        var operands = new List<long>();
        for (int at = 0; at < bytes.Length;)
        {
            int first = bytes.U8(at++);
            if (first < 28)
            {
                entries.TryAdd(first == 12 ? 1200 + bytes.U8(at++) : first, [.. operands]);
                operands.Clear();
                continue;
            }

            // A fraction is never an offset, so it only has to be stepped over. It counts as one that leads nowhere.
            while (first == 30)
            {
                int digits = bytes.U8(at++);
                if (digits >> 4 == 15 || (digits & 15) == 15)
                    break;
            }

            var (value, length) = first switch
            {
                28 => (bytes.U16(at), 2),
                29 => (bytes.U32(at), 4),
                30 => (int.MaxValue, 0),
                >= 32 and <= 246 => (first - 139, 0),
                >= 247 and <= 250 => ((first - 247) * 256 + bytes.U8(at) + 108, 1),
                >= 251 and <= 254 => ((251L - first) * 256 - bytes.U8(at) - 108, 1),
                _ => throw bytes.Damaged("has a number that cannot be read"),
            };
            operands.Add(value);
            at += length;
        }

        return entries;
    }
}
