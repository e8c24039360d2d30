using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Shows plain pixels in a window that has no OpenGL context.</summary>
internal static unsafe class SdlWindowSurface
{
    public static bool TryCreate(SDL_Window* window)
    {
        // SDL would rather send the pixels through a graphics driver, which may be the very thing that is broken. X11 and
        // Windows can do without one. Elsewhere SDL has no other way.
        if (SDL_GetCurrentVideoDriver() is "x11" or "windows")
            SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0"u8);
        return SDL_GetWindowSurface(window) is not null;
    }

    public static void Show(SDL_Window* window, ReadOnlySpan<Color> pixels, int width, int height, bool isTransparent)
    {
        // A resize replaces the surface, and a window with no area has none.
        var target = SDL_GetWindowSurface(window);
        if (target is null)
            return;

        var format = isTransparent ? SDL_PixelFormat.SDL_PIXELFORMAT_ABGR8888 : SDL_PixelFormat.SDL_PIXELFORMAT_XBGR8888;
        fixed (Color* first = pixels)
        {
            var picture = SDL_CreateSurfaceFrom(width, height, format, (nint)first, width * sizeof(Color));
            SDL_SetSurfaceBlendMode(picture, SDL_BlendMode.SDL_BLENDMODE_NONE);
            SDL_BlitSurfaceScaled(picture, null, target, null, SDL_ScaleMode.SDL_SCALEMODE_NEAREST);
            SDL_DestroySurface(picture);
        }

        SDL_UpdateWindowSurface(window);
    }
}
