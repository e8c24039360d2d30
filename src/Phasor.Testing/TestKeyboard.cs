using Phasor.Platform;

namespace Phasor.Testing;

/// <summary>Sends what a US keyboard would: keys, their text while the game takes text, and repeats of the key that is held.</summary>
internal sealed class TestKeyboard(TestWindow window, PlatformRequests requests)
{
    // In milliseconds, as desktops have them by default.
    private const double RepeatDelay = 500, RepeatInterval = 1000.0 / 30;

    // What the keys from KeyCode.A on type, in the order of their codes. Those that type nothing have a 0.
    private const string Plain = "abcdefghijklmnopqrstuvwxyz1234567890\0\0\0\0 -=[]\\\0;'`,./";
    private const string Shifted = "ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%^&*()\0\0\0\0 _+{}|\0:\"~<>?";

    private readonly HashSet<KeyCode> _held = [];
    private KeyCode? _repeating;
    private double _untilRepeat;

    private bool IsShifted => _held.Contains(KeyCode.LeftShift) || _held.Contains(KeyCode.RightShift);

    private bool IsShortcut => _held.Any(key => IsModifier(key) && key is not (KeyCode.LeftShift or KeyCode.RightShift));

    public bool IsHeld(KeyCode key) => _held.Contains(key);

    public void Press(KeyCode key)
    {
        _held.Add(key);

        if (!IsModifier(key))
        {
            _repeating = key;
            _untilRepeat = RepeatDelay;
        }

        SendDown(key, isRepeat: false);
    }

    public void Release(KeyCode key)
    {
        _held.Remove(key);
        if (_repeating == key)
            _repeating = null;
        window.Send(PlatformEvent.KeyUp(key));
    }

    /// <summary>Forgets a key that has come up by other means, or with null all of them.</summary>
    public void Forget(KeyCode? key)
    {
        _held.RemoveWhere(held => held == (key ?? held));
        if (_repeating == (key ?? _repeating))
            _repeating = null;
    }

    /// <summary>Presses and releases the key of each character. One that no key has comes as text alone, as from an input method.</summary>
    public void Type(string text)
    {
        foreach (var character in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            string typed = character.ToString();
            int plain = character.Value == 0 ? -1 : Plain.IndexOf(typed, StringComparison.Ordinal);
            int shifted = character.Value == 0 || plain >= 0 ? -1 : Shifted.IndexOf(typed, StringComparison.Ordinal);
            if (typed is "\n" or "\t" or "\b")
                Tap(typed == "\n" ? KeyCode.Enter : typed == "\t" ? KeyCode.Tab : KeyCode.Backspace, null, needsShift: false);
            else if (plain >= 0 || shifted >= 0)
                Tap(KeyCode.A + Math.Max(plain, shifted), typed, needsShift: shifted >= 0 && !IsShifted);
            else
                window.Send(PlatformEvent.Typed(typed));
        }
    }

    /// <summary>Lets a frame's time pass, and queues the repeats that have fallen due in it.</summary>
    public void Advance(double delta)
    {
        if (_repeating is not { } key)
            return;

        for (_untilRepeat -= delta; _untilRepeat < 1e-6; _untilRepeat += RepeatInterval)
            SendDown(key, isRepeat: true);
    }

    private static bool IsModifier(KeyCode key) => key is >= KeyCode.LeftControl and <= KeyCode.RightMeta;

    private void Tap(KeyCode key, string? text, bool needsShift)
    {
        if (needsShift)
            window.Send(PlatformEvent.KeyDown(KeyCode.LeftShift));
        window.Send(PlatformEvent.KeyDown(key));
        if (text is not null)
            window.Send(PlatformEvent.Typed(text));
        Release(key);
        if (needsShift)
            window.Send(PlatformEvent.KeyUp(KeyCode.LeftShift));
    }

    private void SendDown(KeyCode key, bool isRepeat)
    {
        window.Send(PlatformEvent.KeyDown(key, isRepeat));
        if (requests.TextArea is null || IsShortcut)
            return;

        char typed = (IsShifted ? Shifted : Plain).ElementAtOrDefault(key - KeyCode.A);
        if (typed != 0)
            window.Send(PlatformEvent.Typed(typed.ToString()));
    }
}
