using System.Numerics;

namespace Phasor.Rendering;

/// <summary>A glyph as a font gives it: its number there, and how many pixels it moves the pen on.</summary>
internal readonly record struct Glyph(FontFace Font, int Id, float Advance);

/// <summary>A glyph in its place in a <see cref="TextLayout"/>.</summary>
public readonly record struct PlacedGlyph
{
    /// <summary>The glyph's number in the font of its run.</summary>
    public int Id { get; internal init; }

    /// <summary>Where the glyph's character begins in the text, in UTF-16 units.</summary>
    public int Index { get; internal init; }

    /// <summary>The left of the glyph's advance and the top of its line, in pixels from the text's top-left corner.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>How many pixels the glyph moves the pen on.</summary>
    public float Advance { get; internal init; }

    /// <summary>Whether the glyph is white space, with nothing to draw.</summary>
    public bool IsSpace { get; internal init; }
}

/// <summary>Neighbouring glyphs of one line that are in one font.</summary>
public readonly record struct GlyphRun
{
    /// <summary>The font that has the glyphs: the style's own, or a fallback.</summary>
    public FontFace Font { get; internal init; }

    /// <summary>The run's part of <see cref="TextLayout.Glyphs"/>.</summary>
    public Range Glyphs { get; internal init; }

    /// <summary>The run's place in <see cref="TextLayout.Lines"/>.</summary>
    public int Line { get; internal init; }
}

/// <summary>One line of a <see cref="TextLayout"/>.</summary>
public readonly record struct TextLine
{
    /// <summary>The line's part of <see cref="TextLayout.Glyphs"/>.</summary>
    public Range Glyphs { get; internal init; }

    /// <summary>The line's part of the text, without its line break.</summary>
    public Range Characters { get; internal init; }

    /// <summary>The line's width in pixels, without the spaces that it was wrapped at.</summary>
    public float Width { get; internal init; }

    /// <summary>Whether wrapping ended the line, and not a line break or the end of the text.</summary>
    public bool IsWrapped { get; internal init; }
}
