using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.RigidBodies;

/// <summary>The shapes that make parts of a map solid: chains around them, and fillings that push out what gets inside.</summary>
internal static class MapSolids
{
    /// <summary>How many cells away a tile can change another's chain. On a staggered grid, the cell below is two rows on.</summary>
    public const int Margin = 2;

    public static List<Convex> Of(ObjectLayer layer)
    {
        var union = new EdgeUnion();
        List<Convex> shapes = [];
        var things = layer.Objects.Where(thing => thing.Kind is not (MapObjectKind.Point or MapObjectKind.Text));
        foreach (var (thing, outline) in things.SelectMany(OutlinesOf, (thing, outline) => (thing, outline)))
        {
            var placed = Array.ConvertAll(outline, point => PortableMath.Transform(point, layer.WorldTransform));
            if (thing.Kind == MapObjectKind.Polyline)
            {
                shapes.AddRange(RigidShapes.LinksOf(placed, isLoop: false));
                shapes.AddRange(RigidShapes.LinksOf([.. Enumerable.Reverse(placed)], isLoop: false));
                continue;
            }

            Outlines.RefuseCrossing(placed, $"Object {thing.Id} of {layer}");
            if (Outlines.IsSound(placed))
                shapes.AddRange(Fill(placed));
            if (outline.Length > 2)
                union.Add(Clockwise(new(outline)).Points);
        }

        return [.. shapes, .. union.GetLinks(layer.WorldTransform)];
    }

    public static List<Convex> Of(TilemapLayer layer, PixelRect block)
    {
        var toWorld = layer.WorldTransform;
        if (!Matrix3x2.Invert(toWorld, out var toLayer))
            return [];

        var whole = new EdgeUnion();
        var oneSided = new EdgeUnion();
        List<Convex> fillings = [];
        Span<Vector2> room = stackalloc Vector2[TilePlaces.MaxCorners];
        for (int y = block.Y - Margin; y < block.Bottom + Margin; y++)
        {
            for (int x = block.X - Margin; x < block.Right + Margin; x++)
            {
                var tile = layer.GridView[x, y];
                if (!tile.Collides)
                    continue;

                bool isOwn = x >= block.X && x < block.Right && y >= block.Y && y < block.Bottom;
                if (tile.Definition is { Outlines: { Count: > 0 } drawn })
                {
                    foreach (var outline in drawn.Select(outline => Clockwise(outline.Transform(tile.PictureTransform))))
                    {
                        AddEdges(tile, outline.Points, isOwn);
                        if (isOwn && tile.CollisionSides == TileSides.All && Outlines.IsSound(outline.Transform(toWorld).Points))
                            fillings.AddRange(Fill(outline.Transform(toWorld).Points));
                    }

                    continue;
                }

                var corners = layer.GetTileCorners(x, y, room);
                foreach (ref var corner in corners)
                    corner = PortableMath.Transform(corner, toLayer);
                AddEdges(tile, corners, isOwn);
            }
        }

        return [.. whole.GetLinks(toWorld), .. oneSided.GetLinks(toWorld), .. fillings, .. FillFullCells(layer, block)];

        void AddEdges(Tile tile, ReadOnlySpan<Vector2> outline, bool isOwn)
        {
            if (tile.CollisionSides == TileSides.All)
            {
                whole.Add(outline, isOwn);
                return;
            }

            for (int i = 0; i < outline.Length; i++)
            {
                var next = outline[(i + 1) % outline.Length];
                if (tile.CollisionSides.HasFlag(SideOf(next - outline[i])))
                    oneSided.Add(outline[i], next, isOwn);
            }
        }
    }

    private static IEnumerable<Vector2[]> OutlinesOf(MapObject thing) =>
        thing.GetTileOutlines().Select(outline => outline.Points.ToArray()).DefaultIfEmpty(thing.GetOutline());

    private static TileSides SideOf(Vector2 edge) => MathF.Abs(edge.X) >= MathF.Abs(edge.Y)
        ? edge.X > 0 ? TileSides.Up : TileSides.Down
        : edge.Y > 0 ? TileSides.Right : TileSides.Left;

    private static Polygon Clockwise(Polygon outline) => outline.SignedArea < 0 ? outline.Reverse() : outline;

    private static IEnumerable<Convex> Fill(ReadOnlySpan<Vector2> outline) =>
        Outlines.Split(outline).Select(piece => new Convex(piece.Points) { IsFilling = true });

    /// <summary>One filling for each run of cells in a row; or for each cell, where a row is not straight.</summary>
    private static IEnumerable<Convex> FillFullCells(TilemapLayer layer, PixelRect block)
    {
        bool hasRuns = layer.Grid.Orientation is not (MapOrientation.Staggered or MapOrientation.Hexagonal);
        bool IsFull(int x, int y) => layer.GridView[x, y] is { CollisionSides: TileSides.All, Definition: null or { Outlines.Count: 0 } };

        for (int y = block.Y; y < block.Bottom; y++)
        {
            for (int x = block.X; x < block.Right; x++)
            {
                if (!IsFull(x, y))
                    continue;

                var corners = layer.GetTileCorners(x, y);
                while (hasRuns && x + 1 < block.Right && IsFull(x + 1, y))
                    x++;
                layer.GetTileCorners(x, y).AsSpan(1, 2).CopyTo(corners.AsSpan(1));
                yield return new([.. Outlines.Distinct(Clockwise(new(corners)).Points, isLoop: true)]) { IsFilling = true };
            }
        }
    }
}
