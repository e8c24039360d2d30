using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>A body as the simulation has it. Its lists of contacts and joints run through those, by links of 2 × index + side.</summary>
internal struct BodyData
{
    public RigidBody? Handle;
    public RigidBodyKind Kind;
    public Pose Pose;

    /// <summary>The centre of mass, in the world and on the body.</summary>
    public Vector2 Center, LocalCenter;

    public Vector2 Velocity, Force;
    public float Rotation, Spin, Torque;
    public float Mass, Inertia, InverseMass, InverseInertia;
    public float LinearDamping, AngularDamping, GravityScale;

    /// <summary>The least half-width of its shapes, and their greatest distance from its centre.</summary>
    public float Thickness, Reach;

    /// <summary>For how many seconds it has been slow enough to sleep.</summary>
    public float RestTime;

    /// <summary>Its place among the awake bodies, from 1. It is 0 while it sleeps or is static.</summary>
    public int Slot;

    public int FirstShape, FirstContact, FirstJoint, ContactCount;
    public bool FixedRotation, IsBullet, CanSleep;

    /// <summary>Whether it is deep in something static in this step, so that even a slow push could take it through.</summary>
    public bool IsSqueezed;

    /// <summary>Whether it goes so far in this step that it has to be swept.</summary>
    public bool IsFast;

    /// <summary>Which build of a tile layer its shapes are.</summary>
    public int Revision;
}

internal struct ShapeData
{
    public RigidShape? Handle;
    public Convex Convex;
    public ShapeSettings Settings;

    /// <summary>Its box in the tree.</summary>
    public Aabb Box;

    public int Body, Previous, Next, Leaf;

    /// <summary>Whether it waits to look for new neighbours.</summary>
    public bool HasMoved;
}

/// <summary>One end of a contact or a joint, in its body's list.</summary>
internal struct Link
{
    public const int None = -1;

    public int Body, Previous, Next;
}

/// <summary>Two shapes whose boxes overlap.</summary>
internal struct ContactData
{
    public Link A, B;
    public int ShapeA, ShapeB;

    /// <summary>Its points are measured from the first body's position.</summary>
    public Manifold Manifold;

    public float Friction, Bounce, Rolling, SurfaceSpeed, RollingImpulse;

    /// <summary>The step that last looked at it.</summary>
    public uint Step;

    public bool IsTouching, IsSensor, IsOneWay;

    /// <summary>Whether one shape is on its way through the other, which is a one-way platform.</summary>
    public bool IsPassing;

    /// <summary>Whether two dynamic bodies began deep inside each other, and have not parted yet.</summary>
    public bool IsTangled;

    [UnscopedRef]
    public ref Link End(int link) => ref (link & 1) == 0 ? ref A : ref B;

    public void Mix(in ShapeData a, in ShapeData b)
    {
        Friction = MathF.Sqrt(a.Settings.Friction * b.Settings.Friction);
        Bounce = MathF.Max(a.Settings.Bounce, b.Settings.Bounce);
        Rolling = MathF.Max(a.Settings.RollingResistance, b.Settings.RollingResistance);
        Rolling *= MathF.Max(a.Convex.Radius, b.Convex.Radius);
        SurfaceSpeed = a.Settings.SurfaceSpeed + b.Settings.SurfaceSpeed;
        IsSensor = a.Settings.IsSensor || b.Settings.IsSensor;
        IsOneWay = a.Settings.IsOneWay || b.Settings.IsOneWay;
    }
}

internal enum JointKind
{
    Revolute,
    Prismatic,
    Distance,
    Weld,
    Wheel,
    Motor,
    Pointer,
}

internal struct JointData
{
    public Joint? Handle;
    public JointKind Kind;
    public int BodyA, BodyB, NextA, NextB;

    /// <summary>On each body, from its position. The axis is the first one's.</summary>
    public Vector2 AnchorA, AnchorB, Axis;

    /// <summary>The second body's rotation less the first's, at rest; and where a spring pulls to.</summary>
    public float RestRotation, Rest;

    public float? Lower, Upper;
    public Spring? Spring;
    public JointMotor? Motor;
    public float MostForce, MostTorque, BreakingForce, BreakingTorque;
    public bool Collides;

    /// <summary>What it applied to the second body in the last substep, which the next starts from.</summary>
    public Vector2 PointImpulse;

    public float AngleImpulse, SideImpulse, SpringImpulse, MotorImpulse, LowerImpulse, UpperImpulse;

    /// <summary>How far it was from each limit when the substep began.</summary>
    public float LowerRoom, UpperRoom;

    public Vector2 ReactionForce;
    public float ReactionTorque;

    /// <summary>How far its motor may drive it back. A wheel's limits are of its suspension, and do not stop its motor.</summary>
    public readonly float WayBack => Lower is null || Kind == JointKind.Wheel ? float.PositiveInfinity : MathF.Max(0, LowerRoom);

    public readonly float WayAhead => Upper is null || Kind == JointKind.Wheel ? float.PositiveInfinity : MathF.Max(0, UpperRoom);

    /// <summary>Whether its motor is driving it, and has not reached a limit.</summary>
    public readonly bool IsDriven => Motor is { Speed: not 0, Strength: > 0 } motor && (motor.Speed > 0 ? WayAhead : WayBack) > 1e-3f;
}
