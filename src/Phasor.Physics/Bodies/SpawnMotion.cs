using System.Numerics;

namespace Phasor.Physics;

/// <summary>The motion that a pooled body starts each life with: what its factory and its group's set-up gave it.</summary>
internal sealed record SpawnMotion(Vector2 Velocity, Vector2 Acceleration, float AngularVelocity, float AngularAcceleration)
{
    private static readonly SpawnMotion None = new(default, default, 0, 0);

    /// <summary>A body's present motion, or null if it has none.</summary>
    public static SpawnMotion? Of(Body body) =>
        body.Velocity == default && body.Acceleration == default && body is { AngularVelocity: 0, AngularAcceleration: 0 }
            ? null
            : new(body.Velocity, body.Acceleration, body.AngularVelocity, body.AngularAcceleration);

    /// <summary>Starts a new life for a body that its pool has just handed out and placed.</summary>
    public static void Respawn(Body body)
    {
        body.Enabled = true;
        body.PlaceAtObject();
        if (body.HasLived)
        {
            var motion = body.SpawnMotion ?? None;
            body.Velocity = motion.Velocity;
            body.Acceleration = motion.Acceleration;
            body.AngularVelocity = motion.AngularVelocity;
            body.AngularAcceleration = motion.AngularAcceleration;
        }
        else
        {
            body.SpawnMotion = Of(body);
        }

        body.HasLived = true;
    }
}
