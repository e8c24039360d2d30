using System.Numerics;

namespace Phasor.Physics;

/// <summary>Some sides of a body.</summary>
[Flags]
public enum BodySides
{
    /// <summary>None of them.</summary>
    None = 0,

    /// <summary>Its top.</summary>
    Up = 1,

    /// <summary>Its right.</summary>
    Right = 2,

    /// <summary>Its bottom.</summary>
    Down = 4,

    /// <summary>Its left.</summary>
    Left = 8,

    /// <summary>All four.</summary>
    All = 15,
}

/// <summary>What moves a body.</summary>
public enum BodyKind
{
    /// <summary>Its velocity, and whatever it collides with.</summary>
    Dynamic,

    /// <summary>Its velocity. Bounds and tiles stop it, but no body does.</summary>
    Immovable,

    /// <summary>Nothing but being put somewhere else.</summary>
    Static,
}

internal static class Sides
{
    /// <summary>The side that a direction leaves through. A diagonal counts as up or down.</summary>
    public static BodySides FacingMost(Vector2 direction) => Facing(direction, MathF.Abs(direction.X) - 1e-3f);

    /// <summary>Up or down if a direction's y is at least some size, and otherwise left or right.</summary>
    public static BodySides Facing(Vector2 direction, float leastY) => MathF.Abs(direction.Y) >= leastY
        ? direction.Y < 0 ? BodySides.Up : BodySides.Down
        : direction.X < 0 ? BodySides.Left : BodySides.Right;

    public static BodySides Opposite(BodySides sides) => (BodySides)((int)sides << 2 | (int)sides >> 2) & BodySides.All;
}
