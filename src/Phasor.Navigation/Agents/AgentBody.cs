using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Navigation;

/// <summary>Where an agent's object is, and how it is moved: by its body's velocity if it has one, and else by its position.</summary>
internal struct AgentBody(GameObject target)
{
    private Vector2 _lastCenter, _lastVelocity;

    public readonly Vector2 Center => CenterOf(target);

    public readonly float Radius
    {
        get
        {
            var size = target.FindBody()?.Size ?? target.LocalBounds.GetBounds(target.WorldTransform).Size;
            return Math.Min(size.X, size.Y) / 2;
        }
    }

    /// <summary>How near a point it can be brought. Drag and contacts keep a body from landing just on it.</summary>
    public readonly float Precision => target.FindBody() is null ? 0.01f : 0.5f;

    public static Vector2 CenterOf(GameObject target) =>
        (target ?? throw new ArgumentNullException(nameof(target))).FindBody()?.Center ?? target.WorldPosition;

    public void Drive(Vector2 velocity, float seconds)
    {
        if (target.IsDestroyed)
            return;

        if (target.FindBody() is { } body)
        {
            // A box that a corner has turned aside would creep along it ever more slowly, so it goes that way at full speed.
            var moved = body.Center - _lastCenter;
            float along = Vector2.Dot(moved, _lastVelocity);
            bool isDeflected = along > 0 && along < 0.8f * moved.Length() * _lastVelocity.Length() && Vector2.Dot(moved, velocity) > 0;
            body.Velocity = isDeflected ? moved * (velocity.Length() / moved.Length()) : velocity;
            _lastCenter = body.Center;
            _lastVelocity = velocity;
        }
        else if (velocity != default)
        {
            bool isNested = target.Parent is not null;
            var toParent = Matrix3x2.Identity;
            if (!isNested || Matrix3x2.Invert(target.Parent!.WorldTransform, out toParent))
                target.Position += PortableMath.TransformNormal(velocity * seconds, toParent);
            target.Interpolate = true;
        }
    }
}
