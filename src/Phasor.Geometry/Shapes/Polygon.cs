using System.Numerics;

namespace Phasor.Geometry;

/// <summary>A closed outline of straight edges, which may be concave. It never changes: its methods give new polygons.</summary>
public sealed class Polygon : IShape
{
    private readonly Vector2[] _points;
    private readonly bool _isFlat;

    /// <summary>Makes a polygon from a copy of its corners. The last is joined to the first.</summary>
    public Polygon(params ReadOnlySpan<Vector2> points)
    {
        foreach (var point in points)
            Guard.Finite(point, nameof(points));
        _points = points.ToArray();
        var other = Array.Find(_points, point => point != _points[0]);
        _isFlat = Array.TrueForAll(_points, point => PolygonMath.Cross(_points[0], other, point) == 0);
        Bounds = Rectangle.FromPoints(points);
        SignedArea = PolygonMath.SignedArea(points);
        Perimeter = PolygonMath.Perimeter(points);
    }

    /// <summary>Makes a polygon from a flat list: x, y, x, y and so on.</summary>
    public Polygon(ReadOnlySpan<float> coordinates) : this(Guard.Points(coordinates))
    {
    }

    /// <summary>The polygon's corners, in order.</summary>
    public ReadOnlySpan<Vector2> Points => _points;

    /// <inheritdoc/>
    public Rectangle Bounds { get; }

    /// <summary>The polygon's area, which is positive if its corners run clockwise on screen; 0 with fewer than three.</summary>
    public float SignedArea { get; }

    /// <inheritdoc/>
    public float Area => MathF.Abs(SignedArea);

    /// <inheritdoc/>
    public float Perimeter { get; }

    bool IOutline.IsClosed => true;

    /// <summary>Makes a polygon of equal sides, with its first corner straight above its centre.</summary>
    public static Polygon Regular(Vector2 center, int sides, float radius) =>
        Around(center, Guard.InRange(sides, 3, 1 << 16, nameof(sides)), radius, radius);

    /// <summary>Makes a star, with its first point straight above its centre.</summary>
    public static Polygon Star(Vector2 center, int points, float innerRadius, float outerRadius) =>
        Around(center, 2 * Guard.InRange(points, 2, 1 << 16, nameof(points)), outerRadius, innerRadius);

    /// <summary>The edge that leaves a corner.</summary>
    public Line GetEdge(int index) => PolygonMath.Edge(_points, Guard.InRange(index, 0, _points.Length - 1, nameof(index)));

    /// <summary>Whether the point is on an edge, or inside by the even-odd rule. A flat polygon contains nothing.</summary>
    public bool Contains(Vector2 point) => !_isFlat && PolygonMath.Contains(_points, point);

    /// <inheritdoc/>
    public Vector2 GetPointAt(float fraction) => PolygonMath.PointAt(_points, fraction);

    /// <summary>
    /// A point inside the polygon, each as likely as any other. A sliver that is missed 256 times gives a point of its outline.
    /// </summary>
    public Vector2 GetRandomPoint(RandomSource random)
    {
        for (int attempt = 0; attempt < 256; attempt++)
        {
            var point = Bounds.GetRandomPoint(random);
            if (Contains(point))
                return point;
        }

        return GetPointAt(random.Fraction());
    }

    /// <summary>This polygon with fewer corners, by the Douglas-Peucker method. The first and last always stay.</summary>
    /// <param name="tolerance">How many pixels the outline may move.</param>
    /// <param name="highestQuality">Leaves out a quick first pass, which drops each corner that is near the one before it.</param>
    public Polygon Simplify(float tolerance = 1, bool highestQuality = false) =>
        new(Simplifier.Simplify(_points, Guard.NotNegative(tolerance, nameof(tolerance)), highestQuality));

    /// <summary>This polygon with each corner cut off, by Chaikin's method. Do it again for a rounder one.</summary>
    /// <param name="cut">The share of an edge that goes at each of its ends, from 0 to 0.5.</param>
    public Polygon Smooth(float cut = 0.25f)
    {
        Guard.InRange(cut, 0, 0.5f, nameof(cut));
        return new([.. _points.SelectMany((_, i) => (Vector2[])[GetEdge(i).GetPointAt(cut), GetEdge(i).GetPointAt(1 - cut)])]);
    }

    /// <summary>A copy of this polygon, moved by an offset.</summary>
    public Polygon Offset(Vector2 by) => Transform(Matrix3x2.CreateTranslation(by));

    /// <summary>This polygon with a matrix applied to each corner.</summary>
    public Polygon Transform(Matrix3x2 matrix) => new(Array.ConvertAll(_points, point => PortableMath.Transform(point, matrix)));

    /// <summary>This polygon with its corners in the opposite order.</summary>
    public Polygon Reverse() => new([.. Enumerable.Reverse(_points)]);

    /// <inheritdoc/>
    public override string ToString() => $"Polygon({string.Join(", ", _points.Select(p => FormattableString.Invariant($"{p.X}, {p.Y}")))})";

    private static Polygon Around(Vector2 center, int corners, float evenRadius, float oddRadius) => new(
    [
        .. Enumerable.Range(0, corners)
            .Select(i => center + Angles.ToDirection(MathF.Tau * i / corners - Angles.QuarterTurn) * (i % 2 == 0 ? evenRadius : oddRadius)),
    ]);
}
