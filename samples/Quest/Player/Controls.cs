namespace Quest;

/// <summary>The names of the game's input actions, and their default bindings.</summary>
public static class Controls
{
    public const string Up = "up", Down = "down", Left = "left", Right = "right";
    public const string Attack = "attack", Use = "use", Drink = "drink", Bag = "bag", Pause = "pause";

    public static IReadOnlyList<string> Rebindable { get; } = [Up, Down, Left, Right, Attack, Use, Drink, Bag];

    public static void Bind(InputActions actions)
    {
        actions.Bind(Up, KeyCode.W, KeyCode.Up, GamepadButton.LeftStickUp, GamepadButton.DpadUp);
        actions.Bind(Down, KeyCode.S, KeyCode.Down, GamepadButton.LeftStickDown, GamepadButton.DpadDown);
        actions.Bind(Left, KeyCode.A, KeyCode.Left, GamepadButton.LeftStickLeft, GamepadButton.DpadLeft);
        actions.Bind(Right, KeyCode.D, KeyCode.Right, GamepadButton.LeftStickRight, GamepadButton.DpadRight);
        actions.Bind(Attack, KeyCode.Space, GamepadButton.West);
        actions.Bind(Use, KeyCode.E, KeyCode.Enter, GamepadButton.South);
        actions.Bind(Drink, KeyCode.Q, GamepadButton.East);
        actions.Bind(Bag, KeyCode.I, GamepadButton.North);
        actions.Bind(Pause, KeyCode.Escape, GamepadButton.Start);
    }
}
