using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Curves;
using Phasor.Geometry;

namespace Phasor;

internal enum SegmentKind : byte
{
    Move,
    Line,
    Cubic,
    Arc,
    Close,
}

/// <summary>A step of a path. A cubic has its two controls and its end; an arc its centre, its radii, and its start and sweep.</summary>
internal readonly record struct PathSegment(SegmentKind Kind, Vector2 A = default, Vector2 B = default, Vector2 C = default);

/// <summary>Notes a path as exact steps, which are cut into straight lines only once the zoom is known.</summary>
internal sealed class PathBuilder
{
    private readonly List<PathSegment> _segments = [];
    private Vector2 _start;
    private Vector2? _pen;

    public ReadOnlySpan<PathSegment> Segments => CollectionsMarshal.AsSpan(_segments);

    /// <summary>The radians from one angle to another, going one way round; a whole turn at most.</summary>
    public static float Sweep(float start, float end, bool counterClockwise)
    {
        float apart = counterClockwise ? start - end : end - start;
        float sweep = MathF.Abs(apart) >= MathF.Tau - 1e-5f ? MathF.Tau : Angles.Normalize(apart);
        return counterClockwise ? -sweep : sweep;
    }

    public PathBuilder Clear()
    {
        _segments.Clear();
        _pen = null;
        return this;
    }

    public PathBuilder MoveTo(Vector2 point) => Add(new(SegmentKind.Move, point), _start = point);

    public PathBuilder LineTo(Vector2 point) => _pen is null ? MoveTo(point) : Add(new(SegmentKind.Line, point), point);

    public PathBuilder QuadraticTo(Vector2 control, Vector2 end) =>
        CubicTo(PortableMath.Lerp(_pen ?? control, control, 2f / 3), PortableMath.Lerp(end, control, 2f / 3), end);

    public PathBuilder CubicTo(Vector2 first, Vector2 second, Vector2 end) =>
        (_pen is null ? MoveTo(first) : this).Add(new(SegmentKind.Cubic, first, second, end), end);

    /// <summary>Goes straight to the start of an arc, and along it.</summary>
    public PathBuilder Arc(Vector2 center, Vector2 radii, float start, float sweep)
    {
        radii = Vector2.Abs(radii);
        return LineTo(center + Angles.ToDirection(start) * radii)
            .Add(new(SegmentKind.Arc, center, radii, new(start, sweep)), center + Angles.ToDirection(start + sweep) * radii);
    }

    public PathBuilder Close() => _pen is null ? this : Add(new(SegmentKind.Close), _start);

    public PathBuilder Lines(ReadOnlySpan<Vector2> points, bool close)
    {
        _pen = null;
        foreach (var point in points)
            LineTo(point);
        return close ? Close() : this;
    }

    public PathBuilder Box(Rectangle box, CornerRadii radii = default)
    {
        if (radii == default)
            return Lines([box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft], close: true);

        box = Rectangle.FromPoints(box.TopLeft, box.BottomRight);
        float most = MathF.Min(box.Width, box.Height) / 2;
        void Corner(Vector2 corner, Vector2 inwards, float radius, int quarter)
        {
            radius = MathF.Min(Guard.NotNegative(radius, nameof(radius)), most);
            Arc(corner + inwards * radius, new(radius), quarter * Angles.QuarterTurn, Angles.QuarterTurn);
        }

        _pen = null;
        Corner(box.TopLeft, new(1, 1), radii.TopLeft, 2);
        Corner(box.TopRight, new(-1, 1), radii.TopRight, 3);
        Corner(box.BottomRight, new(-1, -1), radii.BottomRight, 0);
        Corner(box.BottomLeft, new(1, -1), radii.BottomLeft, 1);
        return Close();
    }

    public PathBuilder Oval(Vector2 center, Vector2 radii) => Lines([], close: false).Arc(center, radii, 0, MathF.Tau).Close();

    /// <summary>A wedge of a circle. A whole turn has no spoke.</summary>
    public PathBuilder Slice(Vector2 center, float radius, float start, float sweep) =>
        MathF.Abs(sweep) == MathF.Tau ? Oval(center, new(radius)) : MoveTo(center).Arc(center, new(radius), start, sweep).Close();

    public PathBuilder Shape<T>(T shape) where T : IShape => shape switch
    {
        Rectangle box => Box(box),
        Circle circle => Oval(circle.Center, new(circle.Radius)),
        Ellipse ellipse => Oval(ellipse.Center, ellipse.Radii),
        Triangle triangle => Lines([triangle.A, triangle.B, triangle.C], close: true),
        Line line => Lines([line.Start, line.End], close: false),
        Polygon polygon => Lines(polygon.Points, close: true),
        null => throw new ArgumentNullException(nameof(shape)),
        _ => Lines(shape.GetPoints(128), shape.IsClosed),
    };

    /// <summary>A curve as it is, or else as straight lines between a number of points on each of its parts.</summary>
    public PathBuilder Curve(Curve curve, int? points)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var parts = (curve as CurvePath)?.Curves;
        _pen = null;
        for (int i = 0; i < (parts?.Count ?? 1); i++)
        {
            var part = parts?[i] ?? curve;
            if (part is not MoveToCurve && (part.Enabled || parts is null))
                Trace(part, points);
        }

        return curve is CurvePath { AutoClose: true } || (_pen is { } end && Vector2.Distance(end, _start) <= Line.Tolerance)
            ? Close()
            : this;
    }

    /// <summary>Tells it where its last point and its outline's first are in the coordinates of the steps to come.</summary>
    public void TransformPen(Matrix3x2 matrix)
    {
        _start = PortableMath.Transform(_start, matrix);
        _pen = _pen is { } pen ? PortableMath.Transform(pen, matrix) : null;
    }

    /// <summary>Adds the steps of another path, under a matrix.</summary>
    public void Append(ReadOnlySpan<PathSegment> segments, Matrix3x2 matrix)
    {
        Vector2 At(Vector2 point) => PortableMath.Transform(point, matrix);
        foreach (var (kind, a, b, c) in segments)
        {
            if (kind != SegmentKind.Arc)
            {
                _segments.Add(new(kind, At(a), At(b), At(c)));
                continue;
            }

            // An arc's axes are upright, so it becomes cubics. Of an eighth of a turn, they stray by four millionths of the radius.
            int pieces = (int)MathF.Ceiling(MathF.Abs(c.Y) / (MathF.Tau / 8));
            for (int piece = 0; piece < pieces; piece++)
            {
                float step = c.Y / pieces;
                float handle = 4f / 3 * PortableMath.Tan(step / 4);
                Vector2 from = Angles.ToDirection(c.X + piece * step);
                Vector2 to = Angles.ToDirection(c.X + (piece + 1) * step);
                Vector2 first = from + new Vector2(-from.Y, from.X) * handle;
                Vector2 second = to - new Vector2(-to.Y, to.X) * handle;
                _segments.Add(new(SegmentKind.Cubic, At(a + first * b), At(a + second * b), At(a + to * b)));
            }
        }
    }

    private void Trace(Curve curve, int? points)
    {
        if (_pen is not { } pen || Vector2.Distance(pen, curve.StartPoint) > 0.01f)
            MoveTo(curve.StartPoint);

        int pieces = points is { } count ? Guard.InRange(count, 2, 1 << 20, nameof(points)) - 1 : curve switch
        {
            LineCurve or QuadraticBezierCurve or CubicBezierCurve => 1,
            SplineCurve spline => spline.Points.Length - 1,
            _ => Math.Max(16, curve.ArcLengthDivisions / 3),
        };

        for (int piece = 0; piece < pieces; piece++)
        {
            Vector2 At(int thirds) => curve.GetPoint((piece + thirds / 3f) / pieces);
            if (points is not null || curve is LineCurve)
            {
                LineTo(At(3));
                continue;
            }

            // The cubic through four points, which for a Bézier curve or a spline's segment is that very curve.
            Vector2 from = At(0);
            Vector2 first = At(1) - from;
            Vector2 second = At(2) - from;
            Vector2 to = At(3) - from;
            CubicTo(from + (18 * first - 9 * second + 2 * to) / 6, from + (18 * second - 9 * first - 5 * to) / 6, At(3));
        }
    }

    private PathBuilder Add(PathSegment segment, Vector2 pen)
    {
        Guard.Finite(segment.A + segment.B + segment.C, "A drawing's coordinates");
        _segments.Add(segment);
        _pen = pen;
        return this;
    }
}
