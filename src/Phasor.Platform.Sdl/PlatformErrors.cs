namespace Phasor.Platform.Sdl;

/// <summary>The exceptions for a missing display or driver, which say what to do on this system.</summary>
internal static class PlatformErrors
{
    private static string DisplayAdvice =>
        OperatingSystem.IsMacOS() ? " On macOS only the main thread can open a window, so call Run from Main, before any await."
        : OperatingSystem.IsLinux() ? " For a virtual display on Debian or Ubuntu, `apt install xvfb` and start the game with `xvfb-run`."
        : "";

    private static string DriverAdvice =>
        OperatingSystem.IsWindows() ? "Install the latest driver from the maker of the graphics card: NVIDIA, AMD or Intel. "
            + "In a virtual machine, switch on 3D acceleration."
        : OperatingSystem.IsMacOS() ? "Update macOS. In a virtual machine, switch on 3D acceleration."
        : "Install or update the graphics driver. "
            + "On Debian or Ubuntu, `apt install libgl1 libegl1 libgl1-mesa-dri` gives one that needs no GPU.";

    public static PlatformException NoDisplay(string? reason) =>
        new($"There is no display to open a window on ({reason}). Run with --headless, or on a desktop.{DisplayAdvice}");

    public static PlatformException NoOpenGL(string? reason) => new($"OpenGL 3.3 is not available ({reason}). {DriverAdvice}");

    public static PlatformException NoSurface(string? reason) => new(
        $"A window cannot be drawn in without OpenGL here ({reason}). Install or update the graphics driver, or run with --headless.");
}
