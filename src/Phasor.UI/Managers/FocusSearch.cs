using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>Finds where the focus goes from a widget: first among its siblings, and then in each wider box around it.</summary>
internal sealed class FocusSearch(Widget from, List<Widget> candidates)
{
    // In pixels. Boxes that overlap by less still count as beside each other.
    private const float Slack = 1.5f;

    // What lies in this has been looked at, and must not be found later where a scroll view holds it at its edge.
    private Widget? _searched;

    /// <summary>The order in which widgets were put into their containers, depth first.</summary>
    public static Comparer<Widget> TreeOrder { get; } = Comparer<Widget>.Create((a, b) => PathOf(a).AsSpan().SequenceCompareTo(PathOf(b)));

    /// <returns>Null if it stays.</returns>
    public Widget? Find(UICommand move, bool mayWrap)
    {
        candidates.Remove(from);
        if (move is UICommand.Next or UICommand.Previous)
            return InOrder(candidates, isForward: move == UICommand.Next);

        bool isVertical = move is UICommand.Up or UICommand.Down;
        bool isForward = move is UICommand.Down or UICommand.Right;

        // Left and right cannot leave a slider, so up and down also visit what stands beside it.
        if (isVertical && from is { TakesSideways: true, Parent: Widget { Layout.IsRow: true } row }
            && Nearest(row, isVertical: false, isForward != from.Layout.IsMirrored) is { } beside)
        {
            return beside;
        }

        for (var scope = from; scope is not null; scope = scope.ParentWidget)
        {
            if (Nearest(scope, isVertical, isForward) is { } found)
                return found;
            if (scope is Scrollable scroller && scroller.Nudge(isVertical, isForward))
                return null;
            _searched = scope;
        }

        return Nearest(null, isVertical, isForward)
            ?? (isVertical && mayWrap ? InOrder(candidates.Where(other => from.TakesSideways || !IsBeside(other)), isForward) : null);
    }

    private static int[] PathOf(GameObject link) => [.. link.Parent is { } parent ? PathOf(parent) : [], link.DisplayList!.IndexOf(link)];

    private static ListView? ListAround(Widget widget) =>
        widget.ParentWidget is { } parent ? parent as ListView ?? ListAround(parent) : null;

    /// <summary>A widget's rectangle, held within the scroll views between it and a scope; and how far that moved it.</summary>
    private static (Rectangle Box, float Hidden) SeenFrom(Widget? scope, Widget widget)
    {
        var whole = widget.ScreenBounds;
        var box = whole;
        for (var link = widget; link != scope && link is not null; link = link.ParentWidget)
        {
            if (link is not Scrollable)
                continue;

            var view = link.ScreenBounds;
            box = Rectangle.FromPoints(
                Vector2.Clamp(box.TopLeft, view.TopLeft, view.BottomRight), Vector2.Clamp(box.BottomRight, view.TopLeft, view.BottomRight));
        }

        return (box, Vector2.Distance(box.Center, whole.Center));
    }

    /// <summary>Turns a rectangle so that the move goes down.</summary>
    private static Rectangle Turned(Rectangle box, bool isVertical, bool isForward)
    {
        if (!isVertical)
            box = new(box.Y, box.X, box.Height, box.Width);
        return isForward ? box : box with { Y = -box.Bottom };
    }

    private bool IsBeside(Widget other) =>
        other.ScreenBounds.Y < from.ScreenBounds.Bottom - Slack && from.ScreenBounds.Y < other.ScreenBounds.Bottom - Slack;

    // A list counts as one stop, or Tab would never get out of a long one.
    private Widget? InOrder(IEnumerable<Widget> among, bool isForward)
    {
        var list = ListAround(from);
        var others = among.Where(other => list is null || !other.IsWithin(list)).ToList();
        return isForward
            ? others.Where(other => TreeOrder.Compare(other, from) > 0).Min(TreeOrder) ?? others.Min(TreeOrder)
            : others.Where(other => TreeOrder.Compare(other, from) < 0).Max(TreeOrder) ?? others.Max(TreeOrder);
    }

    private Widget? Nearest(Widget? scope, bool isVertical, bool isForward)
    {
        var start = Turned(SeenFrom(scope, from).Box, isVertical, isForward);

        // Among things that stand one under another, a move sideways keeps to its row.
        bool keepsToRow = !isVertical && scope is ListView or { Layout.IsRow: false };
        Widget? best = null;
        float least = float.PositiveInfinity;
        foreach (var other in candidates)
        {
            if ((scope is not null && !other.IsWithin(scope)) || (_searched is not null && other.IsWithin(_searched)))
                continue;

            var (seen, hidden) = SeenFrom(scope, other);
            var box = Turned(seen, isVertical, isForward);
            float ahead = box.Y - start.Bottom;
            float aside = MathF.Max(0, MathF.Max(box.X - start.Right, start.X - box.Right) + Slack);
            if (ahead < -Slack || (keepsToRow && aside > 0))
                continue;

            float misalignment = MathF.Min(MathF.Abs(box.X - start.X), MathF.Abs(box.Right - start.Right));
            float cost = ahead + aside * (isVertical && scope is not null ? 0.05f : 4) + hidden + misalignment * 0.001f;
            if (cost < least)
            {
                least = cost;
                best = other;
            }
        }

        return best;
    }
}
