using Phasor;

namespace Platformer;

/// <summary>What the player asks of the hero.</summary>
/// <param name="Move">From -1 (left) to 1.</param>
/// <param name="Jump">Whether the button is held.</param>
/// <param name="Drop">Whether to fall through a plank.</param>
public readonly record struct Controls(float Move, bool Jump = false, bool Drop = false)
{
    public static void Bind(InputActions actions)
    {
        actions.Bind("left", KeyCode.Left, KeyCode.A, GamepadButton.LeftStickLeft, GamepadButton.DpadLeft);
        actions.Bind("right", KeyCode.Right, KeyCode.D, GamepadButton.LeftStickRight, GamepadButton.DpadRight);
        actions.Bind("drop", KeyCode.Down, KeyCode.S, GamepadButton.LeftStickDown, GamepadButton.DpadDown);
        actions.Bind("jump", KeyCode.Space, KeyCode.Up, KeyCode.W, GamepadButton.South);
        actions.Bind("pause", KeyCode.Escape, KeyCode.P, GamepadButton.Start);
    }

    public static Controls From(InputActions actions)
    {
        // JustDown catches a tap that began and ended between two steps.
        bool IsHeld(string name) => actions[name].IsDown || actions[name].JustDown;
        return new(actions.GetAxis("left", "right"), IsHeld("jump"), IsHeld("drop"));
    }
}
