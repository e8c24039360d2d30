using System.Numerics;

namespace Phasor;

/// <summary>Something that a pointer did. It is a snapshot, so it stays true after an await.</summary>
public readonly record struct PointerEvent
{
    /// <summary>The pointer, whose own state goes on changing.</summary>
    public Pointer Pointer { get; internal init; }

    /// <summary>The button that went down or up.</summary>
    public PointerButton Button { get; internal init; }

    /// <summary>The modifier keys that were held.</summary>
    public KeyModifiers Modifiers { get; internal init; }

    /// <summary>Where it was on the screen, in game pixels.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>Where it was in the world.</summary>
    public Vector2 WorldPosition { get; internal init; }

    /// <summary>How many notches the wheel turned. Positive scrolls right and down.</summary>
    public Vector2 WheelDelta { get; internal init; }
}
