using System.Numerics;
using SDL;

namespace Phasor.Platform.Sdl;

/// <summary>Turns SDL's events into Phasor's.</summary>
internal static class SdlEvents
{
    /// <summary>Gives the default value for an event that a game has no use for.</summary>
    public static PlatformEvent Translate(in SDL_Event e) => e.Type switch
    {
        SDL_EventType.SDL_EVENT_QUIT => PlatformEvent.CloseRequested,
        SDL_EventType.SDL_EVENT_WINDOW_FOCUS_GAINED => PlatformEvent.FocusGained,
        SDL_EventType.SDL_EVENT_WINDOW_FOCUS_LOST => PlatformEvent.FocusLost,
        SDL_EventType.SDL_EVENT_KEY_DOWN => PlatformEvent.KeyDown(KeyOf(e.key), e.key.repeat),
        SDL_EventType.SDL_EVENT_KEY_UP => PlatformEvent.KeyUp(KeyOf(e.key)),
        SDL_EventType.SDL_EVENT_MOUSE_MOTION => PlatformEvent.PointerMove(new(e.motion.x, e.motion.y)),
        SDL_EventType.SDL_EVENT_MOUSE_BUTTON_DOWN when ButtonOf(e.button) is { } button =>
            PlatformEvent.PointerDown(PositionOf(e.button), button),
        SDL_EventType.SDL_EVENT_MOUSE_BUTTON_UP when ButtonOf(e.button) is { } button =>
            PlatformEvent.PointerUp(PositionOf(e.button), button),
        SDL_EventType.SDL_EVENT_MOUSE_WHEEL => PlatformEvent.Wheel(new(e.wheel.mouse_x, e.wheel.mouse_y), new(e.wheel.x, -e.wheel.y)),
        _ => default,
    };

    // Both number keys by their USB usage id. SDL goes on above 255, for media keys.
    private static KeyCode KeyOf(in SDL_KeyboardEvent e) => (int)e.scancode <= byte.MaxValue ? (KeyCode)e.scancode : KeyCode.Unknown;

    private static Vector2 PositionOf(in SDL_MouseButtonEvent e) => new(e.x, e.y);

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
