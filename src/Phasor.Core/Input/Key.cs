namespace Phasor;

/// <summary>The state of one key.</summary>
public sealed class Key : ButtonState
{
    internal Key(KeyCode code, InputClock clock) : base(clock) => Code = code;

    /// <summary>Which key it is.</summary>
    public KeyCode Code { get; }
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

/// <summary>A key going down or up. It is a snapshot, so it stays true after an await.</summary>
public readonly record struct KeyEvent
{
    /// <summary>Which key.</summary>
    public KeyCode Code { get; internal init; }

    /// <summary>The modifiers that were held.</summary>
    public KeyModifiers Modifiers { get; internal init; }
}
