using System.Numerics;

namespace Phasor;

/// <summary>A copy of a text that is drawn behind it.</summary>
/// <param name="OffsetX">How far to the right it lies.</param>
/// <param name="OffsetY">How far down it lies.</param>
/// <param name="Color">Its colour and opacity.</param>
/// <param name="Blur">About how many pixels its edge is smeared over. With no offset, that makes a glow.</param>
public readonly record struct TextShadow(float OffsetX, float OffsetY, Color Color, float Blur = 0);

/// <summary>
/// The look of a <see cref="Text"/>, to share between several. What it does not set comes from <see cref="TextManager.DefaultStyle"/>.
/// Each setting can also be changed on the text.
/// </summary>
public sealed record TextStyle
{
    private Settings _given;

    /// <summary>Which of its properties were set. One that is set to its default still overrules the game's style.</summary>
    [Flags]
    internal enum Settings
    {
        Font = 1 << 0,
        FallbackFonts = 1 << 1,
        Size = 1 << 2,
        Weight = 1 << 3,
        Italic = 1 << 4,
        Underline = 1 << 5,
        Strikethrough = 1 << 6,
        FontFeatures = 1 << 7,
        FontVariations = 1 << 8,
        Color = 1 << 9,
        StrokeColor = 1 << 10,
        StrokeThickness = 1 << 11,
        Shadow = 1 << 12,
        Background = 1 << 13,
        Padding = 1 << 14,
        Language = 1 << 15,
        Direction = 1 << 16,
        Align = 1 << 17,
        VerticalAlign = 1 << 18,
        WrapWidth = 1 << 19,
        FixedWidth = 1 << 20,
        FixedHeight = 1 << 21,
        MaxLines = 1 << 22,
        Overflow = 1 << 23,
        MinFontSize = 1 << 24,
        LineSpacing = 1 << 25,
        LetterSpacing = 1 << 26,
        Kerning = 1 << 27,
    }

    /// <summary>The key of a loaded font, or null for <see cref="Phasor.Font.Default"/>.</summary>
    public string? Font { get; init => field = Give(Settings.Font, value); }

    /// <summary>The keys of the fonts to try, in order, for what the font lacks. The game's and the default font come after them.</summary>
    public IReadOnlyList<string> FallbackFonts { get; init => field = Give(Settings.FallbackFonts, value); } = [];

    /// <summary>The size of the font in pixels, which sets <see cref="TextObject.FontSize"/>. Defaults to 16.</summary>
    public float Size { get; init => field = Give(Settings.Size, value); } = 16;

    /// <inheritdoc cref="Text.Weight"/>
    public int Weight { get; init => field = Give(Settings.Weight, value); } = FontWeight.Regular;

    /// <inheritdoc cref="Text.Italic"/>
    public bool Italic { get; init => field = Give(Settings.Italic, value); }

    /// <inheritdoc cref="Text.Underline"/>
    public bool Underline { get; init => field = Give(Settings.Underline, value); }

    /// <inheritdoc cref="Text.Strikethrough"/>
    public bool Strikethrough { get; init => field = Give(Settings.Strikethrough, value); }

    /// <inheritdoc cref="Text.FontFeatures"/>
    public string? FontFeatures { get; init => field = Give(Settings.FontFeatures, value); }

    /// <inheritdoc cref="Text.FontVariations"/>
    public string? FontVariations { get; init => field = Give(Settings.FontVariations, value); }

    /// <inheritdoc cref="Text.Color"/>
    public Color Color { get; init => field = Give(Settings.Color, value); } = Color.White;

    /// <inheritdoc cref="Text.StrokeColor"/>
    public Color StrokeColor { get; init => field = Give(Settings.StrokeColor, value); } = Color.Black;

    /// <inheritdoc cref="Text.StrokeThickness"/>
    public float StrokeThickness { get; init => field = Give(Settings.StrokeThickness, value); }

    /// <inheritdoc cref="Text.Shadow"/>
    public TextShadow? Shadow { get; init => field = Give(Settings.Shadow, value); }

    /// <inheritdoc cref="Text.Background"/>
    public Color Background { get; init => field = Give(Settings.Background, value); }

    /// <inheritdoc cref="Text.Padding"/>
    public Vector2 Padding { get; init => field = Give(Settings.Padding, value); }

    /// <inheritdoc cref="TextObject.Language"/>
    public string? Language { get; init => field = Give(Settings.Language, value); }

    /// <inheritdoc cref="TextObject.Direction"/>
    public TextDirection Direction { get; init => field = Give(Settings.Direction, value); }

    /// <inheritdoc cref="TextObject.Align"/>
    public TextAlign Align { get; init => field = Give(Settings.Align, value); } = TextAlign.Start;

    /// <inheritdoc cref="TextObject.VerticalAlign"/>
    public float VerticalAlign { get; init => field = Give(Settings.VerticalAlign, value); }

    /// <inheritdoc cref="TextObject.WrapWidth"/>
    public float? WrapWidth { get; init => field = Give(Settings.WrapWidth, value); }

    /// <inheritdoc cref="TextObject.FixedWidth"/>
    public float? FixedWidth { get; init => field = Give(Settings.FixedWidth, value); }

    /// <inheritdoc cref="TextObject.FixedHeight"/>
    public float? FixedHeight { get; init => field = Give(Settings.FixedHeight, value); }

    /// <inheritdoc cref="TextObject.MaxLines"/>
    public int? MaxLines { get; init => field = Give(Settings.MaxLines, value); }

    /// <inheritdoc cref="TextObject.Overflow"/>
    public TextOverflow Overflow { get; init => field = Give(Settings.Overflow, value); }

    /// <inheritdoc cref="TextObject.MinFontSize"/>
    public float MinFontSize { get; init => field = Give(Settings.MinFontSize, value); } = 6;

    /// <inheritdoc cref="TextObject.LineSpacing"/>
    public float LineSpacing { get; init => field = Give(Settings.LineSpacing, value); }

    /// <inheritdoc cref="TextObject.LetterSpacing"/>
    public float LetterSpacing { get; init => field = Give(Settings.LetterSpacing, value); }

    /// <inheritdoc cref="TextObject.Kerning"/>
    public bool Kerning { get; init => field = Give(Settings.Kerning, value); } = true;

    internal bool Sets(Settings setting) => (_given & setting) != 0;

    /// <summary>This style if it sets something, and otherwise the one beneath it.</summary>
    internal TextStyle For(Settings setting, TextStyle beneath) => Sets(setting) ? this : beneath;

    private T Give<T>(Settings setting, T value)
    {
        _given |= setting;
        return value;
    }
}
