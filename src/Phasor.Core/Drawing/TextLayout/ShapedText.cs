namespace Phasor.Rendering;

/// <summary>
/// A text's clusters in reading order. They hold at any size and width, and only paragraphs that change are shaped again.
/// </summary>
internal sealed class ShapedText(FontLibrary library)
{
    private readonly ScratchList<char> _text = new(capacity: 0);
    private readonly ScratchList<Font> _fallbacks = new(capacity: 0);
    private readonly ScratchList<LayoutSpan> _spans = new(capacity: 1);
    private readonly List<FontChain> _chains = new(capacity: 1);
    private int _version = -1;
    private int _glyphCount;
    private int _clustersWithBreaks;

    /// <summary>The text's own clusters, and after them any that the layout has added.</summary>
    public ScratchList<Cluster> Clusters { get; } = new(capacity: 0);

    public ScratchList<ClusterGlyph> Glyphs { get; } = new(capacity: 0);

    /// <summary>Where the graphemes begin that no font has.</summary>
    public ScratchList<int> Missing { get; } = new(capacity: 0);

    /// <summary>How many of <see cref="Clusters"/> are the text's own.</summary>
    public int Count { get; private set; }

    /// <summary>False if it is known to be one paragraph.</summary>
    public bool HasLineEnds { get; set; }

    public TextDirection Direction { get; private set; }

    public ReadOnlySpan<char> Text => _text.Span;

    public ReadOnlySpan<LayoutSpan> Spans => _spans.Span;

    public ReadOnlySpan<ClusterGlyph> GlyphsOf(in Cluster cluster) => Glyphs.Span.Slice(cluster.FirstGlyph, cluster.GlyphCount);

    public FontChain ChainOf(int span) => _chains[span];

    public void Update(ReadOnlySpan<char> text, ReadOnlySpan<LayoutSpan> spans, IReadOnlyList<Font> fallbacks, TextDirection direction)
    {
        bool sharedChanged = TakeFallbacks(fallbacks) || _version != library.Version;
        int sameSpans = TakeSpans(spans, sharedChanged);
        int same = sharedChanged || direction != Direction ? 0 : Math.Min(sameSpans, text.CommonPrefixLength(Text));
        _version = library.Version;
        Direction = direction;
        DropAdded();
        if (same == text.Length && same == _text.Count)
            return;

        int start = DropParagraphsFrom(same);
        text.CopyTo(_text.Resize(text.Length));
        library.Itemizer.Shape(this, start);
        Count = Clusters.Count;
        _glyphCount = Glyphs.Count;
    }

    public void StartFetching()
    {
        _text.StartFetching();
        Clusters.StartFetching();
        Glyphs.StartFetching();
    }

    /// <summary>Drops the clusters that the layout has added.</summary>
    public void DropAdded()
    {
        Clusters.Count = Count;
        Glyphs.Count = _glyphCount;
    }

    /// <summary>Finds where lines may break. A text that is never wrapped is spared that.</summary>
    public void FindBreaks()
    {
        if (_clustersWithBreaks == Count)
            return;

        int start = Clusters[_clustersWithBreaks].Start;
        using var borrowed = new PooledArray<LineBreak>(Text.Length - start + 1);
        var breaks = borrowed.Span;
        LineBreaker.Find(Text[start..], breaks);
        foreach (ref var cluster in Clusters.Span[_clustersWithBreaks..Count])
            cluster.MayBreakBefore = breaks[cluster.Start - start] != LineBreak.Forbidden;
        _clustersWithBreaks = Count;
    }

    /// <summary>The cluster that holds a character; <see cref="Count"/> for the end of the text.</summary>
    public int ClusterAt(int index)
    {
        int low = 0;
        int high = Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Clusters[middle].End <= index)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>Keeps the paragraphs that end before an index, and returns where the next begins.</summary>
    private int DropParagraphsFrom(int index)
    {
        // One that ends right there goes too, as a line feed may now follow its carriage return.
        int kept = index > 0 && HasLineEnds ? ClusterAt(index - 1) : 0;
        HasLineEnds = kept > 0;
        while (kept > 0 && Clusters[kept - 1].Kind != ClusterKind.LineEnd)
            kept--;

        int start = kept > 0 ? Clusters[kept - 1].End : 0;
        Clusters.Count = kept;
        Glyphs.Count = kept > 0 ? Clusters[kept - 1].FirstGlyph : 0;
        _clustersWithBreaks = Math.Min(_clustersWithBreaks, kept);
        while (Missing.Count > 0 && Missing[Missing.Count - 1] >= start)
            Missing.Count--;
        return start;
    }

    /// <summary>Returns whether they have changed.</summary>
    private bool TakeFallbacks(IReadOnlyList<Font> fallbacks)
    {
        bool changed = fallbacks.Count != _fallbacks.Count;
        var kept = _fallbacks.Resize(fallbacks.Count);
        for (int i = 0; i < kept.Length; i++)
        {
            changed |= kept[i] != fallbacks[i];
            kept[i] = fallbacks[i];
        }

        return changed;
    }

    /// <summary>Returns how many characters are in the same span and font as before.</summary>
    private int TakeSpans(ReadOnlySpan<LayoutSpan> spans, bool sharedChanged)
    {
        int same = int.MaxValue;
        for (int i = 0; i < spans.Length; i++)
        {
            if (i == _chains.Count)
                _chains.Add(new());
            bool isNew = sharedChanged || i >= _spans.Count || spans[i].Font != _spans[i].Font;
            if (isNew)
                _chains[i].Resolve(library, spans[i].Font, _fallbacks.Span);

            if (isNew || spans[i].Image.HasValue != _spans[i].Image.HasValue)
                same = Math.Min(same, i > 0 ? spans[i - 1].End : 0);
            else if (spans[i].End != _spans[i].End)
                same = Math.Min(same, Math.Min(spans[i].End, _spans[i].End));
        }

        spans.CopyTo(_spans.Resize(spans.Length));
        return same;
    }
}
