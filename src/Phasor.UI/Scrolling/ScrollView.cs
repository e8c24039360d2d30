using System.Numerics;

namespace Phasor.UI;

/// <summary>Which ways a scroll view scrolls.</summary>
public enum ScrollDirection
{
    /// <summary>The view scrolls up and down. Its content is a column.</summary>
    Vertical,

    /// <summary>The view scrolls sideways. Its content is a row.</summary>
    Horizontal,

    /// <summary>The view scrolls both vertically and horizontally.</summary>
    Both,
}

/// <summary>
/// A widget that scrolls over content that is larger than itself. Give it a height, or let it give way to the panel that it is in.
/// </summary>
public class ScrollView : Scrollable
{
    /// <summary>Makes an empty scroll view. <c>Add.ScrollView</c> also adds it to the scene.</summary>
    public ScrollView(Scene scene, ScrollDirection direction = ScrollDirection.Vertical) : base(scene)
    {
        Content = Children.Add(new Box(scene));
        Content.Layout.Grow = 1;
        Content.Layout.Direction = direction == ScrollDirection.Horizontal ? FlexDirection.Row : FlexDirection.Column;
        Content.Layout.Padding = new(direction == ScrollDirection.Horizontal ? 0 : RingRoom, direction == default ? 0 : RingRoom);
        Layout.Direction = direction == ScrollDirection.Vertical ? FlexDirection.Column : FlexDirection.Row;
        Layout.AlignItems = direction == ScrollDirection.Both ? Align.Start : Align.Stretch;
        Layout.ScrollsSideways = direction != ScrollDirection.Vertical;
    }

    /// <summary>The box that scrolls, which lays out what is added.</summary>
    public Box Content { get; }

    /// <summary>Puts objects into the scroll view's <see cref="Content"/>.</summary>
    public new ScrollView Add(params ReadOnlySpan<GameObject> children)
    {
        Content.Add(children);
        return this;
    }

    private protected override (double Width, double Height) ContentSize() =>
        (Layout.ScrollsSideways ? Content.Width : 0, Content.Height);

    private protected override void ShowContent()
    {
        var scroll = new Vector2((float)(IsMirrored ? -ScrollX : ScrollX), (float)ScrollY);
        Content.Position = Content.Placement.Placed - Vector2.Round(scroll / UI.Pixel) * UI.Pixel;
    }
}
