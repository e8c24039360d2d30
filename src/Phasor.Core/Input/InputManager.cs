using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>
/// The keyboard and the mouse. Each scene has its own view of them, which raises events only while the scene runs, and whose
/// handlers go when it shuts down.
/// </summary>
public sealed class InputManager
{
    private bool _raiseEvents;

    internal InputManager(CameraManager? cameras)
    {
        Keyboard = new Keyboard(Clock);
        MousePointer = new Pointer(Clock, cameras);
    }

    /// <summary>Raised for each press of a button.</summary>
    public event Action<PointerEvent>? PointerDown;

    /// <summary>Raised for each release of a button, also when the window loses the focus with the button held.</summary>
    public event Action<PointerEvent>? PointerUp;

    /// <summary>Raised for each movement.</summary>
    public event Action<PointerEvent>? PointerMove;

    /// <summary>Raised for each turn of the wheel.</summary>
    public event Action<PointerEvent>? Wheel;

    /// <summary>The keys.</summary>
    public Keyboard Keyboard { get; }

    /// <summary>The mouse.</summary>
    public Pointer MousePointer { get; }

    /// <summary>The pointer that was used last.</summary>
    public Pointer ActivePointer => MousePointer;

    internal InputClock Clock { get; } = new();

    /// <summary>Takes in a frame's events. A paused scene takes them in too, silently, so that no key is stuck afterwards.</summary>
    internal void Process(ReadOnlySpan<PlatformEvent> events, double time, bool raiseEvents)
    {
        _raiseEvents = raiseEvents;
        Clock.BeginFrame(time);
        MousePointer.WheelDelta = default;
        foreach (ref readonly var next in events)
            Apply(next);
    }

    /// <summary>Starts a new scene's view with the keys and buttons that are already held.</summary>
    internal void CopyFrom(InputManager other)
    {
        Clock.CopyFrom(other.Clock);
        Keyboard.CopyFrom(other.Keyboard);
        MousePointer.CopyFrom(other.MousePointer);
    }

    private void Apply(in PlatformEvent next)
    {
        switch (next.Kind)
        {
            case PlatformEventKind.KeyDown or PlatformEventKind.KeyUp:
                Keyboard.Set(next.Key, next.Kind == PlatformEventKind.KeyDown, _raiseEvents);
                break;
            case PlatformEventKind.PointerMove:
                MousePointer.Position = next.Position;
                Raise(PointerMove);
                break;
            case PlatformEventKind.PointerDown or PlatformEventKind.PointerUp:
                MousePointer.Position = next.Position;
                SetButton(next.Button, next.Kind == PlatformEventKind.PointerDown);
                break;
            case PlatformEventKind.Wheel:
                MousePointer.Position = next.Position;
                MousePointer.WheelDelta += next.WheelDelta;
                Raise(Wheel, wheelDelta: next.WheelDelta);
                break;
            case PlatformEventKind.FocusLost:
                // The releases will go to another window.
                Keyboard.ReleaseAll(_raiseEvents);
                for (int button = 0; button < Pointer.ButtonCount; button++)
                    SetButton((PointerButton)button, down: false);
                break;
        }
    }

    private void SetButton(PointerButton button, bool down)
    {
        if (MousePointer[button].Set(down))
            Raise(down ? PointerDown : PointerUp, button);
    }

    private void Raise(Action<PointerEvent>? handlers, PointerButton button = default, Vector2 wheelDelta = default)
    {
        if (!_raiseEvents)
            return;

        handlers?.Invoke(new()
        {
            Pointer = MousePointer,
            Button = button,
            Modifiers = Keyboard.Modifiers,
            Position = MousePointer.Position,
            WorldPosition = MousePointer.WorldPosition,
            WheelDelta = wheelDelta,
        });
    }
}
