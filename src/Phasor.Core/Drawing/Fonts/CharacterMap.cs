namespace Phasor;

/// <summary>Finds the glyph of a character in any of Unicode's planes.</summary>
internal sealed class CharacterMap
{
    private readonly Dictionary<int, ushort> _glyphs = [];

    public CharacterMap(FontBytes table, int glyphCount)
    {
        var (best, isSymbol) = Choose(table);
        long budget = 4 * 0x110000;
        void Add(long character, long glyph)
        {
            if (--budget < 0)
                throw table.Damaged("maps the same characters again and again");

            // A symbol font keeps its characters in the private area, 0xF000 above where they are typed.
            if (glyph > 0 && glyph < glyphCount)
                _glyphs.TryAdd((int)(isSymbol && character >> 8 == 0xF0 ? character & 0xFF : character), (ushort)glyph);
        }

        switch (best.U16(0))
        {
            case 0:
                for (int character = 0; character < 256; character++)
                    Add(character, best.U8(6 + character));
                break;
            case 4:
                ReadSegments(best, Add);
                break;
            case 6:
                for (int i = 0; i < best.U16(8); i++)
                    Add(best.U16(6) + i, best.U16(10 + 2 * i));
                break;
            default:
                ReadGroups(best, Add);
                break;
        }
    }

    /// <summary>The glyph of a character, or 0.</summary>
    public int this[int character] => _glyphs.GetValueOrDefault(character);

    private static (FontBytes Map, bool IsSymbol) Choose(FontBytes table)
    {
        (int Rank, FontBytes Map) best = default;
        for (int at = 4; at < 4 + 8 * table.U16(2); at += 8)
        {
            var map = table.From(table.U32(at + 4));
            int rank = (Platform: table.U16(at), Encoding: table.U16(at + 2), Format: map.U16(0)) switch
            {
                (0, _, 12) or (3, 10, 12) => 3,
                (0, _, 0 or 4 or 6) or (3, 1, 0 or 4 or 6) => 2,
                (3, 0, 4) => 1,
                _ => 0,
            };
            best = rank > best.Rank ? (rank, map) : best;
        }

        return best.Rank > 0 ? (best.Map, best.Rank == 1) : throw new InvalidDataException("The font has no map of Unicode characters.");
    }

    private static void ReadSegments(FontBytes map, Action<long, long> add)
    {
        int size = map.U16(6);
        for (int at = 0; at < size; at += 2)
        {
            int first = map.U16(16 + size + at);
            int last = Math.Min((int)map.U16(14 + at), 0xFFFE);
            int shift = map.U16(16 + 2 * size + at);
            int listAt = 16 + 3 * size + at;
            int list = map.U16(listAt);
            for (int character = first; character <= last; character++)
            {
                int glyph = list == 0 ? character : map.U16(listAt + list + 2 * (character - first));
                add(character, list != 0 && glyph == 0 ? 0 : (glyph + shift) & 0xFFFF);
            }
        }
    }

    private static void ReadGroups(FontBytes map, Action<long, long> add)
    {
        for (long at = 16; at < 16 + 12L * map.U32(12); at += 12)
        {
            long first = map.U32(at);
            long last = Math.Min(map.U32(at + 4), 0x10FFFF);
            for (long character = first; character <= last; character++)
                add(character, map.U32(at + 8) + character - first);
        }
    }
}
