namespace Phasor;

#pragma warning disable CS1591 // A control has a comment only where its name does not say all.

/// <summary>
/// A gamepad's button by its place: <see cref="South"/> is A on one make and the cross on another. The triggers and each way of each
/// stick are buttons too, which are down when pushed over halfway.
/// </summary>
public enum GamepadButton
{
    South,
    East,
    West,
    North,

    /// <summary>The small button left of the middle: Select, View, Share or minus.</summary>
    Back,

    /// <summary>The button with the maker's logo, which the system may keep for itself.</summary>
    Guide,

    /// <summary>The small button right of the middle: Start, Menu, Options or plus.</summary>
    Start,

    LeftStickPress,
    RightStickPress,
    LeftShoulder,
    RightShoulder,
    DpadUp,
    DpadDown,
    DpadLeft,
    DpadRight,
    LeftStickLeft,
    LeftStickRight,
    LeftStickUp,
    LeftStickDown,
    RightStickLeft,
    RightStickRight,
    RightStickUp,
    RightStickDown,
    LeftTrigger,
    RightTrigger,
}

/// <summary>One axis of a gamepad. A stick's runs from -1 to 1, with y down, and a trigger's from 0 to 1.</summary>
public enum GamepadAxis
{
    LeftX,
    LeftY,
    RightX,
    RightY,
    LeftTrigger,
    RightTrigger,
}

/// <summary>A family of gamepads whose buttons have the same names.</summary>
public enum GamepadKind
{
    /// <summary>A gamepad with A at the bottom. A gamepad of unknown make counts as this.</summary>
    Xbox,

    /// <summary>A gamepad with the cross at the bottom.</summary>
    PlayStation,

    /// <summary>A gamepad with B at the bottom.</summary>
    Nintendo,
}
