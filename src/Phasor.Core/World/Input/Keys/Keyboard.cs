using Phasor.Geometry;
using Phasor.Platform;

namespace Phasor;

/// <summary>Keyboard input: the keys, by their physical position, and the text that they type.</summary>
/// <example><code>
/// protected override void Update(GameTime time)
/// {
///     if (Input.Keyboard[KeyCode.Right].IsDown)
///         hero.X += 200 * time.DeltaSeconds;
/// }
/// </code></example>
public sealed class Keyboard
{
    private const int KeyCount = 256;

    // They are all made at the start, so that a first press in the middle of a game makes no garbage.
    private readonly Key[] _keys = new Key[KeyCount];
    private readonly InputSignal<KeyEvent> _nextKey = new();
    private readonly EventDispatch _dispatch;
    private readonly InputSettings _settings;

    internal Keyboard(InputClock clock, EventDispatch dispatch, InputSettings settings)
    {
        _settings = settings;
        Clock = clock;
        _dispatch = dispatch;
        for (int code = 0; code < KeyCount; code++)
            _keys[code] = new Key((KeyCode)code, clock);
    }

    /// <summary>Raised once for each key press.</summary>
    public event Action<KeyEvent>? KeyDown;

    /// <summary>Raised again and again while a key is held, at the rate that the system is set to.</summary>
    public event Action<KeyEvent>? KeyRepeat;

    /// <summary>Raised once for each key release, also when the window loses the focus with the key held.</summary>
    public event Action<KeyEvent>? KeyUp;

    /// <summary>
    /// Raised for typed text. Only while this has a handler is the input method (IME) on, and then the scenes below get no text.
    /// </summary>
    public event Action<TextEvent>? TextTyped;

    /// <summary>Raised as an input method (IME) composes text, which the game should show at its caret. It ends with empty text.</summary>
    public event Action<TextEvent>? TextComposing;

    /// <summary>
    /// The part of the screen where text is being typed, so that an input method (IME) can put its candidate list beside it.
    /// </summary>
    public Rectangle TextArea { get; set; }

    /// <summary>The modifier keys that are held.</summary>
    public KeyModifiers Modifiers =>
        Held(
            KeyCode.LeftControl,
            KeyCode.RightControl,
            KeyModifiers.Control) | Held(KeyCode.LeftShift, KeyCode.RightShift, KeyModifiers.Shift)
        | Held(KeyCode.LeftAlt, KeyCode.RightAlt, KeyModifiers.Alt) | Held(KeyCode.LeftMeta, KeyCode.RightMeta, KeyModifiers.Meta);

    /// <summary>The keys that have been asked for through this keyboard, to read them or to listen to them.</summary>
    public IEnumerable<KeyCode> UsedKeys => _keys.Where(key => key.IsUsed).Select(key => key.Code);

    /// <summary>Whether <see cref="KeyDown"/> or <see cref="KeyUp"/> has a handler, which may be looking for any key.</summary>
    public bool HasListeners => KeyDown is not null || KeyUp is not null;

    /// <summary>The combos that are being watched for.</summary>
    public IEnumerable<KeyCombo> Combos => KeyDown?.GetInvocationList().Select(handler => handler.Target).OfType<KeyCombo>() ?? [];

    internal InputClock Clock { get; }

    internal Rectangle? WantedTextArea => TextTyped is null ? null : TextArea;

    /// <summary>The state of a key. The object stays the same, so it can be kept in a field.</summary>
    public Key this[KeyCode code]
    {
        get
        {
            var key = _keys[Guard.InRange((int)code, 0, KeyCount - 1, nameof(code))];
            key.IsUsed = true;
            return key;
        }
    }

    /// <summary>What is printed on a key in the player's own layout: <c>Z</c> for <see cref="KeyCode.W"/> in France.</summary>
    public string GetLabel(KeyCode code) =>
        _settings.KeyLabels.TryGetValue(code, out string? label) && label.Length > 0
            ? label
            : _settings.KeyLabels[code] = ControlNames.Of(code);

    /// <summary>Gets the arrow keys, Space and the left Shift as one object.</summary>
    public CursorKeys CreateCursorKeys() => new(this);

    /// <summary>Watches for some keys pressed in order.</summary>
    /// <param name="keys">The keys.</param>
    /// <param name="maxKeyDelay">The most milliseconds between two of them. By default there is no limit.</param>
    public KeyCombo CreateCombo(IEnumerable<KeyCode> keys, double maxKeyDelay = double.MaxValue) => new(this, [.. keys], maxKeyDelay);

    /// <summary>Waits for the next press of a key, or of any key.</summary>
    public InputWait<KeyEvent> NextKey(KeyCode? code = null) => code is { } wanted ? this[wanted].NextDown() : _nextKey.Next();

    /// <returns>Whether the event is kept from the scenes below.</returns>
    internal bool Apply(in PlatformEvent next, bool isTaken)
    {
        if (next.Kind is PlatformEventKind.Text or PlatformEventKind.Composition)
        {
            if (!isTaken && _dispatch.IsLive)
                (
                    next.Kind == PlatformEventKind.Text
                        ? TextTyped
                        : TextComposing)?.Invoke(new() { Text = next.Text ?? "", Caret = next.Caret });
            return _dispatch.IsLive && TextTyped is not null;
        }

        // A release always counts, or a key could stick.
        bool isDown = next.Kind == PlatformEventKind.KeyDown;
        return (uint)next.Key < KeyCount && !(isDown && isTaken) && Set(_keys[(int)next.Key], isDown, next.IsRepeat);
    }

    internal void ReleaseAll()
    {
        foreach (var key in _keys)
            Set(key, isDown: false, isRepeat: false);
    }

    internal void RaiseOwedReleases()
    {
        foreach (var key in _keys)
        {
            if (key.OwesRelease)
                Raise(key, isRepeat: false);
        }
    }

    internal void CopyFrom(Keyboard other)
    {
        for (int code = 0; code < KeyCount; code++)
            _keys[code].CopyFrom(other._keys[code]);
    }

    private bool Set(Key key, bool isDown, bool isRepeat)
    {
        if (isRepeat ? !key.IsDown : !key.Set(isDown))
            return false;
        key.Repeats = isRepeat ? key.Repeats + 1 : 0;
        return _dispatch.IsLive && Raise(key, isRepeat);
    }

    private bool Raise(Key key, bool isRepeat)
    {
        var happened = new KeyEvent { Code = key.Code, Modifiers = Modifiers, Ticket = _dispatch.Begin() };
        if (!isRepeat)
            key.Raise(happened);
        if (!_dispatch.IsStopped && !isRepeat && key.IsDown)
            _nextKey.Raise(happened);
        if (!_dispatch.IsStopped)
            (isRepeat ? KeyRepeat : key.IsDown ? KeyDown : KeyUp)?.Invoke(happened);
        if (!isRepeat)
            key.NoteRaised(_dispatch.IsStopped);
        return _dispatch.IsStopped;
    }

    private KeyModifiers Held(KeyCode left, KeyCode right, KeyModifiers modifier) =>
        _keys[(int)left].IsDown || _keys[(int)right].IsDown ? modifier : KeyModifiers.None;
}
