namespace Phasor.Tilemaps;

/// <summary>The content and style of a text object.</summary>
public sealed class MapText
{
    internal MapText()
    {
    }

    /// <summary>The text to show.</summary>
    public string Content { get; internal init; } = "";

    /// <summary>The name of the text's font. It is drawn in the font that is loaded under this key, or else in the default one.</summary>
    public string FontFamily { get; internal init; } = "";

    /// <summary>The size of the text's font in pixels.</summary>
    public int Size { get; internal init; }

    /// <summary>The text's colour.</summary>
    public Color Color { get; internal init; }

    /// <summary>Whether the text's lines break at the object's width.</summary>
    public bool Wraps { get; internal init; }

    /// <summary>Whether the text is bold.</summary>
    public bool Bold { get; internal init; }

    /// <summary>Whether the text is italic.</summary>
    public bool Italic { get; internal init; }

    /// <summary>Whether the text is underlined.</summary>
    public bool Underline { get; internal init; }

    /// <summary>Whether the text is struck through.</summary>
    public bool Strikeout { get; internal init; }

    /// <summary>Whether the font's kerning is applied.</summary>
    public bool Kerning { get; internal init; }

    /// <summary>Where the text's lines lie between the object's sides.</summary>
    public TextAlign Align { get; internal init; }

    /// <summary>Where the text lies in the object's height: 0 at the top, 0.5 in the middle and 1 at the bottom.</summary>
    public float VerticalAlign { get; internal init; }

    /// <summary>The style of a <see cref="Text"/> that looks like the text, in an object of some width.</summary>
    public TextStyle ToStyle(Scene scene, float width) => new()
    {
        Font = scene.Cache.Fonts.Has(FontFamily) ? FontFamily : null,
        Size = Size,
        Color = Color,
        StrokeColor = Color,
        StrokeThickness = Bold ? Size / 24f : 0,
        Kerning = Kerning,
        Align = Align,
        WrapWidth = Wraps && width > 0 ? width : null,
        FixedWidth = width > 0 ? width : null,
    };
}
