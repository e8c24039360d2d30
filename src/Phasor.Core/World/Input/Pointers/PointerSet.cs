using Phasor.Platform;

namespace Phasor;

/// <summary>The mouse and ten pointers for fingers and pens. It keeps their state, and knows nothing of objects.</summary>
internal sealed class PointerSet
{
    private const int MostTouches = 10;

    private readonly Pointer[] _all = new Pointer[MostTouches + 1];
    private readonly CameraManager? _cameras;

    public PointerSet(InputClock clock, CameraManager? cameras)
    {
        for (int id = 0; id < _all.Length; id++)
            _all[id] = new(id, clock) { Camera = cameras?.Main };
        Active = Mouse;
        _cameras = cameras;
    }

    public Pointer Mouse => _all[0];

    public Pointer Active { get; private set; }

    public ReadOnlySpan<Pointer> All => _all;

    public List<Pointer> Touches { get; } = new(MostTouches);

    public void BeginFrame()
    {
        foreach (var pointer in _all)
            pointer.BeginFrame();
    }

    public void EndFrame(double delta)
    {
        foreach (var pointer in _all)
            pointer.EndFrame(delta);
        Touches.RemoveAll(static touch => !touch.IsDown);
    }

    public void CopyFrom(PointerSet other)
    {
        foreach (var pointer in _all)
            pointer.CopyFrom(other._all[pointer.Id]);
        Touches.AddRange(other.Touches.Select(touch => _all[touch.Id]));
        Active = _all[other.Active.Id];
    }

    /// <summary>The pointer that an event is about. A new finger gets the first that is free, and an eleventh gets none.</summary>
    public Pointer? Find(in PlatformEvent next)
    {
        if (next.PointerKind == PointerKind.Mouse)
            return Mouse;

        Pointer? free = null;
        foreach (var pointer in All[1..])
        {
            if (pointer.IsPresent && (pointer.Kind, pointer.DeviceId) == (next.PointerKind, next.DeviceId))
                return pointer;
            free ??= pointer.IsPresent ? null : pointer;
        }

        bool arrives = next.Kind == PlatformEventKind.PointerDown
            || (next.Kind == PlatformEventKind.PointerMove && next.PointerKind == PointerKind.Pen);
        if (free is null || !arrives)
            return null;
        free.Kind = next.PointerKind;
        free.DeviceId = next.DeviceId;
        return free;
    }

    /// <summary>Brings a pointer up to date, and returns the event to raise, if any.</summary>
    public PointerEventKind? Apply(Pointer pointer, in PlatformEvent next, bool isTaken, bool isLocked)
    {
        if (next.Kind == PlatformEventKind.PointerLeave)
        {
            pointer.IsPresent = false;
            return PointerEventKind.Out;
        }

        isLocked &= pointer == Mouse;
        if (!pointer.IsPresent && !pointer.IsDown && !isLocked)
            pointer.Appear(next.Position);
        pointer.MoveTo(
            next.Position, !isLocked ? null : next.Kind == PlatformEventKind.PointerMove ? next.Delta : default(System.Numerics.Vector2));
        Active = pointer;
        pointer.IsPresent = true;
        pointer.IsCovered = isTaken;
        pointer.Camera = _cameras?.At(pointer.Position);

        var kind = Change(pointer, next, isTaken);
        pointer.Pressure = !pointer.IsDown ? 0 : pointer == Mouse ? 1 : next.Value;
        pointer.IsPresent = !(pointer.WasTouch && next.Kind == PlatformEventKind.PointerUp);
        return kind;
    }

    /// <summary>Lets go of a button on the system's behalf. Returns false if it was up.</summary>
    public bool Cancel(Pointer pointer, PointerButton button)
    {
        if (!Press(pointer, button, isDown: false))
            return false;
        pointer.WasCanceled = true;
        pointer.Pressure = 0;
        pointer.IsPresent &= !pointer.WasTouch;
        return true;
    }

    private PointerEventKind? Change(Pointer pointer, in PlatformEvent next, bool isTaken)
    {
        switch (next.Kind)
        {
            case PlatformEventKind.PointerMove:
                pointer.NoteMove();
                return PointerEventKind.Move;
            case PlatformEventKind.Wheel when !isTaken:
                pointer.WheelDelta += next.Delta;
                return PointerEventKind.Wheel;
            case PlatformEventKind.PointerDown when !isTaken && Press(pointer, next.Button, isDown: true):
                return PointerEventKind.Down;

            // A release always counts, or a button could stick.
            case PlatformEventKind.PointerUp when Press(pointer, next.Button, isDown: false):
                return PointerEventKind.Up;
            default:
                return null;
        }
    }

    private bool Press(Pointer pointer, PointerButton button, bool isDown)
    {
        if (!pointer.Set(button, isDown))
            return false;
        if (!pointer.IsDown)
            Touches.Remove(pointer);
        else if (pointer != Mouse && !Touches.Contains(pointer))
            Touches.Add(pointer);
        return true;
    }
}
