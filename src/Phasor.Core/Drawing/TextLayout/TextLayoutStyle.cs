namespace Phasor.Rendering;

/// <summary>All that decides where a text's glyphs go. With <c>new()</c> it is the default font at 16 pixels, unwrapped.</summary>
public readonly record struct TextLayoutStyle()
{
    /// <summary>The font. Defaults to <see cref="Font.Default"/>.</summary>
    public FontFace Font { get; init => field = value ?? throw new ArgumentNullException(nameof(Font)); } = Phasor.Font.Default;

    /// <summary>The fonts to try, in order, for a character that an outline font lacks. The default font comes last by itself.</summary>
    public IReadOnlyList<Font> FallbackFonts { get; init => field = value ?? throw new ArgumentNullException(nameof(FallbackFonts)); } = [];

    /// <summary>The size of the font in pixels. Defaults to 16.</summary>
    public float FontSize { get; init => field = Guard.Positive(value); } = 16;

    /// <summary>Where the lines stand within the text's width.</summary>
    public TextAlign Align { get; init; }

    /// <summary>The width at which a line is broken between words, or null for none.</summary>
    public float? WrapWidth { get; init => field = value is { } width ? Guard.NotNegative(width) : null; }

    /// <summary>The width that the lines are aligned in, or null for that of the longest.</summary>
    public float? FixedWidth { get; init => field = value is { } width ? Guard.NotNegative(width) : null; }

    /// <summary>The most lines to lay out, or null for all.</summary>
    public int? MaxLines { get; init => field = value is { } count ? Guard.Positive(count) : null; }

    /// <summary>The pixels added between lines; it may be negative. Defaults to 0.</summary>
    public float LineSpacing { get; init => field = Guard.Finite(value); }

    /// <summary>The pixels added between letters; it may be negative. Defaults to 0.</summary>
    public float LetterSpacing { get; init => field = Guard.Finite(value); }

    /// <summary>Whether pairs such as "AV" stand closer, as the font asks. Defaults to true.</summary>
    public bool Kerning { get; init; } = true;
}
