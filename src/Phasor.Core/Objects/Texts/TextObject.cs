using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>What <see cref="Phasor.Text"/> and <see cref="BitmapText"/> share: the characters, and how they are laid out.</summary>
/// <remarks>
/// Its origin starts at its top-left corner. It is laid out when it is next measured or drawn, and that makes no garbage.
/// </remarks>
public abstract partial class TextObject : TintableObject
{
    private readonly TextLayout _layout = new();
    private char[] _characters = new char[16];
    private int _length;
    private string? _string = "";
    private bool _isStale = true;

    private protected TextObject(Scene scene, float x, float y, string text) : base(scene, x, y)
    {
        Origin = default;
        Text = text;
    }

    /// <summary>What it says. To change it in every frame without garbage, use <c>SetText($"Score {score}")</c>.</summary>
    public string Text
    {
        get => _string ??= new string(Characters);
        set
        {
            SetCharacters(value ?? throw new ArgumentNullException(nameof(value)));
            _string = value;
        }
    }

    /// <summary>The size of its font in pixels.</summary>
    public float FontSize { get; set => field = SetLayout(field, Guard.Positive(value)); } = 16;

    /// <summary>Where its lines stand within its width.</summary>
    public TextAlign Align { get; set => field = SetLayout(field, value); }

    /// <summary>The width at which a line is broken between words, or null for none.</summary>
    public float? WrapWidth { get; set => field = SetLayout(field, value is { } width ? Guard.NotNegative(width) : value); }

    /// <summary>The width that its lines are aligned in, or null for that of the longest. A longer line sticks out.</summary>
    public float? FixedWidth { get; set => field = SetLayout(field, value is { } width ? Guard.NotNegative(width) : value); }

    /// <summary>How many lines it shows at most, or null for all.</summary>
    public int? MaxLines { get; set => field = SetLayout(field, value is { } count ? Guard.Positive(count) : value); }

    /// <summary>The pixels added between lines; it may be negative. Defaults to 0.</summary>
    public float LineSpacing { get; set => field = SetLayout(field, Guard.Finite(value)); }

    /// <summary>The pixels added between letters; it may be negative. Defaults to 0.</summary>
    public float LetterSpacing { get; set => field = SetLayout(field, Guard.Finite(value)); }

    /// <summary>Whether pairs such as "AV" stand closer, as the font asks. Defaults to true.</summary>
    public bool Kerning { get; set => field = SetLayout(field, value); } = true;

    /// <summary>How many of its characters are drawn, or null for all. Nothing moves, so raising it types the text out.</summary>
    public int? VisibleCharacters { get; set => field = SetPaint(field, value is { } count ? Guard.NotNegative(count) : value); }

    /// <summary>The height of one line in pixels, without <see cref="LineSpacing"/>.</summary>
    public abstract float LineHeight { get; }

    /// <summary>How many lines it has, once it is wrapped.</summary>
    public int LineCount => Layout.Lines.Length;

    /// <inheritdoc/>
    public sealed override Vector2 Size => Layout.Size + 2 * Inset;

    /// <summary>The room between its edge and its lines.</summary>
    private protected virtual Vector2 Inset => default;

    /// <summary>The text's layout settings. A subclass adds its font.</summary>
    private protected virtual TextLayoutStyle LayoutStyle => new()
    {
        FontSize = FontSize,
        Align = Align,
        WrapWidth = WrapWidth,
        FixedWidth = FixedWidth,
        MaxLines = MaxLines,
        LineSpacing = LineSpacing,
        LetterSpacing = LetterSpacing,
        Kerning = Kerning,
    };

    private protected TextLayout Layout
    {
        get
        {
            if (_isStale)
                _layout.Run(Characters, LayoutStyle);
            _isStale = false;
            return _layout;
        }
    }

    private ReadOnlySpan<char> Characters => _characters.AsSpan(0, _length);

    /// <summary>The size that it would have if it said something else.</summary>
    public Vector2 Measure(ReadOnlySpan<char> text) => Scene.Game.Device.ScratchLayout.Run(text, LayoutStyle).Size + 2 * Inset;

    /// <summary>The text's lines as they are shown, without their line breaks.</summary>
    public string[] GetLines() =>
        [.. Layout.Lines.ToArray().Select(line => line.IsWrapped ? Text[line.Characters].TrimEnd() : Text[line.Characters])];

    /// <summary>
    /// The room that a character takes, from its top-left corner. At the end of a line it has no width, which suits a caret.
    /// </summary>
    public Rectangle GetCharacterBounds(int index)
    {
        Guard.InRange(index, 0, _length, nameof(index));
        int row = Layout.Lines.Length - 1;
        while (Layout.Lines[row].Characters.Start.Value > index)
            row--;

        float left = (Layout.Size.X - Layout.Lines[row].Width) * (Align == TextAlign.Center ? 0.5f : Align == TextAlign.Right ? 1 : 0);
        foreach (var placed in Layout.Glyphs[Layout.Lines[row].Glyphs])
        {
            if (placed.Index >= index)
                return new(placed.Position + Inset, new(placed.Advance, LineHeight));
            left = placed.Position.X + placed.Advance;
        }

        return new(new Vector2(left, row * (LineHeight + LineSpacing)) + Inset, new(0, LineHeight));
    }

    internal void SetCharacters(ReadOnlySpan<char> text)
    {
        _isTranslated = false;
        if (text.SequenceEqual(Characters))
            return;
        if (text.Length > _characters.Length)
            _characters = new char[2 * text.Length];
        text.CopyTo(_characters);
        _length = text.Length;
        _string = null;
        _isStale = true;
        InvalidateMesh();
    }

    /// <summary>Drops the quads, because the look has changed.</summary>
    private protected abstract void InvalidateMesh();

    /// <summary>Notes whether a setter changes the layout, and passes its value on.</summary>
    private protected T SetLayout<T>(T old, T value)
    {
        _isStale |= !EqualityComparer<T>.Default.Equals(old, value);
        return SetPaint(old, value);
    }

    /// <summary>Notes whether a setter changes the look, and passes its value on.</summary>
    private protected T SetPaint<T>(T old, T value)
    {
        if (!EqualityComparer<T>.Default.Equals(old, value))
            InvalidateMesh();
        return value;
    }
}
