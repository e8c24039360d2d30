using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>A glyph in its place in a <see cref="TextLayout"/>.</summary>
public readonly record struct PlacedGlyph
{
    /// <summary>The glyph's number in the font of its run.</summary>
    public int Id { get; internal init; }

    /// <summary>Where the glyph's cluster begins in the text, in UTF-16 units.</summary>
    public int Index { get; internal init; }

    /// <summary>The glyph's origin on its baseline, in pixels from the text's top-left corner.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>How many pixels the glyph moves the pen on.</summary>
    public float Advance { get; internal init; }

    /// <summary>Whether the glyph is white space, with nothing to draw.</summary>
    public bool IsSpace { get; internal init; }
}

/// <summary>Neighbouring glyphs of one line that have one font and direction.</summary>
public readonly record struct GlyphRun
{
    /// <summary>The font that has the glyphs: the style's own, or a fallback.</summary>
    public FontFace Font { get; internal init; }

    /// <summary>The run's part of <see cref="TextLayout.Glyphs"/>.</summary>
    public Range Glyphs { get; internal init; }

    /// <summary>The run's place in <see cref="TextLayout.Lines"/>.</summary>
    public int Line { get; internal init; }

    /// <summary>Whether the run is read from right to left.</summary>
    public bool IsRightToLeft { get; internal init; }
}

/// <summary>One line of a <see cref="TextLayout"/>.</summary>
public readonly record struct TextLine
{
    /// <summary>The part of the text that the line shows, without its line break.</summary>
    public Range Characters { get; internal init; }

    /// <summary>The line's place in pixels, without the spaces that it was wrapped at.</summary>
    public Rectangle Bounds { get; internal init; }

    /// <summary>How far the line's baseline lies below the top of the text, in pixels.</summary>
    public float Baseline { get; internal init; }

    /// <summary>Whether wrapping ended the line, and not a line break or the end of the text.</summary>
    public bool IsWrapped { get; internal init; }

    /// <summary>Whether the line's paragraph runs from right to left.</summary>
    public bool IsRightToLeft { get; internal init; }

    /// <summary>The hyphen or the ellipsis that was added to the line, or null.</summary>
    public char? Ending { get; internal init; }

    /// <summary>Its part of the clusters in the order that they are seen in.</summary>
    internal Range Order { get; init; }
}
