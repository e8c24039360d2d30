using System.Numerics;

namespace Phasor.UI;

/// <summary>A text in a layout, which wraps to the width that it is given.</summary>
internal sealed class TextItem : LayoutItem
{
    // In ems. A text gives way down to this, and breaks words there if it must.
    private const float Narrowest = 4;

    private readonly TextObject _text;
    private Vector2? _unwrapped;

    public TextItem(TextObject text) : base(text)
    {
        _text = text;
        Node.ShrinksInRows = true;
    }

    private Vector2 Unwrapped => _unwrapped ??= SizeAt(null);

    protected override void OnContentChanged() => _unwrapped = null;

    protected override Vector2 Measure(float width) => width == 0
        ? Unwrapped with { X = MathF.Min(Unwrapped.X, (_text.MaxLines == 1 ? 1 : Narrowest) * _text.FontSize) }
        : WrapFor(width) is { } wrap ? SizeAt(wrap) : Unwrapped;

    protected override float Resize(Vector2 room)
    {
        // By the width before rounding, which is what it was measured for.
        _text.WrapWidth = WrapFor(Node.Size.X - Node.Padding.Horizontal);
        return _text.Align switch
        {
            TextAlign.Left => 0,
            TextAlign.Center => 0.5f,
            TextAlign.Right => 1,
            _ => (_text.Align == TextAlign.End) != Node.IsMirrored ? 1 : 0,
        };
    }

    private float? WrapFor(float width)
    {
        if (width >= Unwrapped.X - 0.01f)
            return null;

        float inset = _text is Text text ? 2 * text.Padding.X + text.StrokeThickness : 0;
        return MathF.Max(0, width / MathF.Abs(_text.ScaleX) - inset);
    }

    private Vector2 SizeAt(float? wrapWidth)
    {
        float? shown = _text.WrapWidth;
        _text.WrapWidth = wrapWidth;
        var size = Bounds.Size;
        _text.WrapWidth = shown;
        return size;
    }
}
