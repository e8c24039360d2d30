namespace Phasor;

/// <summary>The state of something that can be held: a key, a button or an action.</summary>
public class ButtonState
{
    private readonly InputClock _clock;
    private long _pressed, _released;
    private double _timeDown;

    internal ButtonState(InputClock clock) => _clock = clock;

    /// <summary>Whether the key, button or action is held.</summary>
    public bool IsDown { get; private set; }

    /// <summary>Whether the key, button or action is not held.</summary>
    public bool IsUp => !IsDown;

    /// <summary>
    /// Whether the key, button or action was pressed since the last frame, even if it is already up again. In a fixed step, since the last
    /// fixed step. Reading it changes nothing.
    /// </summary>
    public bool JustDown => _clock.IsNow(_pressed);

    /// <summary>Whether the key, button or action was released since the last frame. In a fixed step, since the last fixed step.</summary>
    public bool JustUp => _clock.IsNow(_released);

    /// <summary>How many milliseconds the key, button or action has been held; 0 while it is up.</summary>
    public double Duration => IsDown ? _clock.Time - _timeDown : 0;

    /// <summary>Whether the last event that was raised for it was a press.</summary>
    internal bool WasRaisedDown { get; set; }

    /// <summary>Whether it came up while no events were raised, so that its handlers still think it held.</summary>
    internal bool OwesRelease => WasRaisedDown && !IsDown;

    /// <summary>Whether a handler stopped its present press, which then starts no action.</summary>
    internal bool IsConsumed { get => field && IsDown; private set; }

    /// <summary>Notes that the event for its present state has been raised.</summary>
    internal void NoteRaised(bool wasStopped)
    {
        WasRaisedDown = IsDown;
        IsConsumed = wasStopped;
    }

    /// <summary>Returns false if it was already so.</summary>
    internal bool Set(bool down)
    {
        if (down == IsDown)
            return false;

        IsDown = down;
        IsConsumed = false;
        if (down)
        {
            _pressed = _clock.Frame;
            _timeDown = _clock.Time;
        }
        else
            _released = _clock.Frame;
        return true;
    }

    /// <summary>Takes over whether another is held, but not the news of its press.</summary>
    internal void CopyFrom(ButtonState other)
    {
        IsDown = other.IsDown;
        _timeDown = other._timeDown;
    }

    internal void SetQuietly(bool down)
    {
        if (down != IsDown)
            _timeDown = _clock.Time;
        IsDown = down;
        WasRaisedDown &= down;
    }

    /// <summary>Takes it for held by a press that a handler has stopped.</summary>
    internal void Consume()
    {
        SetQuietly(true);
        IsConsumed = true;
    }

    internal void Reset()
    {
        IsDown = false;
        _pressed = 0;
        _released = 0;
    }
}
