namespace Phasor.Rendering;

/// <summary>Characters of one paragraph that have one typeface, script and direction. The span is that of the first.</summary>
internal struct TextRun
{
    public Typeface? Typeface;
    public int Start;
    public int End;
    public int Span;
    public uint Script;
    public byte Level;
    public byte ParagraphLevel;
}

/// <summary>Shapes a run, and gathers its glyphs into clusters.</summary>
internal sealed class RunShaper
{
    // A shaper looks at five characters on each side.
    private const int Context = 10;

    // The work of a shaper may grow faster than its text, and its memory is never given back.
    private const int LongestRun = 8192;

    private readonly ScratchList<int> _cuts = new();

    /// <param name="shaped">Gets the clusters.</param>
    /// <param name="run">One with no typeface is passed over.</param>
    /// <param name="paragraph">Where its paragraph begins.</param>
    /// <param name="graphemeStarts">For each character of that paragraph.</param>
    public void Shape(ShapedText shaped, in TextRun run, int paragraph, ReadOnlySpan<bool> graphemeStarts)
    {
        if (run.Typeface is null)
            return;

        var piece = run;
        while (piece.Start < run.End)
        {
            piece.End = run.End - piece.Start <= LongestRun ? run.End : FindPause(shaped.Text, piece.Start, paragraph, graphemeStarts);
            ShapeApart(shaped, piece, paragraph, graphemeStarts);
            piece.Start = piece.End;
            piece.Span = shaped.Clusters[shaped.Clusters.Count - 1].Span;
        }
    }

    private static int FindPause(ReadOnlySpan<char> text, int start, int paragraph, ReadOnlySpan<bool> graphemeStarts)
    {
        int space = text.Slice(start, LongestRun).LastIndexOf(' ');
        int grapheme = graphemeStarts.Slice(start - paragraph, space > 0 ? space + 1 : LongestRun).LastIndexOf(true);
        return start + (grapheme > 0 ? grapheme : LongestRun);
    }

    /// <summary>A ligature must not reach over a change of style or a soft hyphen. If one does, the two sides are shaped apart.</summary>
    private void ShapeApart(ShapedText shaped, in TextRun run, int paragraph, ReadOnlySpan<bool> graphemeStarts)
    {
        int firstCluster = shaped.Clusters.Count;
        int firstGlyph = shaped.Glyphs.Count;
        _cuts.Count = 0;
        AddClusters(shaped, run, paragraph, graphemeStarts);
        if (_cuts.Count == 0)
            return;

        shaped.Clusters.Count = firstCluster;
        shaped.Glyphs.Count = firstGlyph;
        _cuts.Add(run.End);
        var piece = run;
        for (int i = 0, count = _cuts.Count; i < count; i++)
        {
            piece.End = _cuts[i];
            AddClusters(shaped, piece, paragraph, graphemeStarts);
            piece.Start = piece.End;
            piece.Span = shaped.Clusters[shaped.Clusters.Count - 1].Span;
        }
    }

    private void AddClusters(ShapedText shaped, in TextRun run, int paragraph, ReadOnlySpan<bool> graphemeStarts)
    {
        var text = shaped.Text;
        var spans = shaped.Spans;
        var typeface = run.Typeface!;
        var chain = shaped.ChainOf(run.Span);
        bool isRightToLeft = (run.Level & 1) != 0;
        int from = Math.Max(paragraph, run.Start - Context);
        int to = Math.Min(paragraph + graphemeStarts.Length, run.End + Context);
        bool isCursive = WritingSystems.IsCursive(run.Script);

        // Finding this may use the shaper, which would overwrite the glyphs.
        float extra = isCursive ? 0 : typeface.ExtraAdvance;
        var glyphs = typeface.Shape(text[from..to], run.Start - from, run.End - run.Start, new()
        {
            Script = run.Script,
            IsRightToLeft = isRightToLeft,
            Language = chain.Language,
            Features = chain.Features,
        });

        int span = run.Span;
        int taken = 0;
        for (int start = run.Start, end; start < run.End; start = end)
        {
            // Glyphs come from left to right, so those of a right-to-left run are taken from the back.
            int count = 0;
            for (end = run.End; taken + count < glyphs.Length; count++)
            {
                int at = from + glyphs[isRightToLeft ? glyphs.Length - 1 - taken - count : taken + count].Cluster;
                if (at > start && at < run.End && graphemeStarts[at - paragraph])
                {
                    end = at;
                    break;
                }
            }

            while (spans[span].End <= start)
                span++;
            ref var cluster = ref shaped.Clusters.Append();
            cluster.Typeface = typeface;
            cluster.Start = start;
            cluster.End = end;
            cluster.FirstGlyph = shaped.Glyphs.Count;
            cluster.GlyphCount = count;
            cluster.Span = span;
            cluster.Advance = AddGlyphs(shaped, glyphs.Slice(isRightToLeft ? glyphs.Length - taken - count : taken, count), extra);
            cluster.Kind = end == start + 1 && WritingSystems.IsBreakingSpace(text[start]) ? ClusterKind.Space : ClusterKind.Letter;
            cluster.Level = run.Level;
            cluster.ParagraphLevel = run.ParagraphLevel;
            cluster.IsCursive = isCursive;
            cluster.MayBreakBefore = false;
            taken += count;
            if (end > start + 1)
                NoteCuts(shaped, cluster, paragraph, graphemeStarts);
        }
    }

    /// <summary>Returns their advance.</summary>
    private static float AddGlyphs(ShapedText shaped, ReadOnlySpan<ShapedGlyph> glyphs, float extra)
    {
        float pen = 0;
        foreach (ref readonly var glyph in glyphs)
        {
            shaped.Glyphs.Add(new(glyph.Id, pen + glyph.OffsetX, glyph.OffsetY, glyph.Advance));
            pen += glyph.Advance;
        }

        return pen > 0 ? pen + extra : 0;
    }

    private void NoteCuts(ShapedText shaped, in Cluster cluster, int paragraph, ReadOnlySpan<bool> graphemeStarts)
    {
        int span = cluster.Span;
        for (int at = cluster.Start + 1; at < cluster.End; at++)
        {
            if (!graphemeStarts[at - paragraph])
                continue;

            if (shaped.Spans[span].End <= at || shaped.Text[at - 1] is WritingSystems.SoftHyphen or '\u200B' or ' ')
                _cuts.Add(at);
            while (shaped.Spans[span].End <= at)
                span++;
        }
    }
}
