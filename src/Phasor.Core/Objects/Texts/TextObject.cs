using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>The base class of <see cref="Phasor.Text"/> and <see cref="BitmapText"/>: the characters, and how they are laid out.</summary>
/// <remarks>
/// Its origin starts at its top-left corner. It is laid out when it is next measured or drawn, and that makes no garbage.
/// </remarks>
public abstract partial class TextObject : TintableObject
{
    private readonly FontLibrary _fonts;
    private readonly TextLayout _layout;
    private char[] _characters = new char[16];
    private int _length;
    private string? _string = "";
    private TextLayoutStyle _style;
    private bool _isStale = true;
    private bool _isStyleStale = true;
    private int _fontsVersion;

    private protected TextObject(Scene scene, float x, float y, string text) : base(scene, x, y)
    {
        _fonts = scene.Game.Device.Fonts;
        _layout = new(_fonts);
        Origin = default;
        Text = text;
    }

    /// <summary>
    /// The string that the text object shows. To change it in every frame without garbage, use <c>SetText($"Score {score}")</c>.
    /// </summary>
    public string Text
    {
        get => _string ??= new string(Characters);
        set
        {
            SetCharacters(value ?? throw new ArgumentNullException(nameof(value)));
            _string = value;
        }
    }

    /// <summary>The size of the text's font in pixels. Defaults to 16.</summary>
    public float FontSize { get; set => field = SetLayout(field, Guard.Positive(value)); } = 16;

    /// <summary>
    /// The text's language, as a BCP 47 tag such as <c>zh-Hant</c>, by which a font chooses its letter forms; or null (the default) for the
    /// game's language.
    /// </summary>
    public string? Language
    {
        get;
        set => field = SetLayout(field, value is null || value == field ? value : LanguageTag.Require(value, nameof(Language)));
    }

    /// <summary>Which way the text's paragraphs run. Defaults to <see cref="TextDirection.Auto"/>.</summary>
    public TextDirection Direction { get; set => field = SetLayout(field, value); }

    /// <summary>The horizontal alignment of the text's lines within its width. Defaults to <see cref="TextAlign.Start"/>.</summary>
    public TextAlign Align { get; set => field = SetLayout(field, value); } = TextAlign.Start;

    /// <summary>
    /// The vertical alignment of the text's lines within a fixed height: 0 at the top, which is the default, and 1 at the bottom.
    /// </summary>
    public float VerticalAlign { get; set => field = SetLayout(field, Guard.InRange(value, 0, 1)); }

    /// <summary>The word wrap width, in pixels, or null for no wrapping. Defaults to null.</summary>
    public float? WrapWidth { get; set => field = SetLayout(field, value is { } width ? Guard.NotNegative(width) : value); }

    /// <summary>The width, in pixels, that the text's lines are aligned in, or null for that of the longest. Defaults to null.</summary>
    public float? FixedWidth { get; set => field = SetLayout(field, value is { } width ? Guard.NotNegative(width) : value); }

    /// <summary>The height, in pixels, that the text's lines are aligned in, or null for their own. Defaults to null.</summary>
    public float? FixedHeight { get; set => field = SetLayout(field, value is { } height ? Guard.NotNegative(height) : value); }

    /// <summary>What becomes of text that does not fit. Defaults to <see cref="TextOverflow.Visible"/>.</summary>
    public TextOverflow Overflow { get; set => field = SetLayout(field, value); }

    /// <summary>The font size, in pixels, that <see cref="TextOverflow.Shrink"/> stops at. Defaults to 6.</summary>
    public float MinFontSize { get; set => field = SetLayout(field, Guard.Positive(value)); } = 6;

    /// <summary>How many lines the text shows at most, or null for all. Defaults to null.</summary>
    public int? MaxLines { get; set => field = SetLayout(field, value is { } count ? Guard.Positive(count) : value); }

    /// <summary>The pixels added between lines; it may be negative. Defaults to 0.</summary>
    public float LineSpacing { get; set => field = SetLayout(field, Guard.Finite(value)); }

    /// <summary>The pixels added between letters; it may be negative. Defaults to 0.</summary>
    public float LetterSpacing { get; set => field = SetLayout(field, Guard.Finite(value)); }

    /// <summary>Whether kerning moves pairs such as "AV" closer, as the font asks. Defaults to true.</summary>
    public bool Kerning { get; set => field = SetLayout(field, value); } = true;

    /// <summary>
    /// How many of the text's characters are drawn, or null (the default) for all. Nothing moves, so raising it types the text out. A
    /// letter comes whole, with its accents.
    /// </summary>
    public int? VisibleCharacters { get; set => field = SetPaint(field, value is { } count ? Guard.NotNegative(count) : value); }

    /// <summary>
    /// The height of a line of the text's own font in pixels, without <see cref="LineSpacing"/>. A taller fallback makes its line taller.
    /// </summary>
    public abstract float LineHeight { get; }

    /// <inheritdoc/>
    public sealed override Vector2 Size => Layout.Size + 2 * Inset;

    internal override bool NotesResizing => true;

    /// <summary>The room between its edge and its lines.</summary>
    private protected virtual Vector2 Inset => default;

    /// <summary>The text's layout settings. A subclass adds its font.</summary>
    private protected virtual TextLayoutStyle MakeLayoutStyle() => new()
    {
        FontSize = FontSize,
        Language = Language,
        Direction = Direction,
        Align = Align,
        VerticalAlign = VerticalAlign,
        WrapWidth = WrapWidth,
        FixedWidth = FixedWidth,
        FixedHeight = FixedHeight,
        Overflow = Overflow,
        MinFontSize = MinFontSize,
        MaxLines = MaxLines,
        LineSpacing = LineSpacing,
        LetterSpacing = LetterSpacing,
        Kerning = Kerning,
    };

    private protected ref readonly TextLayoutStyle LayoutStyle
    {
        get
        {
            if (_isStyleStale)
                _style = MakeLayoutStyle();
            _isStyleStale = false;
            return ref _style;
        }
    }

    private protected TextLayout Layout
    {
        get
        {
            if (_isStale || _fontsVersion != _fonts.Version)
                Refresh();
            return _layout;
        }
    }

    /// <summary>The rectangle around its box and whatever sticks out of that, from its top-left corner.</summary>
    private protected Rectangle ContentBounds => Layout.Overflows && Overflow != TextOverflow.Clip
        ? Layout.LineBounds.Offset(Inset).Union(new(default, Size))
        : new(default, Size);

    private protected ReadOnlySpan<char> Characters => _characters.AsSpan(0, _length);

    internal void SetCharacters(ReadOnlySpan<char> text)
    {
        _isTranslated = false;
        ShowPlain(text);
    }

    private protected virtual void ShowPlain(ReadOnlySpan<char> text) => Store(text);

    private protected void Store(ReadOnlySpan<char> text)
    {
        if (text.SequenceEqual(Characters))
            return;
        if (text.Length > _characters.Length)
            _characters = new char[2 * text.Length];
        text.CopyTo(_characters);
        _length = text.Length;
        _string = null;
        InvalidateLayout();
    }

    private protected virtual void LayOut(TextLayout layout) => layout.Run(Characters, LayoutStyle);

    private protected void InvalidateLayout()
    {
        NoteChange();
        _isStale = true;
        InvalidateMesh();
    }

    /// <summary>Asks for the memory that laying it out and drawing it will write. Among thousands of texts, none is in a cache.</summary>
    private protected virtual void StartFetching() => _layout.StartFetching();

    /// <summary>Drops the quads, because the look has changed.</summary>
    private protected abstract void InvalidateMesh();

    /// <summary>Notes whether a setter changes the layout, and passes its value on.</summary>
    private protected T SetLayout<T>(T old, T value)
    {
        if (EqualityComparer<T>.Default.Equals(old, value))
            return value;

        _isStyleStale = true;
        InvalidateLayout();
        return value;
    }

    /// <summary>Notes whether a setter changes the look, and passes its value on.</summary>
    private protected T SetPaint<T>(T old, T value)
    {
        if (!EqualityComparer<T>.Default.Equals(old, value))
            InvalidateMesh();
        return value;
    }

    private void Refresh()
    {
        if (Prefetch.IsSupported)
            StartFetching();
        if (_fontsVersion != _fonts.Version)
            InvalidateMesh();
        LayOut(_layout);
        _isStale = false;
        _fontsVersion = _fonts.Version;
        if (_layout.Shaped.Missing.Count > 0)
            Scene.Game.Texts.ReportMissing(_layout.Shaped);
    }
}
