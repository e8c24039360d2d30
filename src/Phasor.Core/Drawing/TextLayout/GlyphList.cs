namespace Phasor.Rendering;

/// <summary>A layout's glyphs as one list. Drawing goes by clusters, so this is made only for those who ask.</summary>
internal sealed class GlyphList
{
    private readonly ScratchList<PlacedGlyph> _glyphs = new();
    private readonly ScratchList<GlyphRun> _runs = new();
    private bool _isMade;

    public ReadOnlySpan<PlacedGlyph> Glyphs => _glyphs.Span;

    public ReadOnlySpan<GlyphRun> Runs => _runs.Span;

    public void Clear() => _isMade = false;

    public GlyphList Of(TextLayout layout)
    {
        if (_isMade)
            return this;

        _isMade = true;
        _glyphs.Count = 0;
        _runs.Count = 0;
        for (int row = 0; row < layout.Lines.Length; row++)
        {
            foreach (int index in layout.ClustersOf(layout.Lines[row]))
                Add(layout.Shaped, layout.Shaped.Clusters[index], row, layout.Lines[row].Baseline);
        }

        return this;
    }

    private void Add(ShapedText shaped, in Cluster cluster, int row, float baseline)
    {
        if (cluster.GlyphCount == 0)
            return;

        int first = _glyphs.Count;
        foreach (var glyph in shaped.GlyphsOf(cluster))
        {
            _glyphs.Add(new()
            {
                Id = glyph.Id,
                Index = cluster.Start,
                Position = new(cluster.Left + glyph.X * cluster.Scale, baseline - glyph.Y * cluster.Scale),
                Advance = glyph.Advance * cluster.Scale,
                IsSpace = cluster.Hangs,
            });
        }

        var font = cluster.Typeface.Font;
        if (Runs is [.., var last] && last.Font == font && last.Line == row && last.IsRightToLeft == cluster.IsRightToLeft)
            _runs[_runs.Count - 1] = last with { Glyphs = last.Glyphs.Start.._glyphs.Count };
        else
            _runs.Add(new() { Font = font, Glyphs = first.._glyphs.Count, Line = row, IsRightToLeft = cluster.IsRightToLeft });
    }
}
