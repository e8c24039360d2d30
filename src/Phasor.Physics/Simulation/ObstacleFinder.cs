using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Finds a body's obstacles: the static and immovable bodies, tiles and bounds that it collides with.</summary>
internal sealed class ObstacleFinder(ArcadePhysics world)
{
    private readonly List<Body> _found = new(64);

    /// <summary>The active static and immovable bodies, each with all that it covers in the present step.</summary>
    public BodyIndex Index { get; } = new(world.Slots);

    /// <summary>
    /// Whether obstacles are wanted for <see cref="ChangeFollower"/>. Their motion is then what the game did to them since the last step,
    /// and kinematic bodies have not yet made their own move.
    /// </summary>
    public bool IsFollowing { get; set; }

    public void SetRole(Body body, ObstacleRole role)
    {
        ColliderSide.SetRole(body, role);
        if (role == ObstacleRole.None)
            Index.Remove(body);
    }

    /// <summary>Files an obstacle that has made its move, and returns the box around where it has been since the last step.</summary>
    public Aabb File(Body body)
    {
        var box = body.Box.Swept(-MotionOf(body));
        box = body.Change is { } change ? box.Union(change.Box) : box;
        if (Index.BoxOf(body) != box)
            Index.Set(body, box);
        return box;
    }

    /// <summary>Whether anything but the bounds can be in a body's way, anywhere.</summary>
    public bool HasObstacles(Body body) => body.Sides.Length > 0 && (world.HasTileColliders || Index.Count > 0);

    /// <summary>Lists the pieces of static and immovable bodies in an area that a collider, or an overlap, pairs with a body.</summary>
    public void FindBodies(Body body, in Aabb area, bool overlap, SolidList into)
    {
        if (!Array.Exists(body.Sides, static side => side.MeetsObstacles))
            return;

        Index.Query(area, _found);
        _found.Sort(BodySlots.CompareIds);
        foreach (var other in _found)
        {
            if (other == body || !other.IsActive || !Pairing.ArePaired(body, other, overlap))
                continue;

            int first = into.All.Length;
            into.Add(other, other.Change is null ? area : Index.BoxOf(other)!.Value);
            foreach (ref var solid in into.All[first..])
                solid.Motion = MotionOf(other);
        }

        _found.Clear();
    }

    public void FindAll(Body body, in Aabb area, SolidList into)
    {
        into.Clear();
        if (body.Kind == BodyKind.Dynamic)
            FindBodies(body, area, overlap: false, into);
        if (IsFollowing)
            RewindBodies(body, into);
        foreach (var collider in new TileColliders(body.Sides))
        {
            if (collider is { Enabled: true, IsOverlap: false, Layer: { } layer })
                FindTiles(body, layer, area, into);
        }

        if (body.CollideWorldBounds)
            FindBounds(area, into);
    }

    private static Vector2 MotionOf(Body body) => body.IsKinematic ? body.Delta : default;

    // A solid that is resized has no single motion. What counts for a body is that of the point nearest to it.
    private static Vector2 MotionNear(Body body, in Solid solid, in Displacement forward, in Displacement backward) =>
        -backward.At(Vector2.Clamp(body.RawCenter + forward.At(body.RawCenter), solid.Box.Min, solid.Box.Max));

    private static void RewindBodies(Body body, SolidList solids)
    {
        foreach (ref var solid in solids.All)
        {
            var other = solid.Body!;
            solids.Translate(ref solid, -solid.Motion);
            solid.Motion = default;
            if (other.Change is not { } change)
                continue;

            var forward = Displacement.Between(change.Center, change.HalfSize, other.Start, other.HalfSize);
            var backward = Displacement.Between(other.Start, other.HalfSize, change.Center, change.HalfSize);
            solid.Motion = MotionNear(body, solid, forward, backward);
        }
    }

    private void FindTiles(Body body, TilemapLayer layer, in Aabb area, SolidList into)
    {
        if (!IsFollowing || world.Changes.MotionOf(layer, body.RawCenter) is not { } motion)
        {
            into.Add(layer, area, TileFilter.Colliding);
            return;
        }

        int first = into.All.Length;
        float slack = 4 * motion.Forward.SpreadOver(2 * body.HalfSize + layer.TileSize);
        into.Add(layer, area.Swept(motion.Forward.At(body.RawCenter)).Inflated(slack), TileFilter.Colliding);
        foreach (ref var solid in into.All[first..])
        {
            solid.Motion = MotionNear(body, solid, motion.Forward, motion.Backward);
            solid.Slack = slack;
        }
    }

    // Each edge is a slab that reaches well past the area, so that it has no corner to hit.
    private void FindBounds(in Aabb area, SolidList into)
    {
        var bounds = world.Bounds;
        var wide = area.Inflated(area.Size.Length() + 64);
        void Add(BodySides side, bool isNear, Vector2 min, Vector2 max)
        {
            var inward = Sides.Opposite(side);
            if (isNear && (world.BoundsSides & side) != 0)
                into.Add(new Solid { Center = (min + max) / 2, HalfSize = (max - min) / 2, Sides = inward, Exits = inward });
        }

        Add(BodySides.Up, area.Min.Y <= bounds.Top, wide.Min, wide.Max with { Y = bounds.Top });
        Add(BodySides.Down, area.Max.Y >= bounds.Bottom, wide.Min with { Y = bounds.Bottom }, wide.Max);
        Add(BodySides.Left, area.Min.X <= bounds.Left, wide.Min, wide.Max with { X = bounds.Left });
        Add(BodySides.Right, area.Max.X >= bounds.Right, wide.Min with { X = bounds.Right }, wide.Max);
    }
}
