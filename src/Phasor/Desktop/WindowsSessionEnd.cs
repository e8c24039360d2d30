using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Phasor;

/// <summary>
/// Hears that the user is logging off or shutting Windows down. A program with windows gets no console signal for that, only a message,
/// and is ended once it has answered. So a hidden window on a thread of its own takes it, and can wait while the game shuts down.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed unsafe partial class WindowsSessionEnd : IDisposable
{
    private const uint QuitMessage = 0x12;
    private const uint EndSessionMessage = 0x16;

    private readonly Action _onEnd;
    private readonly TaskCompletionSource<nint> _window = new();

    /// <param name="onEnd">Called on another thread. The process may end as soon as it returns.</param>
    public WindowsSessionEnd(Action onEnd)
    {
        _onEnd = onEnd;
        new Thread(Listen) { IsBackground = true, Name = "Phasor session end" }.Start();
    }

    public void Dispose() => PostMessageW(_window.Task.Result, QuitMessage, 0, 0);

    [UnmanagedCallersOnly]
    private static nint OnMessage(nint window, uint message, nint isEnding, nint reason, nint id, nint self)
    {
        if (message == EndSessionMessage && isEnding != 0)
            ((WindowsSessionEnd)GCHandle.FromIntPtr(self).Target!)._onEnd();
        return DefSubclassProc(window, message, isEnding, reason);
    }

    [LibraryImport("user32", StringMarshalling = StringMarshalling.Utf16)]
    private static partial nint CreateWindowExW(
        int extendedStyle, string className, nint title, int style, int x, int y, int width, int height,
        nint parent, nint menu, nint instance, nint data);

    [LibraryImport("user32")]
    private static partial void DestroyWindow(nint window);

    [LibraryImport("user32")]
    private static partial int GetMessageW(void* message, nint window, uint first, uint last);

    [LibraryImport("user32")]
    private static partial void DispatchMessageW(void* message);

    [LibraryImport("user32")]
    private static partial void PostMessageW(nint window, uint message, nint wParam, nint lParam);

    [LibraryImport("comctl32")]
    private static partial void SetWindowSubclass(
        nint window, delegate* unmanaged<nint, uint, nint, nint, nint, nint, nint> procedure, nint id, nint data);

    [LibraryImport("comctl32")]
    private static partial nint DefSubclassProc(nint window, uint message, nint wParam, nint lParam);

    private void Listen()
    {
        var self = GCHandle.Alloc(this);
        nint window = CreateWindowExW(0, "STATIC", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        SetWindowSubclass(window, &OnMessage, 0, GCHandle.ToIntPtr(self));
        _window.SetResult(window);

        long* message = stackalloc long[8]; // Room for a MSG.
        while (window != 0 && GetMessageW(message, 0, 0, 0) > 0)
            DispatchMessageW(message);
        DestroyWindow(window);
        self.Free();
    }
}
