using System.Numerics;
using Phasor.Geometry;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Gives a real window its size, its place on the desktop and its full screen.</summary>
internal sealed unsafe class SdlWindowPlacement(SDL_Window* window, GameConfig config)
{
    private const SDL_WindowFlags SizedByTheSystem =
        SDL_WindowFlags.SDL_WINDOW_FULLSCREEN | SDL_WindowFlags.SDL_WINDOW_MAXIMIZED | SDL_WindowFlags.SDL_WINDOW_MINIMIZED;

    private float _toPoints;
    private Vector2? _pendingSize;
    private bool _isExclusive;
    private DisplayMode? _resolution;

    private bool IsFullScreen => (SDL_GetWindowFlags(window) & SDL_WindowFlags.SDL_WINDOW_FULLSCREEN) != 0;

    private SDL_DisplayID CurrentDisplay => SDL_GetDisplayForWindow(window);

    private Rectangle Area
    {
        get
        {
            int x, y, width, height;
            SDL_GetWindowPosition(window, &x, &y);
            SDL_GetWindowSize(window, &width, &height);
            return new(x, y, width, height);
        }
    }

    /// <param name="toPoints">The points in one of SDL's window coordinates.</param>
    public void Start(float toPoints)
    {
        _toPoints = toPoints;
        Place(new Vector2(config.Width, config.Height) * config.Scale.Zoom / toPoints, center: null, CurrentDisplay);
    }

    public void SetSize(Vector2 points)
    {
        var center = Area.Center;
        Restore();
        _pendingSize = IsFullScreen ? points : null;
        if (!IsFullScreen)
            Place(points / _toPoints, center, CurrentDisplay);
    }

    public void SetPosition(Vector2 topLeft)
    {
        if (IsFullScreen)
            return;

        Restore();
        var size = Area.Size;
        Place(size, topLeft + size / 2, SdlDisplays.Nearest(topLeft + size / 2));
    }

    public void MoveToDisplay(int index)
    {
        if (SdlDisplays.At(index) is not { } display)
            return;

        bool wasFullScreen = IsFullScreen;
        SetFullScreen(false);
        Restore();
        Place(Area.Size, center: null, display);
        SetFullScreen(wasFullScreen);
    }

    public void SetMode(WindowMode mode, DisplayMode? resolution)
    {
        if (mode != WindowMode.Windowed)
        {
            _isExclusive = mode == WindowMode.Exclusive;
            _resolution = resolution;
        }

        SetFullScreen(mode != WindowMode.Windowed);
    }

    // A mode belongs to one display, so it is looked for each time.
    public void SetFullScreen(bool isWanted)
    {
        SDL_DisplayMode mode;
        if (isWanted)
            SDL_SetWindowFullscreenMode(window, _isExclusive && SdlDisplays.TryFindMode(CurrentDisplay, _resolution, &mode) ? &mode : null);
        bool changes = isWanted != IsFullScreen;
        SDL_SetWindowFullscreen(window, isWanted);
        if (changes)
            SDL_SyncWindow(window);
    }

    /// <summary>Where the window is now.</summary>
    public PlatformEvent Measure() => PlatformEvent.WindowPlaced(
        Area.TopLeft, SdlDisplays.IndexOf(CurrentDisplay), IsFullScreen && SDL_GetWindowFullscreenMode(window) is not null);

    /// <summary>
    /// Takes a size that was asked for in full screen, once that is over. And keeps the size in points when the display's scale changes:
    /// on Windows and X11, SDL keeps that in pixels.
    /// </summary>
    public void Update(float toPoints)
    {
        if (_pendingSize is { } size && !IsFullScreen)
            SetSize(size);
        if (toPoints == _toPoints || (SDL_GetWindowFlags(window) & SizedByTheSystem) != 0)
            return;

        float growth = _toPoints / toPoints;
        _toPoints = toPoints;
        if (SDL_GetCurrentVideoDriver() is not ("windows" or "x11"))
            return;

        Place(Area.Size * growth, Area.Center, CurrentDisplay);
    }

    private void Restore()
    {
        if (IsFullScreen || (SDL_GetWindowFlags(window) & SizedByTheSystem) == 0)
            return;

        SDL_RestoreWindow(window);
        SDL_SyncWindow(window);
    }

    // It stays within one display, or its new size could take it back to the scale that it came from.
    private void Place(Vector2 size, Vector2? center, SDL_DisplayID display)
    {
        var bounds = UsableBounds(display);
        var minSize = config.Scale.MinSize / _toPoints;
        if (config.Scale.Mode != ScaleMode.None && bounds is { Size: var maxSize })
            size *= MathF.Min(1, MathF.Min(maxSize.X / size.X, maxSize.Y / size.Y));

        size = Vector2.Round(Vector2.Max(size, minSize));
        SDL_SetWindowMinimumSize(window, (int)minSize.X, (int)minSize.Y);
        SDL_SetWindowSize(window, (int)size.X, (int)size.Y);
        if (bounds is not { } area)
            return;

        var corner = Vector2.Max(Vector2.Min((center ?? area.Center) - size / 2, area.BottomRight - size), area.TopLeft);
        SDL_SetWindowPosition(window, (int)corner.X, (int)corner.Y);
        if ((SDL_GetWindowFlags(window) & SDL_WindowFlags.SDL_WINDOW_HIDDEN) == 0)
            SDL_SyncWindow(window); // The next command may start from there.
    }

    // SDL's sizes leave out the frame, and Windows lets a title bar lie off the screen. Borders that are not known are 0.
    private Rectangle? UsableBounds(SDL_DisplayID display)
    {
        SDL_Rect usable;
        if (!SDL_GetDisplayUsableBounds(display, &usable))
            return null;

        int top, left, bottom, right;
        SDL_GetWindowBordersSize(window, &top, &left, &bottom, &right);
        return new(usable.x + left, usable.y + top, usable.w - left - right, usable.h - top - bottom);
    }
}
