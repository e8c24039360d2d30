using System.Numerics;

namespace Phasor.Platform.Web;

/// <summary>An event as <c>site/host/events.js</c> writes it: nine numbers, so that input makes no garbage.</summary>
/// <param name="Kind">A <see cref="PlatformEventKind"/>.</param>
/// <param name="Code">The key, button, axis, caret, kind of gamepad or failure of a drop; or 1 for full screen.</param>
/// <param name="Value">The pressure, a gamepad control's state or the display's scale; or 1 for a repeat or a file that was read.</param>
/// <param name="Device">The id of a finger, pen or gamepad.</param>
/// <param name="Pointer">A <see cref="PointerKind"/>.</param>
/// <param name="X">Where a pointer is, or the canvas's width.</param>
/// <param name="Y">Likewise.</param>
/// <param name="DeltaX">How far a mouse or a wheel moved.</param>
/// <param name="DeltaY">Likewise.</param>
internal readonly record struct PageEvent(
    double Kind, double Code, double Value, double Device, double Pointer, double X, double Y, double DeltaX, double DeltaY)
{
    public PlatformEvent Translate()
    {
        var kind = (PlatformEventKind)Kind;
        var at = new Vector2((float)X, (float)Y);
        return kind switch
        {
            PlatformEventKind.KeyDown => PlatformEvent.KeyDown((KeyCode)Code, isRepeat: Value == 1),
            PlatformEventKind.KeyUp => PlatformEvent.KeyUp((KeyCode)Code),
            PlatformEventKind.Text => PlatformEvent.Typed(Page.TakeText()),
            PlatformEventKind.Composition => PlatformEvent.Composing(Page.TakeText(), (int)Code),
            >= PlatformEventKind.PointerMove and <= PlatformEventKind.Wheel => new()
            {
                Kind = kind,
                Button = (PointerButton)Code,
                Value = (float)Value,
                DeviceId = (long)Device,
                PointerKind = (PointerKind)Pointer,
                Position = at,
                Delta = new((float)DeltaX, (float)DeltaY),
            },
            PlatformEventKind.GamepadConnected => PlatformEvent.GamepadConnected((long)Device, Page.TakeText(), (GamepadKind)Code),
            PlatformEventKind.GamepadDisconnected => PlatformEvent.GamepadDisconnected((long)Device),
            PlatformEventKind.GamepadButton => PlatformEvent.Gamepad((long)Device, (GamepadButton)Code, isDown: Value == 1),
            PlatformEventKind.GamepadAxis => PlatformEvent.Gamepad((long)Device, (GamepadAxis)Code, (float)Value),
            PlatformEventKind.WindowChanged => PlatformEvent.WindowChanged(at, (float)Value, isFullScreen: Code == 1),
            PlatformEventKind.Clipboard => PlatformEvent.Clipboard(Page.TakeText()),
            PlatformEventKind.KeyLabel => PlatformEvent.KeyLabel((KeyCode)Code, Page.TakeText()),
            PlatformEventKind.SafeAreaChanged => PlatformEvent.SafeAreaChanged(at, new((float)DeltaX, (float)DeltaY)),
            PlatformEventKind.MessageAnswered => PlatformEvent.MessageAnswered((int)Code),
            PlatformEventKind.FileDropped when Value == 1 => PlatformEvent.FileDropped(Page.TakeText(), at, TakeFile()),
            PlatformEventKind.FileDropped => PlatformEvent.FileDropped(Page.TakeText(), at, (DropFailure)Code),
            _ => new() { Kind = kind },
        };
    }

    private static byte[] TakeFile()
    {
        using var file = Page.TakeFile();
        return PageFetcher.BytesOf(file);
    }
}
