using Phasor.Rendering;

namespace Phasor;

/// <summary>A font that text can be laid out in: a <see cref="Font"/> of outlines, or a <see cref="BitmapFont"/> of pictures.</summary>
public abstract class FontFace
{
    private protected FontFace()
    {
    }

    /// <summary>The height of one line in pixels, at a font size.</summary>
    public abstract float GetLineHeight(float fontSize);

    /// <summary>The glyph for a character, from this font or a fallback; or else the one that stands for a missing glyph.</summary>
    internal abstract Glyph FindGlyph(int character, bool isSpace, in TextLayoutStyle style);

    /// <summary>The pixels to add between two of its glyphs.</summary>
    internal abstract float KerningOf(int first, int second, float fontSize);
}
