using Phasor.Geometry;

namespace Phasor.Platform;

/// <summary>A request to vibrate a gamepad.</summary>
/// <param name="DeviceId">Which one.</param>
/// <param name="Low">The strength of its heavy motor, from 0 to 1.</param>
/// <param name="High">That of its light motor.</param>
/// <param name="Duration">For how many milliseconds.</param>
public readonly record struct Rumble(long DeviceId, float Low, float High, double Duration);

/// <summary>What a game wants of its window and devices. The host reads it after each frame.</summary>
public sealed class PlatformRequests
{
    private readonly List<Rumble> _rumbles = new(capacity: 8);
    private readonly List<WindowCommand> _commands = [];

    internal PlatformRequests()
    {
    }

    /// <summary>Whether the window is to fill the screen; null if the latest frame did not ask.</summary>
    public bool? FullScreen { get; internal set; }

    /// <summary>The mouse cursor that the game wants.</summary>
    public Cursor Cursor { get; internal set; }

    /// <summary>Whether the mouse is hidden and locked, and reports only its movement.</summary>
    public bool PointerLock { get; internal set; }

    /// <summary>Where text is being typed, in the window's points; or null if none is wanted.</summary>
    public Rectangle? TextArea { get; internal set; }

    /// <summary>What the latest frame wants put on the clipboard, or null.</summary>
    public string? CopiedText { get; internal set; }

    /// <summary>Whether the latest frame asked for the clipboard's text, which <see cref="PlatformEvent.Clipboard"/> answers.</summary>
    public bool WantsClipboard { get; internal set; }

    /// <summary>The rumbles that the latest frame started.</summary>
    public IReadOnlyList<Rumble> Rumbles => _rumbles;

    /// <summary>What the latest frame asked of the window, in order.</summary>
    public IReadOnlyList<WindowCommand> WindowCommands => _commands;

    /// <summary>The most bytes to read of a file that is dropped on the window; 0 while the game takes none.</summary>
    public int MaxDroppedBytes { get; internal set; }

    /// <summary>Whether frames are to wait for the display.</summary>
    public bool VSync { get; internal set; }

    /// <summary>The most frames in a second, or null for no limit.</summary>
    public double? MaxFrameRate { get; internal set; }

    /// <summary>Drops what was asked for once, after the host has carried it out.</summary>
    public void Acknowledge()
    {
        FullScreen = null;
        CopiedText = null;
        WantsClipboard = false;
        _rumbles.Clear();
        _commands.Clear();
    }

    /// <summary>Gives the mouse and the keyboard back, while the game is not being played.</summary>
    internal void Release()
    {
        Cursor = Cursor.Arrow;
        PointerLock = false;
        TextArea = null;
    }

    internal void Add(WindowCommand command) => _commands.Add(command);

    internal void Start(Rumble rumble)
    {
        for (int i = _rumbles.Count - 1; i >= 0; i--)
        {
            if (_rumbles[i].DeviceId == rumble.DeviceId)
                _rumbles.RemoveAt(i);
        }

        _rumbles.Add(rumble);
    }
}
