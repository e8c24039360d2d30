using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>The system's message box, which holds the calling thread until it is closed.</summary>
public static unsafe partial class SdlMessageBox
{
    /// <summary>Shows an error, with no need of a window.</summary>
    /// <returns>False if no box can be shown, as with no display.</returns>
    public static bool ShowError(string title, string text)
    {
        try
        {
            return SDL_ShowSimpleMessageBox(SDL_MessageBoxFlags.SDL_MESSAGEBOX_ERROR, title, Wrap(text), null);
        }
        catch (Exception e) when (e is DllNotFoundException or TypeInitializationException)
        {
            return false;
        }
    }

    /// <returns>The index of the button that was pressed, or -1.</returns>
    internal static int Ask(SDL_Window* parent, WindowCommand.ShowMessage message)
    {
        nint[] texts = [.. message.Buttons.Append(message.Title).Append(Wrap(message.Text)).Select(Marshal.StringToCoTaskMemUTF8)];
        var buttons = stackalloc SDL_MessageBoxButtonData[message.Buttons.Count];
        for (int i = 0; i < message.Buttons.Count; i++)
            buttons[i] = new() { buttonID = i, text = (byte*)texts[i] };
        buttons[0].flags = SDL_MessageBoxButtonFlags.SDL_MESSAGEBOX_BUTTON_RETURNKEY_DEFAULT;

        var box = new SDL_MessageBoxData
        {
            flags = SDL_MessageBoxFlags.SDL_MESSAGEBOX_INFORMATION | SDL_MessageBoxFlags.SDL_MESSAGEBOX_BUTTONS_LEFT_TO_RIGHT,
            window = parent,
            title = (byte*)texts[^2],
            message = (byte*)texts[^1],
            numbuttons = message.Buttons.Count,
            buttons = buttons,
        };
        int pressed = -1;
        bool wasShown = SDL_ShowMessageBox(&box, &pressed);
        Array.ForEach(texts, Marshal.FreeCoTaskMem);
        return wasShown ? pressed : -1;
    }

    // The box that SDL draws by itself on Linux grows as wide as the longest line.
    private static string Wrap(string text) => OperatingSystem.IsLinux() ? FullLine().Replace(text, line => $"{line.Value[..^1]}\n") : text;

    [GeneratedRegex(@"(?=.{91})\S.{0,89} ")]
    private static partial Regex FullLine();
}
