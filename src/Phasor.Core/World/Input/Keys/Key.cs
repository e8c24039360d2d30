namespace Phasor;

/// <summary>The state of one key.</summary>
public sealed class Key : ButtonState
{
    private InputSignal<KeyEvent>? _nextDown;

    internal Key(KeyCode code, InputClock clock) : base(clock) => Code = code;

    /// <summary>Raised once for each press of the key, before the keyboard's own event.</summary>
    public event Action<KeyEvent>? Down;

    /// <summary>Raised once for each release of the key.</summary>
    public event Action<KeyEvent>? Up;

    /// <summary>The key's code.</summary>
    public KeyCode Code { get; }

    /// <summary>How many times the system has repeated the key since it went down.</summary>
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
    /// <summary>No modifier key.</summary>
    None = 0,

    /// <summary>Either Control key.</summary>
    Control = 1,

    /// <summary>Either Shift key.</summary>
    Shift = 2,

    /// <summary>Either Alt or Option key.</summary>
    Alt = 4,

    /// <summary>The Windows, Command or Super key.</summary>
    Meta = 8,
}

/// <summary>A key going down, repeating or coming up. It is a snapshot, so it stays true after an await.</summary>
public readonly record struct KeyEvent
{
    /// <summary>The code of the key that the event is about.</summary>
    public KeyCode Code { get; internal init; }

    /// <summary>The modifier keys that were held at the time of the event.</summary>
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
    /// <summary>The text that was typed, or that an input method (IME) is composing.</summary>
    public string Text { get; internal init; }

    /// <summary>The caret's index within the text that an input method (IME) is composing.</summary>
    public int Caret { get; internal init; }
}
