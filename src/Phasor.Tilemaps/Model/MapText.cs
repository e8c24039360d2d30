namespace Phasor.Tilemaps;

/// <summary>The content and style of a text object.</summary>
public sealed class MapText
{
    /// <summary>The text to show.</summary>
    public string Content { get; init; } = "";

    /// <summary>The name of the text's font. It is drawn in the font that is loaded under this key, or else in the default one.</summary>
    public string FontFamily { get; init; } = "";

    /// <summary>The size of the text's font in pixels. Defaults to 16.</summary>
    public int Size { get; init => field = Guard.InRange(value, 1, 4096); } = 16;

    /// <summary>The text's colour. Defaults to black.</summary>
    public Color Color { get; init; } = Color.Black;

    /// <summary>Whether the text's lines break at the object's width. Defaults to false.</summary>
    public bool Wraps { get; init; }

    /// <summary>Whether the text is bold. Defaults to false.</summary>
    public bool Bold { get; init; }

    /// <summary>Whether the text is italic. Defaults to false.</summary>
    public bool Italic { get; init; }

    /// <summary>Whether the text is underlined. Defaults to false.</summary>
    public bool Underline { get; init; }

    /// <summary>Whether the text is struck through. Defaults to false.</summary>
    public bool Strikeout { get; init; }

    /// <summary>Whether the font's kerning is applied. Defaults to true.</summary>
    public bool Kerning { get; init; } = true;

    /// <summary>Where the text's lines lie between the object's sides.</summary>
    public TextAlign Align { get; init; }

    /// <summary>Where the text lies in the object's height: 0 at the top, 0.5 in the middle and 1 at the bottom. Defaults to 0.</summary>
    public float VerticalAlign { get; init => field = Guard.InRange(value, 0, 1); }

    /// <summary>The style of a <see cref="Text"/> that looks like the text, in an object of some width.</summary>
    public TextStyle ToStyle(Scene scene, float width) => new()
    {
        Font = scene.Cache.Fonts.Has(FontFamily) ? FontFamily : null,
        Size = Size,
        Color = Color,
        Weight = Bold ? FontWeight.Bold : FontWeight.Regular,
        Italic = Italic,
        Underline = Underline,
        Strikethrough = Strikeout,

        // The game's default style must not change how a map looks.
        StrokeThickness = 0,
        Shadow = null,
        Background = default,
        Padding = default,
        LineSpacing = 0,
        LetterSpacing = 0,
        Overflow = TextOverflow.Visible,
        Kerning = Kerning,
        Align = Align,
        WrapWidth = Wraps && width > 0 ? width : null,
        FixedWidth = width > 0 ? width : null,
    };
}
