namespace Phasor;

/// <summary>Undoes WOFF2's transform of the "hmtx" table, which leaves out side bearings that equal their glyphs' left edges.</summary>
internal static class Woff2Metrics
{
    private const int OmitsProportional = 1, OmitsMonospaced = 2;

    public static void Rebuild(WoffFace face, Action<int> grow)
    {
        var source = face["hmtx"].Open();
        int flags = source.U8();
        int glyphCount = face["maxp"].Open().Skip(4).U16();
        int advanceCount = face["hhea"].Open().Skip(34).U16();
        if (flags is 0 or > (OmitsProportional | OmitsMonospaced))
            throw source.Damaged($"has the unknown flags {flags}");
        if (advanceCount == 0 || advanceCount > glyphCount)
            throw source.Damaged($"has {advanceCount} advances for {glyphCount} glyphs");

        grow(2 * (glyphCount + advanceCount));
        var advances = source.Take(2 * advanceCount);
        bool hasLongOffsets = face["head"].Open().Skip(50).U16() != 0;
        var locations = face["loca"].Open();
        var glyphs = face["glyf"];
        long NextOffset() => hasLongOffsets ? locations.U32() : 2L * locations.U16();

        var table = new TableBuffer();
        long start = NextOffset();
        for (int glyph = 0; glyph < glyphCount; glyph++)
        {
            long end = NextOffset();
            if (glyph < advanceCount)
                table.Add(advances.Slice(2 * glyph, 2));
            if ((flags & (glyph < advanceCount ? OmitsProportional : OmitsMonospaced)) == 0)
                table.Add16(source.U16());
            else
                table.Add16(end > start ? glyphs.Open().Skip(start + 2).U16() : 0);
            start = end;
        }

        face["hmtx"].Bytes = table.Bytes;
        face["hmtx"].IsTransformed = false;
    }
}
