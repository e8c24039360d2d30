using Phasor.Platform;

namespace Phasor;

/// <summary>What the clipboard held when it was asked.</summary>
/// <param name="Text">Empty if it held no text, or if a browser refused to say.</param>
public readonly record struct ClipboardEvent(string Text);

/// <summary>The text on the system's clipboard. A game learns of it only by asking, so a recording holds nothing else of it.</summary>
public sealed class Clipboard
{
    private readonly InputSignal<ClipboardEvent> _answer = new();
    private readonly PlatformRequests _requests;

    internal Clipboard(PlatformRequests requests) => _requests = requests;

    /// <summary>Puts text on the clipboard after this frame. A browser allows that only shortly after a click or a key press.</summary>
    public void SetText(string text) => _requests.CopiedText = text ?? throw new ArgumentNullException(nameof(text));

    /// <summary>Waits for the clipboard's text, which comes in the next frame, or once the player has allowed it in a browser.</summary>
    public InputWait<ClipboardEvent> ReadText()
    {
        _requests.WantsClipboard = true;
        return _answer.Next();
    }

    internal void Answer(string text) => _answer.Raise(new(text));
}
