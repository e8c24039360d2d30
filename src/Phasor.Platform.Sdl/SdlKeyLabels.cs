using System.Text;
using SDL;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Tells the game what the player's layout has on the keys that type, where that differs from a US keyboard.</summary>
internal sealed class SdlKeyLabels
{
    // From KeyCode.A on. The digits' row is known by its digits everywhere, even where they need Shift.
    private const string UsLayout = "abcdefghijklmnopqrstuvwxyz               -=[]\\ ;'`,./";

    private readonly Dictionary<KeyCode, string> _reported = [];

    public void Report(List<PlatformEvent> events)
    {
        foreach (var (index, usual) in UsLayout.Index().Where(key => key.Item != ' '))
            Report(events, KeyCode.A + index, usual);
        Report(events, KeyCode.NonUsBackslash, '<');
    }

    private void Report(List<PlatformEvent> events, KeyCode key, char usual)
    {
        uint typed = (uint)SDL_GetKeyFromScancode((SDL_Scancode)key, SDL_Keymod.SDL_KMOD_NONE, false);
        string label = typed > ' ' && typed != usual && Rune.TryCreate(typed, out var rune) ? Rune.ToUpperInvariant(rune).ToString() : "";
        if (label == _reported.GetValueOrDefault(key, ""))
            return;

        _reported[key] = label;
        events.Add(PlatformEvent.KeyLabel(key, label));
    }
}
