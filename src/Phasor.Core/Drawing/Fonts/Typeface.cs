using Phasor.Rendering;

namespace Phasor;

/// <summary>The glyph that a character has by itself, and its advance in the font's units.</summary>
internal readonly record struct LoneGlyph(int Id, float Advance);

/// <summary>A font in one weight and slant, as one game shapes with it.</summary>
internal abstract class Typeface(FontFace font, float unitsPerEm)
{
    public FontFace Font { get; } = font;

    /// <summary>How many of its units a font size is.</summary>
    public float UnitsPerEm { get; } = unitsPerEm;

    public virtual bool HasColor => false;

    /// <summary>The units that every cluster is widened by.</summary>
    public virtual float ExtraAdvance => 0;

    /// <summary>How many pixels of a line lie above the baseline.</summary>
    public abstract float GetBaseline(float fontSize);

    /// <summary>The glyph of a character, or null if it has none.</summary>
    public abstract LoneGlyph? Find(int character);

    /// <summary>Whether it can draw all of a grapheme.</summary>
    public abstract bool Covers(ReadOnlySpan<char> grapheme);

    /// <inheritdoc cref="ShaperFont.Shape"/>
    public abstract ReadOnlySpan<ShapedGlyph> Shape(
        scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options);
}
