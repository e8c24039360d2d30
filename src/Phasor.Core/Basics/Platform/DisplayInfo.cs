using Phasor.Geometry;

namespace Phasor;

/// <summary>How a game's window takes up its display.</summary>
public enum WindowMode
{
    /// <summary>A window on the desktop.</summary>
    Windowed,

    /// <summary>Borderless full screen, at the desktop's resolution. Switching to another program is instant.</summary>
    Borderless,

    /// <summary>Exclusive full screen, in which the display itself changes its resolution and refresh rate.</summary>
    Exclusive,
}

/// <summary>A resolution that a display can be switched to.</summary>
/// <param name="Width">In the desktop's coordinates.</param>
/// <param name="Height">In the desktop's coordinates.</param>
/// <param name="RefreshRate">In hertz, or 0 if it is not known or does not matter.</param>
public readonly record struct DisplayMode(int Width, int Height, float RefreshRate = 0);

/// <summary>A monitor that is connected.</summary>
public sealed class DisplayInfo
{
    /// <summary>What the system calls the display.</summary>
    public string Name { get; init; } = "";

    /// <summary>The display's place on the desktop, in the coordinates of the window's position.</summary>
    public Rectangle Bounds { get; init; }

    /// <summary>The resolution and refresh rate that the desktop has on the display.</summary>
    public DisplayMode DesktopMode { get; init; }

    /// <summary>The modes for exclusive full screen, largest first.</summary>
    public IReadOnlyList<DisplayMode> Modes { get; init; } = [];
}
