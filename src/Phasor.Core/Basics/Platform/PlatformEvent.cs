using System.Numerics;

namespace Phasor.Platform;

/// <summary>What a <see cref="PlatformEvent"/> reports.</summary>
public enum PlatformEventKind
{
    /// <summary>No event. It is the default value.</summary>
    None,

    /// <summary>A key went down, or repeats.</summary>
    KeyDown,

    /// <summary>A key came up.</summary>
    KeyUp,

    /// <summary>Text was typed.</summary>
    Text,

    /// <summary>The text that an input method (IME) is composing has changed.</summary>
    Composition,

    /// <summary>A pointer moved.</summary>
    PointerMove,

    /// <summary>A pointer's button went down, or a finger or pen touched.</summary>
    PointerDown,

    /// <summary>A pointer's button came up, or a finger or pen lifted.</summary>
    PointerUp,

    /// <summary>The mouse left the window, a pen went out of range, or the system took a touch away.</summary>
    PointerLeave,

    /// <summary>The wheel turned.</summary>
    Wheel,

    /// <summary>A gamepad was plugged in, or was there at the start.</summary>
    GamepadConnected,

    /// <summary>A gamepad was unplugged.</summary>
    GamepadDisconnected,

    /// <summary>A gamepad's button went down or came up.</summary>
    GamepadButton,

    /// <summary>A gamepad's stick or trigger moved.</summary>
    GamepadAxis,

    /// <summary>The window gained the keyboard focus.</summary>
    FocusGained,

    /// <summary>The window lost the keyboard focus.</summary>
    FocusLost,

    /// <summary>The window has another size or density, or has gone to or from full screen.</summary>
    WindowChanged,

    /// <summary>The user asked to close the window.</summary>
    CloseRequested,

    /// <summary>The answer to <see cref="PlatformRequests.WantsClipboard"/>.</summary>
    Clipboard,

    /// <summary>What the player's keyboard layout has on a key.</summary>
    KeyLabel,

    /// <summary>Which edges of the window a notch, round corners or the system's bars cover.</summary>
    SafeAreaChanged,

    /// <summary>The window has moved, or has gone to or from exclusive full screen.</summary>
    WindowPlaced,

    /// <summary>The displays, at the start and whenever they change.</summary>
    DisplaysChanged,

    /// <summary>A file was dropped on the window.</summary>
    FileDropped,

    /// <summary>The player has closed the oldest message box.</summary>
    MessageAnswered,

    /// <summary>The inspector has paused the game.</summary>
    PauseRequested,

    /// <summary>The inspector has resumed the game.</summary>
    ResumeRequested,

    /// <summary>The inspector lets one frame run.</summary>
    StepRequested,
}

/// <summary>Why a file that was dropped on the window has no contents.</summary>
public enum DropFailure
{
    /// <summary>The file is a folder, or cannot be read.</summary>
    Unreadable,

    /// <summary>The file is larger than <see cref="PlatformRequests.MaxDroppedBytes"/>.</summary>
    TooLarge,
}

/// <summary>One thing that happened to a device or the window. A game learns of the outside world only through these.</summary>
/// <remarks>Places and sizes are in the window's points, each of which covers <see cref="DisplayScale"/> pixels.</remarks>
public readonly record struct PlatformEvent
{
    /// <summary>What happened, which decides the other members that count.</summary>
    public PlatformEventKind Kind { get; init; }

    /// <summary>The key, for key events.</summary>
    public KeyCode Key { get; init; }

    /// <summary>Whether a key-down comes from the key being held.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>What was typed or is being composed, a gamepad's name, a key's label, the clipboard's text, or a file's path.</summary>
    public string? Text { get; init; }

    /// <summary>Where the caret is within a composition.</summary>
    public int Caret { get; init; }

    /// <summary>The index of the window's display or of a message's button, or a <see cref="DropFailure"/>.</summary>
    public int Index { get; init; }

    /// <summary>The contents of a dropped file, or null if it was not read.</summary>
    public byte[]? Contents { get; init; }

    /// <summary>The displays that are connected, the main one first.</summary>
    public IReadOnlyList<DisplayInfo>? Displays { get; init; }

    /// <summary>The kind of device, for pointer events.</summary>
    public PointerKind PointerKind { get; init; }

    /// <summary>Tells one finger, pen or gamepad from another for as long as it is there.</summary>
    public long DeviceId { get; init; }

    /// <summary>The button, for pointer-down and pointer-up.</summary>
    public PointerButton Button { get; init; }

    /// <summary>Where the pointer is in the window, in window points.</summary>
    public Vector2 Position { get; init; }

    /// <summary>How far the mouse itself moved; or how many notches the wheel turned, where positive scrolls right and down.</summary>
    public Vector2 Delta { get; init; }

    /// <summary>The gamepad's button.</summary>
    public GamepadButton GamepadButton { get; init; }

    /// <summary>The make of a gamepad that was plugged in.</summary>
    public GamepadKind GamepadKind { get; init; }

    /// <summary>The gamepad's axis.</summary>
    public GamepadAxis Axis { get; init; }

    /// <summary>The pressure of a touch, the place of an axis from -1 to 1, or 1 for a gamepad's button that is down.</summary>
    public float Value { get; init; }

    /// <summary>The window's size, in points. It is zero while the window is minimised.</summary>
    public Vector2 Size { get; init; }

    /// <summary>How many pixels a point of the window covers.</summary>
    public float DisplayScale { get; init; }

    /// <summary>Whether the window fills the screen.</summary>
    public bool IsFullScreen { get; init; }

    /// <summary>An event that says that the window gained the keyboard focus.</summary>
    public static PlatformEvent FocusGained => new() { Kind = PlatformEventKind.FocusGained };

    /// <summary>An event that says that the window lost the keyboard focus.</summary>
    public static PlatformEvent FocusLost => new() { Kind = PlatformEventKind.FocusLost };

    /// <summary>An event that says that the user asked to close the window.</summary>
    public static PlatformEvent CloseRequested => new() { Kind = PlatformEventKind.CloseRequested };

    /// <summary>An event that says that the mouse left the window.</summary>
    public static PlatformEvent PointerLeave => new() { Kind = PlatformEventKind.PointerLeave };

    /// <summary>Makes an event that says that a key went down, or repeats.</summary>
    public static PlatformEvent KeyDown(KeyCode key, bool isRepeat = false) => new()
    {
        Kind = PlatformEventKind.KeyDown,
        Key = key,
        IsRepeat = isRepeat,
    };

    /// <summary>Makes an event that says that a key came up.</summary>
    public static PlatformEvent KeyUp(KeyCode key) => new() { Kind = PlatformEventKind.KeyUp, Key = key };

    /// <summary>Makes an event that says that text was typed.</summary>
    public static PlatformEvent Typed(string text) => new() { Kind = PlatformEventKind.Text, Text = text };

    /// <summary>Makes an event that says that an input method's unfinished text has changed. It is empty when that is over.</summary>
    public static PlatformEvent Composing(string text, int caret) =>
        new() { Kind = PlatformEventKind.Composition, Text = text, Caret = caret };

    /// <summary>Makes an event that says that the mouse moved.</summary>
    public static PlatformEvent PointerMove(Vector2 position, Vector2 delta = default) =>
        new() { Kind = PlatformEventKind.PointerMove, Position = position, Delta = delta };

    /// <summary>Makes an event that says that a mouse button went down.</summary>
    public static PlatformEvent PointerDown(Vector2 position, PointerButton button = PointerButton.Left) =>
        new() { Kind = PlatformEventKind.PointerDown, Position = position, Button = button };

    /// <summary>Makes an event that says that a mouse button came up.</summary>
    public static PlatformEvent PointerUp(Vector2 position, PointerButton button = PointerButton.Left) =>
        new() { Kind = PlatformEventKind.PointerUp, Position = position, Button = button };

    /// <summary>Makes an event that says that the wheel turned.</summary>
    public static PlatformEvent Wheel(Vector2 position, Vector2 delta) =>
        new() { Kind = PlatformEventKind.Wheel, Position = position, Delta = delta };

    /// <summary>Makes an event that says that a gamepad was plugged in.</summary>
    public static PlatformEvent GamepadConnected(long id, string name, GamepadKind kind = GamepadKind.Xbox) =>
        new() { Kind = PlatformEventKind.GamepadConnected, DeviceId = id, Text = name, GamepadKind = kind };

    /// <summary>Makes an event that says that a gamepad was unplugged.</summary>
    public static PlatformEvent GamepadDisconnected(long id) => new() { Kind = PlatformEventKind.GamepadDisconnected, DeviceId = id };

    /// <summary>Makes an event that says that a gamepad's button went down or came up.</summary>
    public static PlatformEvent Gamepad(long id, GamepadButton button, bool isDown) =>
        new() { Kind = PlatformEventKind.GamepadButton, DeviceId = id, GamepadButton = button, Value = isDown ? 1 : 0 };

    /// <summary>Makes an event that says that a gamepad's stick or trigger moved.</summary>
    public static PlatformEvent Gamepad(long id, GamepadAxis axis, float value) =>
        new() { Kind = PlatformEventKind.GamepadAxis, DeviceId = id, Axis = axis, Value = value };

    /// <summary>Makes an event that reports the window's size in points, its display scale and whether it is in full screen.</summary>
    public static PlatformEvent WindowChanged(Vector2 size, float displayScale = 1, bool isFullScreen = false) =>
        new() { Kind = PlatformEventKind.WindowChanged, Size = size, DisplayScale = displayScale, IsFullScreen = isFullScreen };

    /// <summary>Makes an event that reports the clipboard's text, which the game has asked for.</summary>
    public static PlatformEvent Clipboard(string text) => new() { Kind = PlatformEventKind.Clipboard, Text = text };

    /// <summary>Makes an event that reports what the player's layout has on a key; empty for what a US keyboard has.</summary>
    public static PlatformEvent KeyLabel(KeyCode key, string label) => new() { Kind = PlatformEventKind.KeyLabel, Key = key, Text = label };

    /// <summary>
    /// Makes an event that reports how many points of the window are covered at its left and top, and at its right and bottom.
    /// </summary>
    public static PlatformEvent SafeAreaChanged(Vector2 leftTop, Vector2 rightBottom) =>
        new() { Kind = PlatformEventKind.SafeAreaChanged, Position = leftTop, Delta = rightBottom };

    /// <summary>
    /// Makes an event that reports where the window's top left is on the desktop, which display it is on, and whether it has that to
    /// itself.
    /// </summary>
    public static PlatformEvent WindowPlaced(Vector2 position, int display = 0, bool isExclusive = false) =>
        new() { Kind = PlatformEventKind.WindowPlaced, Position = position, Index = display, IsFullScreen = isExclusive };

    /// <summary>Makes an event that reports the displays that are connected now.</summary>
    public static PlatformEvent DisplaysChanged(IReadOnlyList<DisplayInfo> displays) =>
        new() { Kind = PlatformEventKind.DisplaysChanged, Displays = displays };

    /// <summary>Makes an event that says that a file was dropped at a point of the window.</summary>
    public static PlatformEvent FileDropped(string path, Vector2 position, byte[] contents) =>
        new() { Kind = PlatformEventKind.FileDropped, Text = path, Position = position, Contents = contents };

    /// <summary>Makes an event that says that a file that could not be read was dropped at a point of the window.</summary>
    public static PlatformEvent FileDropped(string path, Vector2 position, DropFailure failure) =>
        new() { Kind = PlatformEventKind.FileDropped, Text = path, Position = position, Index = (int)failure };

    /// <summary>
    /// Makes an event that says that the player has pressed the button of an index in a message box, or closed it with none, which is -1.
    /// </summary>
    public static PlatformEvent MessageAnswered(int button) => new() { Kind = PlatformEventKind.MessageAnswered, Index = button };

    /// <summary>This pointer event, as a finger or a pen makes it.</summary>
    public PlatformEvent By(PointerKind kind, long deviceId, float pressure = 1) => this with
    {
        PointerKind = kind,
        DeviceId = deviceId,
        Value = pressure,
    };
}
