using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A thumb on a track, for a number such as a volume.</summary>
public class Slider : RangeWidget
{
    // With no step, a key moves it by this share of its range.
    private const float KeyShare = 0.05f;

    /// <summary>Makes a slider. <c>Add.Slider</c> also adds it to the scene.</summary>
    public Slider(Scene scene, float min = 0, float max = 1, float value = 0, float step = 0) : base(scene, "slider", min, max, value, step)
    {
        MakeControl();
        Layout.ShrinksInRows = true;
    }

    /// <summary>Raised whenever the player has moved it to another value.</summary>
    public event Action<ValueEvent<float>>? Changed;

    internal override bool TakesSideways => true;

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        int sign = SignOf(command);
        if (sign != 0)
            MoveTo(Value + sign * (Step > 0 ? Step : ((double)Max - Min) * KeyShare));
        return sign != 0;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer)
    {
        React(WidgetStates.Pressed, true);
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
        float share = (pointer.Position.X - thumb / 2) / MathF.Max(1, Box.Width - thumb);
        MoveTo(Min + (IsMirrored ? 1 - share : share) * ((double)Max - Min));
    }

    private void MoveTo(double wanted)
    {
        if (Choose(wanted) is { } change)
            Changed?.Invoke(change);
    }
}
