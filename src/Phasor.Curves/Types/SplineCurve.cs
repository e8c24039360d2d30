using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor.Curves;

/// <summary>A smooth curve through points: a uniform Catmull-Rom spline, with an equal share of t for each segment.</summary>
/// <remarks>
/// With more than 16 segments it is measured by 16 chords for each, unless <see cref="Curve.ArcLengthDivisions"/> is set.
/// </remarks>
public sealed class SplineCurve : Curve
{
    private readonly List<Vector2> _points = [];

    /// <summary>Makes a spline through points. With only one, it stays at that point.</summary>
    public SplineCurve(params ReadOnlySpan<Vector2> points)
    {
        if (points.IsEmpty)
            throw new ArgumentException("A spline needs at least 1 point.", nameof(points));
        AddPoints(points);
    }

    /// <summary>Makes a spline from a flat list: x, y, x, y and so on.</summary>
    public SplineCurve(params ReadOnlySpan<float> coordinates) : this(Guard.Points(coordinates))
    {
    }

    /// <summary>The points that the spline passes through. Change one through the indexer.</summary>
    public ReadOnlySpan<Vector2> Points => CollectionsMarshal.AsSpan(_points);

    private protected override int DefaultArcLengthDivisions => Segments <= 16 ? base.DefaultArcLengthDivisions : 16 * Segments;

    private int Segments => _points.Count - 1;

    /// <summary>One of the points that the spline passes through.</summary>
    public Vector2 this[int index] { get => _points[index]; set => _points[index] = Changing(Guard.Finite(value, nameof(value))); }

    /// <summary>Extends the spline through a point.</summary>
    public SplineCurve AddPoint(float x, float y) => AddPoints(new Vector2(x, y));

    /// <summary>Extends the spline through points.</summary>
    public SplineCurve AddPoints(params ReadOnlySpan<Vector2> points)
    {
        foreach (var point in points)
            Guard.Finite(point, nameof(points));
        _points.AddRange(points);
        Invalidate();
        return this;
    }

    /// <summary>Extends the spline through a flat list of points: x, y, x, y and so on.</summary>
    public SplineCurve AddPoints(params ReadOnlySpan<float> coordinates) => AddPoints(Guard.Points(coordinates));

    /// <inheritdoc/>
    public override Vector2 GetPoint(float t) => SegmentAt(ref t).PointAt(t);

    /// <inheritdoc/>
    public override int GetResolution(int divisions) => divisions * _points.Count;

    /// <inheritdoc/>
    protected override Vector2 GetDerivative(float t) => SegmentAt(ref t).DerivativeAt(t) * Segments;

    /// <summary>Finds the segment at t, and turns t into that segment's own.</summary>
    private CubicBezier SegmentAt(ref float t)
    {
        double place = (double)Guard.Fraction(t, nameof(t)) * Segments;
        int index = Math.Max(0, Math.Min((int)place, Segments - 1));
        Vector2 before = _points[Math.Max(0, index - 1)];
        Vector2 from = _points[index];
        Vector2 to = _points[Math.Min(Segments, index + 1)];
        Vector2 after = _points[Math.Min(Segments, index + 2)];
        t = (float)(place - index);
        return new(from, from + (to - before) / 6, to - (after - from) / 6, to);
    }
}
