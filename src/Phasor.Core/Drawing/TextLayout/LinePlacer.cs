namespace Phasor.Rendering;

/// <summary>Puts the clusters of a line in the order that they are seen in, and gives each its place.</summary>
internal readonly ref struct LinePlacer(ShapedText shaped, ScratchList<int> order)
{
    /// <summary>Adds the line's clusters to the order, from left to right, and returns where the line begins.</summary>
    /// <param name="line">The line. Justifying changes its width.</param>
    /// <param name="align">Where it stands.</param>
    /// <param name="width">What it is aligned in.</param>
    public float Place(ref FittedLine line, TextAlign align, float width)
    {
        var clusters = shaped.Clusters.Span;
        int inkEnd = line.End;
        while (inkEnd > line.First && (clusters[inkEnd - 1].Hangs || !(clusters[inkEnd - 1].Width > 0)) && line.Suffix == 0)
            inkEnd--;
        if (align == TextAlign.Justify && line.IsWrapped && Justify(clusters[line.First..inkEnd], width - line.Width))
            line.Width = width;

        int first = order.Count;
        for (int index = line.First; index < line.End; index++)
            order.Add(index);
        if (line.Suffix != 0)
            order.Add(line.Suffix);

        var seen = order.Span[first..];
        float total = 0;
        int anyLevel = line.IsRightToLeft ? 1 : 0;
        foreach (int index in seen)
        {
            total += clusters[index].Gap + clusters[index].Width;
            anyLevel |= clusters[index].Level;
            clusters[index].IsRightToLeft = false;
        }

        if (anyLevel != 0)
            Reorder(seen, line.Suffix == 0 ? inkEnd - line.First : seen.Length, line.IsRightToLeft);

        // Hanging spaces lie past the end of the line, which may be its left.
        float left = (width - line.Width) * ShareBefore(align, line.IsRightToLeft);
        float pen = line.IsRightToLeft ? left + line.Width - total : left;
        foreach (int index in seen)
        {
            ref var cluster = ref clusters[index];
            cluster.Left = line.IsRightToLeft ? pen : pen + cluster.Gap;
            pen = line.IsRightToLeft ? cluster.Right + cluster.Gap : cluster.Right;
        }

        return left;
    }

    private static float ShareBefore(TextAlign align, bool isRightToLeft) => align switch
    {
        TextAlign.Left => 0,
        TextAlign.Center => 0.5f,
        TextAlign.Right => 1,
        TextAlign.End => isRightToLeft ? 0 : 1,
        _ => isRightToLeft ? 1 : 0,
    };

    private void Reorder(Span<int> seen, int inkCount, bool isRightToLeft)
    {
        using var levels = new PooledArray<byte>(seen.Length);
        using var places = new PooledArray<int>(seen.Length);
        var clusters = shaped.Clusters.Span;
        for (int i = 0; i < seen.Length; i++)
        {
            ref var cluster = ref clusters[seen[i]];
            levels.Span[i] = i < inkCount ? cluster.Level : cluster.ParagraphLevel;
            cluster.IsRightToLeft = (levels.Span[i] & 1) != 0;
        }

        BidiResolver.Reorder(levels.Span, places.Span);
        foreach (ref int place in places.Span)
            place = seen[place];
        places.Span.CopyTo(seen);
        SpreadGaps(isRightToLeft ? seen[^inkCount..] : seen[..inkCount], isRightToLeft);
    }

    /// <summary>
    /// Letter spacing was counted between neighbours in reading order. It is shared out again between those on the screen.
    /// </summary>
    private void SpreadGaps(ReadOnlySpan<int> seen, bool isRightToLeft)
    {
        var clusters = shaped.Clusters.Span;
        float total = 0;
        int gaps = 0;
        int before = -1;
        for (int i = 0; i < seen.Length; i++)
        {
            int index = seen[isRightToLeft ? seen.Length - 1 - i : i];
            ref var cluster = ref clusters[index];
            total += cluster.Gap;
            cluster.Gap = cluster.Width > 0 && before >= 0 && !cluster.IsJoinedTo(clusters[before]) ? 1 : 0;
            gaps += (int)cluster.Gap;
            before = cluster.Width > 0 ? index : before;
        }

        foreach (int index in seen)
            clusters[index].Gap *= total / Math.Max(1, gaps);
    }

    /// <summary>Widens the spaces, and the gaps between Chinese or Japanese characters. Returns false if there are none.</summary>
    private bool Justify(Span<Cluster> line, float spare)
    {
        int gaps = 0;
        for (int i = 1; i < line.Length; i++)
            gaps += MayWidenBefore(line, i) ? 1 : 0;
        for (int i = 1; i < line.Length; i++)
        {
            if (!MayWidenBefore(line, i))
                continue;

            if (line[i - 1].Hangs)
                line[i - 1].Width += spare / gaps;
            else
                line[i].Gap += spare / gaps;
        }

        return gaps > 0;
    }

    private bool MayWidenBefore(Span<Cluster> line, int i) =>
        !line[i].Hangs && (line[i - 1].Hangs || (line[i].MayBreakBefore && WritingSystems.IsIdeographic(shaped.Text[line[i].Start..])));
}
