using System.Numerics;
using Phasor.Geometry;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Gives a real window its size and its place on its display.</summary>
internal sealed unsafe class SdlWindowPlacement(SDL_Window* window, GameConfig config)
{
    private const SDL_WindowFlags SizedByTheSystem =
        SDL_WindowFlags.SDL_WINDOW_FULLSCREEN | SDL_WindowFlags.SDL_WINDOW_MAXIMIZED | SDL_WindowFlags.SDL_WINDOW_MINIMIZED;

    private float _toPoints;

    /// <param name="toPoints">The points in one of SDL's window coordinates.</param>
    public void Start(float toPoints)
    {
        _toPoints = toPoints;
        Place(new Vector2(config.Width, config.Height) * config.Scale.Zoom / toPoints, center: null);
    }

    /// <summary>Keeps the size in points when the display's scale changes. On Windows and X11, SDL keeps that in pixels.</summary>
    public void FollowScale(float toPoints)
    {
        if (toPoints == _toPoints || (SDL_GetWindowFlags(window) & SizedByTheSystem) != 0)
            return;

        float growth = _toPoints / toPoints;
        _toPoints = toPoints;
        if (SDL_GetCurrentVideoDriver() is not ("windows" or "x11"))
            return;

        int x, y, width, height;
        SDL_GetWindowPosition(window, &x, &y);
        SDL_GetWindowSize(window, &width, &height);
        Place(new Vector2(width, height) * growth, new Vector2(x + width / 2f, y + height / 2f));
    }

    // It stays within one display, or its new size could take it back to the scale that it came from.
    private void Place(Vector2 size, Vector2? center)
    {
        var bounds = UsableBounds();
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
    }

    // SDL's sizes leave out the frame, and Windows lets a title bar lie off the screen. Borders that are not known are 0.
    private Rectangle? UsableBounds()
    {
        SDL_Rect usable;
        if (!SDL_GetDisplayUsableBounds(SDL_GetDisplayForWindow(window), &usable))
            return null;

        int top, left, bottom, right;
        SDL_GetWindowBordersSize(window, &top, &left, &bottom, &right);
        return new(usable.x + left, usable.y + top, usable.w - left - right, usable.h - top - bottom);
    }
}
