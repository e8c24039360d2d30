namespace Phasor.Rendering;

/// <summary>The room of one grapheme on a line.</summary>
internal readonly record struct Cell(int Start, int End, float Left, float Right, bool IsRightToLeft)
{
    public TextCaret LeftCaret => IsRightToLeft ? new(End, IsAfterPrevious: true) : new(Start);

    public TextCaret RightCaret => IsRightToLeft ? new(Start) : new(End, IsAfterPrevious: true);
}

/// <summary>Goes through the graphemes of a line from left to right. Those of a ligature share its width evenly.</summary>
internal ref struct LineCells(ShapedText shaped, ReadOnlySpan<int> order)
{
    // A cluster that is longer than this is no ligature, and a caret passes it whole.
    private const int LongestLigature = 32;

    private readonly ReadOnlySpan<int> _order = order;
    private int _place = -1;
    private int _part;
    private int _parts;

    public Cell Current { get; private set; }

    public readonly LineCells GetEnumerator() => this;

    public bool MoveNext()
    {
        // An added hyphen or ellipsis has no characters, and so no parts.
        for (_part++; _part >= _parts; _part = 0)
        {
            if (++_place >= _order.Length)
                return false;
            FindPart(shaped.Clusters[_order[_place]], 0, out _, out _, out _parts);
        }

        ref var cluster = ref shaped.Clusters[_order[_place]];
        FindPart(cluster, cluster.IsRightToLeft ? _parts - 1 - _part : _part, out int start, out int end, out _);
        float left = cluster.Left + cluster.Width * _part / _parts;
        Current = new(start, end, left, cluster.Left + cluster.Width * (_part + 1) / _parts, cluster.IsRightToLeft);
        return true;
    }

    private readonly void FindPart(in Cluster cluster, int part, out int start, out int end, out int parts)
    {
        start = cluster.Start;
        end = cluster.End;
        parts = end > start ? 1 : 0;
        if (end - start is <= 1 or > LongestLigature)
            return;

        Span<bool> starts = stackalloc bool[end - start];
        Graphemes.Find(shaped.Text[start..end], starts);
        for (int i = 1; i < starts.Length; i++)
        {
            if (!starts[i])
                continue;

            if (parts == part)
                start = cluster.Start + i;
            else if (parts == part + 1)
                end = cluster.Start + i;
            parts++;
        }
    }
}
