using System.Numerics;

namespace Phasor;

/// <summary>A copy of a text that is drawn behind it.</summary>
/// <param name="OffsetX">How far to the right it lies.</param>
/// <param name="OffsetY">How far down it lies.</param>
/// <param name="Color">Its colour and opacity.</param>
/// <param name="Blur">About how many pixels its edge is smeared over. With no offset, that makes a glow.</param>
public readonly record struct TextShadow(float OffsetX, float OffsetY, Color Color, float Blur = 0);

/// <summary>The look of a <see cref="Text"/>, to share between several. Each setting can also be changed on the text.</summary>
public sealed record TextStyle
{
    /// <summary>The key of a loaded font, or null for <see cref="Phasor.Font.Default"/>.</summary>
    public string? Font { get; init; }

    /// <summary>
    /// The keys of the fonts to try, in order, for a character that the font lacks. The default font comes last by itself.
    /// </summary>
    public IReadOnlyList<string> FallbackFonts { get; init; } = [];

    /// <summary>The size of the font in pixels, which sets <see cref="TextObject.FontSize"/>. Defaults to 16.</summary>
    public float Size { get; init; } = 16;

    /// <inheritdoc cref="Text.Color"/>
    public Color Color { get; init; } = Color.White;

    /// <inheritdoc cref="Text.StrokeColor"/>
    public Color StrokeColor { get; init; } = Color.Black;

    /// <inheritdoc cref="Text.StrokeThickness"/>
    public float StrokeThickness { get; init; }

    /// <inheritdoc cref="Text.Shadow"/>
    public TextShadow? Shadow { get; init; }

    /// <inheritdoc cref="Text.Background"/>
    public Color Background { get; init; }

    /// <inheritdoc cref="Text.Padding"/>
    public Vector2 Padding { get; init; }

    /// <inheritdoc cref="TextObject.Align"/>
    public TextAlign Align { get; init; }

    /// <inheritdoc cref="TextObject.WrapWidth"/>
    public float? WrapWidth { get; init; }

    /// <inheritdoc cref="TextObject.FixedWidth"/>
    public float? FixedWidth { get; init; }

    /// <inheritdoc cref="TextObject.MaxLines"/>
    public int? MaxLines { get; init; }

    /// <inheritdoc cref="TextObject.LineSpacing"/>
    public float LineSpacing { get; init; }

    /// <inheritdoc cref="TextObject.LetterSpacing"/>
    public float LetterSpacing { get; init; }

    /// <inheritdoc cref="TextObject.Kerning"/>
    public bool Kerning { get; init; } = true;

    internal void ApplyTo(Text text)
    {
        var fonts = text.Scene.Cache.Fonts;
        text.Font = Font is null ? Phasor.Font.Default : fonts[Font];
        text.FallbackFonts = [.. FallbackFonts.Select(key => fonts[key])];
        text.FontSize = Size;
        text.Color = Color;
        text.StrokeColor = StrokeColor;
        text.StrokeThickness = StrokeThickness;
        text.Shadow = Shadow;
        text.Background = Background;
        text.Padding = Padding;
        text.Align = Align;
        text.WrapWidth = WrapWidth;
        text.FixedWidth = FixedWidth;
        text.MaxLines = MaxLines;
        text.LineSpacing = LineSpacing;
        text.LetterSpacing = LetterSpacing;
        text.Kerning = Kerning;
    }
}
