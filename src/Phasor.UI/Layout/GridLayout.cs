using System.Numerics;

namespace Phasor.UI;

/// <summary>Lays out a grid, row after row; and a stack, which is a grid whose children all share one cell.</summary>
internal static class GridLayout
{
    private const int MostColumnsOnStack = 64;

    public static (float Least, float Most) MeasureWidths(LayoutNode node)
    {
        int count = ColumnCount(node);
        Span<float> widths = count <= MostColumnsOnStack ? stackalloc float[count] : new float[count];
        return (FitColumns(node, widths, isLeast: true), FitColumns(node, widths, isLeast: false));
    }

    /// <returns>The height of its content.</returns>
    public static float Run(LayoutNode node, Vector2 inner, float definiteHeight, bool places)
    {
        int count = ColumnCount(node);
        Span<float> widths = count <= MostColumnsOnStack ? stackalloc float[count] : new float[count];
        SizeColumns(node, widths, inner.X);

        float top = 0;
        float bottom = 0;
        for (int start = 0; start < node.Items.Count;)
        {
            var (end, height) = VisitRow(node, widths, start, definiteHeight, cell: null);
            if (height is { } found)
            {
                if (places)
                    VisitRow(node, widths, start, definiteHeight, (top, node.Mode == LayoutMode.Stack ? inner.Y : found));
                bottom = top + found;
                top = bottom + node.Gap.Y;
            }

            start = end;
        }

        return bottom;
    }

    private static int ColumnCount(LayoutNode node) => node.Mode == LayoutMode.Stack ? 1 : node.Columns.Count;

    private static Length ColumnOf(LayoutNode node, int index) => node.Mode == LayoutMode.Stack ? Length.Fraction() : node.Columns[index];

    /// <summary>Gives each column the width that its cells ask for, and returns that of the whole.</summary>
    private static float FitColumns(LayoutNode node, Span<float> widths, bool isLeast)
    {
        widths.Clear();
        float widestSpan = 0;
        int column = 0;
        foreach (var child in node.Items)
        {
            if (!child.IsInFlow)
                continue;

            int span = Math.Min(child.ColumnSpan, widths.Length);
            column = column + span > widths.Length ? 0 : column;
            float width = isLeast ? child.OuterWidths().Least : child.OuterWidths().Most;
            if (span == 1)
                widths[column] = MathF.Max(widths[column], width);
            else
                widestSpan = MathF.Max(widestSpan, width);
            column += span;
        }

        float share = 0;
        for (int i = 0; i < widths.Length; i++)
        {
            if (ColumnOf(node, i) is { Unit: LengthUnit.Fraction, Value: > 0 } length)
                share = MathF.Max(share, widths[i] / length.Value);
        }

        float total = node.Gap.X * (widths.Length - 1);
        for (int i = 0; i < widths.Length; i++)
        {
            var length = ColumnOf(node, i);
            if (length.Unit is LengthUnit.Pixels or LengthUnit.Fraction)
                widths[i] = length.Value * (length.Unit == LengthUnit.Pixels ? 1 : share);
            total += widths[i];
        }

        return MathF.Max(total, widestSpan);
    }

    private static void SizeColumns(LayoutNode node, Span<float> widths, float room)
    {
        Span<float> least = widths.Length <= MostColumnsOnStack ? stackalloc float[widths.Length] : new float[widths.Length];
        FitColumns(node, least, isLeast: true);
        FitColumns(node, widths, isLeast: false);
        float spare = room - node.Gap.X * (widths.Length - 1);
        float shares = 0;
        float leastOfShares = 0;
        float give = 0;
        for (int i = 0; i < widths.Length; i++)
        {
            var length = ColumnOf(node, i);
            if (length.Unit == LengthUnit.Fraction)
            {
                shares += length.Value;
                leastOfShares += least[i];
                continue;
            }

            if (length.Unit == LengthUnit.Percent)
                least[i] = widths[i] = length.Resolve(room);
            give += widths[i] - least[i];
            spare -= widths[i];
        }

        // Where room is short, the automatic columns give way as far as their text can wrap.
        float lack = Math.Clamp(leastOfShares - spare, 0, MathF.Max(0, give));
        for (int i = 0; i < widths.Length; i++)
        {
            if (ColumnOf(node, i) is { Unit: LengthUnit.Fraction, Value: var own })
                widths[i] = own > 0 ? MathF.Max(0, spare + lack) * own / shares : 0;
            else if (lack > 0)
                widths[i] -= lack * (widths[i] - least[i]) / give;
        }
    }

    /// <summary>Measures the row that starts at a child, and with a cell's top and height, places it.</summary>
    /// <returns>Where the next row starts; and this one's height, or null if it has no cell.</returns>
    private static (int End, float? Height) VisitRow(
        LayoutNode node, Span<float> widths, int start, float definiteHeight, (float Top, float Height)? cell)
    {
        float? height = null;
        float left = 0;
        int end = start;
        for (int column = 0; end < node.Items.Count; end++)
        {
            var child = node.Items[end];
            if (!child.IsInFlow)
                continue;

            int span = Math.Min(child.ColumnSpan, widths.Length);
            if (column + span > widths.Length)
                break;

            float room = node.Gap.X * (span - 1);
            foreach (float part in widths.Slice(column, span))
                room += part;

            var size = SizeIn(node, child, new(room, definiteHeight));
            height = MathF.Max(height ?? 0, size.Y + child.Margin.Vertical);
            if (cell is { } place)
                Place(node, child, size, new(left, place.Top), new(room, place.Height));
            if (node.Mode == LayoutMode.Stack)
                continue;

            column += span;
            left += room + node.Gap.X;
        }

        return (end, height);
    }

    private static Vector2 SizeIn(LayoutNode node, LayoutNode child, Vector2 cell)
    {
        float room = cell.X - child.Margin.Horizontal;
        bool stretches = AlignSideways(node, child) == Align.Stretch && float.IsNaN(child.GivenWidth(cell));
        float width = stretches ? child.ClampWidth(room) : child.FitWidth(cell, room);
        return new(width, child.FitHeight(width, cell.Y));
    }

    // A grid's AlignItems is for the height, so that labels can be centred beside controls that fill their columns.
    private static Align AlignSideways(LayoutNode node, LayoutNode child) =>
        node.Mode == LayoutMode.Stack ? child.AlignIn(node) : child.AlignSelf ?? Align.Stretch;

    private static void Place(LayoutNode node, LayoutNode child, Vector2 size, Vector2 corner, Vector2 cell)
    {
        var room = cell - child.Margin.Size;
        var align = node.Mode == LayoutMode.Stack ? child.AlignIn(node) : node.AlignItems;
        bool stretches = align == Align.Stretch && child is { Height.Unit: LengthUnit.Auto, AspectRatio: null };
        size.Y = stretches ? child.ClampHeight(room.Y) : child.FitHeight(size.X, cell.Y);
        child.Offset = corner + new Vector2(
            node.Padding.Left + child.Margin.Left + BoxSizing.OffsetIn(room.X - size.X, AlignSideways(node, child)),
            node.Padding.Top + child.Margin.Top + BoxSizing.OffsetIn(room.Y - size.Y, align));
        child.Arrange(size, stretches || child.Height.Unit != LengthUnit.Auto);
    }
}
