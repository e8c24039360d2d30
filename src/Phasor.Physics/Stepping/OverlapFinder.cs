using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Once all has moved, finds what each body overlaps, or has passed through on its way.</summary>
internal sealed class OverlapFinder(ArcadePhysics world, Surroundings surroundings)
{
    private readonly SolidList _solids = new();

    public void CheckPair(Body one, Body other)
    {
        if (Find(one, other.Hull, other.Delta, out var normal) is { } time)
            world.Colliders.Meet(MeetingOf(one, other, default, normal, time), overlap: true);
    }

    public void CheckSurroundings(Body body)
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

        // A collider cannot part two bodies that both stay where they are, but it still reports them.
        CheckBodies(body, area, overlap: true);
        if (body.Kind != BodyKind.Dynamic)
            CheckBodies(body, area, overlap: false);
    }

    private static Meeting MeetingOf(Body body, Body? other, Tile tile, Vector2 normal, float time) =>
        new(body, other, tile, normal, MathF.Max(0, Vector2.Dot((other?.Speeds ?? default) - body.Speeds, normal)), time * body.FreeShare);

    /// <summary>When in the step a body came into a shape, or null if it has not been in it.</summary>
    private static float? Find(Body body, in Hull other, Vector2 motion, out Vector2 normal)
    {
        var move = body.Delta - motion;
        float skin = body.Hull.Skin;
        bool isIn = Sweeps.Depth(body.Hull, other, out normal) > skin;
        if (!Sweeps.Cast(body.Hull.Moved(-move), move, other, out var impact)
            || !(isIn || Vector2.Dot(move, -impact.Normal) * (1 - impact.Time) > 2 * skin))
            return isIn ? 0 : null;

        normal = impact.Normal;
        return impact.Time;
    }

    private void CheckBodies(Body body, in Box area, bool overlap)
    {
        _solids.Clear();
        surroundings.FindBodies(body, area, overlap, _solids);
        foreach (ref var solid in _solids.All)
        {
            if (Find(body, _solids.HullOf(solid), solid.Motion, out var normal) is { } time)
                world.Colliders.Meet(MeetingOf(body, solid.Body, default, normal, time), overlap);
        }
    }

    private void CheckTiles(Body body, in Box area, TilemapLayer layer, bool overlap)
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

            var meeting = MeetingOf(body, null, solid.Tile!.Value, normal, time);
            if (overlap && !meeting.Tile.IsEmpty)
                world.Colliders.Meet(meeting, overlap);
            world.Colliders.Touch(meeting);
        }
    }
}
