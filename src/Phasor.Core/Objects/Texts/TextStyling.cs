using Settings = Phasor.TextStyle.Settings;

namespace Phasor;

/// <summary>Gives a text every setting of a style, and the game's where that has none.</summary>
internal static class TextStyling
{
    public static void ApplyTo(this TextStyle style, Text text)
    {
        var usual = text.Scene.Game.Texts.DefaultStyle;
        var fonts = text.Scene.Cache.Fonts;
        text.Font = style.For(Settings.Font, usual).Font is { } font ? fonts[font] : Font.Default;
        text.FallbackFonts = style.FallbackFonts.Count > 0 ? [.. style.FallbackFonts.Select(key => fonts[key])] : [];
        text.FontSize = style.For(Settings.Size, usual).Size;
        text.Weight = style.For(Settings.Weight, usual).Weight;
        text.Italic = style.For(Settings.Italic, usual).Italic;
        text.Underline = style.For(Settings.Underline, usual).Underline;
        text.Strikethrough = style.For(Settings.Strikethrough, usual).Strikethrough;
        text.FontFeatures = style.For(Settings.FontFeatures, usual).FontFeatures;
        text.FontVariations = style.For(Settings.FontVariations, usual).FontVariations;
        text.Color = style.For(Settings.Color, usual).Color;
        text.StrokeColor = style.For(Settings.StrokeColor, usual).StrokeColor;
        text.StrokeThickness = style.For(Settings.StrokeThickness, usual).StrokeThickness;
        text.Shadow = style.For(Settings.Shadow, usual).Shadow;
        text.Background = style.For(Settings.Background, usual).Background;
        text.Padding = style.For(Settings.Padding, usual).Padding;
        text.Language = style.For(Settings.Language, usual).Language;
        text.Direction = style.For(Settings.Direction, usual).Direction;
        text.Align = style.For(Settings.Align, usual).Align;
        text.VerticalAlign = style.For(Settings.VerticalAlign, usual).VerticalAlign;
        text.WrapWidth = style.For(Settings.WrapWidth, usual).WrapWidth;
        text.FixedWidth = style.For(Settings.FixedWidth, usual).FixedWidth;
        text.FixedHeight = style.For(Settings.FixedHeight, usual).FixedHeight;
        text.MaxLines = style.For(Settings.MaxLines, usual).MaxLines;
        text.Overflow = style.For(Settings.Overflow, usual).Overflow;
        text.MinFontSize = style.For(Settings.MinFontSize, usual).MinFontSize;
        text.LineSpacing = style.For(Settings.LineSpacing, usual).LineSpacing;
        text.LetterSpacing = style.For(Settings.LetterSpacing, usual).LetterSpacing;
        text.Kerning = style.For(Settings.Kerning, usual).Kerning;
    }
}
