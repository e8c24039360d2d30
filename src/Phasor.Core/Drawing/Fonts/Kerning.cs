using System.Numerics;

namespace Phasor;

/// <summary>
/// How much closer two glyphs stand. The font library cannot read the extension lookups that most modern fonts keep this in.
/// </summary>
internal sealed class Kerning
{
    private const int PairLookup = 2, ExtensionLookup = 9, MostSubtables = 4096;

    private readonly List<(int Lookup, FontBytes Pairs)> _subtables = [];
    private readonly FontBytes? _oldTable;

    public Kerning(FontTables tables)
    {
        if (tables.Find("GPOS") is { } positions)
            ListSubtables(positions);
        if (_subtables.Count == 0 && tables.Find("kern") is { Length: >= 18 } old && old.U16(0) == 0 && old.U16(8) == 1)
            _oldTable = old;
    }

    /// <summary>What to add to the first glyph's advance, in the font's units. A pair whose entry is damaged gets nothing.</summary>
    public int Between(int first, int second)
    {
        try
        {
            int total = _oldTable is { } old ? FromOldTable(old, first, second) : 0;
            int answered = -1;
            foreach (var (lookup, pairs) in _subtables)
            {
                // Within a lookup the first subtable that knows the pair counts, and the lookups add up.
                if (lookup != answered && FromPairs(pairs, first, second) is { } amount)
                {
                    total += amount;
                    answered = lookup;
                }
            }

            return total;
        }
        catch (InvalidDataException)
        {
            return 0;
        }
    }

    private static int FromOldTable(FontBytes table, int first, int second)
    {
        uint wanted = (uint)(first << 16 | second);
        for (int low = 0, high = table.U16(10); low < high;)
        {
            int middle = (low + high) / 2;
            uint pair = table.U32(18 + 6 * middle);
            if (pair == wanted)
                return table.S16(22 + 6 * middle);
            (low, high) = pair < wanted ? (middle + 1, high) : (low, middle);
        }

        return 0;
    }

    private static int? FromPairs(FontBytes table, int first, int second)
    {
        if (CoverageIndex(table.From(table.U16(2)), first) is not { } covered)
            return null;

        // A value is a record of those fields whose bits are set, and the advance is the third.
        uint format = table.U16(4);
        int size = 2 * (BitOperations.PopCount(format) + BitOperations.PopCount(table.U16(6)));
        int Advance(FontBytes part, long value) => (format & 4) == 0 ? 0 : part.S16(value + 2 * BitOperations.PopCount(format & 3));

        if (table.U16(0) == 1)
        {
            var seconds = table.From(table.U16(10 + 2 * covered));
            int at = 2 + seconds.FindRecord(2, seconds.U16(0), 2 + size, second) * (2 + size);
            return at >= 2 && seconds.U16(at) == second ? Advance(seconds, at + 2) : null;
        }

        long row = ClassOf(table.From(table.U16(8)), first);
        long column = ClassOf(table.From(table.U16(10)), second);
        return row < table.U16(12) && column < table.U16(14) ? Advance(table, 16 + (row * table.U16(14) + column) * size) : null;
    }

    private static int? CoverageIndex(FontBytes coverage, int glyph)
    {
        if (coverage.U16(0) != 1)
            return RangeOf(coverage, glyph) is { } at ? coverage.U16(at + 4) + glyph - coverage.U16(at) : null;

        int index = coverage.FindRecord(4, coverage.U16(2), 2, glyph);
        return index >= 0 && coverage.U16(4 + 2 * index) == glyph ? index : null;
    }

    private static int ClassOf(FontBytes classes, int glyph)
    {
        if (classes.U16(0) != 1)
            return RangeOf(classes, glyph) is { } at ? classes.U16(at + 4) : 0;

        int index = glyph - classes.U16(2);
        return index >= 0 && index < classes.U16(4) ? classes.U16(6 + 2 * index) : 0;
    }

    /// <summary>Where the record of first glyph, last glyph and value that holds a glyph lies.</summary>
    private static int? RangeOf(FontBytes ranges, int glyph)
    {
        int at = 4 + 6 * ranges.FindRecord(4, ranges.U16(2), 6, glyph);
        return at >= 4 && glyph <= ranges.U16(at + 2) ? at : null;
    }

    private void ListSubtables(FontBytes positions)
    {
        FontBytes features = positions.From(positions.U16(6));
        FontBytes lookups = positions.From(positions.U16(8));
        var wanted = new SortedSet<int>();
        for (int at = 2; at < 2 + 6 * features.U16(0); at += 6)
        {
            var feature = features.From(features.U16(at + 4));
            for (int i = 0; features.From(at).Span.StartsWith("kern"u8) && i < Math.Min((int)feature.U16(2), MostSubtables); i++)
                wanted.Add(feature.U16(4 + 2 * i));
        }

        foreach (int index in wanted)
        {
            var lookup = lookups.From(lookups.U16(2 + 2 * index));
            for (int i = 0; i < Math.Min((int)lookup.U16(4), MostSubtables - _subtables.Count); i++)
            {
                ushort kind = lookup.U16(0);
                var subtable = lookup.From(lookup.U16(6 + 2 * i));
                if (kind == ExtensionLookup)
                {
                    kind = subtable.U16(2);
                    subtable = subtable.From(subtable.U32(4));
                }
                if (kind == PairLookup)
                    _subtables.Add((index, subtable));
            }
        }
    }
}
