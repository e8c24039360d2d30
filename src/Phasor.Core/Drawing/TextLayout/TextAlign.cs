namespace Phasor;

/// <summary>How the lines of a text are aligned within its width.</summary>
public enum TextAlign
{
    /// <summary>Lines are aligned to the left.</summary>
    Left,

    /// <summary>Lines are centred.</summary>
    Center,

    /// <summary>Lines are aligned to the right.</summary>
    Right,

    /// <summary>Lines are justified from edge to edge, by widening the spaces. The last line of a paragraph stands at its start.</summary>
    Justify,

    /// <summary>
    /// Lines are aligned to where reading begins: at the left in English, and at the right in Arabic. This is the default.
    /// </summary>
    Start,

    /// <summary>Lines are aligned to where reading ends.</summary>
    End,
}

/// <summary>Which way the paragraphs of a text run. Words of the other direction are put in their right order within them.</summary>
public enum TextDirection
{
    /// <summary>
    /// Each paragraph runs as its first letter does. In a right-to-left language, any such letter makes it run from the right.
    /// </summary>
    Auto,

    /// <summary>Paragraphs run from left to right, as in English.</summary>
    LeftToRight,

    /// <summary>Paragraphs run from right to left, as in Arabic and Hebrew.</summary>
    RightToLeft,
}

/// <summary>What becomes of text that does not fit its fixed width, its fixed height or its maximum of lines.</summary>
public enum TextOverflow
{
    /// <summary>The text sticks out, and lines past the maximum are left out.</summary>
    Visible,

    /// <summary>The text is cut off at the edge.</summary>
    Clip,

    /// <summary>The text ends in "…".</summary>
    Ellipsis,

    /// <summary>The font shrinks until it fits with no word broken. If it does not at the least size, it ends in "…".</summary>
    Shrink,
}
