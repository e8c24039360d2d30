namespace Phasor;

/// <summary>The state of one key.</summary>
public sealed class Key : ButtonState
{
    private InputSignal<KeyEvent>? _nextDown;

    internal Key(KeyCode code, InputClock clock) : base(clock) => Code = code;

    /// <summary>Raised once for each press, before the keyboard's own event.</summary>
    public event Action<KeyEvent>? Down;

    /// <summary>Raised once for each release.</summary>
    public event Action<KeyEvent>? Up;

    /// <summary>Which key it is.</summary>
    public KeyCode Code { get; }

    /// <summary>How many times the system has repeated it since it went down.</summary>
    public int Repeats { get; internal set; }

    internal bool IsUsed { get; set; }

    internal InputWait<KeyEvent> NextDown() => (_nextDown ??= new()).Next();

    internal void Raise(KeyEvent happened)
    {
        WasRaisedDown = IsDown;
        if (IsDown)
            _nextDown?.Raise(happened);
        (IsDown ? Down : Up)?.Invoke(happened);
    }
}

/// <summary>The modifier keys that are held, on either side.</summary>
[Flags]
public enum KeyModifiers
{
    /// <summary>None of them.</summary>
    None = 0,

    /// <summary>Control.</summary>
    Control = 1,

    /// <summary>Shift.</summary>
    Shift = 2,

    /// <summary>Alt, or Option.</summary>
    Alt = 4,

    /// <summary>The Windows, Command or Super key.</summary>
    Meta = 8,
}

/// <summary>A key going down, repeating or coming up. It is a snapshot, so it stays true after an await.</summary>
public readonly record struct KeyEvent
{
    /// <summary>Which key.</summary>
    public KeyCode Code { get; internal init; }

    /// <summary>The modifiers that were held.</summary>
    public KeyModifiers Modifiers { get; internal init; }

    internal EventDispatch.Ticket Ticket { get; init; }

    /// <summary>
    /// Keeps a press from the later kinds of handler, from actions, and from the scenes below, where the key then reads as up.
    /// </summary>
    public void StopPropagation() => Ticket.Stop();
}

/// <summary>Text from the keyboard, in the user's own layout and language.</summary>
public readonly record struct TextEvent
{
    /// <summary>What was typed, or what is being put together.</summary>
    public string Text { get; internal init; }

    /// <summary>Where the caret is within what is being put together.</summary>
    public int Caret { get; internal init; }
}
