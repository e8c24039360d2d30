using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>A joint that leaves one way to move, which can have limits, a motor and a spring.</summary>
public abstract class AxisJoint : Joint
{
    private protected AxisJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }

    /// <summary>How far the joint can go each way, in radians or pixels, or null for no limits.</summary>
    public (float Lower, float Upper)? Limits
    {
        get => Data is { Lower: { } lower, Upper: { } upper } ? (lower, upper) : null;
        set
        {
            if (value is { } limits && Guard.Finite(limits.Lower) > Guard.Finite(limits.Upper))
                throw new ArgumentException("The lower limit is above the upper one.", nameof(value));
            Woken.Lower = value?.Lower;
            Data.Upper = value?.Upper;
        }
    }

    /// <summary>The motor that drives the joint, or null.</summary>
    public JointMotor? Motor { get => Data.Motor; set => Woken.Motor = value; }

    /// <summary>
    /// The angle in radians, or the translation or length in pixels, that the joint's spring pulls to. At first that is where it was made.
    /// </summary>
    public float Rest { get => Data.Rest; set => Woken.Rest = Guard.Finite(value); }
}

/// <summary>A hinge. Its limits, motor and spring act on its <see cref="Rotation"/>.</summary>
public sealed class RevoluteJoint : AxisJoint
{
    internal RevoluteJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }

    /// <summary>How far the second body has turned against the first since the joint was made, in radians.</summary>
    public float Rotation => Turned;
}

/// <summary>A slider that does not turn. Its limits, motor and spring act on its <see cref="Translation"/>.</summary>
public sealed class PrismaticJoint : AxisJoint
{
    internal PrismaticJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }

    /// <summary>How far the second body has moved along the axis since the joint was made, in pixels.</summary>
    public float Translation => Slid;
}

/// <summary>A wheel on its suspension. Its motor turns it, and its limits and spring act on its <see cref="Translation"/>.</summary>
public sealed class WheelJoint : AxisJoint
{
    internal WheelJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }

    /// <summary>How far the wheel has moved along the axis since the joint was made, in pixels.</summary>
    public float Translation => Slid;
}

/// <summary>
/// A rod of the length <see cref="AxisJoint.Rest"/>. With limits it is a rope, with a spring a spring, with a motor a winch.
/// </summary>
public sealed class DistanceJoint : AxisJoint
{
    internal DistanceJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }

    /// <summary>The distance between the joint's anchors now, in pixels.</summary>
    public float Length => Vector2.Distance(FirstAnchor, SecondAnchor);
}

/// <summary>Makes two bodies move as one. With a spring it bends.</summary>
public sealed class WeldJoint : Joint
{
    internal WeldJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }
}

/// <summary>Pulls a body to a place and a rotation on another by its spring, with limited strength.</summary>
public sealed class MotorJoint : Joint
{
    internal MotorJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }

    /// <summary>Where the second body's position should be, in pixels, on the first or in the world.</summary>
    public Vector2 Offset { get => Data.AnchorA; set => Woken.AnchorA = Guard.Finite(value); }

    /// <summary>The rotation that the second body should have relative to the first, in radians.</summary>
    public float Rotation { get => Data.RestRotation; set => Woken.RestRotation = Guard.Finite(value); }

    /// <summary>The maximum force that the joint applies.</summary>
    public float MaxForce { get => Data.MostForce; set => Woken.MostForce = Guard.NotNegative(value); }

    /// <summary>The maximum torque that the joint applies.</summary>
    public float MaxTorque { get => Data.MostTorque; set => Woken.MostTorque = Guard.NotNegative(value); }
}

/// <summary>Pulls a point of a body to a point of the world by its spring, as for dragging.</summary>
public sealed class PointerJoint : Joint
{
    internal PointerJoint(RigidBody? first, RigidBody second, JointData data) : base(first, second, data)
    {
    }

    /// <summary>The point, in world pixels, that the joint pulls to.</summary>
    public Vector2 Target { get => Data.AnchorA; set => Woken.AnchorA = Guard.Finite(value); }

    /// <summary>The maximum force that the joint applies. At first that gives the body 50,000 pixels a second squared.</summary>
    public float MaxForce { get => Data.MostForce; set => Woken.MostForce = Guard.NotNegative(value); }
}
