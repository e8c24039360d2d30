using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Physics;

/// <summary>A convex piece of a body, a tile or the world's bounds.</summary>
internal struct Solid
{
    public Vector2 Center, HalfSize;
    public bool IsRound;
    public Range Corners;

    /// <summary>The owner: a body, or else a tile, or else the bounds.</summary>
    public Body? Body;
    public Tile? Tile;

    /// <summary>The sides on which it can be hit.</summary>
    public BodySides Sides;

    /// <summary>The sides through which an overlapping body may be pushed out.</summary>
    public BodySides Exits;

    /// <summary>Whether a filter has let the moving body through.</summary>
    public bool IsIgnored;

    /// <summary>The displacement in this phase of the step. <see cref="Center"/> is the position at its end.</summary>
    public Vector2 Motion;

    /// <summary>How deep its rotation or scaling may have taken it into the moving body, beyond what the motion accounts for.</summary>
    public float Slack;

    public readonly bool IsBounds => Body is null && Tile is null;

    public readonly bool IsOneWay => Sides != BodySides.All && !IsBounds;

    public readonly Aabb Box => Aabb.Around(Center, HalfSize);

    /// <summary>The body or the tile layer that it is part of. Null for the bounds.</summary>
    public readonly object? Owner => Body ?? (object?)Tile?.Layer;

    public readonly Vector2 Velocity => Body is { IsKinematic: true } ? Body.RawVelocity : default;
}

/// <summary>Cuts bodies and tiles into convex pieces in the world.</summary>
internal sealed class SolidList
{
    private readonly List<Solid> _solids = [];
    private readonly List<Vector2> _corners = [];
    private readonly List<int> _segments = new(16);

    public Span<Solid> All => CollectionsMarshal.AsSpan(_solids);

    public Hull HullOf(in Solid solid) =>
        new(solid.Center, solid.HalfSize, solid.IsRound, CollectionsMarshal.AsSpan(_corners)[solid.Corners]);

    public void Clear()
    {
        _solids.Clear();
        _corners.Clear();
    }

    public void Add(in Solid solid) => _solids.Add(solid);

    public void Translate(ref Solid solid, Vector2 by)
    {
        solid.Center += by;
        foreach (ref var corner in CollectionsMarshal.AsSpan(_corners)[solid.Corners])
            corner += by;
    }

    /// <summary>Adds a body. Of a chain, it adds the segments near an area.</summary>
    public void Add(Body body, in Aabb area)
    {
        var whole = new Solid { Center = body.RawCenter, HalfSize = body.HalfSize, IsRound = body.IsCircle, Body = body };
        whole.Sides = body.CheckCollision;
        whole.Exits = whole.Sides == BodySides.All ? BodySides.All : default;
        if (body.Outline is not { } outline)
            _solids.Add(whole);
        else if (outline.IsChain)
            AddSegments(whole, outline, area);
        else
            AddPolygon(whole, outline.Corners, Matrix3x2.CreateTranslation(body.RawCenter));
    }

    /// <summary>Adds the tiles of a layer whose cells touch a box.</summary>
    public void Add(TilemapLayer layer, in Aabb area, TileFilter filter)
    {
        var toWorld = layer.WorldTransform;
        if (layer.IsDestroyed || toWorld.GetDeterminant() == 0)
            return;

        bool isUpright = layer.Grid.Orientation == MapOrientation.Orthogonal && toWorld is { M11: > 0, M12: 0, M21: 0, M22: > 0 };
        Span<Vector2> room = stackalloc Vector2[TilePlaces.MaxCorners];
        var tiles = isUpright
            ? layer.GetTilesWithin(CellsTouching(area, toWorld, layer.TileSize), filter)
            : layer.GetTilesWithinShape(area.ToRectangle(), filter);
        foreach (var tile in tiles)
        {
            var sides = filter == TileFilter.Colliding ? (BodySides)tile.CollisionSides : BodySides.All;
            var solid = new Solid { Tile = tile, Sides = sides, Exits = sides == BodySides.All ? sides : default };
            if (tile.Definition is { Outlines: { Count: > 0 } outlines })
            {
                for (int i = 0; i < outlines.Count; i++)
                    AddOutline(solid, outlines[i].Points, tile.PictureTransform * toWorld);
            }
            else if (isUpright)
            {
                _solids.Add(solid with { Center = tile.Bounds.Center, HalfSize = tile.Bounds.Size / 2 });
            }
            else
            {
                AddPolygon(solid, layer.GetTileCorners(tile.X, tile.Y, room), Matrix3x2.Identity);
            }
        }
    }

    // On an upright grid this is much quicker than testing the shape of each cell.
    private static PixelRect CellsTouching(in Aabb area, in Matrix3x2 toWorld, Vector2 tileSize)
    {
        var cell = tileSize * new Vector2(toWorld.M11, toWorld.M22);
        var limit = new Vector2(1e8f);
        var min = Vector2.Clamp((area.Min - toWorld.Translation) / cell, -limit, limit);
        var max = Vector2.Clamp((area.Max - toWorld.Translation) / cell, -limit, limit);
        int left = (int)MathF.Ceiling(min.X) - 1;
        int top = (int)MathF.Ceiling(min.Y) - 1;
        return new(left, top, (int)MathF.Floor(max.X) + 1 - left, (int)MathF.Floor(max.Y) + 1 - top);
    }

    private void AddSegments(in Solid chain, Outline outline, in Aabb area)
    {
        var near = area.Inflated(1e-5f * (1 + chain.Center.Length() + chain.HalfSize.Length()));
        _segments.Clear();
        outline.Segments!.Query(near.Min - chain.Center, near.Max - chain.Center, _segments);
        _segments.Sort();
        foreach (int i in _segments)
            AddPolygon(chain, outline.Corners.AsSpan(i, 2), Matrix3x2.CreateTranslation(chain.Center));
    }

    private void AddOutline(Solid solid, ReadOnlySpan<Vector2> corners, Matrix3x2 toWorld)
    {
        if (Outline.IsConvex(corners))
            AddPolygon(solid, corners, toWorld);
        else
            AddLines(solid, corners, toWorld);
    }

    private void AddLines(Solid solid, ReadOnlySpan<Vector2> corners, Matrix3x2 toWorld)
    {
        for (int i = 0; i < corners.Length; i++)
            AddPolygon(solid, [corners[i], corners[(i + 1) % corners.Length]], toWorld);
    }

    private void AddPolygon(Solid solid, ReadOnlySpan<Vector2> corners, Matrix3x2 toWorld)
    {
        int first = _corners.Count;
        foreach (var corner in corners)
            _corners.Add(PortableMath.Transform(corner, toWorld));

        var placed = CollectionsMarshal.AsSpan(_corners)[first..];
        float area = 0;
        for (int i = 2; i < placed.Length; i++)
            area += Vector2.Cross(placed[i - 1] - placed[0], placed[i] - placed[0]);
        if (area < 0)
            placed.Reverse();

        // A polygon that fills its bounding box is treated as that box, which is quicker and exact.
        var box = Rectangle.FromPoints(placed);
        bool isBox = MathF.Abs(area) / 2 >= box.Area * 0.9999f;
        _solids.Add(solid with { Center = box.Center, HalfSize = box.Size / 2, Corners = isBox ? default : first.._corners.Count });
    }
}
