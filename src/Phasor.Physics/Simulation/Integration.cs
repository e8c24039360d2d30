using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Physics;

/// <summary>Integrates velocity and rotation, before any collision.</summary>
internal static class Integration
{
    public static void Accelerate(Body body, float seconds)
    {
        var velocity = body.RawVelocity + body.TotalGravity * seconds + body.Acceleration * seconds;
        if (body.Tuning is null)
        {
            body.RawVelocity = Clamped(velocity, new(BodyTuning.UsualMaxVelocity));
            return;
        }

        if (body.Drag != default)
        {
            velocity = new(
                body.Acceleration.X == 0 ? Dragged(velocity.X, body.Drag.X, body.UseDamping, seconds) : velocity.X,
                body.Acceleration.Y == 0 ? Dragged(velocity.Y, body.Drag.Y, body.UseDamping, seconds) : velocity.Y);
        }

        if (body.LinearDrag != 0)
            velocity = Slowed(velocity, body.Acceleration, body.LinearDrag * seconds);

        velocity = Clamped(velocity, body.MaxVelocity);
        body.RawVelocity = body.MaxSpeed is { } most && velocity.Length() > most ? velocity * (most / velocity.Length()) : velocity;
    }

    public static void Rotate(Body body, float seconds)
    {
        float spin = body.AngularAcceleration != 0
            ? body.AngularVelocity + body.AngularAcceleration * seconds
            : GameMath.MoveTowards(body.AngularVelocity, 0, body.AngularDrag * seconds);
        body.AngularVelocity = Math.Clamp(spin, -body.MaxAngularVelocity, body.MaxAngularVelocity);

        // A float that grew without bound would become too coarse to take a step's turn.
        if (body.GameObject is { } gameObject)
            gameObject.Rotation = Angles.Wrap(Angles.Wrap(gameObject.Rotation) + Angles.ToRadians(body.AngularVelocity) * seconds);
    }

    /// <summary>Where a body re-enters after it has wholly left the bounds.</summary>
    public static Vector2 Wrapped(Body body, Rectangle bounds)
    {
        Vector2 min = bounds.TopLeft - body.HalfSize;
        Vector2 max = bounds.BottomRight + body.HalfSize;
        Vector2 at = body.RawCenter;
        return new(
            at.X < min.X || at.X > max.X ? GameMath.Wrap(at.X, min.X, max.X) : at.X,
            at.Y < min.Y || at.Y > max.Y ? GameMath.Wrap(at.Y, min.Y, max.Y) : at.Y);
    }

    // The native clamp is quicker, but the sign of its zero depends on the machine. Adding zero makes that positive.
    private static Vector2 Clamped(Vector2 velocity, Vector2 most) => Vector2.ClampNative(velocity, -most, most) + Vector2.Zero;

    private static Vector2 Slowed(Vector2 velocity, Vector2 acceleration, float loss)
    {
        var driven = acceleration == default ? default : acceleration * (
            Vector2.Dot(velocity, acceleration) / acceleration.LengthSquared());
        float drift = (velocity - driven).Length();
        return drift <= loss ? driven : velocity - (velocity - driven) * (loss / drift);
    }

    private static float Dragged(float speed, float drag, bool isDamping, float seconds) =>
        drag == 0 ? speed : isDamping ? speed * PortableMath.Pow(drag, seconds) : GameMath.MoveTowards(speed, 0, drag * seconds);
}
