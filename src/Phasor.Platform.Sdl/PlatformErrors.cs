namespace Phasor.Platform.Sdl;

/// <summary>The exceptions for a missing display or driver, which say what to install.</summary>
internal static class PlatformErrors
{
    public static PlatformException NoDisplay(string? reason) => new(
        $"There is no display to open a window on ({reason}). Run with --headless, or on a desktop. " +
        (OperatingSystem.IsMacOS()
            ? "On macOS only the main thread can open a window, so call Run from Main, before any await."
            : "For a virtual display on Debian or Ubuntu, `apt install xvfb` and start the game with `xvfb-run`."));

    public static PlatformException NoOpenGL(string? reason) => new(
        $"OpenGL 3.3 is not available ({reason}). Install or update the graphics driver. " +
        "On Debian or Ubuntu, `apt install libgl1 libegl1 libgl1-mesa-dri` gives one that needs no GPU.");

    public static PlatformException NoSurface(string? reason) => new(
        $"A window cannot be drawn in without OpenGL here ({reason}). Install or update the graphics driver, or run with --headless.");
}
