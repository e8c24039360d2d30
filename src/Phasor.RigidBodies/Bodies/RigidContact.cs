using System.Numerics;

namespace Phasor.RigidBodies;

internal enum ContactPhase
{
    Begin,
    End,
    Hit,
}

/// <summary>Two shapes that touch. It is a snapshot; an earlier handler may have destroyed either since.</summary>
public readonly record struct RigidContact
{
    internal RigidContact(RigidShape first, RigidShape second, in Manifold manifold, Vector2 origin)
    {
        FirstShape = first;
        SecondShape = second;
        Normal = manifold.Normal;
        bool hasFirst = manifold.Count > 0 && Touches(manifold.First);
        bool hasSecond = manifold.Count > 1 && Touches(manifold.Second);
        PointCount = (hasFirst ? 1 : 0) + (hasSecond ? 1 : 0);
        Point = PointCount > 0 ? origin + (hasFirst ? manifold.First : manifold.Second).Position : default;
        SecondPoint = hasSecond ? origin + manifold.Second.Position : Point;
        Speed = MathF.Max(0, MathF.Max(hasFirst ? manifold.First.Approach : 0, hasSecond ? manifold.Second.Approach : 0));

        static bool Touches(in ContactPoint point) => point.Separation <= Tuning.Speculation || point.PeakImpulse > 0;
    }

    /// <summary>The contact's first body: the one whose event it is, or either for an event of the world.</summary>
    public RigidBody First => FirstShape.Body;

    /// <summary>The contact's second body.</summary>
    public RigidBody Second => SecondShape.Body;

    /// <summary>The first body's shape in the contact.</summary>
    public RigidShape FirstShape { get; private init; }

    /// <summary>The second body's shape in the contact.</summary>
    public RigidShape SecondShape { get; private init; }

    /// <summary>The contact normal, from the first body to the second. At the end of a contact there is none.</summary>
    public Vector2 Normal { get; private init; }

    /// <summary>The number of contact points: 1 for a corner or a curve, 2 for two edges, and 0 at the end of a contact.</summary>
    public int PointCount { get; }

    /// <summary>The contact point, in world pixels.</summary>
    public Vector2 Point { get; }

    /// <summary>The second contact point: the other end of two edges that touch, or else the same as <see cref="Point"/>.</summary>
    public Vector2 SecondPoint { get; }

    /// <summary>How fast the two bodies were closing, in pixels a second. It is 0 for a sensor.</summary>
    public float Speed { get; }

    internal RigidContact Swapped => this with { FirstShape = SecondShape, SecondShape = FirstShape, Normal = -Normal };
}
