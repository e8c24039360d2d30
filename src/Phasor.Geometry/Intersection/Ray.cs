using System.Numerics;

namespace Phasor.Geometry;

/// <summary>One cast, and the nearest hit so far. Its direction is kept in doubles, where a hair's offset is not lost.</summary>
internal struct Ray
{
    // Each edge is this share longer at both ends, so that no ray slips out through a corner.
    private const double Overhang = 1e-9;

    private readonly Vector2 _origin;
    private readonly double _x, _y;
    private readonly double? _rotation;
    private double _maxFraction;
    private (Line Edge, int EdgeIndex, int PolygonIndex)? _nearest;

    public Ray(Line line, bool isEndless)
    {
        _origin = line.Start;
        _x = (double)line.End.X - line.Start.X;
        _y = (double)line.End.Y - line.Start.Y;
        _maxFraction = isEndless ? double.PositiveInfinity : 1;
    }

    public Ray(Vector2 origin, double rotation)
    {
        _origin = origin;
        _rotation = rotation;
        _maxFraction = double.PositiveInfinity;
        (_y, _x) = PortableMath.SinCos(rotation);
    }

    public readonly RayHit? Hit => _nearest is not { Edge: var edge } nearest ? null : new RayHit
    {
        Point = new((float)(_origin.X + _x * _maxFraction), (float)(_origin.Y + _y * _maxFraction)),
        Fraction = (float)_maxFraction,
        Distance = (float)(_maxFraction * double.Hypot(_x, _y)),
        Rotation = (float)(_rotation ?? PortableMath.Atan2(_y, _x)),
        Normal = edge.Normal.X * _x + edge.Normal.Y * _y > 0 ? -edge.Normal : edge.Normal,
        EdgeIndex = nearest.EdgeIndex,
        PolygonIndex = nearest.PolygonIndex,
    };

    public RayHit? Cast(IReadOnlyList<Polygon> polygons)
    {
        for (int i = 0; i < polygons.Count; i++)
            TestEdges(polygons[i].Points, i);
        return Hit;
    }

    public void TestEdges(ReadOnlySpan<Vector2> corners, int polygonIndex)
    {
        for (int i = 0; i < (corners.Length == 2 ? 1 : corners.Length); i++)
        {
            var edge = PolygonMath.Edge(corners, i);
            if (Line.Intersect(_origin, _x, _y, edge) is { Here: >= 0, There: >= -Overhang and <= 1 + Overhang } hit
                && (hit.Here < _maxFraction || (hit.Here == _maxFraction && _nearest is null)))
            {
                _maxFraction = hit.Here;
                _nearest = (edge, i, polygonIndex);
            }
        }
    }
}
