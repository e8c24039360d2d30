using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>A copy of an image, as SDL takes it for an icon or a cursor.</summary>
internal readonly unsafe ref struct SdlSurface
{
    public SdlSurface(PixelBuffer image)
    {
        fixed (Color* first = image.Pixels)
        {
            var borrowed = SDL_CreateSurfaceFrom(
                image.Width, image.Height, SDL_PixelFormat.SDL_PIXELFORMAT_ABGR8888, (nint)first, image.Width * sizeof(Color));
            Handle = SDL_DuplicateSurface(borrowed);
            SDL_DestroySurface(borrowed);
        }
    }

    public SDL_Surface* Handle { get; }

    public void Dispose() => SDL_DestroySurface(Handle);
}
