using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A tap, a hold, a swipe, or one step of a pinch. It is a snapshot, so it stays true after an await.</summary>
public readonly record struct GestureEvent
{
    /// <summary>The pointer that made the gesture, or of a pinch the one that moved.</summary>
    public Pointer Pointer { get; internal init; }

    /// <summary>Where the gesture ended on the screen, in game pixels, or the point between a pinch's fingers.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>The gesture's <see cref="Position"/> in world pixels.</summary>
    public Vector2 WorldPosition { get; internal init; }

    /// <summary>The offset in game pixels from the start of a swipe to its end, or how far a pinch's middle has just moved.</summary>
    public Vector2 Movement { get; internal init; }

    /// <summary>The nearest of the four directions to <see cref="Movement"/>: (1, 0), (-1, 0), (0, 1) or (0, -1).</summary>
    public Vector2 Direction =>
        MathF.Abs(Movement.X) >= MathF.Abs(Movement.Y) ? new(Math.Sign(Movement.X), 0) : new(0, Math.Sign(Movement.Y));

    /// <summary>How many times further apart a pinch's fingers are than at its last step. Multiply a zoom by it.</summary>
    public float Scale { get; internal init; }

    /// <summary>How many radians a pinch's fingers have turned since its last step.</summary>
    public float Rotation { get; internal init; }
}

/// <summary>Recognises gestures of the main button, from any pointer. A press whose event was stopped makes none.</summary>
public sealed class Gestures
{
    private readonly InputClock _clock;

    // The pointers whose press may still become a tap, a hold or a swipe, and how far each has strayed.
    private readonly Dictionary<Pointer, float> _candidates = new(capacity: 11);
    private (Vector2 Position, double Time)? _lastTap;
    private Line? _pinch;

    internal Gestures(InputClock clock) => _clock = clock;

    /// <summary>
    /// Raised for a press that stays in one place, unless <see cref="Hold"/> has taken it; for both of a double tap, too.
    /// </summary>
    public event Action<GestureEvent>? Tap;

    /// <summary>Raised for a tap that soon follows another in the same place.</summary>
    public event Action<GestureEvent>? DoubleTap;

    /// <summary>
    /// Raised once when a press has stayed in one place for <see cref="HoldTime"/>. If this has a handler, it is then no tap.
    /// </summary>
    public event Action<GestureEvent>? Hold;

    /// <summary>Raised at the end of a press that went far and fast.</summary>
    public event Action<GestureEvent>? Swipe;

    /// <summary>Raised whenever one of exactly two fingers moves.</summary>
    public event Action<GestureEvent>? Pinch;

    /// <summary>How many pixels a tap or a hold may stray. Defaults to 12.</summary>
    public float TapDistance { get; set => field = Guard.NotNegative(value); } = 12;

    /// <summary>The milliseconds after which a press is a hold. Defaults to 500.</summary>
    public double HoldTime { get; set => field = Guard.Positive(value); } = 500;

    /// <summary>The most milliseconds between the taps of a double tap. Defaults to 300.</summary>
    public double DoubleTapTime { get; set => field = Guard.NotNegative(value); } = 300;

    /// <summary>The minimum length of a swipe, in pixels. Defaults to 40.</summary>
    public float SwipeDistance { get; set => field = Guard.NotNegative(value); } = 40;

    /// <summary>The least mean speed of a swipe, in pixels a second. Defaults to 200.</summary>
    public float SwipeSpeed { get; set => field = Guard.NotNegative(value); } = 200;

    internal InputSignal<GestureEvent> NextTap { get; } = new();

    internal void Forget(Pointer pointer)
    {
        _candidates.Remove(pointer);
        _pinch = null;
    }

    internal void Follow(Pointer pointer, PointerEventKind kind, PointerButton button, bool isStopped, IReadOnlyList<Pointer> touches)
    {
        if (_candidates.TryGetValue(pointer, out float strayed))
            _candidates[pointer] = strayed = MathF.Max(strayed, pointer.Gesture.Length);
        if (kind == PointerEventKind.Down && button == PointerButton.Left && !isStopped)
            _candidates[pointer] = 0;
        if (kind == PointerEventKind.Up && button == PointerButton.Left && _candidates.Remove(pointer))
            Release(pointer, strayed);
        if (pointer.Kind != PointerKind.Mouse)
            FollowPinch(pointer, touches, hasMoved: kind == PointerEventKind.Move);
    }

    internal void DetectHolds(ReadOnlySpan<Pointer> pointers)
    {
        foreach (var pointer in pointers)
        {
            if (_candidates.TryGetValue(pointer, out float strayed) && strayed <= TapDistance
                && pointer.LeftButton.Duration >= HoldTime - Deadlines.Tolerance && Hold is not null && _candidates.Remove(pointer))
            {
                Hold(Describe(pointer, pointer.Position));
            }
        }
    }

    private static GestureEvent Describe(Pointer pointer, Vector2 position) =>
        new() { Pointer = pointer, Position = position, WorldPosition = pointer.Camera?.WorldUnder(position) ?? position, Scale = 1 };

    private void Release(Pointer pointer, float strayed)
    {
        var happened = Describe(pointer, pointer.Position);
        var gesture = pointer.Gesture;
        if (gesture.Length >= SwipeDistance && gesture.Length * 1000 >= SwipeSpeed * pointer.Duration)
            Swipe?.Invoke(happened with { Movement = gesture.End - gesture.Start });
        if (strayed > TapDistance)
            return;

        bool isSecond = _lastTap is { } last && _clock.Time - last.Time <= DoubleTapTime
            && Vector2.Distance(last.Position, pointer.Position) <= 3 * TapDistance;
        _lastTap = isSecond ? null : (pointer.Position, _clock.Time);
        NextTap.Raise(happened);
        Tap?.Invoke(happened);
        if (isSecond)
            DoubleTap?.Invoke(happened);
    }

    private void FollowPinch(Pointer pointer, IReadOnlyList<Pointer> touches, bool hasMoved)
    {
        var before = _pinch;
        _pinch = touches.Count == 2 ? new Line(touches[0].Position, touches[1].Position) : null;
        if (touches.Count > 1)
            _candidates.Clear();
        if (!hasMoved || before is not { Length: > 0 } last || _pinch is not { Length: > 0 } now)
            return;

        Pinch?.Invoke(Describe(pointer, now.MidPoint) with
        {
            Movement = now.MidPoint - last.MidPoint,
            Scale = now.Length / last.Length,
            Rotation = Angles.ShortestBetween(last.Rotation, now.Rotation),
        });
    }
}
