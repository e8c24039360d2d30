using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>
/// Adds joints between bodies as they stand. Anchors and axes are in the world. A first body that is null is the world itself.
/// </summary>
public static class JointFactories
{
    extension(RigidWorld world)
    {
        /// <summary>Adds a hinge at a point.</summary>
        public RevoluteJoint AddRevoluteJoint(RigidBody? first, RigidBody second, Vector2 anchor) =>
            new(first, second, Describe(world, JointKind.Revolute, first, second, anchor, anchor));

        /// <summary>Lets the second body slide along a direction, which turns with the first.</summary>
        public PrismaticJoint AddPrismaticJoint(RigidBody? first, RigidBody second, Vector2 anchor, Vector2 axis) =>
            new(first, second, Describe(world, JointKind.Prismatic, first, second, anchor, anchor) with { Axis = AxisOn(first, axis) });

        /// <summary>Puts a wheel on a chassis, with a spring of 5 Hz along a direction.</summary>
        public WheelJoint AddWheelJoint(RigidBody? chassis, RigidBody wheel, Vector2 axis)
        {
            var data = Describe(world, JointKind.Wheel, chassis, wheel, wheel.Position, wheel.Position);
            return new(chassis, wheel, data with { Axis = AxisOn(chassis, axis), Spring = new(5) });
        }

        /// <summary>Keeps a point of each body as far apart as they are.</summary>
        public DistanceJoint AddDistanceJoint(RigidBody? first, RigidBody second, Vector2 firstAnchor, Vector2 secondAnchor)
        {
            var data = Describe(world, JointKind.Distance, first, second, firstAnchor, secondAnchor);
            return new(first, second, data with { Rest = Vector2.Distance(firstAnchor, secondAnchor) });
        }

        /// <summary>Keeps a point of each body at most a length apart; by default as far as they are.</summary>
        public DistanceJoint AddRope(RigidBody? first, RigidBody second, Vector2 firstAnchor, Vector2 secondAnchor, float? length = null)
        {
            var data = Describe(world, JointKind.Distance, first, second, firstAnchor, secondAnchor);
            float most = Guard.NotNegative(length ?? Vector2.Distance(firstAnchor, secondAnchor), nameof(length));
            return new(first, second, data with { Rest = most, Lower = 0, Upper = most });
        }

        /// <summary>Fixes two bodies to each other at a point.</summary>
        public WeldJoint AddWeldJoint(RigidBody? first, RigidBody second, Vector2 anchor) =>
            new(first, second, Describe(world, JointKind.Weld, first, second, anchor, anchor));

        /// <summary>Holds the second body where it is on the first, with a spring of 5 Hz, until its offset is changed.</summary>
        public MotorJoint AddMotorJoint(RigidBody? first, RigidBody second)
        {
            var data = Describe(world, JointKind.Motor, first, second, second.Position, second.Position);
            return new(first, second, data with { Spring = new(5, 1), MostForce = float.MaxValue, MostTorque = float.MaxValue });
        }

        /// <summary>Grips a body at a point, to drag it by.</summary>
        public PointerJoint AddPointerJoint(RigidBody body, Vector2 point)
        {
            var data = Describe(world, JointKind.Pointer, null, body, point, point);
            return new(null, body, data with { Spring = new(5), MostForce = 50_000 * body.Mass });
        }
    }

    private static JointData Describe(
        RigidWorld world, JointKind kind, RigidBody? first, RigidBody second, Vector2 anchorA, Vector2 anchorB)
    {
        ArgumentNullException.ThrowIfNull(second);
        if (first == second)
            throw new ArgumentException("A body cannot be joined to itself.", nameof(second));
        if (second.World != world || (first?.World ?? world) != world)
            throw new ArgumentException("Both bodies must be in the world that joins them.", nameof(second));

        Guard.Finite(anchorA + anchorB, "anchor");
        return new() { Kind = kind, AnchorA = first?.ToLocal(anchorA) ?? anchorA, AnchorB = second.ToLocal(anchorB) };
    }

    private static Vector2 AxisOn(RigidBody? body, Vector2 axis) => Guard.Finite(axis, nameof(axis)).UnitOr(default) == default
        ? throw new ArgumentException("An axis needs a direction.", nameof(axis))
        : axis.UnitOr(default).TurnedBack(body?.Data.Pose.Turn ?? Vector2.UnitX);
}
