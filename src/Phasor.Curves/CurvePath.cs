using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;

namespace Phasor.Curves;

/// <summary>A path of curves, one after another. Its t is a fraction of its whole length, so it always runs at even speed.</summary>
/// <example><code>
/// var track = new CurvePath(50, 500).LineTo(200, 500).SplineTo(300, 300, 500, 420, 700, 200);
/// hero.FollowPath(track, new() { Speed = 200, RotateToPath = true });
/// </code></example>
public sealed class CurvePath : Curve
{
    private readonly List<Curve> _curves = [];

    // The length up to the end of each curve. Those of curves added since the last query are still missing.
    private readonly List<float> _totals = [];
    private Vector2 _start;

    /// <summary>Makes an empty path that begins at a point.</summary>
    public CurvePath(Vector2 start)
    {
        _start = Guard.Finite(start, nameof(start));
        DefaultDivisions = 12;
    }

    /// <inheritdoc cref="CurvePath(Vector2)"/>
    public CurvePath(float x = 0, float y = 0) : this(new Vector2(x, y))
    {
    }

    /// <summary>The path's curves and jumps, in order. They can be edited in place.</summary>
    public IReadOnlyList<Curve> Curves => _curves;

    /// <summary>
    /// Whether the path's lists of points end with their first point again. It adds no length; <see cref="PathBuilding.Close"/> does.
    /// Defaults to false.
    /// </summary>
    public bool AutoClose { get; set; }

    /// <inheritdoc/>
    public override float Length => Totals is [.., var total] ? total : 0;

    /// <summary>The point at which the path starts.</summary>
    public override Vector2 StartPoint => _start;

    /// <summary>The point that the next curve would go on from.</summary>
    public override Vector2 EndPoint => _curves.FindLast(static curve => curve.Enabled)?.EndPoint ?? _start;

    private protected override int DefaultSpacedDivisions => 40;

    private WeakReference<CurvePath> WeakSelf => field ??= new(this);

    private IEnumerable<Curve> Drawn => _curves.Where(IsDrawn);

    private ReadOnlySpan<float> Totals
    {
        get
        {
            while (_totals.Count < _curves.Count)
                _totals.Add((_totals.Count > 0 ? _totals[^1] : 0) + (_curves[_totals.Count] is { Enabled: true } next ? next.Length : 0));
            return CollectionsMarshal.AsSpan(_totals);
        }
    }

    /// <summary>Reads a path from Phaser's JSON. A lone curve gives a path of that curve.</summary>
    /// <exception cref="FormatException">The text is not such JSON. The message says where and why.</exception>
    public static new CurvePath FromJson(string json)
    {
        var curve = Curve.FromJson(json);
        return curve as CurvePath ?? new CurvePath(curve.StartPoint).Add(curve);
    }

    /// <summary>Adds a curve at the end. If it begins elsewhere, the path jumps there.</summary>
    public CurvePath Add(Curve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        if (curve is CurvePath)
            throw new ArgumentException("A path cannot hold a path. Add its Curves one by one.", nameof(curve));

        _curves.Add(curve);
        curve.ReportChangesTo(WeakSelf);
        base.Invalidate();
        return this;
    }

    /// <summary>Removes one of the path's <see cref="Curves"/>.</summary>
    public void RemoveAt(int index)
    {
        _curves[index].StopReportingTo(WeakSelf);
        _curves.RemoveAt(index);
        Invalidate();
    }

    /// <summary>Removes every curve, and restarts the path at a point.</summary>
    public CurvePath Reset(Vector2 start)
    {
        _start = Changing(Guard.Finite(start, nameof(start)));
        foreach (var curve in _curves)
            curve.StopReportingTo(WeakSelf);
        _curves.Clear();
        return this;
    }

    /// <summary>The length up to the end of each of the path's <see cref="Curves"/>.</summary>
    public float[] GetCurveLengths() => Totals.ToArray();

    /// <summary>The curve at a fraction of the path's length; null if it has no length.</summary>
    public Curve? GetCurveAt(float fraction) => Locate(fraction).Curve;

    /// <inheritdoc/>
    public override Vector2 GetPoint(float t) => Locate(t) is ({ } curve, var within) ? curve.GetPointAt(within) : EndPoint;

    /// <inheritdoc/>
    public override float GetTFromFraction(float fraction, int? divisions = null) => Guard.Fraction(fraction);

    /// <inheritdoc/>
    public override float GetFractionFromT(float t) => Guard.Fraction(t, nameof(t));

    /// <inheritdoc/>
    public override float[] GetLengths(int? divisions = null)
    {
        int count = Guard.InRange(divisions ?? ArcLengthDivisions, 1, 1 << 20, nameof(divisions));
        return [.. Enumerable.Range(0, count + 1).Select(step => Length * (step / (float)count))];
    }

    /// <summary>The points of each curve that is drawn, joined into one list.</summary>
    /// <param name="divisions">
    /// For each curve, before its <see cref="Curve.GetResolution"/>. Defaults to <see cref="Curve.DefaultDivisions"/>.
    /// </param>
    /// <param name="stepRate">With no divisions, makes one step for every this many pixels of each curve.</param>
    public override Vector2[] GetPoints(int? divisions = null, float stepRate = 0)
    {
        int each = divisions is not (null or 0) ? divisions.Value : stepRate == 0 ? DefaultDivisions : 0;
        List<Vector2> points = [];
        foreach (var point in Drawn.SelectMany(curve => curve.GetPoints(curve.GetResolution(each), stepRate)))
        {
            if (points.Count == 0 || points[^1] != point)
                points.Add(point);
        }

        return AutoClose && points.Count > 1 && points[0] != points[^1] ? [.. points, points[0]] : [.. points];
    }

    /// <inheritdoc/>
    public override Vector2[] GetSpacedPoints(int? divisions = null, float stepRate = 0)
    {
        var points = base.GetSpacedPoints(divisions, stepRate);
        return AutoClose ? [.. points, points[0]] : points;
    }

    /// <inheritdoc/>
    public override float GetNearestT(Vector2 point)
    {
        float best = float.PositiveInfinity;
        float distance = 0;
        for (int i = 0; i < _curves.Count; i++)
        {
            if (_curves[i] is not { Enabled: true, Length: > 0 } curve)
                continue;
            float t = curve.GetNearestT(point);
            float away = Vector2.DistanceSquared(curve.GetPoint(t), point);
            if (away >= best)
                continue;

            // Where two curves meet, t means the end of the first, and a jump may lie between them. So stay a hair inside.
            float start = i > 0 ? Totals[i - 1] : 0;
            float hair = 1e-6f * Length;
            best = away;
            distance =
                MathF.Min(MathF.Max(start + curve.Length * curve.GetFractionFromT(t), start > 0 ? start + hair : 0), Totals[i] - hair);
        }

        return GetTFromDistance(distance);
    }

    /// <inheritdoc/>
    protected internal override void Invalidate()
    {
        _totals.Clear();
        base.Invalidate();
    }

    /// <inheritdoc/>
    protected override Vector2 GetDerivative(float t) =>
        Locate(t) is ({ } curve, var within) ? curve.GetTangentAt(within) * Length : default;

    private protected override Rectangle MeasureBounds()
    {
        Rectangle? bounds = null;
        foreach (var curve in _curves)
            bounds = IsDrawn(curve) ? bounds?.Union(curve.Bounds) ?? curve.Bounds : bounds;
        return bounds ?? new(EndPoint, default);
    }

    private static bool IsDrawn(Curve curve) => curve is { Enabled: true } and not MoveToCurve;

    private (Curve? Curve, float Fraction) Locate(float fraction)
    {
        float distance = Guard.Fraction(fraction) * Length;
        if (Length == 0)
            return default;

        // Looking for a little more than nothing passes over the jumps at the start.
        var totals = Totals;
        int index = ArcLengthTable.LowerBound(totals, MathF.Max(distance, float.Epsilon));
        return (_curves[index], GameMath.Percent(distance, index > 0 ? totals[index - 1] : 0, totals[index]));
    }
}
