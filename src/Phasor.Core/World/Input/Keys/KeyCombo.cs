namespace Phasor;

/// <summary>Keys that are to be pressed in order, such as a cheat or a special move.</summary>
public sealed class KeyCombo : IDisposable
{
    private readonly Keyboard _keyboard;
    private readonly KeyCode[] _keys;
    private readonly double _maxKeyDelay;
    private double _lastPress;
    private int _matched;

    internal KeyCombo(Keyboard keyboard, KeyCode[] keys, double maxKeyDelay)
    {
        _keyboard = keyboard;
        _maxKeyDelay = Guard.Positive(maxKeyDelay, nameof(maxKeyDelay));
        _keys = keys.Length > 0 ? keys : throw new ArgumentException("A combo needs at least one key.", nameof(keys));
        keyboard.KeyDown += Follow;
    }

    /// <summary>Raised at the combo's last key, after which it begins again.</summary>
    public event Action<KeyCombo>? Matched;

    /// <summary>The combo's keys.</summary>
    public IReadOnlyList<KeyCode> Keys => _keys;

    /// <summary>How many of the combo's keys have been pressed so far.</summary>
    public int Index => _keyboard.Clock.Time - _lastPress > _maxKeyDelay ? 0 : _matched;

    /// <summary>Stops watching for the combo.</summary>
    public void Dispose() => _keyboard.KeyDown -= Follow;

    private void Follow(KeyEvent pressed)
    {
        // After a wrong key, the last few may still be the start of it: a third Up does not spoil Up, Up, Down.
        int before = Index;
        int kept = before;
        while (kept >= 0 && !(_keys[kept] == pressed.Code && _keys.AsSpan(0, kept).SequenceEqual(_keys.AsSpan(before - kept, kept))))
            kept--;

        _matched = (kept + 1) % _keys.Length;
        _lastPress = _keyboard.Clock.Time;
        if (kept + 1 == _keys.Length)
            Matched?.Invoke(this);
    }
}
