using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A thumb on a track, for a number such as a volume.</summary>
public class Slider : RangeWidget
{
    // With no step, a key moves it by this share of its range.
    private const float KeyShare = 0.05f;

    // A drag goes by where the slider was when it began, or one that sets the UI's scale would chase itself.
    private Matrix3x2 _fromScreen;
    private float _widthAtPress;
    private float _valueAtPress;

    /// <summary>Makes a slider. <c>Add.Slider</c> also adds it to the scene.</summary>
    public Slider(Scene scene, float min = 0, float max = 1, float value = 0, float step = 0) : base(scene, "slider", min, max, value, step)
    {
        MakeControl();
        Layout.ShrinksInRows = true;
    }

    /// <summary>Raised whenever the player has moved the slider to another value.</summary>
    public event Action<ValueEvent<float>>? Changed;

    /// <summary>Raised once a change to the slider is over: at the end of a drag, and for each step of a key.</summary>
    public event Action<ValueEvent<float>>? Committed;

    internal override bool TakesSideways => true;

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        int sign = SignOf(command);
        if (sign == 0)
            return false;

        float before = Value;
        MoveTo(Value + sign * (Step > 0 ? Step : ((double)Max - Min) * KeyShare));
        Commit(before);
        return true;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer)
    {
        React(WidgetStates.Pressed, true);
        _valueAtPress = Value;
        _widthAtPress = Box.Width;
        Matrix3x2.Invert(Matrix3x2.CreateTranslation(-DisplayOrigin) * pointer.Camera.ScreenTransformOf(this), out _fromScreen);
        OnDrag(pointer);
    }

    /// <inheritdoc/>
    protected internal override void OnDrag(WidgetPointer pointer)
    {
        // A finger may be about to scroll the page instead.
        if (pointer.HasMoved || !pointer.Pointer.WasTouch)
            Follow(pointer);
    }

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
        SetState(WidgetStates.Pressed, false);
        if (!isCanceled)
            Follow(pointer);
        Commit(_valueAtPress);
    }

    /// <inheritdoc/>
    protected internal override bool KeepsDrag(WidgetPointer pointer) =>
        !pointer.Pointer.WasTouch || MathF.Abs(pointer.Position.X - pointer.Start.X) > MathF.Abs(pointer.Position.Y - pointer.Start.Y);

    /// <inheritdoc/>
    protected override void Paint(WidgetPainter painter)
    {
        base.Paint(painter);
        var thumb = SizeOf("slider-thumb");
        float height = SizeOf("slider-track").Y;
        var track = new Rectangle(0, (Box.Height - height) / 2, Box.Width, height);
        float middle = thumb.X / 2 + Fraction * (Box.Width - thumb.X);
        painter.DrawPart("slider-track", track);
        painter.DrawPart("slider-fill", Mirrored(track with { Width = middle }));
        painter.DrawPart("slider-thumb", Mirrored(Rectangle.FromCenter(new(middle, Box.Height / 2), thumb)));
    }

    private void Follow(WidgetPointer pointer)
    {
        float thumb = SizeOf("slider-thumb").X;
        float share = (PortableMath.Transform(pointer.Pointer.Position, _fromScreen).X - thumb / 2) / MathF.Max(1, _widthAtPress - thumb);
        if (float.IsFinite(share))
            MoveTo(Min + (IsMirrored ? 1 - share : share) * ((double)Max - Min));
    }

    private void Commit(float before)
    {
        if (Value != before && !IsDestroyed)
            Committed?.Invoke(new() { Widget = this, Value = Value, Previous = before });
    }

    private void MoveTo(double wanted)
    {
        if (Choose(wanted) is { } change)
            Changed?.Invoke(change);
    }
}
