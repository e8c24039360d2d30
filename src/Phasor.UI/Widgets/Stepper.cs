using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A value between two arrows, which step through numbers or through named options.</summary>
public class Stepper : RangeWidget
{
    private readonly Text _text;
    private float? _shown;
    private (int Sign, double NextAt, bool HasStepped) _held;

    /// <summary>Makes a stepper. <c>Add.Stepper</c> also adds it to the scene.</summary>
    public Stepper(Scene scene, float min, float max, float value, float step = 1)
        : base(scene, "stepper", min, max, value, Guard.Positive(step, nameof(step)))
    {
        _text = Children.Add(new Text(scene, 0, 0, "", new() { WrapWidth = null, Align = TextAlign.Center }));
        Layout.Justify = Justify.Center;
        MakeControl();
    }

    /// <summary>Raised whenever the player has stepped to another value.</summary>
    public event Action<ValueEvent<float>>? Changed;

    /// <summary>A function that gives the stepper's text for a value; or null, the default, to show the number.</summary>
    public Func<float, Caption>? Format
    {
        get;
        set
        {
            field = value;
            _shown = null;
        }
    }

    /// <summary>Whether the stepper wraps from one end to the other. Defaults to false.</summary>
    public bool Wraps { get; set; }

    internal override bool TakesSideways => true;

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        int sign = SignOf(command);
        if (sign != 0)
            Advance(sign);
        return sign != 0;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer)
    {
        React(WidgetStates.Pressed, true);
        _held = (SignOf(pointer.Position.X < Box.Width / 2 ? UICommand.Left : UICommand.Right), UI.Now + UI.Shared.RepeatDelay, false);
    }

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
        var (sign, _, hasStepped) = _held;
        _held = default;
        SetState(WidgetStates.Pressed, false);
        if (pointer.IsInside && !isCanceled && !hasStepped)
            Advance(sign);
    }

    /// <inheritdoc/>
    protected override void PreUpdate(GameTime time)
    {
        while (_held.Sign != 0 && _held.NextAt <= UI.Now && !IsDestroyed)
        {
            _held = (_held.Sign, _held.NextAt + UI.Shared.RepeatInterval, true);
            Advance(_held.Sign);
        }
    }

    /// <inheritdoc/>
    protected override void Refresh()
    {
        if (_shown == Value)
            return;

        _shown = Value;
        if (Format is null)
            _text.SetText($"{Value}");
        else
            Format(Value).ShowIn(_text);
    }

    /// <inheritdoc/>
    protected override void Paint(WidgetPainter painter)
    {
        base.Paint(painter);
        float size = 1.25f * _text.FontSize;
        float inset = Layout.Padding.Left / 2;
        PaintArrow(painter, Mark.Left, SignOf(UICommand.Left), Rectangle.FromCenter(new(inset, Box.Height / 2), new(size)));
        PaintArrow(painter, Mark.Right, SignOf(UICommand.Right), Rectangle.FromCenter(new(Box.Width - inset, Box.Height / 2), new(size)));
    }

    private protected override void ApplyStyle() => ApplyFont(_text);

    private protected override void ApplyColors() => _text.Color = TextColor;

    private bool IsAtEnd(int sign) => Value == (sign > 0 ? Max : Min);

    private void PaintArrow(WidgetPainter painter, Mark mark, int sign, Rectangle area) =>
        painter.DrawMark(mark, area, IsAtEnd(sign) && !Wraps ? TextColor.Faded(0.3f) : TextColor);

    private void Advance(int sign)
    {
        if (Choose(Wraps && IsAtEnd(sign) ? sign > 0 ? Min : Max : Value + (double)sign * Step) is { } change)
            Changed?.Invoke(change);
    }
}
