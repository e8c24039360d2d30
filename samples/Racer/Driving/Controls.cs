using Phasor;

namespace Racer;

/// <summary>What the driver asks of the car.</summary>
/// <param name="Throttle">From -1 (brake, then reverse) to 1.</param>
/// <param name="Steer">From -1 (left) to 1.</param>
/// <param name="Handbrake">Locks the rear wheels, which swings the tail out.</param>
public readonly record struct Controls(float Throttle, float Steer, bool Handbrake = false)
{
    public static void Bind(InputActions actions)
    {
        actions.Bind("left", KeyCode.Left, KeyCode.A, GamepadButton.LeftStickLeft, GamepadButton.DpadLeft);
        actions.Bind("right", KeyCode.Right, KeyCode.D, GamepadButton.LeftStickRight, GamepadButton.DpadRight);
        actions.Bind("gas", KeyCode.Up, KeyCode.W, GamepadButton.RightTrigger);
        actions.Bind("brake", KeyCode.Down, KeyCode.S, GamepadButton.LeftTrigger);
        actions.Bind("drift", KeyCode.Space, GamepadButton.South);
        actions.Bind("reset", KeyCode.R, GamepadButton.North);
        actions.Bind("pause", KeyCode.Escape, KeyCode.P, GamepadButton.Start);
        actions.Bind("previous", KeyCode.Up, KeyCode.W, GamepadButton.DpadUp, GamepadButton.LeftStickUp);
        actions.Bind("next", KeyCode.Down, KeyCode.S, GamepadButton.DpadDown, GamepadButton.LeftStickDown);
        actions.Bind("choose", KeyCode.Enter, KeyCode.Space, GamepadButton.South);
    }

    public static Controls From(InputManager input)
    {
        var actions = input.Actions;
        var touch = TouchButtons.Read(input.Touches);
        return new(
            Math.Clamp(actions.GetAxis("brake", "gas") + touch.Throttle, -1, 1),
            Math.Clamp(actions.GetAxis("left", "right") + touch.Steer, -1, 1),
            actions["drift"].IsDown || touch.Handbrake);
    }
}
