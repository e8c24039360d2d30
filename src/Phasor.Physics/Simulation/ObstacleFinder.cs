using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>Finds a body's obstacles: the static and immovable bodies, tiles and bounds that it collides with.</summary>
internal sealed class ObstacleFinder(ArcadePhysics world)
{
    private readonly SolidList _ofBodies = new();
    private readonly BroadPhase _grid = new();
    private readonly List<int> _found = [];

    /// <summary>Whether the static and immovable bodies have changed since the grid was built.</summary>
    public bool IsStale { get; set; } = true;

    /// <summary>
    /// Whether obstacles are wanted for <see cref="ChangeFollower"/>. Their motion is then what the game did to them since the last step,
    /// and kinematic bodies have not yet made their own move.
    /// </summary>
    public bool IsFollowing { get; set; }

    public void Clear()
    {
        IsStale = true;
        _ofBodies.Clear();
    }

    public void Rebuild(ReadOnlySpan<Body> bodies)
    {
        IsStale = false;
        _ofBodies.Clear();
        _grid.Clear();
        foreach (var body in bodies)
        {
            if (body.Kind != BodyKind.Dynamic && body.WasAwake)
                _ofBodies.Add(body);
        }

        foreach (ref var solid in _ofBodies.All)
        {
            var box = solid.Box.Swept(-MotionOf(solid.Body!));
            _grid.Add(solid.Body!.Change is { } change ? box.Union(change.Box) : box);
        }

        _grid.Build();
    }

    /// <summary>Whether anything but the bounds can be in a body's way, anywhere.</summary>
    public bool HasObstacles(Body body) => body.Memberships.Length > 0 && (world.HasTileColliders || !_ofBodies.All.IsEmpty);

    /// <summary>Lists the pieces of static and immovable bodies in an area that a collider, or an overlap, pairs with a body.</summary>
    public void FindBodies(Body body, in Aabb area, bool overlap, SolidList into)
    {
        _grid.Query(area, _found);
        _found.Sort();
        foreach (int index in _found)
        {
            ref var solid = ref _ofBodies.All[index];
            if (solid.Body != body && solid.Body!.IsAwake && ColliderSet.ArePaired(body, solid.Body, overlap))
                into.Add(_ofBodies, solid with { Motion = MotionOf(solid.Body) });
        }
    }

    public void FindAll(Body body, in Aabb area, SolidList into)
    {
        into.Clear();
        if (body.Kind == BodyKind.Dynamic)
            FindBodies(body, area, overlap: false, into);
        if (IsFollowing)
            RewindBodies(body, into);
        foreach (var membership in body.Memberships)
        {
            if (membership.Collider is { Enabled: true, IsOverlap: false, Layer: { } layer })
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
