using System.Numerics;

namespace Phasor.Physics;

/// <summary>What meeting something that it cannot move does to a body.</summary>
internal sealed class Responses(ArcadePhysics world)
{
    private readonly List<BoundsHit> _boundsHits = [];

    /// <summary>How much of a bounce on each axis counts along a normal.</summary>
    public static float BounceAlong(Vector2 bounce, Vector2 normal) => Vector2.Dot(bounce, normal * normal);

    /// <summary>The side of a solid that has a normal. Any slope that can be stood on is its top.</summary>
    public BodySides SideFacing(Vector2 normal) => Sides.Facing(normal, world.LeastFloorY);

    public bool IsFloor(Body body, Vector2 normal) => normal.Y * body.TotalGravity.Y < 0 && MathF.Abs(normal.Y) >= world.LeastFloorY;

    public Vector2 EdgeOfBounds(Vector2 normal) => normal.X + normal.Y > 0 ? world.Bounds.TopLeft : world.Bounds.BottomRight;

    /// <summary>Asks the colliders whether a meeting counts.</summary>
    public bool Meet(Body body, in Solid solid, Vector2 normal, float time, bool isTrial)
    {
        if (solid.IsBounds)
            return true;

        float speed = MathF.Max(0, Vector2.Dot(solid.Velocity - body.Speeds, normal));
        var meeting = new Meeting(body, solid.Body, solid.Tile ?? default, normal, speed, time);
        bool counts = world.Colliders.Meet(meeting, overlap: false, isTrial);
        if (counts && !isTrial && solid.Tile is not null)
            world.Colliders.Touch(meeting);
        return counts;
    }

    /// <summary>Turns a body back from a solid. Returns the normal to slide along, and whether it stands there without slipping.</summary>
    public (Vector2 Normal, bool Stands) Hit(Body body, in Solid solid, Vector2 normal)
    {
        bool isFloor = IsFloor(body, normal);
        bool stands = isFloor && !body.SlidesOnSlopes;

        // To one that walks, a slope that is too steep is a wall, and no ramp.
        bool walks = !body.SlidesOnSlopes && (body.Footing.Exists || body.LastFooting.Exists);
        if (walks && !isFloor && normal.Y * body.TotalGravity.Y < 0)
            normal = new(MathF.Sign(normal.X), 0);

        var side = Sides.Opposite(SideFacing(normal));
        Stop(body, side, stands ? new(0, MathF.Sign(normal.Y)) : normal, solid.Velocity);
        if (isFloor)
            body.Footing = new(normal, solid.Body, solid.Tile, solid.Velocity.Y, solid.IsOneWay);
        if (solid.Body is { } other)
        {
            body.Touching = body.Touching | side;
            other.Touching = other.Touching | Sides.Opposite(side);
        }
        else if (solid.Tile is null)
            NoteBounds(body, side);
        return (normal, stands);
    }

    /// <summary>Moves a body that only the bounds can stop.</summary>
    public void MoveWithinBounds(Body body, Vector2 move)
    {
        body.Middle += move;
        if (!body.CollideWorldBounds)
            return;

        Vector2 min = world.Bounds.TopLeft + body.Half;
        Vector2 max = world.Bounds.BottomRight - body.Half;
        if (body.Middle.X < min.X)
            HitBounds(body, Vector2.UnitX, body.Middle with { X = min.X });
        else if (body.Middle.X > max.X)
            HitBounds(body, -Vector2.UnitX, body.Middle with { X = max.X });
        if (body.Middle.Y < min.Y)
            HitBounds(body, Vector2.UnitY, body.Middle with { Y = min.Y });
        else if (body.Middle.Y > max.Y)
            HitBounds(body, -Vector2.UnitY, body.Middle with { Y = max.Y });
    }

    public void BeginStep() => _boundsHits.Clear();

    /// <summary>Returns whether anyone heard.</summary>
    public bool ReportBounds()
    {
        bool wasHeard = false;
        foreach (var hit in _boundsHits)
            wasHeard |= hit.Body.IsAwake && world.RaiseHitWorldBounds(hit);
        _boundsHits.Clear();
        return wasHeard;
    }

    private static void Stop(Body body, BodySides side, Vector2 normal, Vector2 velocity)
    {
        float closing = Vector2.Dot(velocity - body.Speeds, normal);
        float bounce = BounceAlong(body.Bounce, normal);
        if (closing > 0)
            body.Speeds += normal * (closing * (1 + bounce));
        body.Blocked |= side;
        if (closing >= 0 && body.World.IsAtRest(body, closing * bounce))
            body.Held |= side;
    }

    private void HitBounds(Body body, Vector2 normal, Vector2 flush)
    {
        var side = Sides.FacingMost(-normal);
        if ((world.BoundsSides & side) == 0)
            return;

        body.Middle = flush;
        Hit(body, default, normal);
    }

    private void NoteBounds(Body body, BodySides side)
    {
        if (_boundsHits is [.., var last] && last.Body == body)
            _boundsHits[^1] = last with { Sides = last.Sides | side };
        else
            _boundsHits.Add(new() { Body = body, Sides = side });
    }
}
