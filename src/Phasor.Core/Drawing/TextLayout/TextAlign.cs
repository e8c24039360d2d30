namespace Phasor;

/// <summary>Where the lines of a text stand within its width.</summary>
public enum TextAlign
{
    /// <summary>At the left.</summary>
    Left,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the right.</summary>
    Right,

    /// <summary>From edge to edge, by widening the spaces. The last line of a paragraph stands at its start.</summary>
    Justify,

    /// <summary>Where reading begins: at the left in English, and at the right in Arabic. This is the default.</summary>
    Start,

    /// <summary>Where reading ends.</summary>
    End,
}

/// <summary>Which way the paragraphs of a text run. Words of the other direction are put in their right order within them.</summary>
public enum TextDirection
{
    /// <summary>As each one's first letter does. In a right-to-left language, any such letter makes it run from the right.</summary>
    Auto,

    /// <summary>As in English.</summary>
    LeftToRight,

    /// <summary>As in Arabic and Hebrew.</summary>
    RightToLeft,
}

/// <summary>What becomes of text that does not fit its fixed width, its fixed height or its maximum of lines.</summary>
public enum TextOverflow
{
    /// <summary>It sticks out, and lines past the maximum are left out.</summary>
    Visible,

    /// <summary>It is cut off at the edge.</summary>
    Clip,

    /// <summary>It ends in "…".</summary>
    Ellipsis,

    /// <summary>The font shrinks until it fits with no word broken. If it does not at the least size, it ends in "…".</summary>
    Shrink,
}
