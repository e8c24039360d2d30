using System.Runtime.InteropServices;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

internal static unsafe class SdlLocales
{
    /// <summary>The user's languages, the preferred one first. On Linux they come from LANG and LANGUAGE.</summary>
    public static List<string> Read()
    {
        List<string> tags = [];
        int count;
        var locales = SDL_GetPreferredLocales(&count);
        for (int i = 0; locales is not null && i < count; i++)
        {
            string? language = Marshal.PtrToStringUTF8((nint)locales[i]->language);
            string? country = Marshal.PtrToStringUTF8((nint)locales[i]->country);
            tags.Add(string.IsNullOrEmpty(country) ? $"{language}" : $"{language}-{country}");
        }

        SDL_free(locales);
        return tags;
    }
}
