using System.Numerics;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Phasor.Navigation;

/// <summary>The outlines that shapes, objects and tiles give a mesh.</summary>
internal static class MeshOutlines
{
    /// <summary>Points further out than this, in pixels, are too coarse to build on.</summary>
    public const float Reach = 1_000_000;

    private const int RoundSides = 16;

    public static Vector2[] Of(IShape shape) => shape switch
    {
        Polygon polygon => polygon.Points.ToArray(),
        Rectangle box => box.ToPolygon().Points.ToArray(),
        Triangle three => [three.A, three.B, three.C],
        Circle or Ellipse => Polygon.Regular(default, RoundSides, 0.5f / PortableMath.Cos(MathF.PI / RoundSides))
            .Transform(Matrix3x2.CreateScale(shape.Bounds.Size)).Offset(shape.Bounds.Center).Points.ToArray(),
        _ => throw new ArgumentException("A mesh takes a Polygon, a Rectangle, a Triangle, a Circle or an Ellipse.", nameof(shape)),
    };

    /// <summary>A polyline is a wall of one pixel, and a tile object has its tile's collision shapes.</summary>
    public static IEnumerable<Vector2[]> Of(ObjectLayer layer) =>
        from item in layer.Objects
        where item.Kind is not (MapObjectKind.Point or MapObjectKind.Text)
        from outline in item.Kind == MapObjectKind.Polyline
            ? Fence(item.GetOutline())
            : item.GetTileOutlines().Select(shape => shape.Points.ToArray()).DefaultIfEmpty(item.GetOutline())
        select Array.ConvertAll(outline, point => PortableMath.Transform(point, layer.WorldTransform));

    /// <summary>The cells of a layer that collide, with their tiles' shapes; or all its cells.</summary>
    public static IEnumerable<Vector2[]> Of(TilemapLayer layer, bool collidingOnly)
    {
        var cells = layer.GridView.Bounds;
        for (int y = cells.Y; y < cells.Bottom; y++)
        {
            for (int x = cells.X; x < cells.Right; x++)
            {
                var tile = layer.GridView[x, y];
                if (collidingOnly && tile is { Collides: true, Definition.Outlines: [_, ..] drawn })
                {
                    foreach (var outline in drawn)
                        yield return outline.Transform(tile.PictureTransform * layer.WorldTransform).Points.ToArray();
                }
                else if (!collidingOnly || tile.Collides)
                {
                    yield return layer.GetTileCorners(x, y);
                }
            }
        }
    }

    /// <summary>The edges of outlines, less those that two of them share, as most of a map's tiles do.</summary>
    public static IEnumerable<MeshEdge> EdgesOf(IEnumerable<Vector2[]> outlines, bool areObstacles)
    {
        Dictionary<(Vector2 From, Vector2 To), int> counts = [];
        foreach (var outline in outlines.Where(outline => outline.Length > 2).Select(Checked).SelectMany(Untangled))
        {
            // Corners that differ only by rounding become the same.
            Vector2[] points = Array.ConvertAll(outline, point => Vector2.Round(point * 64) / 64 + Vector2.Zero);
            if (points.Index().Sum(at => MeshPoint.Of(at.Item).Cross(MeshPoint.Of(points[(at.Index + 1) % points.Length]))) < 0)
                Array.Reverse(points);
            for (int i = 0; i < points.Length; i++)
            {
                var edge = (From: points[i], To: points[(i + 1) % points.Length]);
                if (counts.Remove((edge.To, edge.From), out int opposed) && opposed > 1)
                    counts[(edge.To, edge.From)] = opposed - 1;
                else if (opposed == 0)
                    counts[edge] = counts.GetValueOrDefault(edge) + 1;
            }
        }

        return counts.SelectMany(
            edge => Enumerable.Repeat(new MeshEdge(MeshPoint.Of(edge.Key.From), MeshPoint.Of(edge.Key.To), areObstacles), edge.Value));
    }

    public static Vector2[] Checked(Vector2[] outline) =>
        Array.TrueForAll(outline, point => Math.Abs(point.X) <= Reach && Math.Abs(point.Y) <= Reach)
        ? outline
        : throw new ArgumentOutOfRangeException(nameof(outline), $"The points of a mesh must be within {Reach} pixels of the origin.");

    // The lobes of an outline that crosses itself wind in opposite ways, and one would count as a hole.
    private static IEnumerable<Vector2[]> Untangled(Vector2[] outline)
    {
        if (TurnsOneWay(outline))
            return [outline];

        var points = Array.ConvertAll(outline, MeshPoint.Of);
        MeshEdge[] edges = [.. points.Zip(points.Skip(1).Append(points[0]), (from, to) => new MeshEdge(from, to))];
        var oneWay = TrapezoidSweep.Run(edges);
        var otherWay = TrapezoidSweep.Run(edges.Select(edge => new MeshEdge(edge.To, edge.From)));
        return oneWay.Count == 0 || otherWay.Count == 0 ? [outline] : oneWay.Concat(otherWay).Select(CornersOf);
    }

    private static bool TurnsOneWay(Vector2[] outline)
    {
        int turns = 0;
        for (int i = 0; i < outline.Length; i++)
        {
            var corner = MeshPoint.Of(outline[(i + 1) % outline.Length]);
            turns += Math.Sign((corner - MeshPoint.Of(outline[i])).Cross(MeshPoint.Of(outline[(i + 2) % outline.Length]) - corner));
        }

        return Math.Abs(turns) == outline.Length;
    }

    private static Vector2[] CornersOf(Trapezoid piece) =>
        [.. Enumerable.Range(0, 4).Select(piece.CornerAt).Select(corner => new Vector2((float)corner.X, (float)corner.Y))];

    private static IEnumerable<Vector2[]> Fence(Vector2[] posts) =>
        from rail in posts.Zip(posts.Skip(1), (start, end) => new Line(start, end))
        where rail.Length > 0
        let along = rail.Direction / 2
        let across = rail.Normal / 2
        select (Vector2[])[rail.Start - along - across, rail.End + along - across, rail.End + along + across, rail.Start - along + across];
}
