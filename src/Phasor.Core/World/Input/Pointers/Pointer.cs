using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>
/// The state of the mouse, a finger or a pen. Places are game pixels on the screen, and times are the game's milliseconds.
/// </summary>
public sealed class Pointer
{
    private const int ButtonCount = (int)PointerButton.Forward + 1;

    private readonly ButtonState[] _buttons = new ButtonState[ButtonCount];
    private readonly InputClock _clock;

    internal Pointer(int id, InputClock clock)
    {
        Id = id;
        _clock = clock;
        for (int button = 0; button < ButtonCount; button++)
            _buttons[button] = new ButtonState(clock);
    }

    /// <summary>
    /// The pointer's id: 0 for the mouse, and from 1 to 10 for fingers and pens. A number is used again once its finger has lifted.
    /// </summary>
    public int Id { get; }

    /// <summary>The kind of device that the pointer is, or was when it was last used.</summary>
    public PointerKind Kind { get; internal set; }

    /// <summary>Whether the pointer was a finger when it was last used.</summary>
    public bool WasTouch => Kind == PointerKind.Touch;

    /// <summary>Whether the pointer's last release was not the user's, but came from the system or from losing the focus.</summary>
    public bool WasCanceled { get; internal set; }

    /// <summary>Whether the pointer is in the window. A finger is while it touches.</summary>
    public bool IsPresent { get; internal set; }

    /// <summary>Whether the pointer is over an interactive object of a scene above, which then gets its presses.</summary>
    public bool IsCovered { get; internal set; }

    /// <summary>
    /// The camera that the pointer points through: the top one in which it hits anything, or else the top one. Null in the game's own view.
    /// </summary>
    public Camera? Camera { get; internal set; }

    /// <summary>The pointer's position on the screen, in game pixels.</summary>
    public Vector2 Position { get; private set; }

    /// <summary>The pointer's horizontal position on the screen, in game pixels.</summary>
    public float X => Position.X;

    /// <summary>The pointer's vertical position on the screen, in game pixels.</summary>
    public float Y => Position.Y;

    /// <summary>Where the pointer was before it last moved, in game pixels.</summary>
    public Vector2 PreviousPosition { get; private set; }

    /// <summary>The world point under the pointer now, through its <see cref="Camera"/>. It changes when that camera moves.</summary>
    public Vector2 WorldPosition => Camera?.WorldUnder(Position) ?? Position;

    /// <summary>How far the pointer moved in this frame, in game pixels. Under a pointer lock that is all that changes.</summary>
    public Vector2 Movement { get; private set; }

    /// <summary>How many notches the wheel turned in this frame. Positive scrolls right and down.</summary>
    public Vector2 WheelDelta { get; internal set; }

    /// <summary>How hard the pointer presses, from 0 to 1. A mouse gives 1 while a button is down.</summary>
    public float Pressure { get; internal set; }

    /// <summary>Whether any of the pointer's buttons is held.</summary>
    public bool IsDown => Array.Exists(_buttons, static button => button.IsDown);

    /// <summary>The state of the pointer's left button, which a touch holds too.</summary>
    public ButtonState LeftButton => this[PointerButton.Left];

    /// <summary>The state of the pointer's right button.</summary>
    public ButtonState RightButton => this[PointerButton.Right];

    /// <summary>The state of the pointer's middle button.</summary>
    public ButtonState MiddleButton => this[PointerButton.Middle];

    /// <summary>The button that went down or came up last.</summary>
    public PointerButton LastButton { get; private set; }

    /// <summary>Where the pointer was last pressed, in game pixels.</summary>
    public Vector2 DownPosition { get; private set; }

    /// <summary>Where the pointer was last released, in game pixels.</summary>
    public Vector2 UpPosition { get; private set; }

    /// <summary>When the pointer was last pressed, in milliseconds.</summary>
    public double DownTime { get; private set; }

    /// <summary>When the pointer last moved, in milliseconds.</summary>
    public double MoveTime { get; private set; }

    /// <summary>When the pointer was last released, in milliseconds.</summary>
    public double UpTime { get; private set; }

    /// <summary>
    /// The line from the pointer's last press to where it is, or to where it was released. It gives the gesture's length and direction.
    /// </summary>
    public Line Gesture => new(DownPosition, IsDown ? Position : UpPosition);

    /// <summary>How many milliseconds the pointer has been down, or was the last time.</summary>
    public double Duration => (IsDown ? _clock.Time : UpTime) - DownTime;

    /// <summary>The pointer's velocity in pixels a second, smoothed by <see cref="MotionFactor"/>.</summary>
    public Vector2 Velocity { get; private set; }

    /// <summary>The direction of <see cref="Velocity"/> in radians. It is kept when the pointer comes to rest.</summary>
    public float MotionRotation { get; private set; }

    /// <summary>How far <see cref="Velocity"/> takes the pointer in 1/60 s, in game pixels.</summary>
    public float MotionDistance => Velocity.Length() / 60;

    /// <summary>The fraction of a change in speed that <see cref="Velocity"/> takes on in 1/60 s. Defaults to 0.2.</summary>
    public float MotionFactor { get; set => field = Guard.InRange(value, 0, 1); } = 0.2f;

    /// <summary>A point that trails the pointer by <see cref="SmoothFactor"/>. Hit tests never use it.</summary>
    public Vector2 SmoothedPosition { get; private set; }

    /// <summary>
    /// The fraction of its way that <see cref="SmoothedPosition"/> goes in 1/60 s. Defaults to 0, which turns smoothing off.
    /// </summary>
    public float SmoothFactor { get; set => field = Guard.InRange(value, 0, 1); }

    /// <summary>The system's number for the finger or pen that it stands for.</summary>
    internal long DeviceId { get; set; }

    /// <summary>Whether an event has been routed for it in this frame.</summary>
    internal bool HasEventThisFrame { get; set; }

    /// <summary>The state of a button.</summary>
    public ButtonState this[PointerButton button] => _buttons[Guard.InRange((int)button, 0, ButtonCount - 1, nameof(button))];

    /// <summary>The world point under the pointer through any camera.</summary>
    public Vector2 PositionToCamera(Camera camera) => camera.WorldUnder(Position);

    /// <summary>
    /// Fills a span with evenly spaced points that lead from <see cref="PreviousPosition"/> and end at <see cref="Position"/>.
    /// </summary>
    public void GetInterpolatedPositions(Span<Vector2> points)
    {
        for (int i = 0; i < points.Length; i++)
            points[i] = PortableMath.Lerp(PreviousPosition, Position, (i + 1f) / points.Length);
    }

    /// <summary>Forgets the pointer's buttons, its gesture and its motion, with no event. It stays where it is.</summary>
    public void Reset()
    {
        foreach (var button in _buttons)
            button.Reset();
        DownPosition = default;
        UpPosition = default;
        DownTime = 0;
        UpTime = 0;
        MoveTime = 0;
        WasCanceled = false;
        Pressure = 0;
        LastButton = default;
        MotionRotation = 0;
        Appear(Position);
    }

    /// <summary>Puts it somewhere without its having moved there.</summary>
    internal void Appear(Vector2 position)
    {
        Position = position;
        PreviousPosition = position;
        SmoothedPosition = position;
        Velocity = default;
        Movement = default;
    }

    internal void MoveTo(Vector2 position, Vector2? lockedMovement = null)
    {
        Movement += lockedMovement ?? position - Position;
        if (lockedMovement is null && position != Position)
        {
            PreviousPosition = Position;
            Position = position;
        }
    }

    internal void NoteMove() => MoveTime = _clock.Time;

    /// <summary>Returns false if the button was already so.</summary>
    internal bool Set(PointerButton button, bool isDown)
    {
        if (!this[button].Set(isDown))
            return false;
        LastButton = button;
        WasCanceled = false;
        if (isDown)
        {
            DownPosition = Position;
            DownTime = _clock.Time;
        }
        else
        {
            UpPosition = Position;
            UpTime = _clock.Time;
        }
        return true;
    }

    internal void BeginFrame()
    {
        Movement = default;
        WheelDelta = default;
        HasEventThisFrame = false;
    }

    internal void EndFrame(double delta)
    {
        if (delta > 0)
            Velocity = PortableMath.Lerp(Velocity, Movement * (float)(1000 / delta), GameMath.Smoothing(MotionFactor, delta));
        if (Velocity.LengthSquared() < 0.01f)
            Velocity = default;
        else
            MotionRotation = Angles.Of(Velocity);
        SmoothedPosition =
            SmoothFactor == 0 ? Position : PortableMath.Lerp(SmoothedPosition, Position, GameMath.Smoothing(SmoothFactor, delta));
    }

    internal void CopyFrom(Pointer other)
    {
        Appear(other.Position);
        Kind = other.Kind;
        DeviceId = other.DeviceId;
        IsPresent = other.IsPresent;
        Pressure = other.Pressure;
        DownPosition = other.DownPosition;
        DownTime = other.DownTime;
        for (int button = 0; button < ButtonCount; button++)
            _buttons[button].CopyFrom(other._buttons[button]);
    }
}
