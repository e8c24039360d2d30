using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>After everything has moved, finds what each body overlaps or passed through.</summary>
internal sealed class OverlapFinder(ArcadePhysics world, ObstacleFinder obstacles)
{
    private readonly SolidList _solids = new();

    // The static bodies that look for overlaps themselves, because what they are paired with is static too.
    private readonly List<Body> _staticSensors = [], _members = [];

    public void Clear()
    {
        _solids.Clear();
        _staticSensors.Clear();
    }

    public void CheckStaticSensors()
    {
        FindStaticSensors();
        Body? last = null;
        foreach (var body in _staticSensors)
        {
            if (body == last)
                continue;

            last = body;
            foreach (var collider in new TileColliders(body.Sides))
            {
                if (collider is { Enabled: true, IsOverlap: true, Layer: { IsDestroyed: false } layer })
                    CheckTiles(body, body.Box, layer, overlap: true);
            }

            CheckBodies(body, body.Box, overlap: true);
        }
    }

    public void CheckPair(Body one, Body other)
    {
        if (Find(one, other.Hull, other.Delta, out var normal) is { } time)
            world.Colliders.TryContact(PairOf(one, other, default, normal, time), overlap: true);
    }

    public void CheckObstacles(Body body)
    {
        var area = body.Box.Swept(-body.Delta);
        foreach (var collider in new TileColliders(body.Sides))
        {
            if (collider is { Enabled: true, Layer: { IsDestroyed: false } layer })
                CheckTiles(body, area, layer, collider.IsOverlap);
        }

        // A collider cannot separate two bodies that are not dynamic, but it still reports them.
        if (world.HasOverlaps)
            CheckBodies(body, area, overlap: true);
        if (body.Kind != BodyKind.Dynamic)
            CheckBodies(body, area, overlap: false);
    }

    private static ContactPair PairOf(Body body, Body? other, Tile tile, Vector2 normal, float time)
    {
        float speed = MathF.Max(0, Vector2.Dot((other?.RawVelocity ?? default) - body.RawVelocity, normal));
        return new(body, other, tile, normal, speed, time * body.FirstHitTime);
    }

    /// <summary>The fraction of the step at which a body entered a shape, or null if it did not overlap it.</summary>
    private static float? Find(Body body, in Hull other, Vector2 motion, out Vector2 normal)
    {
        var move = body.Delta - motion;
        float skin = body.Hull.Skin;
        bool isIn = NarrowPhase.Penetration(body.Hull, other, out normal) > skin;
        if (!NarrowPhase.Sweep(body.Hull.Moved(-move), move, other, out var impact)
            || !(isIn || Vector2.Dot(move, -impact.Normal) * (1 - impact.Time) > 2 * skin))
            return isIn ? 0 : null;

        normal = impact.Normal;
        return impact.Time;
    }

    /// <summary>Picks, for each overlap with static bodies or tiles on both sides, the bodies of the side that has fewer.</summary>
    private void FindStaticSensors()
    {
        _staticSensors.Clear();
        foreach (var collider in world.HasOverlaps ? CollectionsMarshal.AsSpan(world.Colliders.All) : [])
        {
            var (side, other) = collider.Second?.StaticCount < collider.First.StaticCount
                ? (collider.Second, collider.First)
                : (collider.First, collider.Second);
            if (collider is not { IsOverlap: true, Enabled: true } || side.StaticCount == 0 || side == other)
                continue;

            // Two static bodies that are both on both sides are level geometry, and their overlap is of no interest.
            side.Collect(_members);
            foreach (var body in _members)
            {
                if (body.Role == ObstacleRole.Static && (other is null || !body.Sides.Contains(other)))
                    _staticSensors.Add(body);
            }

            _members.Clear();
        }

        _staticSensors.Sort(BodySlots.CompareIds);
    }

    private void CheckBodies(Body body, in Aabb area, bool overlap)
    {
        _solids.Clear();
        obstacles.FindBodies(body, area, overlap, _solids);
        foreach (ref var solid in _solids.All)
        {
            if (Find(body, _solids.HullOf(solid), solid.Motion, out var normal) is { } time)
                world.Colliders.TryContact(PairOf(body, solid.Body, default, normal, time), overlap);
        }
    }

    private void CheckTiles(Body body, in Aabb area, TilemapLayer layer, bool overlap)
    {
        if (!overlap && !layer.HasTileCallbacks)
            return;

        // A callback for a location counts in an empty cell too.
        _solids.Clear();
        _solids.Add(layer, area, layer.HasTileCallbacks ? TileFilter.None : TileFilter.NotEmpty);
        foreach (ref var solid in _solids.All)
        {
            if (Find(body, _solids.HullOf(solid), default, out var normal) is not { } time)
                continue;

            var pair = PairOf(body, null, solid.Tile!.Value, normal, time);
            if (overlap && !pair.Tile.IsEmpty)
                world.Colliders.TryContact(pair, overlap);
            world.Colliders.Touch(pair);
        }
    }
}
