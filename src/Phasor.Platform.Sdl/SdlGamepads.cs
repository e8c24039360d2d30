using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Opens gamepads as they come, and translates their events. A machine whose gamepad system does not start has none.</summary>
internal sealed unsafe class SdlGamepads : IDisposable
{
    private readonly bool _hasStarted = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_GAMEPAD);

    public static void Start(Rumble rumble)
    {
        var pad = SDL_GetGamepadFromID((SDL_JoystickID)rumble.DeviceId);
        if (pad is null)
            return;

        // SDL never ends a rumble whose duration is 0.
        uint duration = (uint)rumble.Duration;
        float full = duration > 0 ? ushort.MaxValue : 0;
        SDL_RumbleGamepad(pad, (ushort)(rumble.Low * full), (ushort)(rumble.High * full), duration);
    }

    // Phasor numbers the buttons and axes that every gamepad has as SDL does.
    public static PlatformEvent Translate(in SDL_Event e)
    {
        var id = e.gdevice.which;
        switch (e.Type)
        {
            case SDL_EVENT_GAMEPAD_ADDED when SDL_OpenGamepad(id) is not null:
                return PlatformEvent.GamepadConnected((long)id, SDL_GetGamepadNameForID(id) ?? "", KindOf(id));
            case SDL_EVENT_GAMEPAD_REMOVED:
                SDL_CloseGamepad(SDL_GetGamepadFromID(id));
                return PlatformEvent.GamepadDisconnected((long)id);
            case SDL_EVENT_GAMEPAD_BUTTON_DOWN or SDL_EVENT_GAMEPAD_BUTTON_UP when e.gbutton.button <= (byte)GamepadButton.DpadRight:
                return PlatformEvent.Gamepad((long)id, (GamepadButton)e.gbutton.button, e.Type == SDL_EVENT_GAMEPAD_BUTTON_DOWN);
            case SDL_EVENT_GAMEPAD_AXIS_MOTION:
                return PlatformEvent.Gamepad((long)id, (GamepadAxis)e.gaxis.axis, e.gaxis.value / (float)short.MaxValue);
            default:
                return default;
        }
    }

    public void Dispose()
    {
        if (_hasStarted)
            SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_GAMEPAD);
    }

    private static GamepadKind KindOf(SDL_JoystickID id) =>
        SDL_GetGamepadButtonLabelForType(SDL_GetGamepadTypeForID(id), SDL_GamepadButton.SDL_GAMEPAD_BUTTON_SOUTH) switch
        {
            SDL_GamepadButtonLabel.SDL_GAMEPAD_BUTTON_LABEL_CROSS => GamepadKind.PlayStation,
            SDL_GamepadButtonLabel.SDL_GAMEPAD_BUTTON_LABEL_B => GamepadKind.Nintendo,
            _ => GamepadKind.Xbox,
        };
}
