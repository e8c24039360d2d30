using System.Numerics;

namespace Phasor.Physics;

/// <summary>Applies a collision with an obstacle to a body: its velocity, blocked sides and ground contact.</summary>
internal sealed class CollisionResponse(ArcadePhysics world)
{
    private readonly List<BoundsHit> _boundsHits = [];

    /// <summary>The restitution along a normal, from that of each axis.</summary>
    public static float BounceAlong(Vector2 bounce, Vector2 normal) => Vector2.Dot(bounce, normal * normal);

    /// <summary>The side of an obstacle that a normal belongs to. Any walkable slope is its top.</summary>
    public BodySides SideFacing(Vector2 normal) => Sides.Facing(normal, world.MinFloorNormalY);

    public bool IsFloor(Body body, Vector2 normal) => normal.Y * body.TotalGravity.Y < 0 && MathF.Abs(normal.Y) >= world.MinFloorNormalY;

    public Vector2 EdgeOfBounds(Vector2 normal) => normal.X + normal.Y > 0 ? world.Bounds.TopLeft : world.Bounds.BottomRight;

    /// <summary>Asks the colliders whether a contact counts.</summary>
    public bool TryContact(Body body, in Solid solid, Vector2 normal, float time, bool isTrial)
    {
        if (solid.IsBounds)
            return true;

        float speed = MathF.Max(0, Vector2.Dot(solid.Velocity - body.RawVelocity, normal));
        var pair = new ContactPair(body, solid.Body, solid.Tile ?? default, normal, speed, time);
        bool counts = world.Colliders.TryContact(pair, overlap: false, isTrial);
        if (counts && !isTrial && solid.Tile is not null)
            world.Colliders.Touch(pair);
        return counts;
    }

    /// <summary>Stops or bounces a body. Returns the normal to slide along, and whether the body stands there without slipping.</summary>
    public (Vector2 Normal, bool Stands) Hit(Body body, in Solid solid, Vector2 normal)
    {
        bool isFloor = IsFloor(body, normal);
        bool stands = isFloor && !body.SlidesOnSlopes;

        // For a walking body, a slope that is too steep is a wall, not a ramp.
        bool walks = !body.SlidesOnSlopes && (body.IsGrounded || body.WasGrounded);
        if (walks && !isFloor && normal.Y * body.TotalGravity.Y < 0)
            normal = new(MathF.Sign(normal.X), 0);

        var side = Sides.Opposite(SideFacing(normal));
        Stop(body, side, stands ? new(0, MathF.Sign(normal.Y)) : normal, solid.Velocity);
        if (isFloor)
            body.Ground = new(normal, solid.Body, solid.Tile, solid.Velocity.Y, solid.IsOneWay);
        if (solid.Body is { } other)
        {
            body.Touched |= side;
            world.Resting.Touch(other, Sides.Opposite(side));
        }
        else if (solid.Tile is null)
            NoteBounds(body, side);
        return (normal, stands);
    }

    /// <summary>Moves a body that only the bounds can stop.</summary>
    public void MoveWithinBounds(Body body, Vector2 move)
    {
        body.RawCenter += move;
        if (!body.CollideWorldBounds)
            return;

        Vector2 min = world.Bounds.TopLeft + body.HalfSize;
        Vector2 max = world.Bounds.BottomRight - body.HalfSize;
        if (body.RawCenter.X < min.X)
            HitBounds(body, Vector2.UnitX, body.RawCenter with { X = min.X });
        else if (body.RawCenter.X > max.X)
            HitBounds(body, -Vector2.UnitX, body.RawCenter with { X = max.X });
        if (body.RawCenter.Y < min.Y)
            HitBounds(body, Vector2.UnitY, body.RawCenter with { Y = min.Y });
        else if (body.RawCenter.Y > max.Y)
            HitBounds(body, -Vector2.UnitY, body.RawCenter with { Y = max.Y });
    }

    public void BeginStep() => _boundsHits.Clear();

    /// <summary>Raises the world bounds events, and returns whether any had a handler.</summary>
    public bool ReportBounds()
    {
        bool hadHandler = false;
        foreach (var hit in _boundsHits)
            hadHandler |= hit.Body.IsActive && world.RaiseHitWorldBounds(hit);
        _boundsHits.Clear();
        return hadHandler;
    }

    private static void Stop(Body body, BodySides side, Vector2 normal, Vector2 velocity)
    {
        float closing = Vector2.Dot(velocity - body.RawVelocity, normal);
        float bounce = BounceAlong(body.Bounce, normal);
        if (closing > 0)
            body.RawVelocity += normal * (closing * (1 + bounce));
        body.Blocked |= side;
        if (closing >= 0 && body.World.IsAtRest(body, closing * bounce))
            body.Braced |= side;
    }

    private void HitBounds(Body body, Vector2 normal, Vector2 flush)
    {
        var side = Sides.FacingMost(-normal);
        if ((world.BoundsSides & side) == 0)
            return;

        body.RawCenter = flush;
        Hit(body, default, normal);
    }

    private void NoteBounds(Body body, BodySides side)
    {
        if (world.HasBoundsListeners || body.Tuning?.HitWorldBounds is not null)
            body.IdleSteps = 0;
        if (_boundsHits is [.., var last] && last.Body == body)
            _boundsHits[^1] = last with { Sides = last.Sides | side };
        else
            _boundsHits.Add(new() { Body = body, Sides = side });
    }
}
