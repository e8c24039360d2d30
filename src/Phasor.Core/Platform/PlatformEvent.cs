using System.Numerics;

namespace Phasor.Platform;

/// <summary>What a <see cref="PlatformEvent"/> reports.</summary>
public enum PlatformEventKind
{
    /// <summary>Nothing; the default value.</summary>
    None,

    /// <summary>A key went down, or repeats.</summary>
    KeyDown,

    /// <summary>A key came up.</summary>
    KeyUp,

    /// <summary>A pointer moved.</summary>
    PointerMove,

    /// <summary>A pointer's button went down.</summary>
    PointerDown,

    /// <summary>A pointer's button came up.</summary>
    PointerUp,

    /// <summary>The wheel turned.</summary>
    Wheel,

    /// <summary>The window gained the keyboard focus.</summary>
    FocusGained,

    /// <summary>The window lost the keyboard focus.</summary>
    FocusLost,

    /// <summary>The user asked to close the window.</summary>
    CloseRequested,
}

/// <summary>One thing that happened to a device or the window. A game learns of the outside world only through these.</summary>
public readonly record struct PlatformEvent
{
    /// <summary>What happened, which decides the other members that count.</summary>
    public PlatformEventKind Kind { get; init; }

    /// <summary>The key, for key events.</summary>
    public KeyCode Key { get; init; }

    /// <summary>Whether a key-down comes from the key being held.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>The button, for pointer-down and pointer-up.</summary>
    public PointerButton Button { get; init; }

    /// <summary>Where the pointer is in the window, for pointer and wheel events.</summary>
    public Vector2 Position { get; init; }

    /// <summary>How many notches the wheel turned. Positive scrolls right and down.</summary>
    public Vector2 WheelDelta { get; init; }

    /// <summary>The window gained the keyboard focus.</summary>
    public static PlatformEvent FocusGained => new() { Kind = PlatformEventKind.FocusGained };

    /// <summary>The window lost the keyboard focus.</summary>
    public static PlatformEvent FocusLost => new() { Kind = PlatformEventKind.FocusLost };

    /// <summary>The user asked to close the window.</summary>
    public static PlatformEvent CloseRequested => new() { Kind = PlatformEventKind.CloseRequested };

    /// <summary>A key went down, or repeats.</summary>
    public static PlatformEvent KeyDown(KeyCode key, bool isRepeat = false) =>
        new() { Kind = PlatformEventKind.KeyDown, Key = key, IsRepeat = isRepeat };

    /// <summary>A key came up.</summary>
    public static PlatformEvent KeyUp(KeyCode key) => new() { Kind = PlatformEventKind.KeyUp, Key = key };

    /// <summary>The mouse moved.</summary>
    public static PlatformEvent PointerMove(Vector2 position) => new() { Kind = PlatformEventKind.PointerMove, Position = position };

    /// <summary>A mouse button went down.</summary>
    public static PlatformEvent PointerDown(Vector2 position, PointerButton button = PointerButton.Left) =>
        new() { Kind = PlatformEventKind.PointerDown, Position = position, Button = button };

    /// <summary>A mouse button came up.</summary>
    public static PlatformEvent PointerUp(Vector2 position, PointerButton button = PointerButton.Left) =>
        new() { Kind = PlatformEventKind.PointerUp, Position = position, Button = button };

    /// <summary>The wheel turned.</summary>
    public static PlatformEvent Wheel(Vector2 position, Vector2 delta) =>
        new() { Kind = PlatformEventKind.Wheel, Position = position, WheelDelta = delta };
}
