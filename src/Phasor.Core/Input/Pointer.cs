using System.Numerics;

namespace Phasor;

/// <summary>A button of a mouse.</summary>
public enum PointerButton
{
    /// <summary>The main button.</summary>
    Left,

    /// <summary>The menu button.</summary>
    Right,

    /// <summary>The wheel, pressed.</summary>
    Middle,

    /// <summary>The first side button.</summary>
    Back,

    /// <summary>The second side button.</summary>
    Forward,
}

/// <summary>The state of the mouse.</summary>
public sealed class Pointer
{
    internal const int ButtonCount = (int)PointerButton.Forward + 1;

    private readonly ButtonState[] _buttons = new ButtonState[ButtonCount];
    private readonly CameraManager? _cameras;

    internal Pointer(InputClock clock, CameraManager? cameras)
    {
        _cameras = cameras;
        for (int button = 0; button < ButtonCount; button++)
            _buttons[button] = new ButtonState(clock);
    }

    /// <summary>Where it is on the screen, in game pixels.</summary>
    public Vector2 Position { get; internal set; }

    /// <summary>The horizontal part of <see cref="Position"/>.</summary>
    public float X => Position.X;

    /// <summary>The vertical part of <see cref="Position"/>.</summary>
    public float Y => Position.Y;

    /// <summary>The world point under it now, through the top camera there. It changes when that camera moves.</summary>
    public Vector2 WorldPosition => _cameras?.At(Position).GetWorldPoint(Position) ?? Position;

    /// <summary>How many notches the wheel turned in this frame. Positive scrolls right and down.</summary>
    public Vector2 WheelDelta { get; internal set; }

    /// <summary>Whether any button is held.</summary>
    public bool IsDown => Array.Exists(_buttons, static button => button.IsDown);

    /// <summary>The state of the main button.</summary>
    public ButtonState LeftButton => this[PointerButton.Left];

    /// <summary>The state of the menu button.</summary>
    public ButtonState RightButton => this[PointerButton.Right];

    /// <summary>The state of a button.</summary>
    public ButtonState this[PointerButton button] => _buttons[Guard.InRange((int)button, 0, ButtonCount - 1, nameof(button))];

    internal void CopyFrom(Pointer other)
    {
        Position = other.Position;
        for (int button = 0; button < ButtonCount; button++)
            _buttons[button].CopyFrom(other._buttons[button]);
    }
}
