using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>
/// Counts the users of SDL's video system. SDL belongs to the whole process and crashes when two threads make contexts at
/// once, so this is static, and windows come and go under its lock.
/// </summary>
internal static class SdlVideo
{
    private const string OffscreenDriver = "offscreen";

    private static int Users;

    public static Lock SyncRoot { get; } = new();

    private static bool IsHeadlessDriver => SDL_GetCurrentVideoDriver() is OffscreenDriver or "dummy" or "evdev";

    // Wayland's library would say so on standard error, ahead of what Phasor has to say.
    private static bool CannotReachWayland => OperatingSystem.IsLinux()
        && Environment.GetEnvironmentVariable("XDG_RUNTIME_DIR") is null && Environment.GetEnvironmentVariable("WAYLAND_DISPLAY") is null;

    /// <summary>Starts the video system, or joins it. Hold <see cref="SyncRoot"/>.</summary>
    /// <returns>Null, or else why it cannot give what was asked for, and then there is nothing to release.</returns>
    public static string? TryAcquire(bool offscreen)
    {
        if (Users == 0 && TryStart(offscreen) is { } failure)
            return failure;

        Users++;
        if (offscreen || !IsHeadlessDriver)
            return null;

        Release();
        return Users > 0 ? "an off-screen game in this process has already started SDL without one" : "SDL found none";
    }

    /// <summary>Leaves the video system, and stops it if nobody else uses it. Hold <see cref="SyncRoot"/>.</summary>
    public static void Release()
    {
        Users--;
        if (Users == 0)
            SDL_QuitSubSystem(SDL.SDL_InitFlags.SDL_INIT_VIDEO);
    }

    private static string? TryStart(bool offscreen)
    {
        try
        {
            // SDL would turn Ctrl+C into an event, which an off-screen game never reads.
            SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1"u8);
        }
        catch (Exception e) when (e is DllNotFoundException or TypeInitializationException)
        {
            throw new PlatformException(
                "The SDL3 library that comes with Phasor could not be loaded. It must be shipped with the game.", e);
        }

        // The game draws unfinished text itself. SDL wants to know that before it starts.
        SDL_SetHint(SDL_HINT_IME_IMPLEMENTED_UI, "composition"u8);

        // Going to a Space of its own can fail, and SDL's snapshot of June 2026 then stays stuck between the two.
        SDL_SetHint(SDL_HINT_VIDEO_MAC_FULLSCREEN_SPACES, "0"u8);

        // Only Linux has drivers that draw with no display. On Windows, off-screen means a hidden window.
        SDL_ResetHint(SDL_HINT_VIDEO_DRIVER);
        if (offscreen && OperatingSystem.IsLinux())
            SDL_SetHintWithPriority(SDL_HINT_VIDEO_DRIVER, OffscreenDriver, SDL.SDL_HintPriority.SDL_HINT_OVERRIDE);
        else if (CannotReachWayland)
            SDL_SetHint(SDL_HINT_VIDEO_DRIVER, "x11,kmsdrm,offscreen");
        return SDL_InitSubSystem(SDL.SDL_InitFlags.SDL_INIT_VIDEO) ? null : SDL_GetError();
    }
}
