using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

// How a field shows its text. That differs from its value by a composition, and by the dots of a password.
public partial class TextField
{
    private const double BlinkTime = 530;
    private const float CaretWidth = 1.5f;

    private readonly Container _view;
    private readonly Text _text;
    private readonly Text _placeholder;
    private readonly List<Rectangle> _marked = [];
    private string _composition = "";
    private int _compositionCaret;
    private bool _isAfterPrevious;
    private bool _followsCaret;
    private double _caretMovedAt;
    private Vector2 _scroll;

    internal string ShownText => _text.Text;

    private protected override bool ShowsFocusRing => false;

    private TextCaret ShownCaret => new(ToShown(Caret) + (IsPassword ? _composition.Length : CompositionCaret), _isAfterPrevious);

    private int CompositionCaret => Math.Min(_compositionCaret, _composition.Length);

    /// <summary>Where the text's top-left corner is, from the field's.</summary>
    private Vector2 TextCorner
    {
        get
        {
            var inner = InnerBox;
            float spare = MathF.Max(0, inner.Width - CaretWidth - _text.Width);
            float top = IsMultiline ? 0 : (inner.Height - _text.Height) / 2;
            return inner.TopLeft + new Vector2(IsMirrored ? spare : 0, top) - _scroll;
        }
    }

    private Vector2 MostScroll => Vector2.Max(default, IsMultiline
        ? new(0, _text.Height - InnerBox.Height)
        : new(_text.Width + CaretWidth - InnerBox.Width, 0));

    /// <summary>The part of the field in which text may show.</summary>
    private Rectangle Window => InnerBox.Inflate(1, Layout.Padding.Top / 2);

    internal override bool OnWheel(Vector2 notches)
    {
        float before = _scroll.Y;
        _scroll.Y = Math.Clamp(before + 2 * notches.Y * _text.LineHeight, 0, MostScroll.Y);
        return _scroll.Y != before;
    }

    /// <inheritdoc/>
    protected override void Refresh() => PlaceText();

    /// <inheritdoc/>
    protected override void OnArranged() => PlaceText();

    /// <inheritdoc/>
    protected override void Paint(WidgetPainter painter)
    {
        base.Paint(painter);
        if (!HasFocus || !_editor.HasSelection)
            return;

        var corner = TextCorner;
        foreach (var part in Marked(ToShown(_editor.Selection.Start.Value), ToShown(_editor.Selection.End.Value)))
            painter.DrawPart("selection", part.Offset(corner).Intersection(Window));
    }

    /// <inheritdoc/>
    protected override void PaintOver(WidgetPainter painter)
    {
        if (!Has(WidgetStates.Focus))
            return;

        var corner = TextCorner;
        foreach (var part in Marked(ToShown(Caret), ToShown(Caret) + _composition.Length))
            painter.Fill((part with { Y = part.Bottom - 1, Height = 1 }).Offset(corner).Intersection(Window), TextColor);
        if (!ReadOnly && (UI.Now - _caretMovedAt) % (2 * BlinkTime) < BlinkTime)
            painter.Fill(CaretBounds().Offset(corner).Intersection(Window), TextColor);
    }

    private protected override void ApplyStyle()
    {
        ApplyFont(_text);
        ApplyFont(_placeholder);
        Layout.Invalidate();
    }

    private protected override void ApplyColors()
    {
        _text.Color = TextColor;
        _placeholder.Color = BlendOf("placeholder").Text;
    }

    private int ToShown(int index) => IsPassword ? _editor.GraphemeAt(index) : index;

    private int FromShown(int index) => IsPassword ? _editor.Boundaries[Math.Min(index, _editor.Length)] : Math.Min(index, Value.Length);

    private Rectangle CaretBounds() => _text.GetCaretBounds(ShownCaret) with { Width = CaretWidth };

    private List<Rectangle> Marked(int from, int to)
    {
        _marked.Clear();
        return from == to ? _marked : _text.GetSelectionBounds(from, to, _marked);
    }

    private void ShowText()
    {
        _text.Text = IsPassword ? new('•', _editor.Length + _composition.Length) : Value.Insert(Caret, _composition);
        _placeholder.Visible = _text.Text.Length == 0;
    }

    private void NoteCaret(bool isAfterPrevious)
    {
        // After a line break it belongs to the new line.
        _isAfterPrevious = isAfterPrevious && !(Caret > 0 && Value[Caret - 1] == '\n');
        _caretMovedAt = UI.Now;
        _followsCaret = true;
        _goalX = null;
    }

    private void PlaceText()
    {
        var inner = InnerBox;
        if (inner.Width == 0)
            return;

        _text.FixedWidth = _text.WrapWidth = IsMultiline ? MathF.Max(1, inner.Width - CaretWidth) : null;
        _placeholder.WrapWidth = inner.Width;
        if (_followsCaret && HasFocus)
        {
            var caret = CaretBounds();
            _scroll = Vector2.Min(Vector2.Max(_scroll, caret.BottomRight - inner.Size), caret.TopLeft);
            _followsCaret = false;
        }

        var most = MostScroll;
        _scroll = Vector2.Clamp(_scroll, default, most);
        _view.Position = -Origin * Box.Size;
        _view.ClipRect = most == default ? null : Window;
        _text.Position = TextCorner;

        // A fallback font can make the placeholder higher than the empty text.
        float top = IsMultiline ? _text.Y : inner.Y + (inner.Height - _placeholder.Height) / 2;
        _placeholder.Position = new(IsMirrored ? inner.Right - _placeholder.Width : inner.X, top);
        if (HasFocus)
            UI.Input.Keyboard.TextArea = CaretBounds().Offset(TextCorner + _view.Position).GetBounds(Camera.ScreenTransformOf(this));
    }
}
