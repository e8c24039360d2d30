using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>
/// Runs frames while a window is dragged or resized. Windows and macOS may not return from a poll meanwhile, but SDL calls event watches.
/// </summary>
internal sealed unsafe class SdlLiveResize : IDisposable
{
    private readonly Action _tick;
    private GCHandle _self;
    private ExceptionDispatchInfo? _fault;
    private bool _isArmed;

    public SdlLiveResize(Action tick)
    {
        _tick = tick;
        _self = GCHandle.Alloc(this);
        SDL_AddEventWatch(&Watch, GCHandle.ToIntPtr(_self));
    }

    /// <summary>Polls, and ticks for as long as that is held up. What a tick throws leaves from here.</summary>
    public bool Poll(SDL_Event* next)
    {
        _isArmed = true;
        bool hasOne = SDL_PollEvent(next);
        var fault = _fault;
        _fault = null;
        _isArmed = false;
        fault?.Throw();
        return hasOne;
    }

    public void Dispose()
    {
        SDL_RemoveEventWatch(&Watch, GCHandle.ToIntPtr(_self));
        _self.Free();
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static SDLBool Watch(nint handle, SDL_Event* e)
    {
        bool isLiveResize = e->Type == SDL_EventType.SDL_EVENT_WINDOW_EXPOSED && e->window.data1 == 1;
        if (isLiveResize && GCHandle.FromIntPtr(handle).Target is SdlLiveResize { _isArmed: true } watch)
            watch.Tick();
        return true;
    }

    private void Tick()
    {
        try
        {
            _isArmed = false;
            _tick();
            _isArmed = true;
        }
        catch (Exception e)
        {
            // It cannot pass through the system's own frames.
            _fault = ExceptionDispatchInfo.Capture(e);
        }
    }
}
