using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A virtual joystick, which pushes four input actions as a gamepad's stick does.</summary>
public class TouchStick : Widget
{
    private readonly InputAction?[] _actions;
    private Vector2 _knob;

    /// <summary>Makes a stick for actions that have been bound; null leaves a way out. <c>Add.TouchStick</c> also adds it.</summary>
    public TouchStick(Scene scene, string? left, string? right, string? up, string? down) : base(scene, "stick")
    {
        _actions = Array.ConvertAll([left, right, up, down], name => name is null ? null : scene.Input.Actions[name]);
        MakeControl(focusable: false);
        Layout.RightToLeft = false;
        Own(() => Push(default));
    }

    /// <summary>Where the stick points, with a length of up to 1.</summary>
    public Vector2 Value { get; private set; }

    /// <summary>How far the stick must be pushed to count, from 0 to 0.9. Defaults to 0.15.</summary>
    public float Deadzone { get; set => field = Guard.InRange(value, 0, 0.9f); } = 0.15f;

    private float Reach => MathF.Max(1, (MathF.Min(Box.Width, Box.Height) - SizeOf("stick-knob").X / 2) / 2);

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer)
    {
        React(WidgetStates.Pressed, true);
        OnDrag(pointer);
    }

    /// <inheritdoc/>
    protected internal override void OnDrag(WidgetPointer pointer) => Push((pointer.Position - Box.Center) / Reach);

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
        SetState(WidgetStates.Pressed, false);
        Push(default);
    }

    /// <inheritdoc/>
    protected internal override bool KeepsDrag(WidgetPointer pointer) => true;

    /// <inheritdoc/>
    protected override void PaintOver(WidgetPainter painter) =>
        painter.DrawPart("stick-knob", Rectangle.FromCenter(Box.Center + _knob * Reach, SizeOf("stick-knob")));

    private void Push(Vector2 way)
    {
        float length = way.Length();
        _knob = way / MathF.Max(1, length);
        Value = length > Deadzone ? way / length * GameMath.Percent(length, Deadzone, 1) : default;
        ReadOnlySpan<float> values = [-Value.X, Value.X, -Value.Y, Value.Y];
        for (int i = 0; i < values.Length; i++)
            _actions[i]?.Feed(this, Math.Clamp(values[i], 0, 1));
    }
}
