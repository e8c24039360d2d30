using System.Numerics;
using Phasor.Geometry;
using Phasor.Platform;

namespace Phasor;

/// <summary>The gamepad of one player. While none is plugged in there, everything reads as released.</summary>
public sealed class Gamepad
{
    internal const GamepadButton FirstAnalog = GamepadButton.LeftStickLeft, LastButton = GamepadButton.RightTrigger;

    private readonly ButtonState[] _buttons = new ButtonState[(int)LastButton + 1];
    private readonly float[] _axes = new float[(int)GamepadAxis.RightTrigger + 1];
    private readonly InputSettings _settings;
    private readonly PlatformRequests _requests;

    internal Gamepad(int index, InputClock clock, InputSettings settings, PlatformRequests requests)
    {
        Index = index;
        _settings = settings;
        _requests = requests;
        for (int button = 0; button < _buttons.Length; button++)
            _buttons[button] = new(clock);
    }

    /// <summary>The gamepad's player number, from 0. A gamepad that is plugged in takes the lowest that is free.</summary>
    public int Index { get; }

    /// <summary>Whether a gamepad is plugged in for this player.</summary>
    public bool IsConnected => DeviceId is not null;

    /// <summary>The gamepad's name, as the system reports it.</summary>
    public string Name { get; internal set; } = "";

    /// <summary>The make of the gamepad, which decides the names printed on its buttons.</summary>
    public GamepadKind Kind { get; internal set; }

    /// <summary>
    /// The sticks' dead zone: how far a stick must be pushed to count in any scene, from 0 to 0.9. The rest of its travel is spread over 0
    /// to 1. Defaults to 0.15.
    /// </summary>
    public float Deadzone
    {
        get => _settings.Deadzones.GetValueOrDefault(Index, 0.15f);
        set => _settings.Deadzones[Index] = Guard.InRange(value, 0, 0.9f);
    }

    /// <summary>The position of the gamepad's left stick, as a vector with a length of up to 1.</summary>
    public Vector2 LeftStick => Stick(GamepadAxis.LeftX);

    /// <summary>The position of the gamepad's right stick, as a vector with a length of up to 1.</summary>
    public Vector2 RightStick => Stick(GamepadAxis.RightX);

    /// <summary>How far the gamepad's left trigger is pulled, from 0 to 1.</summary>
    public float LeftTrigger => Trigger(GamepadAxis.LeftTrigger);

    /// <summary>How far the gamepad's right trigger is pulled, from 0 to 1.</summary>
    public float RightTrigger => Trigger(GamepadAxis.RightTrigger);

    internal long? DeviceId { get; set; }

    internal Span<float> Axes => _axes;

    /// <summary>The state of a button.</summary>
    public ButtonState this[GamepadButton button] => _buttons[Guard.InRange((int)button, 0, (int)LastButton, nameof(button))];

    /// <summary>How far a button is pushed, from 0 to 1. Only the triggers and sticks give what lies between.</summary>
    public float GetValue(GamepadButton button) => MathF.Max(0, button switch
    {
        GamepadButton.LeftStickLeft => -LeftStick.X,
        GamepadButton.LeftStickRight => LeftStick.X,
        GamepadButton.LeftStickUp => -LeftStick.Y,
        GamepadButton.LeftStickDown => LeftStick.Y,
        GamepadButton.RightStickLeft => -RightStick.X,
        GamepadButton.RightStickRight => RightStick.X,
        GamepadButton.RightStickUp => -RightStick.Y,
        GamepadButton.RightStickDown => RightStick.Y,
        GamepadButton.LeftTrigger => LeftTrigger,
        GamepadButton.RightTrigger => RightTrigger,
        _ => this[button].IsDown ? 1 : 0,
    });

    /// <summary>Vibrates the gamepad, if it is plugged in and can. A new rumble replaces the last.</summary>
    /// <param name="duration">In milliseconds.</param>
    /// <param name="low">The strength of its heavy motor, held within 0 to 1.</param>
    /// <param name="high">That of its light motor.</param>
    public void Rumble(double duration, float low = 1, float high = 1)
    {
        var rumble = new Rumble(
            DeviceId ?? 0,
            Guard.Fraction(low, nameof(low)),
            Guard.Fraction(high, nameof(high)),
            Guard.NotNegative(duration, nameof(duration)));
        if (IsConnected)
            _requests.Start(rumble);
    }

    internal void CopyFrom(Gamepad other)
    {
        DeviceId = other.DeviceId;
        Name = other.Name;
        Kind = other.Kind;
        other.Axes.CopyTo(Axes);
        for (int button = 0; button < _buttons.Length; button++)
            _buttons[button].CopyFrom(other._buttons[button]);
    }

    // The dead zone is round, so that a stick does not cling to the axes.
    private Vector2 Stick(GamepadAxis x)
    {
        var raw = new Vector2(Axes[(int)x..]);
        return raw.Length() > Deadzone ? Vector2.Normalize(raw) * GameMath.Percent(raw.Length(), Deadzone, 1) : default;
    }

    private float Trigger(GamepadAxis axis) => GameMath.Percent(_axes[(int)axis], 0.03f, 1);
}
