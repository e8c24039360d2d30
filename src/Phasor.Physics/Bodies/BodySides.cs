using System.Numerics;

namespace Phasor.Physics;

/// <summary>A set of sides of a body, or of the world bounds.</summary>
[Flags]
public enum BodySides
{
    /// <summary>No side.</summary>
    None = 0,

    /// <summary>The top side.</summary>
    Up = 1,

    /// <summary>The right side.</summary>
    Right = 2,

    /// <summary>The bottom side.</summary>
    Down = 4,

    /// <summary>The left side.</summary>
    Left = 8,

    /// <summary>All four sides.</summary>
    All = 15,
}

/// <summary>How a body moves, and what can push it.</summary>
public enum BodyKind
{
    /// <summary>Moved by its velocity, by gravity and by collisions.</summary>
    Dynamic,

    /// <summary>Kinematic: moved by its velocity. Bounds and tiles stop it, but no body does.</summary>
    Immovable,

    /// <summary>Moves only when its position is set.</summary>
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
