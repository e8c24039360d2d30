using System.Numerics;

namespace Phasor.UI;

/// <summary>
/// How a box is sized, and how it places its children. It follows CSS's flexbox with <c>box-sizing: border-box</c>, no automatic
/// minimum size, and no shrinking unless asked. Every widget has one as its <c>Layout</c>; a tree of them also works with no game.
/// </summary>
public sealed partial class LayoutNode
{
    private Given _given;
    private Length[] _columns = [Length.Fraction()];

    /// <summary>The settings that the game has made itself, which a theme then leaves alone.</summary>
    [Flags]
    private enum Given
    {
        Padding = 1,
        Gap = 2,
        MinWidth = 4,
        MinHeight = 8,
    }

    /// <summary>The box's width, with its padding. Defaults to <see cref="Length.Auto"/>.</summary>
    public Length Width { get; set => field = Change(field, NoFraction(value)); }

    /// <summary>The box's height, with its padding. Defaults to <see cref="Length.Auto"/>.</summary>
    public Length Height { get; set => field = Change(field, NoFraction(value)); }

    /// <summary>The box's minimum width, in pixels. Defaults to 0, or to the theme's.</summary>
    public float MinWidth
    {
        get => Themed.MinWidth;
        set
        {
            Themed = Themed with { MinWidth = Guard.NotNegative(value) };
            _given |= Given.MinWidth;
        }
    }

    /// <summary>The box's minimum height, in pixels. Defaults to 0, or to the theme's.</summary>
    public float MinHeight
    {
        get => Themed.MinHeight;
        set
        {
            Themed = Themed with { MinHeight = Guard.NotNegative(value) };
            _given |= Given.MinHeight;
        }
    }

    /// <summary>The box's maximum width, in pixels, or null for none. Defaults to null.</summary>
    public float? MaxWidth { get; set => field = Change(field, value is { } most ? Guard.NotNegative(most) : null); }

    /// <summary>The box's maximum height, in pixels, or null for none. Defaults to null.</summary>
    public float? MaxHeight { get; set => field = Change(field, value is { } most ? Guard.NotNegative(most) : null); }

    /// <summary>The box's width divided by its height, which gives whichever is not set; or null, the default.</summary>
    public float? AspectRatio { get; set => field = Change(field, value is { } ratio ? Guard.Positive(ratio) : null); }

    /// <summary>The box's size along its parent's main axis before growing and shrinking. Defaults to its width or height.</summary>
    public Length Basis { get; set => field = Change(field, NoFraction(value)); }

    /// <summary>The box's share of the spare room in its row or column. Defaults to 0.</summary>
    public float Grow { get; set => field = Change(field, Guard.NotNegative(value)); }

    /// <summary>How readily the box shrinks when space is short. Defaults to 0, but text, fields and scroll views give way.</summary>
    public float Shrink { get; set => field = Change(field, Guard.NotNegative(value)); }

    /// <summary>The margin around the box, in pixels, which may be negative. Defaults to 0.</summary>
    public Edges Margin { get; set => field = Change(field, value.Checked(nameof(Margin), mayBeNegative: true)); }

    /// <summary>The padding between the box's edge and its children, in pixels. Defaults to 0, or to the theme's.</summary>
    public Edges Padding
    {
        get => Themed.Padding;
        set
        {
            Themed = Themed with { Padding = value.Checked(nameof(Padding)) };
            _given |= Given.Padding;
        }
    }

    /// <summary>The gap between the box's columns, and between its rows, in pixels. Defaults to 0, or to the theme's.</summary>
    public Vector2 Gap
    {
        get => Themed.Gap;
        set
        {
            Themed = Themed with { Gap = new(Guard.NotNegative(value.X), Guard.NotNegative(value.Y)) };
            _given |= Given.Gap;
        }
    }

    /// <summary>How the box places its children. Defaults to <see cref="LayoutMode.Flex"/>.</summary>
    public LayoutMode Mode { get; set => field = Change(field, value); }

    /// <summary>Which way the box's children follow each other. Defaults to <see cref="FlexDirection.Column"/>.</summary>
    public FlexDirection Direction { get; set => field = Change(field, value); }

    /// <summary>Whether the box's children that do not fit wrap on to another line. Defaults to false.</summary>
    public bool Wrap { get; set => field = Change(field, value); }

    /// <summary>Where the box's spare space along the main axis goes. Defaults to <see cref="Justify.Start"/>.</summary>
    public Justify Justify { get; set => field = Change(field, value); }

    /// <summary>Where the box's spare space across wrapped lines goes. Defaults to <see cref="Justify.Start"/>.</summary>
    public Justify AlignContent { get; set => field = Change(field, value); }

    /// <summary>How the box's children are aligned across their line. Defaults to <see cref="Align.Stretch"/>.</summary>
    public Align AlignItems { get; set => field = Change(field, value); }

    /// <summary>How the box is aligned across its line, or null (the default) for its parent's <see cref="AlignItems"/>.</summary>
    public Align? AlignSelf { get; set => field = Change(field, value); }

    /// <summary>The widths of a grid's columns. An automatic one fits its widest cell. Defaults to one that fills the grid.</summary>
    public IReadOnlyList<Length> Columns
    {
        get => _columns;
        set => _columns = value is [_, ..]
            ? Change(_columns, [.. value])
            : throw new ArgumentException("A grid needs a column.", nameof(value));
    }

    /// <summary>How many columns of its grid the box covers. Defaults to 1.</summary>
    public int ColumnSpan { get; set => field = Change(field, Guard.Positive(value)); } = 1;

    /// <summary>
    /// Takes the box out of the flow, to a place in its parent or on the screen; or null, the default. Its margin keeps it off the edges.
    /// </summary>
    public Anchor? Anchor { get; set => field = Change(field, value); }

    /// <summary>Takes the box out of the flow, to distances in pixels from its parent's edges; or null, the default.</summary>
    public Insets? Absolute { get; set => field = Change(field, Checked(value)); }

    /// <summary>Whether an anchor to the screen reaches under a phone's notch and bars, as a backdrop should. Defaults to false.</summary>
    public bool IgnoresSafeArea { get; set => field = Change(field, value); }

    /// <summary>
    /// Whether the box takes no space in the layout. Defaults to false. For a game object, set <see cref="GameObject.Visible"/> instead.
    /// </summary>
    public bool Hidden { get; set => field = Change(field, value); }

    /// <summary>
    /// Whether the box is mirrored, as for Arabic; or null (the default) for its parent's setting, and at the top for the game's language.
    /// </summary>
    public bool? RightToLeft { get; set => field = Change(field, value); }

    /// <summary>Whether it gives way in a row even so, as text does by wrapping. It cannot do that in a column.</summary>
    internal bool ShrinksInRows { get; set => field = Change(field, value); }

    /// <summary>Whether its content may be wider than it is, as that of a scroll view.</summary>
    internal bool ScrollsSideways { get; set => field = Change(field, value); }

    /// <summary>Whether it has room also while its object is hidden, as the pages of tabs have.</summary>
    internal bool KeepsRoom { get; set; }

    internal bool IsRow => Direction is FlexDirection.Row or FlexDirection.RowReverse;

    internal bool IsInFlow => !Hidden && Anchor is null && Absolute is null;

    private Spacing Themed { get; set => field = Change(field, value); }

    /// <summary>Takes a theme's settings, where the game has made none.</summary>
    internal void SetDefaults(Edges padding, Vector2 gap, Vector2 minSize) => Themed = new(
        (_given & Given.Padding) != 0 ? Padding : padding,
        (_given & Given.Gap) != 0 ? Gap : gap,
        (_given & Given.MinWidth) != 0 ? MinWidth : Width.Unit == LengthUnit.Auto ? minSize.X : 0,
        (_given & Given.MinHeight) != 0 ? MinHeight : Height.Unit == LengthUnit.Auto ? minSize.Y : 0);

    private static Length NoFraction(Length length) => length.Unit != LengthUnit.Fraction
        ? length
        : throw new ArgumentException("A fraction is only for a grid's Columns. Use Grow to share a row or a column.", nameof(length));

    private static Insets? Checked(Insets? insets)
    {
        Guard.Finite((insets?.Left ?? 0) + (insets?.Top ?? 0) + (insets?.Right ?? 0) + (insets?.Bottom ?? 0), nameof(Absolute));
        return insets;
    }

    private T Change<T>(T old, T value)
    {
        if (!EqualityComparer<T>.Default.Equals(old, value))
            Invalidate();
        return value;
    }

    private readonly record struct Spacing(Edges Padding, Vector2 Gap, float MinWidth, float MinHeight);
}
