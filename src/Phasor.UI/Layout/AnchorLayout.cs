using System.Numerics;

namespace Phasor.UI;

/// <summary>Places a box that is out of the flow, or at the top of its tree.</summary>
internal static class AnchorLayout
{
    /// <param name="node">The box.</param>
    /// <param name="room">The size of its parent or of the screen; NaN where there is no limit.</param>
    public static void Place(LayoutNode node, Vector2 room)
    {
        var margin = node.Margin;
        var (left, top, right, bottom) = node.Anchor is { } anchor ? InsetsOf(anchor) : node.Absolute ?? new(Left: 0, Top: 0);
        float roomWidth = room.X - margin.Horizontal - (left ?? 0) - (right ?? 0);
        float roomHeight = room.Y - margin.Vertical - (top ?? 0) - (bottom ?? 0);

        bool fillsWidth = left is not null && right is not null && float.IsNaN(node.GivenWidth(room)) && !float.IsNaN(roomWidth);
        float stretchedHeight = top is not null && bottom is not null ? roomHeight : float.NaN;
        float width = fillsWidth ? node.ClampWidth(roomWidth) : node.FitWidth(room, roomWidth, stretchedHeight);
        bool hasHeight = !float.IsNaN(node.GivenHeight(width, room.Y));
        bool fillsHeight = !hasHeight && !float.IsNaN(stretchedHeight);
        float height = fillsHeight ? node.ClampHeight(roomHeight) : node.FitHeight(width, room.Y);

        // What is anchored stays on the screen, so that a scroll view in it gives way.
        if (node.Anchor is not null && !hasHeight && height > roomHeight)
            height = node.ClampHeight(roomHeight);

        node.Arrange(new(width, height), hasHeight || fillsHeight);
        var spare = new Vector2(roomWidth - width, roomHeight - height);
        var free = node is { Anchor: null, Parent: { } parent } ? StaticOffset(node, parent, spare) : spare / 2;
        float x = left ?? (right is null ? free.X : spare.X);
        float y = top ?? (bottom is null ? free.Y : spare.Y);
        node.Offset = new(margin.Left + (float.IsNaN(x) ? 0 : x), margin.Top + (float.IsNaN(y) ? 0 : y));
    }

    private static Insets InsetsOf(Anchor anchor) => anchor switch
    {
        Anchor.TopLeft => new(Left: 0, Top: 0),
        Anchor.Top => new(Top: 0),
        Anchor.TopRight => new(Top: 0, Right: 0),
        Anchor.Left => new(Left: 0),
        Anchor.Right => new(Right: 0),
        Anchor.BottomLeft => new(Left: 0, Bottom: 0),
        Anchor.Bottom => new(Bottom: 0),
        Anchor.BottomRight => new(Right: 0, Bottom: 0),
        Anchor.TopWide => new(Left: 0, Top: 0, Right: 0),
        Anchor.BottomWide => new(Left: 0, Right: 0, Bottom: 0),
        Anchor.LeftWide => new(Left: 0, Top: 0, Bottom: 0),
        Anchor.RightWide => new(Top: 0, Right: 0, Bottom: 0),
        Anchor.Fill => new(0, 0, 0, 0),
        _ => default,
    };

    /// <summary>Where it would be as its parent's only child, which counts on an axis that has no distance.</summary>
    private static Vector2 StaticOffset(LayoutNode node, LayoutNode parent, Vector2 spare)
    {
        spare -= parent.Padding.Size;
        float share = parent.Justify switch
        {
            Justify.End => 1,
            Justify.Center or Justify.SpaceAround or Justify.SpaceEvenly => 0.5f,
            _ => 0,
        };
        float along = parent.Direction >= FlexDirection.ColumnReverse ? 1 - share : share;
        float across = BoxSizing.OffsetIn(1, node.AlignIn(parent));
        var shares = parent.IsRow ? new Vector2(along, across) : new(across, along);
        return new Vector2(parent.Padding.Left, parent.Padding.Top) + spare * shares;
    }
}
