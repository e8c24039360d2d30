using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Keeps SDL from reporting one click twice on X11.</summary>
/// <remarks>
/// XInput 2 sends each press and release from the mouse, and again from the master pointer. SDL takes both, and drops the second only
/// if it changes nothing. A click-to-focus window manager holds the master's back for a moment, so a quick click arrives whole, twice.
/// SDL's own events no longer say which is which, so the repeats are dropped before SDL sees them. On other systems nothing calls this.
/// </remarks>
internal sealed unsafe class X11ClickFilter : IDisposable
{
    private const int GenericEvent = 35;
    private const int ButtonPress = 4;
    private const int ButtonRelease = 5;

    // A window manager may keep a click for itself, and then its repeat never comes.
    private const int MaxAwaited = 256;

    private readonly List<ButtonChange> _awaitedRepeats = new(MaxAwaited);
    private GCHandle _self;
    private ButtonChange? _latest;
    private SDL_MouseButtonFlags _buttonsBeforeLatest;

    public X11ClickFilter()
    {
        _self = GCHandle.Alloc(this);
        SDL_SetX11EventHook(&Hook, GCHandle.ToIntPtr(_self));
    }

    public void Dispose()
    {
        SDL_SetX11EventHook(null, 0);
        _self.Free();
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static SDLBool Hook(nint handle, nint xEvent) => ((X11ClickFilter)GCHandle.FromIntPtr(handle).Target!).Accepts((Cookie*)xEvent);

    private bool Accepts(Cookie* e)
    {
        // SDL ignores some of a mouse's own events, as in a window without the focus. Then the master's is the only one.
        var buttons = SDL_GetMouseState(null, null);
        if (_latest is { } latest && buttons != _buttonsBeforeLatest)
        {
            if (_awaitedRepeats.Count == MaxAwaited)
                _awaitedRepeats.RemoveAt(0);
            _awaitedRepeats.Add(latest);
        }

        _latest = null;
        if (e->Header.Type != GenericEvent || e->Header.EventType is not (ButtonPress or ButtonRelease) || e->Data is null)
            return true;

        // The button is left out, as the master's number for it differs for a left-handed user.
        var change = new ButtonChange(e->Data->SourceId, e->Header.EventType, e->Data->Time.Value);
        if (e->Data->DeviceId != e->Data->SourceId)
            return !_awaitedRepeats.Remove(change);

        _latest = change;
        _buttonsBeforeLatest = buttons;
        return true;
    }

    private readonly record struct ButtonChange(int Device, int EventType, nuint Time);

    /// <summary>Xlib's XGenericEvent.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct EventHeader
    {
        public int Type;
        public CULong Serial;
        public int WasSent;
        public nint Display;
        public int Extension;
        public int EventType;
    }

    /// <summary>Xlib's XGenericEventCookie.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Cookie
    {
        public EventHeader Header;
        public uint Id;
        public DeviceEvent* Data;
    }

    /// <summary>The start of XInput's XIDeviceEvent.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct DeviceEvent
    {
        public EventHeader Header;
        public CULong Time;
        public int DeviceId;
        public int SourceId;
    }
}
