using System.Runtime.InteropServices;
using System.Text;

namespace Phasor.Tests;

/// <summary>Does to clicks what Openbox does: it grabs each press, which freezes the pointer, and then replays it to the window.</summary>
internal sealed class ClickToFocusStandIn : IDisposable
{
    private const string Xlib = "libX11.so.6";
    private const int AnyButton = 0;
    private const int AnyModifier = 1 << 15;
    private const int ButtonPress = 4;
    private const int ButtonPressMask = 1 << 2;
    private const int Sync = 0;
    private const int Async = 1;
    private const int ReplayPointer = 2;

    private readonly nint _display;

    public ClickToFocusStandIn(string displayName)
    {
        _display = XOpenDisplay(Encoding.ASCII.GetBytes(displayName + '\0'));
        _ = XGrabButton(_display, AnyButton, AnyModifier, XDefaultRootWindow(_display), 0, ButtonPressMask, Sync, Async, 0, 0);
        _ = XSync(_display, 0);
    }

    public void PassOnNextClick()
    {
        nint[] xEvent = new nint[24];
        while ((int)xEvent[0] != ButtonPress)
            _ = XNextEvent(_display, xEvent);
        _ = XAllowEvents(_display, ReplayPointer, 0);
        _ = XSync(_display, 0);
    }

    public void Dispose() => _ = XCloseDisplay(_display);

    [DllImport(Xlib)]
    private static extern nint XOpenDisplay(byte[] name);

    [DllImport(Xlib)]
    private static extern int XCloseDisplay(nint display);

    [DllImport(Xlib)]
    private static extern nint XDefaultRootWindow(nint display);

    [DllImport(Xlib)]
    private static extern int XGrabButton(
        nint display, int button, int modifiers, nint window, int ownerEvents, int mask, int pointer, int keys, nint confine, nint cursor);

    [DllImport(Xlib)]
    private static extern int XNextEvent(nint display, [Out] nint[] xEvent);

    [DllImport(Xlib)]
    private static extern int XAllowEvents(nint display, int mode, nint time);

    [DllImport(Xlib)]
    private static extern int XSync(nint display, int discard);
}
