using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Curves;

/// <summary>
/// The base class of curves and paths. A kind of your own only has to override <see cref="GetPoint"/>, and call <see cref="Invalidate"/>
/// when it changes. <c>t</c> is a curve's own parameter, from 0 to 1; a <c>fraction</c> is a share of its length, so it gives even speed.
/// </summary>
public abstract class Curve : IOutline
{
    private readonly ArcLengthTable _lengths = new();
    private readonly ParentPaths _paths = new();
    private Rectangle? _bounds;
    private int? _arcLengthDivisions;

    /// <summary>Whether a path counts the curve. A path skips a disabled curve as if it were not there. Defaults to true.</summary>
    public bool Enabled { get; set => field = Changing(value); } = true;

    /// <summary>
    /// How many parts <see cref="GetPoints(int?, float)"/> cuts the curve into unless told. Defaults to 5, and on a path to 12.
    /// </summary>
    public int DefaultDivisions { get; set => field = Guard.Positive(value); } = 5;

    /// <summary>
    /// How many chords the curve's length is measured by. More give a more even speed. Defaults to 100. A path sets it on its curves.
    /// </summary>
    public int ArcLengthDivisions
    {
        get => _arcLengthDivisions ?? DefaultArcLengthDivisions;
        set
        {
            _arcLengthDivisions = Changing(Guard.InRange(value, 1, 1 << 20));
            foreach (var part in (this as CurvePath)?.Curves ?? [])
                part.ArcLengthDivisions = value;
        }
    }

    /// <summary>The curve's length in pixels.</summary>
    public virtual float Length => Lengths.Total;

    /// <summary>Where the curve begins.</summary>
    public virtual Vector2 StartPoint => GetPoint(0);

    /// <summary>Where the curve ends.</summary>
    public virtual Vector2 EndPoint => GetPoint(1);

    /// <summary>Whether the curve ends where it began.</summary>
    public bool IsClosed => Vector2.Distance(GetPoint(0), GetPoint(1)) <= Line.Tolerance;

    /// <summary>The smallest axis-aligned rectangle around the curve.</summary>
    public Rectangle Bounds => _bounds ??= MeasureBounds();

    private protected virtual int DefaultArcLengthDivisions => 100;

    private protected virtual int DefaultSpacedDivisions => DefaultDivisions;

    private ArcLengthTable Lengths => _lengths.IsStale ? _lengths.Measure(this, ArcLengthDivisions) : _lengths;

    /// <summary>Reads a curve or a path from Phaser's JSON.</summary>
    /// <exception cref="FormatException">The text is not such JSON. The message says where and why.</exception>
    public static Curve FromJson(string json) => CurveReader.Read(json);

    /// <summary>Writes the curve as Phaser's JSON.</summary>
    /// <exception cref="NotSupportedException">It is, or holds, a kind of your own.</exception>
    public string ToJson() => CurveWriter.Write(this);

    /// <summary>The curve's point at a parameter <paramref name="t"/>, which runs from 0 to 1.</summary>
    public abstract Vector2 GetPoint(float t);

    /// <inheritdoc/>
    public Vector2 GetPointAt(float fraction) => GetPoint(GetTFromFraction(fraction));

    /// <summary>The vector of length 1 that points along the curve at <paramref name="t"/>; zero if it does not move at all.</summary>
    public Vector2 GetTangent(float t)
    {
        // Where a control point lies on an end, the curve stands still there, and the way it leaves is what counts.
        t = Guard.Fraction(t, nameof(t));
        var direction = GetDerivative(t);
        if (direction.LengthSquared() < 1e-12f)
            direction = Secant(t);
        float length = direction.Length();
        return length > 0 ? direction / length : default;
    }

    /// <summary>The vector of length 1 that points along the curve at a fraction of its length.</summary>
    public Vector2 GetTangentAt(float fraction) => GetTangent(GetTFromFraction(fraction));

    /// <summary>The t at a fraction of the curve's length. The fraction is clamped to the range 0 to 1.</summary>
    /// <param name="fraction">The share.</param>
    /// <param name="divisions">Measures it anew by this many chords, in place of the cached ones.</param>
    public virtual float GetTFromFraction(float fraction, int? divisions = null) => LengthsBy(divisions).TAt(Guard.Fraction(fraction));

    /// <summary>The t at a distance in pixels from the curve's start; 0 before the start and 1 past the end.</summary>
    /// <param name="distance">The distance.</param>
    /// <param name="divisions">Measures it anew by this many chords, in place of the cached ones.</param>
    public float GetTFromDistance(float distance, int? divisions = null)
    {
        float length = divisions is null || this is CurvePath ? Length : LengthsBy(divisions).Total;
        return GetTFromFraction(GameMath.Percent(Guard.Finite(distance, nameof(distance)), 0, length) * Math.Sign(length), divisions);
    }

    /// <summary>The fraction of the curve's length that lies before <paramref name="t"/>.</summary>
    public virtual float GetFractionFromT(float t) => Lengths.FractionAt(Guard.Fraction(t, nameof(t)));

    /// <summary>
    /// The running totals of the lengths of some chords, beginning with 0. By default there are as many as it is measured by.
    /// </summary>
    public virtual float[] GetLengths(int? divisions = null) => LengthsBy(divisions).ToArray();

    /// <summary>Points at equal steps of t, so they crowd where the curve bends.</summary>
    /// <param name="divisions">One fewer than the number of points. Defaults to <see cref="DefaultDivisions"/>.</param>
    /// <param name="stepRate">With no divisions, makes one step for every this many pixels. The end is then not reached.</param>
    public virtual Vector2[] GetPoints(int? divisions = null, float stepRate = 0) =>
        Sample(CountSteps(divisions, stepRate, DefaultDivisions), GetPoint);

    /// <summary>Fills a span with points at equal steps of t, from start to end, and makes no garbage.</summary>
    public void GetPoints(Span<Vector2> points)
    {
        for (int i = 0; i < points.Length; i++)
            points[i] = GetPoint(i / Math.Max(1f, points.Length - 1));
    }

    /// <summary>Points at equal distances along the curve.</summary>
    /// <param name="divisions">
    /// One fewer than the number of points. Defaults to <see cref="DefaultDivisions"/>, and on a path to 40.
    /// </param>
    /// <param name="stepRate">With no divisions, the pixels between points. The end is then not reached.</param>
    public virtual Vector2[] GetSpacedPoints(int? divisions = null, float stepRate = 0) =>
        Sample(CountSteps(divisions, stepRate, DefaultSpacedDivisions), GetPointAt);

    /// <summary>Fills a span with points at equal distances, from start to end, and makes no garbage.</summary>
    public void GetSpacedPoints(Span<Vector2> points)
    {
        for (int i = 0; i < points.Length; i++)
            points[i] = GetPointAt(i / Math.Max(1f, points.Length - 1));
    }

    /// <summary>
    /// One point every <paramref name="distance"/> pixels from the curve's start; or both ends, if it is shorter than that.
    /// </summary>
    public Vector2[] GetDistancePoints(float distance) =>
        Sample(Math.Max(1, Length / Guard.Positive(distance, nameof(distance))), GetPointAt);

    /// <summary>
    /// Empties a list of yours, and fills it with one point every <paramref name="distance"/> pixels along the curve. It makes no garbage.
    /// </summary>
    public void GetDistancePoints(float distance, List<Vector2> points)
    {
        float steps = Math.Max(1, Length / Guard.Positive(distance, nameof(distance)));
        points.Clear();
        for (int i = 0, count = Guard.PointCount(MathF.Floor(steps) + 1); i < count; i++)
            points.Add(GetPointAt(i / steps));
    }

    /// <summary>Scales a number of divisions to the curve's complexity: a spline needs that many for each point.</summary>
    public virtual int GetResolution(int divisions) => divisions;

    /// <inheritdoc/>
    public Vector2 GetRandomPoint(RandomSource random) => GetPointAt(random.Fraction());

    /// <summary>The t at which the curve comes nearest to a point.</summary>
    public virtual float GetNearestT(Vector2 point) =>
        CurveSearch.Minimize(this, Guard.Finite(point, nameof(point)), Vector2.DistanceSquared);

    /// <summary>The curve's point that is nearest to another.</summary>
    public Vector2 GetNearestPoint(Vector2 point) => GetPoint(GetNearestT(point));

    /// <summary>Has the curve tell a path of every change, without keeping that path alive.</summary>
    internal void ReportChangesTo(WeakReference<CurvePath> path) => _paths.Add(path);

    internal void StopReportingTo(WeakReference<CurvePath> path) => _paths.Remove(path);

    /// <summary>Drops the cached lengths and bounds, here and in every path that holds the curve.</summary>
    protected internal virtual void Invalidate()
    {
        _lengths.IsStale = true;
        _bounds = null;
        _paths.Invalidate();
    }

    /// <summary>The derivative with respect to t. Unless overridden, it is estimated from two near points.</summary>
    protected virtual Vector2 GetDerivative(float t) => Secant(t);

    /// <summary>Invalidates the curve, and passes a setter's value on.</summary>
    private protected T Changing<T>(T value)
    {
        Invalidate();
        return value;
    }

    private protected virtual Rectangle MeasureBounds()
    {
        Vector2 Furthest(Vector2 against) => GetPoint(CurveSearch.Minimize(this, against, Vector2.Dot));
        return Rectangle.FromPoints(Furthest(Vector2.UnitX), Furthest(-Vector2.UnitX), Furthest(Vector2.UnitY), Furthest(-Vector2.UnitY));
    }

    private static Vector2[] Sample(float steps, Func<float, Vector2> pointAt)
    {
        var points = new Vector2[Guard.PointCount(MathF.Floor(steps) + 1)];
        for (int i = 0; i < points.Length; i++)
            points[i] = pointAt(i == 0 ? 0 : i / steps);
        return points;
    }

    private float CountSteps(int? divisions, float stepRate, int fallback)
    {
        int given = Guard.NotNegative(divisions ?? 0, nameof(divisions));
        if (given > 0)
            return given;
        return Guard.NotNegative(stepRate, nameof(stepRate)) > 0 ? Length / stepRate : fallback;
    }

    private ArcLengthTable LengthsBy(int? divisions) => divisions is { } count && count != ArcLengthDivisions
        ? new ArcLengthTable().Measure(this, Guard.InRange(count, 1, 1 << 20, nameof(divisions)))
        : Lengths;

    private Vector2 Secant(float t)
    {
        // Wide enough that rounding in the two points does not show.
        const float Reach = 1f / 512;
        float from = MathF.Max(0, t - Reach);
        float to = MathF.Min(1, t + Reach);
        return (GetPoint(to) - GetPoint(from)) / (to - from);
    }
}
