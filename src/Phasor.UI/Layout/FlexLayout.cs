using System.Buffers;
using System.Numerics;

namespace Phasor.UI;

/// <summary>Lays out a row or a column, by CSS Flexible Box Layout.</summary>
internal static class FlexLayout
{
    // A line that is full to within rounding does not wrap.
    private const float Slack = 1e-3f;

    public static (float Least, float Most) MeasureWidths(LayoutNode node)
    {
        float least = 0;
        float most = 0;
        float gap = 0;
        foreach (var child in node.Items)
        {
            if (!child.IsInFlow)
                continue;

            var (childLeast, childMost) = node.IsRow ? WidthsInRow(child) : child.OuterWidths();
            least = node.IsRow && !node.Wrap ? least + gap + childLeast : MathF.Max(least, childLeast);
            most = node.IsRow ? most + gap + childMost : MathF.Max(most, childMost);
            gap = node.Gap.X;
        }

        return (least, !node.IsRow && node.Wrap ? WidthOfColumns(node, node.Height.Resolve(float.NaN)) : most);
    }

    /// <summary>The width of all the lines of a column that wraps, when it has some height or, for NaN, none.</summary>
    public static float WidthOfColumns(LayoutNode node, float height)
    {
        float inner = node.ClampHeight(height) - node.Padding.Vertical;
        return Run(node, new(float.NaN, inner), inner, places: false).X;
    }

    /// <param name="node">The flexbox.</param>
    /// <param name="inner">Its size within its padding. The height is NaN while that is being measured.</param>
    /// <param name="definiteHeight">What a percentage of height is of, or NaN.</param>
    /// <param name="places">Whether the children are placed, and not only measured.</param>
    /// <returns>The size of its content.</returns>
    public static Vector2 Run(LayoutNode node, Vector2 inner, float definiteHeight, bool places)
    {
        var rented = ArrayPool<FlexItem>.Shared.Rent(node.Items.Count);
        int count = 0;
        foreach (var child in node.Items)
        {
            if (child.IsInFlow)
                Prepare(ref rented[count++], child, node, new(inner.X, definiteHeight));
        }

        var items = rented.AsSpan(0, count);
        var (content, lines) = FormLines(node, items, inner, definiteHeight);
        if (places)
            PlaceLines(node, items, inner, definiteHeight, lines, node.IsRow ? content.Y : content.X);
        items.Clear();
        ArrayPool<FlexItem>.Shared.Return(rented);
        return content;
    }

    private static (float Least, float Most) WidthsInRow(LayoutNode child)
    {
        var (least, most) = child.OuterWidths();
        if (child.Basis.Unit != LengthUnit.Pixels)
            return (child.Shrink > 0 || child.ShrinksInRows ? least : most, most);

        float basis = child.ClampWidth(child.Basis.Value) + child.Margin.Horizontal;
        return (child.Shrink > 0 ? MathF.Min(least, basis) : basis, child.Grow > 0 ? MathF.Max(basis, most) : basis);
    }

    private static void Prepare(ref FlexItem item, LayoutNode child, LayoutNode node, Vector2 parent)
    {
        bool isRow = node.IsRow;
        item.Node = child;
        item.Padding = isRow ? child.Padding.Horizontal : child.Padding.Vertical;
        item.Least = MathF.Max(item.Padding, isRow ? child.MinWidth : child.MinHeight);
        item.Most = isRow ? child.MaxWidth : child.MaxHeight;
        item.Shrink = child.Shrink;
        if (isRow && child is { ShrinksInRows: true, Shrink: 0, Width.Unit: LengthUnit.Auto })
        {
            // What gives way unasked stops before its words break.
            item.Shrink = 1;
            item.Least = MathF.Max(item.Least, MathF.Min(child.ContentWidths.Least, child.MaxWidth ?? float.PositiveInfinity));
        }

        item.MainMargin = isRow ? child.Margin.Horizontal : child.Margin.Vertical;
        item.CrossMargin = isRow ? child.Margin.Vertical : child.Margin.Horizontal;
        item.Stretches = child.AlignIn(node) == Align.Stretch
            && (isRow ? child.Height.Unit == LengthUnit.Auto && child.AspectRatio is null : float.IsNaN(child.GivenWidth(parent)));
        item.LineCross = float.NaN;
        if (!isRow)
        {
            float room = parent.X - item.CrossMargin;
            item.Cross = item.Stretches && !node.Wrap ? child.ClampWidth(room) : child.FitWidth(parent, room);
        }

        float basis = child.Basis.Resolve(isRow ? parent.X : parent.Y);
        if (child.Basis.Unit == LengthUnit.Auto)
            basis = isRow ? child.GivenWidth(parent) : child.GivenHeight(item.Cross, parent.Y);
        item.HasDefiniteBasis = !float.IsNaN(basis);
        float stretchedHeight = item.Stretches && !node.Wrap ? parent.Y - item.CrossMargin : float.NaN;
        if (!item.HasDefiniteBasis)
            basis = isRow ? child.MostWidth(parent.Y, stretchedHeight) : child.ContentHeight(item.Cross);
        item.Basis = MathF.Max(basis, item.Padding);
        item.Main = item.Clamp(item.Basis);
    }

    private static (Vector2 Content, int Lines) FormLines(LayoutNode node, Span<FlexItem> items, Vector2 inner, float definiteHeight)
    {
        bool isRow = node.IsRow;
        var gap = Oriented(node, node.Gap);
        float room = isRow ? inner.X : inner.Y;
        float limit = float.IsNaN(room) ? node.MaxHeight - node.Padding.Vertical ?? float.PositiveInfinity : room;
        Vector2 content = default;
        int lines = 0;
        for (int start = 0, end; start < items.Length; start = end)
        {
            float length = items[start].Main + items[start].MainMargin;
            for (end = start + 1; end < items.Length; end++)
            {
                float longer = length + gap.X + items[end].Main + items[end].MainMargin;
                if (node.Wrap && longer > limit + Slack)
                    break;
                length = longer;
            }

            var line = items[start..end];
            if (!float.IsNaN(room))
                FlexItem.Flex(line, room - gap.X * (line.Length - 1));

            float cross = 0;
            foreach (ref var item in line)
            {
                if (isRow)
                    item.Cross = item.Node.FitHeight(item.Main, definiteHeight);
                cross = MathF.Max(cross, item.Cross + item.CrossMargin);
            }

            line[^1].LineCross = cross;
            content = new(MathF.Max(content.X, length), content.Y + cross + (lines++ > 0 ? gap.Y : 0));
        }

        return (Oriented(node, content), lines);
    }

    private static void PlaceLines(LayoutNode node, Span<FlexItem> items, Vector2 inner, float definiteHeight, int lines, float taken)
    {
        float spare = Oriented(node, inner).Y - taken;
        float extra = !node.Wrap ? spare : node.AlignContent == Justify.Stretch ? MathF.Max(0, spare) / lines : 0;
        var (at, between) = node.Wrap ? Spread(node.AlignContent, spare, lines) : default;
        for (int start = 0, end = 0; end < items.Length; end++)
        {
            if (float.IsNaN(items[end].LineCross))
                continue;

            float cross = items[end].LineCross + extra;
            PlaceLine(node, items[start..(end + 1)], Oriented(node, inner).X, at, cross, definiteHeight);
            at += cross + between + Oriented(node, node.Gap).Y;
            start = end + 1;
        }
    }

    private static void PlaceLine(LayoutNode node, Span<FlexItem> line, float room, float crossAt, float cross, float definiteHeight)
    {
        bool isRow = node.IsRow;
        float gap = Oriented(node, node.Gap).X;
        float spare = room - gap * (line.Length - 1);
        foreach (ref var item in line)
            spare -= item.Main + item.MainMargin;

        bool isReversed = node.Direction >= FlexDirection.ColumnReverse;
        var (at, between) = Spread(node.Justify, spare, line.Length);
        foreach (ref var item in line)
        {
            var child = item.Node;
            if (item.Stretches)
                item.Cross = isRow ? child.ClampHeight(cross - item.CrossMargin) : child.ClampWidth(cross - item.CrossMargin);

            float outer = item.Main + item.MainMargin;
            float across = crossAt + BoxSizing.OffsetIn(cross - item.Cross - item.CrossMargin, child.AlignIn(node));
            var corner = Oriented(node, new(isReversed ? room - at - outer : at, across));
            child.Offset = new(corner.X + node.Padding.Left + child.Margin.Left, corner.Y + node.Padding.Top + child.Margin.Top);
            bool isDefinite = isRow
                ? item.Stretches || !float.IsNaN(child.GivenHeight(item.Main, definiteHeight))
                : item.HasDefiniteBasis || !float.IsNaN(definiteHeight);
            child.Arrange(Oriented(node, new(item.Main, item.Cross)), isDefinite);
            at += outer + gap + between;
        }
    }

    /// <summary>The room before the first of some things, and that added between two.</summary>
    private static (float Before, float Between) Spread(Justify justify, float spare, int count) => justify switch
    {
        Justify.End => (spare, 0),
        Justify.Center => (spare / 2, 0),
        Justify.SpaceBetween when spare > 0 && count > 1 => (0, spare / (count - 1)),
        Justify.SpaceAround when spare > 0 => (spare / count / 2, spare / count),
        Justify.SpaceEvenly when spare > 0 => (spare / (count + 1), spare / (count + 1)),
        _ => default,
    };

    /// <summary>Turns x and y into main and cross, or back.</summary>
    private static Vector2 Oriented(LayoutNode node, Vector2 pair) => node.IsRow ? pair : new(pair.Y, pair.X);
}
