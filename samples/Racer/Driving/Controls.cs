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

        // One thumb cannot hold two buttons, so the screen's drift button keeps the gas on too.
        actions.Bind("power-slide");
    }

    public static Controls From(InputManager input)
    {
        var actions = input.Actions;
        bool slides = actions["power-slide"].IsDown;
        return new(slides ? 1 : actions.GetAxis("brake", "gas"), actions.GetAxis("left", "right"), slides || actions["drift"].IsDown);
    }
}
