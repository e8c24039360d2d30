namespace Phasor.RigidBodies;

/// <summary>What a shape is made of, and what it collides with. One can serve many shapes.</summary>
public sealed record ShapeSettings
{
    /// <summary>The settings of a shape that is given none.</summary>
    public static ShapeSettings Default { get; } = new();

    /// <summary>The shape's density: the mass of a square pixel. Defaults to 0.001, so that a box of 32 by 32 weighs about 1.</summary>
    public float Density { get; init => field = Guard.InRange(value, 0, 1e6f); } = 0.001f;

    /// <summary>The shape's coefficient of friction. Of two shapes, the geometric mean counts. Defaults to 0.6.</summary>
    public float Friction { get; init => field = Guard.NotNegative(value); } = 0.6f;

    /// <summary>
    /// The shape's restitution: the fraction of its speed that a hit gives back, from 0 to 1. Of two shapes, the greater counts. Defaults
    /// to 0.
    /// </summary>
    public float Bounce { get; init => field = Guard.InRange(value, 0, 1); }

    /// <summary>How quickly a round shape stops rolling, such as 0.1. Of two shapes, the greater counts. Defaults to 0.</summary>
    public float RollingResistance { get; init => field = Guard.NotNegative(value); }

    /// <summary>How fast the shape's surface runs clockwise, as a conveyor's belt does, in pixels a second. Defaults to 0.</summary>
    public float SurfaceSpeed { get; init => field = Guard.Finite(value); }

    /// <summary>The collision category bits that the shape belongs to. Defaults to 1.</summary>
    public uint Category { get; init; } = 1;

    /// <summary>The categories that the shape collides with. Each of two shapes must allow the other. Defaults to all.</summary>
    public uint Mask { get; init; } = uint.MaxValue;

    /// <summary>
    /// The shape's collision group. Shapes of one group above 0 always collide, and of one below 0 never, whatever their masks. Defaults to
    /// 0, for none.
    /// </summary>
    public int Group { get; init; }

    /// <summary>Whether the shape only reports what enters and leaves it. It then has no mass. Defaults to false.</summary>
    public bool IsSensor { get; init; }

    /// <summary>Whether the shape stops only what lands on its body's top, as a one-way platform. Defaults to false.</summary>
    public bool IsOneWay { get; init; }

    internal (uint, uint, int, bool, bool) Filter => (Category, Mask, Group, IsSensor, IsOneWay);

    internal bool Meets(ShapeSettings other) => !(IsSensor && other.IsSensor)
        && (Group != 0 && Group == other.Group ? Group > 0 : (Category & other.Mask) != 0 && (other.Category & Mask) != 0);
}
