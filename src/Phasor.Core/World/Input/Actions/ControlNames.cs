namespace Phasor;

/// <summary>What players call their keys and buttons, in English.</summary>
internal static class ControlNames
{
    private const string Characters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890     -=[]\\#;'`,./";

    /// <summary>As on a US keyboard.</summary>
    public static string Of(KeyCode key) => key switch
    {
        (>= KeyCode.A and <= KeyCode.Zero) or (>= KeyCode.Minus and <= KeyCode.Slash) => Characters.Substring(key - KeyCode.A, 1),
        >= KeyCode.NumpadOne and <= KeyCode.NumpadZero => "Numpad " + Of(KeyCode.One + (key - KeyCode.NumpadOne)),
        KeyCode.NonUsBackslash => "<",
        KeyCode.Escape => "Esc",
        KeyCode.LeftControl => "Left Ctrl",
        KeyCode.RightControl => "Right Ctrl",
        _ => Spaced(key.ToString()),
    };

    public static string Of(PointerButton button) => button > PointerButton.Middle ? $"Mouse {button}" : $"{button} Click";

    public static string Of(GamepadButton button, GamepadKind kind)
    {
        string names = button switch
        {
            GamepadButton.South => "A|Cross|B",
            GamepadButton.East => "B|Circle|A",
            GamepadButton.West => "X|Square|Y",
            GamepadButton.North => "Y|Triangle|X",
            GamepadButton.Back => "View|Share|Minus",
            GamepadButton.Guide => "Guide|PS|Home",
            GamepadButton.Start => "Menu|Options|Plus",
            GamepadButton.LeftStickPress => "LS|L3|L Stick",
            GamepadButton.RightStickPress => "RS|R3|R Stick",
            GamepadButton.LeftShoulder => "LB|L1|L",
            GamepadButton.RightShoulder => "RB|R1|R",
            GamepadButton.LeftTrigger => "LT|L2|ZL",
            GamepadButton.RightTrigger => "RT|R2|ZR",
            _ => Spaced(button.ToString()).Replace("Dpad", "D-pad", StringComparison.Ordinal),
        };
        return names.Split('|').ElementAtOrDefault((int)kind) ?? names;
    }

    private static string Spaced(string name) =>
        string.Concat(name.Select((letter, index) => index > 0 && char.IsUpper(letter) ? $" {letter}" : $"{letter}"));
}
