namespace Phasor.UI;

/// <summary>How a box places its children.</summary>
public enum LayoutMode
{
    /// <summary>Children are placed in a row or a column, by CSS's flexbox.</summary>
    Flex,

    /// <summary>Children are placed in <see cref="LayoutNode.Columns"/>, row after row.</summary>
    Grid,

    /// <summary>Children are placed on top of each other.</summary>
    Stack,
}

/// <summary>Which way the children of a flexbox follow each other: its main axis.</summary>
public enum FlexDirection
{
    /// <summary>Children run downwards.</summary>
    Column,

    /// <summary>Children run in reading direction.</summary>
    Row,

    /// <summary>Children run upwards.</summary>
    ColumnReverse,

    /// <summary>Children run against reading direction.</summary>
    RowReverse,
}

/// <summary>How a layout distributes spare space among its children, as CSS's <c>justify-content</c>.</summary>
public enum Justify
{
    /// <summary>Spare space goes after the children.</summary>
    Start,

    /// <summary>Spare space goes before the children.</summary>
    End,

    /// <summary>Spare space goes half before the children and half after.</summary>
    Center,

    /// <summary>Spare space goes between the children.</summary>
    SpaceBetween,

    /// <summary>Spare space goes to both sides of each child.</summary>
    SpaceAround,

    /// <summary>Spare space is shared equally between the children and at both ends.</summary>
    SpaceEvenly,

    /// <summary>Spare space goes into the lines of a flexbox that wraps. Along the main axis, use <see cref="LayoutNode.Grow"/>.</summary>
    Stretch,
}

/// <summary>How a child is aligned across its line, or in its cell.</summary>
public enum Align
{
    /// <summary>The child fills its line or cell, unless it has a size of its own.</summary>
    Stretch,

    /// <summary>The child is at the top of a row, or at the reading start of a column.</summary>
    Start,

    /// <summary>The child is at the bottom of a row, or at the reading end of a column.</summary>
    End,

    /// <summary>The child is centred across its line, or in its cell.</summary>
    Center,
}

/// <summary>A place on the screen or in a parent. Left and right change places in a right-to-left layout.</summary>
public enum Anchor
{
    /// <summary>Anchored to the top-left corner.</summary>
    TopLeft,

    /// <summary>Anchored to the middle of the top edge.</summary>
    Top,

    /// <summary>Anchored to the top-right corner.</summary>
    TopRight,

    /// <summary>Anchored to the middle of the left edge.</summary>
    Left,

    /// <summary>Anchored to the middle.</summary>
    Center,

    /// <summary>Anchored to the middle of the right edge.</summary>
    Right,

    /// <summary>Anchored to the bottom-left corner.</summary>
    BottomLeft,

    /// <summary>Anchored to the middle of the bottom edge.</summary>
    Bottom,

    /// <summary>Anchored to the bottom-right corner.</summary>
    BottomRight,

    /// <summary>Stretched along the whole top edge.</summary>
    TopWide,

    /// <summary>Stretched along the whole bottom edge.</summary>
    BottomWide,

    /// <summary>Stretched along the whole left edge.</summary>
    LeftWide,

    /// <summary>Stretched along the whole right edge.</summary>
    RightWide,

    /// <summary>Stretched over the whole screen or parent.</summary>
    Fill,
}
