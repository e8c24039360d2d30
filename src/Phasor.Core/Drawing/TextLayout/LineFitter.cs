namespace Phasor.Rendering;

/// <summary>What one layout is fitted into, and at what share of its size.</summary>
internal readonly record struct LineBox(float WrapWidth, float LetterSpacing, float Scale);

/// <summary>The clusters of one line, and its measures in pixels.</summary>
internal struct FittedLine
{
    public int First;

    /// <summary>The cluster after its last, not counting a line break.</summary>
    public int End;

    /// <summary>The first cluster of the next line. Past the number of clusters, there is none.</summary>
    public int Next;

    /// <summary>The hyphen or ellipsis that follows its clusters, or 0.</summary>
    public int Suffix;

    /// <summary>Without the spaces that it was wrapped at.</summary>
    public float Width;
    public float Above;
    public float Height;
    public bool IsWrapped;
    public bool BreaksWord;
    public bool IsRightToLeft;
}

/// <summary>Decides where a line ends, and measures its clusters on the way.</summary>
internal readonly ref struct LineFitter(ShapedText shaped, LineBox box)
{
    /// <summary>Widths are sums of floats, and a text must fit in a width that was measured from it.</summary>
    public const float Slack = 0.01f;

    private const int SpacesPerTab = 4;

    /// <summary>The line that begins at a cluster.</summary>
    public FittedLine Fit(int first)
    {
        var clusters = shaped.Clusters.Span[..shaped.Count];
        var spans = shaped.Spans;
        float limit = box.WrapWidth + Slack;
        float pen = 0;
        float width = 0;
        bool isSpaced = box.LetterSpacing != 0;
        int lastSized = -1;
        int at = first;
        for (; at < clusters.Length && clusters[at].Kind != ClusterKind.LineEnd; at++)
        {
            ref var cluster = ref clusters[at];
            cluster.Scale = spans[cluster.Span].Size * box.Scale / cluster.Typeface.UnitsPerEm;
            cluster.Width = cluster.Kind == ClusterKind.Image
                ? spans[cluster.Span].Image!.Value.X * box.Scale
                : cluster.Advance * cluster.Scale;
            cluster.Gap = 0;
            if (!(cluster.Width > 0))
                continue;

            if (isSpaced && lastSized >= 0 && !cluster.IsJoinedTo(clusters[lastSized]))
                cluster.Gap = box.LetterSpacing;
            pen += cluster.Gap;
            if (cluster.Kind == ClusterKind.Tab)
                cluster.Width = (MathF.Floor(pen / (SpacesPerTab * cluster.Width) + Slack) + 1) * SpacesPerTab * cluster.Width - pen;
            if (!cluster.Hangs && pen + cluster.Width > limit && width > 0)
                return Wrap(first, at);

            pen += cluster.Width;
            width = cluster.Hangs ? width : pen;
            lastSized = at;
        }

        // Spaces at the end of a line that was not wrapped were typed on purpose, as before a caret.
        return Finish(new() { First = first, End = at, Next = at + 1, Width = MathF.Max(width, MathF.Min(pen, box.WrapWidth)) });
    }

    /// <summary>Drops clusters from a line's end until it fits a width with an ellipsis after it.</summary>
    public void EndInEllipsis(ref FittedLine line, float limit)
    {
        var clusters = shaped.Clusters;
        float width = WidthOf(line.First, line.End, withHanging: true);
        Cluster ellipsis = default;
        for (int glyphs = shaped.Glyphs.Count, span = -1; ; line.End--)
        {
            var last = clusters[Math.Max(line.First, line.End - 1)];
            if (last.Span != span)
            {
                span = last.Span;
                shaped.Glyphs.Count = glyphs;
                ellipsis = MakeSuffix(last, '…', standIn: "...");
            }

            if (line.End == line.First || (!last.Hangs && width + ellipsis.Gap + ellipsis.Width <= limit + Slack))
                break;
            width -= last.Gap + last.Width;
        }

        ellipsis.Level = ellipsis.ParagraphLevel;
        ellipsis.Start = ellipsis.End = line.End > line.First ? clusters[line.End - 1].End : clusters[line.First].Start;
        line.Width = WidthOf(line.First, line.End, withHanging: true) + ellipsis.Gap + ellipsis.Width;
        line.Suffix = clusters.Count;
        line.IsWrapped = false;
        clusters.Add(ellipsis);
    }

    /// <summary>Ends a line at the last chance before the cluster that does not fit.</summary>
    private FittedLine Wrap(int first, int overflowing)
    {
        var clusters = shaped.Clusters;
        int firstInk = first;
        while (clusters[firstInk].Hangs || !(clusters[firstInk].Width > 0))
            firstInk++;

        float pen = WidthOf(first, overflowing, withHanging: true);
        for (int end = overflowing; end > firstInk; end--)
        {
            var line = new FittedLine { First = first, End = end, Next = end, IsWrapped = true };
            if (clusters[end].MayBreakBefore && TryEnd(ref line, pen))
                return Finish(line);
            pen -= clusters[end - 1].Gap + clusters[end - 1].Width;
        }

        // A word that is longer than a line is broken where it must be. In Thai that is no fault, if it is between syllables.
        int cut = overflowing;
        while (cut > firstInk && !LineBreaker.IsSyllableBoundary(shaped.Text, clusters[cut].Start))
            cut--;
        bool breaksWord = cut == firstInk || !WritingSystems.HasNoSpaces(shaped.Text[clusters[cut].Start]);
        cut = cut > firstInk ? cut : overflowing;
        float width = WidthOf(first, cut, withHanging: false);
        return Finish(new() { First = first, End = cut, Next = cut, Width = width, IsWrapped = true, BreaksWord = breaksWord });
    }

    /// <summary>Measures a wrapped line. At a soft hyphen it gains a hyphen, and fails if that does not fit.</summary>
    private bool TryEnd(ref FittedLine line, float pen)
    {
        var last = shaped.Clusters[line.End - 1];
        if (shaped.Text[last.End - 1] != WritingSystems.SoftHyphen)
        {
            line.Width = WidthOf(line.First, line.End, withHanging: false);
            return true;
        }

        var hyphen = MakeSuffix(last, '-', standIn: "");
        if (pen + hyphen.Gap + hyphen.Width > box.WrapWidth + Slack)
            return false;

        line.Width = WidthOf(line.First, line.End, withHanging: true) + hyphen.Gap + hyphen.Width;
        line.Suffix = shaped.Clusters.Count;
        shaped.Clusters.Add(hyphen);
        return true;
    }

    private float WidthOf(int first, int end, bool withHanging)
    {
        float pen = 0;
        float width = 0;
        foreach (ref readonly var cluster in shaped.Clusters.Span[first..end])
        {
            pen += cluster.Gap;
            pen += cluster.Width;
            width = !withHanging && (cluster.Hangs || !(cluster.Width > 0)) ? width : pen;
        }

        return width;
    }

    /// <summary>A cluster to follow another in its style. The text's own font is preferred, even if it has only the stand-in.</summary>
    private Cluster MakeSuffix(in Cluster before, char symbol, string standIn)
    {
        var chain = shaped.ChainOf(before.Span);
        ReadOnlySpan<char> characters = [symbol];
        if (!chain.Primary.Covers(characters) && standIn != "" && chain.Primary.Covers(standIn))
            characters = standIn;

        var suffix = before with { Start = before.End, FirstGlyph = shaped.Glyphs.Count, Kind = ClusterKind.Letter, Advance = 0 };
        suffix.Typeface = chain.Find(characters[..1]) ?? chain.Primary;
        foreach (char character in characters)
        {
            if (suffix.Typeface.Find(character) is not { } glyph)
                continue;

            shaped.Glyphs.Add(new(glyph.Id, suffix.Advance, 0, glyph.Advance));
            suffix.Advance += glyph.Advance + suffix.Typeface.ExtraAdvance;
        }

        suffix.GlyphCount = shaped.Glyphs.Count - suffix.FirstGlyph;
        suffix.Scale = shaped.Spans[before.Span].Size * box.Scale / suffix.Typeface.UnitsPerEm;
        suffix.Width = suffix.Advance * suffix.Scale;
        suffix.Gap = box.LetterSpacing;
        return suffix;
    }

    private FittedLine Finish(FittedLine line)
    {
        // The empty line after a last line break runs as the one before it.
        line.IsRightToLeft = shaped.Count > 0
            ? shaped.Clusters[Math.Min(line.First, shaped.Count - 1)].ParagraphLevel == 1
            : shaped.Direction == TextDirection.RightToLeft;
        return line;
    }
}
