using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>A kind of input device.</summary>
public enum InputDevice
{
    /// <summary>The mouse, or a touchpad.</summary>
    Mouse,

    /// <summary>A finger or a pen.</summary>
    Touch,

    /// <summary>The keyboard.</summary>
    Keyboard,

    /// <summary>Any gamepad.</summary>
    Gamepad,
}

/// <summary>Knows which device was used last. A stick that drifts or a mouse that is nudged does not count.</summary>
internal sealed class DeviceTracker
{
    // In game pixels.
    private const float MouseReach = 12;

    private Vector2? _mouse;
    private Vector2? _mouseRest;

    public InputDevice Last { get; private set; }

    public int Player { get; private set; }

    /// <summary>Whether either has changed in this frame.</summary>
    public bool HasChanged { get; private set; }

    public void BeginFrame() => HasChanged = false;

    public void Follow(in PlatformEvent next, GamepadManager gamepads)
    {
        switch (next.Kind)
        {
            case PlatformEventKind.KeyDown when !next.IsRepeat:
                Use(InputDevice.Keyboard, Player);
                break;
            case PlatformEventKind.PointerDown or PlatformEventKind.Wheel:
                Use(next.PointerKind == PointerKind.Mouse ? InputDevice.Mouse : InputDevice.Touch, Player);
                break;
            case PlatformEventKind.PointerMove when next.PointerKind == PointerKind.Mouse:
                _mouse = next.Position;
                if (_mouseRest is not { } rest || Vector2.Distance(rest, next.Position) + next.Delta.Length() > MouseReach)
                    Use(InputDevice.Mouse, Player);
                break;
            case PlatformEventKind.GamepadButton or PlatformEventKind.GamepadAxis when gamepads.PressOf(next) is { } press:
                Use(InputDevice.Gamepad, press.Player);
                break;
        }
    }

    private void Use(InputDevice device, int player)
    {
        HasChanged |= device != Last || player != Player;
        Last = device;
        Player = player;
        _mouseRest = _mouse;
    }
}
