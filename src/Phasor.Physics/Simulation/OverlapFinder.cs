using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>After everything has moved, finds what each body overlaps or passed through.</summary>
internal sealed class OverlapFinder(ArcadePhysics world, ObstacleFinder obstacles)
{
    private readonly SolidList _solids = new();

    // The static bodies that look for overlaps themselves, because what they are paired with is static too.
    private readonly List<Body> _staticSensors = [];

    public void Clear()
    {
        _solids.Clear();
        _staticSensors.Clear();
    }

    /// <summary>Picks, for each overlap with static bodies on both sides, those of the side that has fewer.</summary>
    public void FindStaticSensors(List<Body> nonDynamic)
    {
        _staticSensors.Clear();
        if (!world.HasOverlaps)
            return;

        world.Colliders.ClearStaticCounts();
        foreach (var body in nonDynamic)
        {
            foreach (var membership in body.IsKinematic ? [] : body.Memberships)
            {
                if (IsOnOneSide(body, membership))
                    membership.Collider.Targets[membership.IsFirst ? 0 : 1].StaticCount++;
            }
        }

        foreach (var body in nonDynamic)
        {
            if (!body.IsKinematic && IsSensor(body))
                _staticSensors.Add(body);
        }
    }

    public void CheckStaticSensors()
    {
        foreach (var body in _staticSensors)
        {
            foreach (var (collider, _) in body.Memberships)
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
        bool watchesBodies = false;
        foreach (var (collider, _) in body.Memberships)
        {
            watchesBodies |= collider.Layer is null && (collider.IsOverlap || body.Kind != BodyKind.Dynamic);
            if (collider is { Enabled: true, Layer: { IsDestroyed: false } layer })
                CheckTiles(body, area, layer, collider.IsOverlap);
        }

        if (!watchesBodies)
            return;

        // A collider cannot separate two bodies that are not dynamic, but it still reports them.
        CheckBodies(body, area, overlap: true);
        if (body.Kind != BodyKind.Dynamic)
            CheckBodies(body, area, overlap: false);
    }

    // In a group that is checked against itself, two static bodies are level geometry, and their overlap is of no interest.
    private static bool IsOnOneSide(Body body, Membership membership) =>
        membership.Collider.IsOverlap && !body.Memberships.Contains(membership with { IsFirst = !membership.IsFirst });

    private static bool IsSensor(Body body)
    {
        foreach (var membership in body.Memberships)
        {
            if (!IsOnOneSide(body, membership))
                continue;
            if (membership.Collider.Layer is not null)
                return true;

            // The side with fewer has at least this body, so the other has some too.
            var targets = membership.Collider.Targets;
            bool firstHasFewer = targets[0].StaticCount <= targets[1].StaticCount;
            if (membership.IsFirst == firstHasFewer)
                return true;
        }

        return false;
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
