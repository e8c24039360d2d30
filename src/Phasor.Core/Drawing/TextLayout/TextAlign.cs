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

    /// <summary>From edge to edge, by widening the spaces. The last line of a paragraph stands at the left.</summary>
    Justify,
}
