using System.Runtime.InteropServices;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>
/// Gets a last call in when the X server goes away, which is how some desktops log off. Xlib then ends the process on the spot, and
/// cannot be kept from it: the code that was using the connection crashes. Its handler is the whole process's, so this is static.
/// </summary>
internal static unsafe partial class X11ConnectionWatch
{
    private static Action? OnLost;
    private static delegate* unmanaged<nint, int> PreviousHandler;

    /// <summary>Starts to watch. With another video driver it does nothing.</summary>
    public static void Start(Action onLost)
    {
        if (SDL_GetCurrentVideoDriver() != "x11" || OnLost is not null)
            return;

        OnLost = onLost;
        PreviousHandler = XSetIOErrorHandler(&HandleError);
    }

    public static void Stop()
    {
        if (OnLost is null)
            return;

        OnLost = null;
        XSetIOErrorHandler(PreviousHandler);
    }

    [LibraryImport("libX11.so.6")]
    private static partial delegate* unmanaged<nint, int> XSetIOErrorHandler(delegate* unmanaged<nint, int> handler);

    [UnmanagedCallersOnly]
    private static int HandleError(nint display)
    {
        var onLost = OnLost;
        Stop();
        try
        {
            onLost?.Invoke();
        }
        catch (Exception e)
        {
            // It cannot pass through Xlib's frames.
            Console.Error.WriteLine(e);
        }

        return PreviousHandler(display);
    }
}
