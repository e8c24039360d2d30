namespace Phasor.UI;

/// <summary>How a box places its children.</summary>
public enum LayoutMode
{
    /// <summary>In a row or a column, by CSS's flexbox.</summary>
    Flex,

    /// <summary>In <see cref="LayoutNode.Columns"/>, row after row.</summary>
    Grid,

    /// <summary>All over each other.</summary>
    Stack,
}

/// <summary>Which way the children of a flexbox follow each other: its main axis.</summary>
public enum FlexDirection
{
    /// <summary>Downwards.</summary>
    Column,

    /// <summary>In reading direction.</summary>
    Row,

    /// <summary>Upwards.</summary>
    ColumnReverse,

    /// <summary>Against reading direction.</summary>
    RowReverse,
}

/// <summary>Where spare room goes.</summary>
public enum Justify
{
    /// <summary>After the children.</summary>
    Start,

    /// <summary>Before them.</summary>
    End,

    /// <summary>Half before and half after.</summary>
    Center,

    /// <summary>Between them.</summary>
    SpaceBetween,

    /// <summary>To both sides of each.</summary>
    SpaceAround,

    /// <summary>Equally between them and at both ends.</summary>
    SpaceEvenly,

    /// <summary>Into the lines of a flexbox that wraps. Along the main axis, use <see cref="LayoutNode.Grow"/>.</summary>
    Stretch,
}

/// <summary>Where a child stands across its line, or in its cell.</summary>
public enum Align
{
    /// <summary>It fills that, unless it has a size of its own.</summary>
    Stretch,

    /// <summary>At the top of a row, or at the reading start of a column.</summary>
    Start,

    /// <summary>At the other side.</summary>
    End,

    /// <summary>In the middle.</summary>
    Center,
}

/// <summary>A place on the screen or in a parent. Left and right change places in a right-to-left layout.</summary>
public enum Anchor
{
    /// <summary>The top-left corner.</summary>
    TopLeft,

    /// <summary>The middle of the top edge.</summary>
    Top,

    /// <summary>The top-right corner.</summary>
    TopRight,

    /// <summary>The middle of the left edge.</summary>
    Left,

    /// <summary>The middle.</summary>
    Center,

    /// <summary>The middle of the right edge.</summary>
    Right,

    /// <summary>The bottom-left corner.</summary>
    BottomLeft,

    /// <summary>The middle of the bottom edge.</summary>
    Bottom,

    /// <summary>The bottom-right corner.</summary>
    BottomRight,

    /// <summary>Along the whole top edge.</summary>
    TopWide,

    /// <summary>Along the whole bottom edge.</summary>
    BottomWide,

    /// <summary>Along the whole left edge.</summary>
    LeftWide,

    /// <summary>Along the whole right edge.</summary>
    RightWide,

    /// <summary>All of it.</summary>
    Fill,
}
