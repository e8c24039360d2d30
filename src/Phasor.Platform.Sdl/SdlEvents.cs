using System.Numerics;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL_EventType;

namespace Phasor.Platform.Sdl;

/// <summary>Turns SDL's events into Phasor's. Each method gives the default value for an event that is not its kind.</summary>
internal static unsafe class SdlEvents
{
    public static PlatformEvent FromKeyboard(in SDL_Event e) => e.Type switch
    {
        SDL_EVENT_QUIT => PlatformEvent.CloseRequested,
        SDL_EVENT_WINDOW_FOCUS_GAINED => PlatformEvent.FocusGained,
        SDL_EVENT_WINDOW_FOCUS_LOST => PlatformEvent.FocusLost,
        SDL_EVENT_KEY_DOWN => PlatformEvent.KeyDown(KeyOf(e.key), e.key.repeat),
        SDL_EVENT_KEY_UP => PlatformEvent.KeyUp(KeyOf(e.key)),
        SDL_EVENT_TEXT_INPUT => PlatformEvent.Typed(TextOf(e.text.text)),
        SDL_EVENT_TEXT_EDITING => Composing(TextOf(e.edit.text), e.edit.start),
        _ => default,
    };

    /// <param name="e">The event.</param>
    /// <param name="toPoints">The points in one of SDL's window coordinates.</param>
    public static PlatformEvent FromMouse(in SDL_Event e, float toPoints) => e.Type switch
    {
        SDL_EVENT_MOUSE_MOTION =>
            PlatformEvent.PointerMove(new Vector2(e.motion.x, e.motion.y) * toPoints, new Vector2(e.motion.xrel, e.motion.yrel) * toPoints),
        SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EVENT_MOUSE_BUTTON_UP when ButtonOf(e.button) is { } button =>
            Press(e.Type == SDL_EVENT_MOUSE_BUTTON_DOWN, new Vector2(e.button.x, e.button.y) * toPoints, button),
        SDL_EVENT_MOUSE_WHEEL => PlatformEvent.Wheel(new Vector2(e.wheel.mouse_x, e.wheel.mouse_y) * toPoints, new(e.wheel.x, -e.wheel.y)),
        SDL_EVENT_WINDOW_MOUSE_LEAVE => PlatformEvent.PointerLeave,
        _ => default,
    };

    /// <param name="e">The event.</param>
    /// <param name="windowSize">In points. SDL gives a finger's place as a share of it.</param>
    public static PlatformEvent FromFinger(in SDL_Event e, Vector2 windowSize)
    {
        var at = new Vector2(e.tfinger.x, e.tfinger.y) * windowSize;
        var translated = e.Type switch
        {
            SDL_EVENT_FINGER_DOWN => PlatformEvent.PointerDown(at),
            SDL_EVENT_FINGER_MOTION => PlatformEvent.PointerMove(at),
            SDL_EVENT_FINGER_UP => PlatformEvent.PointerUp(at),
            SDL_EVENT_FINGER_CANCELED => PlatformEvent.PointerLeave,
            _ => default,
        };
        return translated.By(PointerKind.Touch, (long)((ulong)e.tfinger.touchID << 32 ^ (ulong)e.tfinger.fingerID), e.tfinger.pressure);
    }

    /// <param name="e">The event.</param>
    /// <param name="toPoints">The points in one of SDL's window coordinates.</param>
    /// <param name="pressure">The pen's latest, which SDL reports apart from its place.</param>
    public static PlatformEvent FromPen(in SDL_Event e, float toPoints, ref float pressure)
    {
        // All of a pen's events begin as this one does.
        var at = new Vector2(e.pmotion.x, e.pmotion.y) * toPoints;
        bool isPressure = e.Type == SDL_EVENT_PEN_AXIS && e.paxis.axis == SDL_PenAxis.SDL_PEN_AXIS_PRESSURE;
        pressure = isPressure ? e.paxis.value : pressure;
        var translated = e.Type switch
        {
            SDL_EVENT_PEN_DOWN or SDL_EVENT_PEN_UP => Press(e.Type == SDL_EVENT_PEN_DOWN, at, PointerButton.Left),
            SDL_EVENT_PEN_BUTTON_DOWN or SDL_EVENT_PEN_BUTTON_UP when e.pbutton.button is 1 or 2 =>
                Press(e.Type == SDL_EVENT_PEN_BUTTON_DOWN, at, (PointerButton)e.pbutton.button),
            SDL_EVENT_PEN_PROXIMITY_OUT => PlatformEvent.PointerLeave,
            _ => isPressure || e.Type == SDL_EVENT_PEN_MOTION ? PlatformEvent.PointerMove(at) : default,
        };
        return translated.By(PointerKind.Pen, (long)e.pmotion.which, pressure);
    }

    private static PlatformEvent Press(bool isDown, Vector2 at, PointerButton button) =>
        isDown ? PlatformEvent.PointerDown(at, button) : PlatformEvent.PointerUp(at, button);

    private static string TextOf(byte* utf8) => Marshal.PtrToStringUTF8((nint)utf8) ?? "";

    // SDL counts the caret in whole characters, and a string counts some as two.
    private static PlatformEvent Composing(string text, int caret) =>
        PlatformEvent.Composing(text, caret < 0 ? text.Length : text.EnumerateRunes().Take(caret).Sum(rune => rune.Utf16SequenceLength));

    // Both number keys by their USB usage id. SDL goes on above 255, for media keys.
    private static KeyCode KeyOf(in SDL_KeyboardEvent e) => (int)e.scancode <= byte.MaxValue ? (KeyCode)e.scancode : KeyCode.Unknown;

    private static PointerButton? ButtonOf(in SDL_MouseButtonEvent e) => e.Button switch
    {
        SDLButton.SDL_BUTTON_LEFT => PointerButton.Left,
        SDLButton.SDL_BUTTON_RIGHT => PointerButton.Right,
        SDLButton.SDL_BUTTON_MIDDLE => PointerButton.Middle,
        SDLButton.SDL_BUTTON_X1 => PointerButton.Back,
        SDLButton.SDL_BUTTON_X2 => PointerButton.Forward,
        _ => null,
    };
}
