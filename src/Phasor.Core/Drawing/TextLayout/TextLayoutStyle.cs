namespace Phasor.Rendering;

/// <summary>All that decides where a text's glyphs go. With <c>new()</c> it is the default font at 16 pixels, unwrapped.</summary>
public readonly record struct TextLayoutStyle()
{
    /// <summary>The text's font. Defaults to <see cref="Font.Default"/>.</summary>
    public FontFace Font { get; init => field = value ?? throw new ArgumentNullException(nameof(Font)); } = Phasor.Font.Default;

    /// <summary>The fonts to try, in order, for what an outline font lacks. The default font comes last by itself.</summary>
    public IReadOnlyList<Font> FallbackFonts { get; init => field = value ?? throw new ArgumentNullException(nameof(FallbackFonts)); } = [];

    /// <summary>The size of the font in pixels. Defaults to 16.</summary>
    public float FontSize { get; init => field = Guard.Positive(value); } = 16;

    /// <summary>
    /// The font weight, from 1 to 1000. It chooses among a family, or sets a variable font. Defaults to <see cref="FontWeight.Regular"/>.
    /// </summary>
    public int Weight { get; init => field = Guard.InRange(value, 1, 1000); } = FontWeight.Regular;

    /// <summary>Whether the text is italic. A font that has no italic is slanted. Defaults to false.</summary>
    public bool Italic { get; init; }

    /// <summary>OpenType features to switch on or off, such as <c>"tnum, -liga, salt=2"</c>; or null.</summary>
    public string? FontFeatures { get; init => field = FontSetting.Checked(value, nameof(FontFeatures)); }

    /// <summary>The axes of a variable font, such as <c>"wdth=75, GRAD=50"</c>; or null.</summary>
    public string? FontVariations { get; init => field = FontSetting.Checked(value, nameof(FontVariations)); }

    /// <summary>
    /// The text's language, as a BCP 47 tag such as <c>zh-Hant</c>, by which a font chooses its letter forms; or null for the game's.
    /// </summary>
    public string? Language { get; init; }

    /// <summary>Which way the text's paragraphs run. Defaults to <see cref="TextDirection.Auto"/>.</summary>
    public TextDirection Direction { get; init; }

    /// <summary>The horizontal alignment of the lines within the text's width. Defaults to <see cref="TextAlign.Start"/>.</summary>
    public TextAlign Align { get; init; } = TextAlign.Start;

    /// <summary>
    /// The vertical alignment of the lines within a fixed height: 0 at the top, which is the default, and 1 at the bottom.
    /// </summary>
    public float VerticalAlign { get; init => field = Guard.InRange(value, 0, 1); }

    /// <summary>The word wrap width, in pixels, or null for no wrapping. Defaults to null.</summary>
    public float? WrapWidth { get; init => field = value is { } width ? Guard.NotNegative(width) : null; }

    /// <summary>The width, in pixels, that the lines are aligned in, or null for that of the longest. Defaults to null.</summary>
    public float? FixedWidth { get; init => field = value is { } width ? Guard.NotNegative(width) : null; }

    /// <summary>The height, in pixels, that the lines are aligned in, or null for their own. Defaults to null.</summary>
    public float? FixedHeight { get; init => field = value is { } height ? Guard.NotNegative(height) : null; }

    /// <summary>What becomes of text that does not fit. Defaults to <see cref="TextOverflow.Visible"/>.</summary>
    public TextOverflow Overflow { get; init; }

    /// <summary>The font size, in pixels, that <see cref="TextOverflow.Shrink"/> stops at. Defaults to 6.</summary>
    public float MinFontSize { get; init => field = Guard.Positive(value); } = 6;

    /// <summary>The most lines to lay out, or null for all. Defaults to null.</summary>
    public int? MaxLines { get; init => field = value is { } count ? Guard.Positive(count) : null; }

    /// <summary>The pixels added between lines; it may be negative. Defaults to 0.</summary>
    public float LineSpacing { get; init => field = Guard.Finite(value); }

    /// <summary>The pixels added between letters; it may be negative. Defaults to 0.</summary>
    public float LetterSpacing { get; init => field = Guard.Finite(value); }

    /// <summary>Whether kerning moves pairs such as "AV" closer, as the font asks. Defaults to true.</summary>
    public bool Kerning { get; init; } = true;

    // Letters that stand apart must not be tied together.
    internal FontChoice FontChoice => new(Font, Weight, Italic, FontVariations, FontFeatures, Language, Kerning, LetterSpacing == 0);
}
