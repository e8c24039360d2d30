namespace Phasor.UI;

/// <summary>What a key or a gamepad can ask of widgets. Each is an action of <see cref="UIActions"/>.</summary>
public enum UICommand
{
    /// <summary>Moves the focus up.</summary>
    Up,

    /// <summary>Moves the focus down.</summary>
    Down,

    /// <summary>Moves the focus left, or changes a value.</summary>
    Left,

    /// <summary>Moves the focus right, or changes a value.</summary>
    Right,

    /// <summary>Moves the focus to the next widget, or with Shift to the one before.</summary>
    Next,

    /// <summary>Moves the focus to the widget before.</summary>
    Previous,

    /// <summary>Presses the widget that has the focus.</summary>
    Accept,

    /// <summary>Goes back, or cancels.</summary>
    Cancel,

    /// <summary>Asks for a widget's menu.</summary>
    Menu,

    /// <summary>Goes to the next tab, or scrolls on by a page.</summary>
    NextPage,

    /// <summary>Goes to the tab before, or scrolls back by a page.</summary>
    PreviousPage,
}

/// <summary>The names of the input actions that operate widgets. Bind or rebind them as any other.</summary>
public static class UIActions
{
    /// <summary>The <see cref="InputAction.Group"/> of the UI's input actions.</summary>
    public const string Group = "ui";

    /// <inheritdoc cref="UICommand.Up"/>
    public const string Up = "ui_up";

    /// <inheritdoc cref="UICommand.Down"/>
    public const string Down = "ui_down";

    /// <inheritdoc cref="UICommand.Left"/>
    public const string Left = "ui_left";

    /// <inheritdoc cref="UICommand.Right"/>
    public const string Right = "ui_right";

    /// <inheritdoc cref="UICommand.Next"/>
    public const string Next = "ui_next";

    /// <inheritdoc cref="UICommand.Previous"/>
    public const string Previous = "ui_previous";

    /// <inheritdoc cref="UICommand.Accept"/>
    public const string Accept = "ui_accept";

    /// <inheritdoc cref="UICommand.Cancel"/>
    public const string Cancel = "ui_cancel";

    /// <inheritdoc cref="UICommand.Menu"/>
    public const string Menu = "ui_menu";

    /// <inheritdoc cref="UICommand.NextPage"/>
    public const string NextPage = "ui_next_page";

    /// <inheritdoc cref="UICommand.PreviousPage"/>
    public const string PreviousPage = "ui_previous_page";

    // In the order of the commands.
    private static readonly (string Name, InputBinding[] Controls)[] Defaults =
    [
        (Up, [KeyCode.Up, GamepadButton.DpadUp, GamepadButton.LeftStickUp]),
        (Down, [KeyCode.Down, GamepadButton.DpadDown, GamepadButton.LeftStickDown]),
        (Left, [KeyCode.Left, GamepadButton.DpadLeft, GamepadButton.LeftStickLeft]),
        (Right, [KeyCode.Right, GamepadButton.DpadRight, GamepadButton.LeftStickRight]),
        (Next, [KeyCode.Tab]),
        (Previous, []),
        (Accept, [KeyCode.Enter, KeyCode.NumpadEnter, KeyCode.Space, GamepadButton.South]),
        (Cancel, [KeyCode.Escape, GamepadButton.East]),
        (Menu, [KeyCode.Menu, GamepadButton.West]),
        (NextPage, [KeyCode.PageDown, GamepadButton.RightShoulder]),
        (PreviousPage, [KeyCode.PageUp, GamepadButton.LeftShoulder]),
    ];

    internal static void BindDefaults(InputActions actions)
    {
        foreach (var (name, controls) in Defaults)
            (actions.Names.Contains(name) ? actions[name] : actions.Bind(name, controls)).Group = Group;
    }

    internal static string NameOf(UICommand command) => Defaults[(int)command].Name;

    internal static UICommand? CommandOf(InputBinding control, InputActions actions)
    {
        for (int command = 0; command < Defaults.Length; command++)
        {
            var bound = actions[Defaults[command].Name].Bindings;
            for (int i = 0; i < bound.Count; i++)
            {
                if (bound[i].Overlaps(control))
                    return (UICommand)command;
            }
        }

        return null;
    }
}
