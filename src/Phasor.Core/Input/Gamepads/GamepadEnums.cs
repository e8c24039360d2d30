namespace Phasor;

#pragma warning disable CS1591 // A control's name says all there is to say about it.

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
    Back,
    Guide,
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
