using System.Numerics;
using Phasor.Geometry;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Lists SDL's displays and their modes. A game knows a display by its place in the list.</summary>
internal static unsafe class SdlDisplays
{
    public static DisplayInfo[] Describe() => Array.ConvertAll(Ids(), id => new DisplayInfo
    {
        Name = SDL_GetDisplayName(id) ?? "",
        Bounds = BoundsOf(id),
        DesktopMode = ToMode(SDL_GetDesktopDisplayMode(id)),
        Modes = ModesOf(id),
    });

    /// <summary>The display at an index, or null if there is none.</summary>
    public static SDL_DisplayID? At(int index)
    {
        var ids = Ids();
        return index < ids.Length ? ids[index] : null;
    }

    public static int IndexOf(SDL_DisplayID display)
    {
        int count;
        var ids = SDL_GetDisplays(&count);
        int index = new ReadOnlySpan<uint>(ids, ids is null ? 0 : count).IndexOf((uint)display);
        SDL_free(ids);
        return Math.Max(index, 0);
    }

    /// <summary>The display that a point of the desktop is on, or else is nearest to.</summary>
    public static SDL_DisplayID Nearest(Vector2 point)
    {
        float DistanceTo(Rectangle bounds) => Vector2.Distance(point, Vector2.Clamp(point, bounds.TopLeft, bounds.BottomRight));
        return Ids().DefaultIfEmpty().MinBy(id => DistanceTo(BoundsOf(id)));
    }

    /// <summary>Finds the smallest mode that is at least of a size, or else the largest. It fails if the display has none.</summary>
    public static bool TryFindMode(SDL_DisplayID display, DisplayMode? wanted, SDL_DisplayMode* found)
    {
        bool Find(DisplayMode mode) => SDL_GetClosestFullscreenDisplayMode(
            display, mode.Width, mode.Height, mode.RefreshRate, include_high_density_modes: true, found);
        return Find(wanted ?? ToMode(SDL_GetDesktopDisplayMode(display))) || (ModesOf(display) is [var largest, ..] && Find(largest));
    }

    private static SDL_DisplayID[] Ids()
    {
        int count;
        var listed = SDL_GetDisplays(&count);
        SDL_DisplayID[] ids = [.. new ReadOnlySpan<SDL_DisplayID>(listed, listed is null ? 0 : count)];
        SDL_free(listed);
        return ids;
    }

    private static Rectangle BoundsOf(SDL_DisplayID display)
    {
        SDL_Rect bounds;
        return SDL_GetDisplayBounds(display, &bounds) ? new(bounds.x, bounds.y, bounds.w, bounds.h) : default;
    }

    // SDL lists a size again for each density and colour depth.
    private static DisplayMode[] ModesOf(SDL_DisplayID display)
    {
        int count;
        var listed = SDL_GetFullscreenDisplayModes(display, &count);
        List<DisplayMode> modes = [];
        for (int i = 0; listed is not null && i < count; i++)
            modes.Add(ToMode(listed[i]));
        SDL_free(listed);
        return [.. modes.Distinct()];
    }

    private static DisplayMode ToMode(SDL_DisplayMode* mode) => mode is null ? default : new(mode->w, mode->h, mode->refresh_rate);
}
