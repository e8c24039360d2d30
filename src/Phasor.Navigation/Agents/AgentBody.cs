using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Navigation;

/// <summary>Where an agent's object is, and how it is moved: by its body's velocity if it has one, and else by its position.</summary>
internal struct AgentBody(GameObject target)
{
    private Vector2 _lastCenter, _lastMove;

    public readonly Vector2 Center => CenterOf(target);

    public readonly float Radius
    {
        get
        {
            var size = target.FindBody()?.Size ?? target.LocalBounds.GetBounds(target.WorldTransform).Size;
            return Math.Min(size.X, size.Y) / 2;
        }
    }

    /// <summary>Whether its body made little of its last move, as a box does that has caught on a doorpost.</summary>
    public readonly bool IsCaught =>
        _lastMove != default && Vector2.Dot(Center - _lastCenter, _lastMove) < 0.03f * _lastMove.LengthSquared();

    public readonly bool HasBody => target.FindBody() is not null;

    /// <summary>How near a point it can be brought. Drag and contacts keep a body from landing just on it.</summary>
    public readonly float Precision => target.FindBody() is null ? 0.01f : 0.5f;

    public static Vector2 CenterOf(GameObject target) =>
        (target ?? throw new ArgumentNullException(nameof(target))).FindBody()?.Center ?? target.WorldPosition;

    /// <summary>How far from its centre its body may touch another. Bodies cannot overlap as agents do, so it has some to spare.</summary>
    public static float ReachOf(GameObject? target) => 1.15f * (target?.FindBody()?.BoundingRadius ?? 0);

    public void Drive(Vector2 velocity, float seconds)
    {
        if (target.IsDestroyed)
            return;

        if (target.FindBody() is { } body)
        {
            // Pushing on, a box would creep along a corner or be held by friction, so it goes aside at full speed.
            var moved = body.Center - _lastCenter;
            float along = Vector2.Dot(moved, _lastMove);
            bool isDeflected = along > 0 && along < 0.8f * moved.Length() * _lastMove.Length() && Vector2.Dot(moved, velocity) > 0;
            var aside = isDeflected ? moved : IsCaught ? Aside(velocity) : default;
            body.Velocity = aside != default ? aside * (velocity.Length() / aside.Length()) : velocity;
            _lastCenter = body.Center;
            _lastMove = (isDeflected ? velocity : body.Velocity) * seconds;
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

    private readonly Vector2 Aside(Vector2 velocity) =>
        Math.Abs(_lastMove.X) > Math.Abs(_lastMove.Y) ? velocity with { X = 0 } : velocity with { Y = 0 };
}
