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
            _grid.Add(solid.Box.Swept(-solid.Motion));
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
                into.Add(_ofBodies, solid);
        }
    }

    public void FindAll(Body body, in Aabb area, SolidList into)
    {
        into.Clear();
        if (body.Kind == BodyKind.Dynamic)
            FindBodies(body, area, overlap: false, into);
        foreach (var membership in body.Memberships)
        {
            if (membership.Collider is { Enabled: true, IsOverlap: false, Layer: { } layer })
                into.Add(layer, area, TileFilter.Colliding);
        }

        if (body.CollideWorldBounds)
            FindBounds(area, into);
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
