using System.Numerics;
using Phasor.Geometry;
using Phasor.RigidBodies;

namespace Racer;

/// <summary>One of a car's four tyres. It pushes against its own sideways slip as hard as its grip allows: past that it slides.</summary>
/// <param name="Offset">Where it is on the car.</param>
public readonly record struct Tyre(Vector2 Offset)
{
    private const float Stiffness = 20;

    /// <summary>Pushes a body for one step. The grip and the drive are the accelerations that four such tyres would give it.</summary>
    public void Push(RigidBody body, float wheelAngle, float grip, float drive)
    {
        var point = body.ToWorld(Offset);
        var axle = Angles.ToDirection(body.Rotation + wheelAngle + Angles.QuarterTurn);
        var rolling = new Vector2(axle.Y, -axle.X);
        var velocity = body.GetVelocityAt(point);
        float slip = velocity.X * axle.X + velocity.Y * axle.Y;
        float hold = -grip * PortableMath.Tanh(slip * Stiffness / grip);
        body.ApplyForce((axle * hold + rolling * drive) * (body.Mass / 4), point);
    }
}
