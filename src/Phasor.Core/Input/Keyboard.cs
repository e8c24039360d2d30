namespace Phasor;

/// <summary>The keys, by their place on the keyboard.</summary>
public sealed class Keyboard
{
    private const int KeyCount = 256;

    // They are all made at the start, so that a first press in the middle of a game makes no garbage.
    private readonly Key[] _keys = new Key[KeyCount];

    internal Keyboard(InputClock clock)
    {
        for (int code = 0; code < KeyCount; code++)
            _keys[code] = new Key((KeyCode)code, clock);
    }

    /// <summary>Raised once for each press.</summary>
    public event Action<KeyEvent>? KeyDown;

    /// <summary>Raised once for each release, also when the window loses the focus with the key held.</summary>
    public event Action<KeyEvent>? KeyUp;

    /// <summary>The modifier keys that are held.</summary>
    public KeyModifiers Modifiers =>
        Held(KeyCode.LeftControl, KeyCode.RightControl, KeyModifiers.Control)
        | Held(KeyCode.LeftShift, KeyCode.RightShift, KeyModifiers.Shift)
        | Held(KeyCode.LeftAlt, KeyCode.RightAlt, KeyModifiers.Alt)
        | Held(KeyCode.LeftMeta, KeyCode.RightMeta, KeyModifiers.Meta);

    /// <summary>The state of a key. The object stays the same, so it can be kept in a field.</summary>
    public Key this[KeyCode code] => _keys[Guard.InRange((int)code, 0, KeyCount - 1, nameof(code))];

    internal void Set(KeyCode code, bool down, bool raiseEvents)
    {
        if ((uint)code < KeyCount && _keys[(int)code].Set(down) && raiseEvents)
            (down ? KeyDown : KeyUp)?.Invoke(new() { Code = code, Modifiers = Modifiers });
    }

    internal void ReleaseAll(bool raiseEvents)
    {
        foreach (var key in _keys)
            Set(key.Code, down: false, raiseEvents);
    }

    internal void CopyFrom(Keyboard other)
    {
        for (int code = 0; code < KeyCount; code++)
            _keys[code].CopyFrom(other._keys[code]);
    }

    private KeyModifiers Held(KeyCode left, KeyCode right, KeyModifiers modifier) =>
        this[left].IsDown || this[right].IsDown ? modifier : KeyModifiers.None;
}
