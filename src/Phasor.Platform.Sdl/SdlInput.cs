using System.Numerics;
using Phasor.Geometry;
using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>
/// Polls a visible window's events, and applies the game's requests to it. SDL has one event queue for the whole process, so only one
/// game can have such a window.
/// </summary>
internal sealed unsafe class SdlInput : IDisposable
{
    private readonly SDL_Window* _window;
    private readonly SdlGamepads _gamepads = new();
    private readonly SdlCursors _cursors = new();
    private readonly SdlKeyLabels _keyLabels = new();
    private readonly X11ClickFilter _clickFilter = new();
    private readonly SdlWindowPlacement _placement;
    private readonly SdlLiveResize _liveResize;
    private readonly MacMouse? _macMouse;

    // Answers to requests, which the next poll gives.
    private readonly List<PlatformEvent> _answers = [];
    private (List<PlatformEvent> Events, Action? RunFrame) _poll;
    private PlatformEvent _reported;
    private PlatformEvent _reportedSafeArea = PlatformEvent.SafeAreaChanged(default, default);
    private PlatformEvent _reportedPlace;
    private int _maxDroppedBytes;
    private Rectangle? _textArea;
    private bool _isLocked, _isPlaceStale;
    private float _toPoints;
    private float _penPressure = 1;

    /// <summary>Gives a hidden window its size, and shows it.</summary>
    public SdlInput(SDL_Window* window, GameConfig config)
    {
        _window = window;
        _liveResize = new(RunLiveResizeFrame);
        _macMouse = OperatingSystem.IsMacOS() ? new(window) : null;

        // Each device is to be reported once, as what it is.
        SDL_SetHint(SDL_HINT_TOUCH_MOUSE_EVENTS, "0"u8);
        SDL_SetHint(SDL_HINT_MOUSE_TOUCH_EVENTS, "0"u8);
        SDL_SetHint(SDL_HINT_PEN_MOUSE_EVENTS, "0"u8);
        SDL_SetHint(SDL_HINT_PEN_TOUCH_EVENTS, "0"u8);

        Measure();
        _placement = new(window, config);
        _placement.Start(_toPoints);
        SDL_SetWindowFullscreen(window, config.Scale.FullScreen);
        SDL_ShowWindow(window);
    }

    public void Poll(List<PlatformEvent> events, Action? runFrame)
    {
        _poll = (events, runFrame);
        if (_reported.Kind == PlatformEventKind.None)
        {
            events.Add(PlatformEvent.DisplaysChanged(SdlDisplays.Describe()));
            ReportWindow(events);
            _keyLabels.Report(events);
        }

        events.AddRange(_answers);
        _answers.Clear();
        if (_isPlaceStale)
            ReportWindow(events);

        SDL_Event next;
        while (_liveResize.Poll(&next))
        {
            _macMouse?.Mend(ref next);
            if (next.Type is >= SDL_EVENT_DISPLAY_ADDED and <= SDL_EVENT_DISPLAY_DESKTOP_MODE_CHANGED)
                events.Add(PlatformEvent.DisplaysChanged(SdlDisplays.Describe()));
            if (next.Type is >= SDL_EVENT_DISPLAY_FIRST and <= SDL_EVENT_WINDOW_LAST)
                ReportWindow(events);
            if (next.Type == SDL_EVENT_KEYMAP_CHANGED)
                _keyLabels.Report(events);
            if (Translate(next) is { Kind: not PlatformEventKind.None } translated)
                events.Add(translated);
        }

        _placement.Update(_toPoints);
    }

    public void Apply(PlatformRequests requests)
    {
        if (requests.FullScreen is { } fullScreen)
            _placement.SetFullScreen(fullScreen);
        if (requests.PointerLock != _isLocked)
            SDL_SetWindowRelativeMouseMode(_window, requests.PointerLock);
        _isLocked = requests.PointerLock;
        if (requests.TextArea != _textArea)
            SetTextInput(requests.TextArea);
        if (requests.CopiedText is { } copied)
            SDL_SetClipboardText(copied);
        if (requests.WantsClipboard)
            _answers.Add(PlatformEvent.Clipboard(SDL_GetClipboardText() ?? ""));
        _maxDroppedBytes = requests.MaxDroppedBytes;
        _cursors.Show(requests.Cursor);
        for (int i = 0; i < requests.Rumbles.Count; i++)
            SdlGamepads.Start(requests.Rumbles[i]);
    }

    public bool Perform(WindowCommand command)
    {
        switch (command)
        {
            case WindowCommand.SetTitle set: SDL_SetWindowTitle(_window, set.Title); break;
            case WindowCommand.SetIcon set: SetIcon(set.Image); break;
            case WindowCommand.SetSize set: _placement.SetSize(set.Size); break;
            case WindowCommand.SetPosition set: _placement.SetPosition(set.Position); break;
            case WindowCommand.MoveToDisplay move: _placement.MoveToDisplay(move.Display); break;
            case WindowCommand.SetMode set: _placement.SetMode(set.Mode, set.Resolution); break;
            case WindowCommand.SetCursorImage set: _cursors.SetImage(set); break;
            case WindowCommand.OpenUrl open: return SDL_OpenURL(open.Url);
            case WindowCommand.ShowMessage message: _answers.Add(PlatformEvent.MessageAnswered(SdlMessageBox.Ask(_window, message))); break;
            default: return false;
        }

        // Going from one kind of full screen to the other may bring no event.
        _isPlaceStale = true;
        return true;
    }

    public void Dispose()
    {
        _liveResize.Dispose();
        _clickFilter.Dispose();
        _cursors.Dispose();
        _gamepads.Dispose();
    }

    // SDL gives 0 for a scale that it does not know.
    private static float PositiveOrOne(float scale) => scale > 0 ? scale : 1;

    private PlatformEvent Translate(in SDL_Event e) => e.Type switch
    {
        (>= SDL_EVENT_MOUSE_MOTION and <= SDL_EVENT_MOUSE_WHEEL) or SDL_EVENT_WINDOW_MOUSE_LEAVE => SdlEvents.FromMouse(e, _toPoints),
        >= SDL_EVENT_FINGER_DOWN and <= SDL_EVENT_FINGER_CANCELED => SdlEvents.FromFinger(e, _reported.Size),
        >= SDL_EVENT_PEN_PROXIMITY_IN and <= SDL_EVENT_PEN_AXIS => SdlEvents.FromPen(e, _toPoints, ref _penPressure),
        >= SDL_EVENT_GAMEPAD_AXIS_MOTION and <= SDL_EVENT_GAMEPAD_REMOVED => SdlGamepads.Translate(e),
        SDL_EVENT_DROP_FILE when _maxDroppedBytes > 0 =>
            DroppedFiles.Read(e.drop.GetData() ?? "", new Vector2(e.drop.x, e.drop.y) * _toPoints, _maxDroppedBytes),
        _ => SdlEvents.FromKeyboard(e),
    };

    private void SetIcon(PixelBuffer image)
    {
        using var surface = new SdlSurface(image);
        SDL_SetWindowIcon(_window, surface.Handle);
    }

    private void RunLiveResizeFrame()
    {
        ReportWindow(_poll.Events);
        _poll.RunFrame?.Invoke();
    }

    private void ReportWindow(List<PlatformEvent> events)
    {
        // The place comes first, so that the kind of full screen is known when that is entered.
        var place = _placement.Measure();
        if (place != _reportedPlace)
            events.Add(place);
        _reportedPlace = place;
        _isPlaceStale = false;

        var now = Measure();
        if (now != _reported)
            events.Add(now);
        _reported = now;

        var safeArea = MeasureSafeArea();
        if (safeArea != _reportedSafeArea)
            events.Add(safeArea);
        _reportedSafeArea = safeArea;
    }

    private PlatformEvent MeasureSafeArea()
    {
        SDL_Rect safe;
        int width, height;
        if (!SDL_GetWindowSafeArea(_window, &safe) || !SDL_GetWindowSize(_window, &width, &height))
            return _reportedSafeArea;

        var rightBottom = new Vector2(width - safe.x - safe.w, height - safe.y - safe.h);
        return PlatformEvent.SafeAreaChanged(new Vector2(safe.x, safe.y) * _toPoints, rightBottom * _toPoints);
    }

    // SDL's window coordinates are points on some systems and pixels on others.
    private PlatformEvent Measure()
    {
        int width, height;
        SDL_GetWindowSizeInPixels(_window, &width, &height);
        float displayScale = PositiveOrOne(SDL_GetWindowDisplayScale(_window));
        _toPoints = PositiveOrOne(SDL_GetWindowPixelDensity(_window)) / displayScale;

        var flags = SDL_GetWindowFlags(_window);
        var size = (flags & SDL_WindowFlags.SDL_WINDOW_MINIMIZED) != 0 ? default : new Vector2(width, height) / displayScale;
        return PlatformEvent.WindowChanged(size, displayScale, (flags & SDL_WindowFlags.SDL_WINDOW_FULLSCREEN) != 0);
    }

    private void SetTextInput(Rectangle? wanted)
    {
        if (wanted is { } area)
        {
            var corner = area.TopLeft / _toPoints;
            var size = area.Size / _toPoints;
            var rect = new SDL_Rect { x = (int)corner.X, y = (int)corner.Y, w = (int)size.X, h = (int)size.Y };
            SDL_SetTextInputArea(_window, &rect, 0);
        }

        if (wanted is not null && _textArea is null)
            SDL_StartTextInput(_window);
        else if (wanted is null && _textArea is not null)
            SDL_StopTextInput(_window);
        _textArea = wanted;
    }
}
