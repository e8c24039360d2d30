namespace Phasor.Rendering;

/// <summary>
/// Turns characters into a font's glyphs, and glyphs into outlines. Phasor.Shaping has the one that games use by default. Each game has
/// its own, and calls it from one thread.
/// </summary>
public abstract class TextShaper
{
    // A game that is stepped by a loop of its own has no host to hand it one, so it is found by name. Trimming and Native AOT follow a
    // name that is a constant.
    private const string DefaultType = "Phasor.Shaping.HarfBuzzShaper, Phasor.Shaping";

    /// <summary>Opens a font. What it holds is freed when the result is collected.</summary>
    /// <param name="file">A TTF, OTF or TTC file, which may be damaged. It never changes.</param>
    /// <param name="face">Which font of a collection, and otherwise 0.</param>
    /// <param name="variations">The values of a variable font's axes.</param>
    public abstract ShaperFont Open(byte[] file, int face, ReadOnlySpan<FontSetting> variations);

    internal static TextShaper CreateDefault() =>
        Type.GetType(DefaultType)?.GetConstructor(Type.EmptyTypes)?.Invoke(null) as TextShaper ?? throw new PhasorException(
            "Text needs a shaper. Reference the Phasor or the Phasor.Shaping package, or set GameConfig.TextShaper.");
}

/// <summary>A font as a <see cref="TextShaper"/> has opened it. Lengths are the font's own units, with y up.</summary>
public abstract class ShaperFont
{
    /// <summary>Gives the glyphs of a run in one script and direction, from left to right. They are valid until the next call.</summary>
    /// <param name="context">The run, with some of the text around it, which decides how its first and last letters join.</param>
    /// <param name="start">Where the run begins in the context.</param>
    /// <param name="length">The run's length.</param>
    /// <param name="options">How to shape it.</param>
    public abstract ReadOnlySpan<ShapedGlyph> Shape(
        scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options);

    /// <summary>Adds a glyph's outline to a canvas's path.</summary>
    public abstract void DrawOutline(int glyph, GlyphCanvas canvas);

    /// <summary>Paints a colour glyph. For any other it paints nothing, and returns false.</summary>
    public abstract bool DrawColor(int glyph, GlyphCanvas canvas);
}

/// <summary>A glyph as a <see cref="ShaperFont"/> gives it.</summary>
/// <param name="Id">Its number in the font. 0 stands for a character that the font lacks.</param>
/// <param name="Cluster">Where in the context the characters that it belongs to begin.</param>
/// <param name="Advance">How far it moves the pen on.</param>
/// <param name="OffsetX">How far right of the pen it is drawn.</param>
/// <param name="OffsetY">How far above the baseline it is drawn.</param>
public readonly record struct ShapedGlyph(int Id, int Cluster, float Advance, float OffsetX, float OffsetY);

/// <summary>What a <see cref="ShaperFont"/> is told about a run of text.</summary>
public readonly ref struct ShapingOptions
{
    /// <summary>The run's script, as the four letters of ISO 15924 with the first in the highest byte.</summary>
    public uint Script { get; init; }

    /// <summary>Whether the run goes from right to left.</summary>
    public bool IsRightToLeft { get; init; }

    /// <summary>The text's language, as a BCP 47 tag such as <c>zh-Hant</c>, or null.</summary>
    public string? Language { get; init; }

    /// <summary>OpenType features to switch on or off. Of two with one tag, the later counts.</summary>
    public ReadOnlySpan<FontSetting> Features { get; init; }
}
