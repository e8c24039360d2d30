using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;
using Phasor.Rendering;
using static Phasor.OutlineMath;

namespace Phasor;

/// <summary>One fill, or with a pen one stroke, of some of a drawing's segments.</summary>
internal readonly record struct Paint(
    Range Segments, CornerColors Colors, Pen? Pen, FillRule Rule, Matrix3x2 Transform, Gradient? Gradient = null);

/// <summary>
/// Turns fills and strokes into quads, which as a rule cover each pixel once. A game has one, and all its drawings share the memory.
/// </summary>
/// <param name="white">The frame that the quads show.</param>
internal sealed class Tessellator(Frame white)
{
    // In pixels. A mesh serves zooms of up to a tenth more than it was built for.
    private const float Tolerance = 0.07f;

    // In points of its outline. Up to here, cutting a stroke so that it never overlaps is quick however often it crosses itself.
    private const int LongestShortStroke = 128;

    private readonly Contours _lines = new(), _stroke = new(), _boundary = new(), _inner = new(), _outer = new();
    private readonly Contours _core = new(), _banded = new();
    private readonly ScratchList<Point2> _hubs = new();
    private readonly QuadPainter _painter = new(white);
    private readonly TrapezoidSweep _sweep = new();
    private readonly BoundaryTracer _tracer = new();
    private Stroker _stroker;
    private bool _needsBands;

    /// <summary>The outline of what a paint covers, before its transform. The next call overwrites it.</summary>
    public Contours OutlineOf(in Paint paint, ReadOnlySpan<PathSegment> segments, float zoom)
    {
        var lines = Flattener.Flatten(segments[paint.Segments], Tolerance / zoom, _lines);
        if (paint.Pen is not { } pen)
            return lines;

        _stroker = new(pen, Tolerance / zoom, _stroke, _hubs);
        return _stroker.Stroke(lines);
    }

    /// <summary>Adds a paint's quads to a mesh. Returns whether they overlap, which only an opaque stroke's do, if allowed.</summary>
    public bool Add(in Paint paint, ReadOnlySpan<PathSegment> segments, bool smooth, bool mayOverlap, QuadMesh mesh)
    {
        // The work is done in pixels of the screen, where a tolerance and a soft edge have their meaning.
        var toPixels = ScaledBy(paint.Transform, mesh.Scale);
        if (!(MathF.Abs(toPixels.GetDeterminant()) >= float.Epsilon))
            return false;

        var scale = QuadTransform.ScaleOf(toPixels);
        var outline = OutlineOf(paint, segments, MathF.Max(scale.X, scale.Y));
        var bounds = outline.Bounds;
        if (bounds.IsEmpty)
            return false;

        bool isUniform = paint.Colors.IsUniform;
        _painter.Begin(mesh, paint.Colors, isUniform ? default : ToShare(toPixels, bounds));
        outline.Transform(toPixels);

        // A thin stroke is faded by its width, which must then be the same in every direction.
        float width = (paint.Pen?.Width ?? 0) * MathF.Min(scale.X, scale.Y);
        if (paint.Pen is not null && (width >= 1 || MathF.Abs(scale.X - scale.Y) < 0.01f * scale.X))
        {
            // The soft edges still meet inside a sharp turn.
            bool staysApart = isUniform && !_stroker.HasTightTurn && StrokeStrips.StaysApart(_lines);
            bool coversOnce = staysApart && !_stroker.HasSharpTurn;
            if (coversOnce || (mayOverlap && IsOpaque(paint.Colors) && (staysApart || outline.PointCount > LongestShortStroke)))
            {
                StrokeStrips.Add(_painter, outline, _hubs.Span, toPixels, smooth ? MathF.Min(width, 1) : null);
                return !coversOnce;
            }
        }

        // A plain rectangle is one quad, and so looks like an image with the same tints.
        _needsBands = !isUniform && paint.Pen is null && outline.PointCount > 4 && GradientBands.AreNeeded(paint.Colors);
        var rule = paint.Pen is null && paint.Rule == FillRule.EvenOdd ? WindingRule.Odd : WindingRule.NonZero;
        if (smooth)
            AddSmooth(outline, rule, isEvenlyThick: paint.Pen is not null);
        else
            AddInside(outline, rule);
        return false;
    }

    private static Matrix3x2 ScaledBy(in Matrix3x2 matrix, Vector2 scale) => new(
        matrix.M11 * scale.X, matrix.M12 * scale.Y, matrix.M21 * scale.X, matrix.M22 * scale.Y, matrix.M31 * scale.X, matrix.M32 * scale.Y);

    private static Matrix3x2 ToShare(in Matrix3x2 toPixels, Rectangle bounds)
    {
        Matrix3x2.Invert(toPixels, out var fromPixels);
        return fromPixels * Matrix3x2.CreateTranslation(-bounds.TopLeft) * Matrix3x2.CreateScale(Vector2.One / bounds.Size);
    }

    private static bool IsFilledAsFan(int winding, WindingRule rule) => winding > 0 || (winding < 0 && rule != WindingRule.Clockwise);

    private static bool IsOpaque(CornerColors colors) =>
        (colors.TopLeft.A & colors.TopRight.A & colors.BottomLeft.A & colors.BottomRight.A) == 255;

    private void AddSmooth(Contours outline, WindingRule rule, bool isEvenlyThick)
    {
        int winding = ConvexWinding(outline);
        var boundary = winding != 0 ? outline : _tracer.Trace(_sweep.Run(outline, rule), _boundary);
        if (winding < 0)
            boundary[0].Reverse();

        // Separate pieces each have their own thickness, but with a hole among them it is not known which belong together.
        float thinnest = 1;
        for (int run = 0; run < boundary.Count && boundary.Count > 1 && !isEvenlyThick; run++)
            thinnest = MathF.Min(thinnest, Thickness(boundary, run, run + 1));

        var colors = _painter.Colors;
        for (int run = 0, step = thinnest is >= 0 and < 1 ? 1 : boundary.Count; run < boundary.Count; run += step)
        {
            // What is thinner than a pixel cannot shrink by that much, so it is drawn fainter instead.
            float coverage = MathF.Min(Thickness(boundary, run, run + step), 1);
            if (!(coverage > 0))
                continue;

            _painter.Colors = colors.Faded(coverage);
            AddWithSoftEdge(boundary, run, run + step, inset: coverage / 2, isThin: coverage < 1);
            if (coverage == 1 || isEvenlyThick || winding != 0)
                continue;

            // That was its mean thickness, so the parts that are thick get the rest of their colour now.
            Color Rest(Color color) => color.Faded((1 - coverage) / (1 - coverage * color.A / 255));
            _painter.Colors = new(Rest(colors.TopLeft), Rest(colors.TopRight), Rest(colors.BottomLeft), Rest(colors.BottomRight));
            var core = CoreOf(boundary, run, run + step);
            AddWithSoftEdge(core, 0, core.Count, inset: 0, isThin: false);
        }
    }

    /// <summary>The outlines of what lies over half a pixel from every edge.</summary>
    private Contours CoreOf(Contours boundary, int firstRun, int endRun)
    {
        _inner.Clear();
        for (int run = firstRun; run < endRun; run++)
        {
            var points = boundary[run];
            for (int i = 0; i < points.Length; i++)
            {
                // Going by way of a convex corner makes whatever the shrinking turns inside out wind backwards.
                var before = NormalOf(points[(i + points.Length - 1) % points.Length], points[i]);
                var after = NormalOf(points[i], points[Next(i, points.Length)]);
                var between = before + after + new Point2(1e-9f, 1e-9f);
                _inner.Add(points[i] - before / 2);
                _inner.Add(Point2.Cross(before, after) > 0 ? points[i] : points[i] - between / between.Length() / 2);
                _inner.Add(points[i] - after / 2);
            }

            _inner.End(isClosed: true);
        }

        return _tracer.Trace(_sweep.Run(_inner, WindingRule.Clockwise), _core);
    }

    /// <summary>Shrinks the inside, and puts a strip round it that fades out over one pixel.</summary>
    private void AddWithSoftEdge(Contours boundary, int firstRun, int endRun, float inset, bool isThin)
    {
        _inner.Clear();
        _outer.Clear();
        for (int run = firstRun; run < endRun; run++)
        {
            var points = boundary[run];
            if (points.Length < 3)
                continue;

            var after = NormalOf(points[^1], points[0]);
            for (int i = 0; i < points.Length; i++)
            {
                var before = after;
                after = NormalOf(points[i], points[Next(i, points.Length)]);
                if (isThin && IsSharp(before, after))
                {
                    AddCorner(points[i], before, inset);
                    AddCorner(points[i], default, inset);
                    AddCorner(points[i], after, inset);
                }
                else
                {
                    AddCorner(points[i], Outwards(before, after), inset);
                }
            }

            var inner = _inner.Open;
            var outer = _outer.Open;
            for (int i = 0, last = inner.Length - 1; i < inner.Length; last = i++)
                _painter.Add(outer[last], outer[i], inner[last], inner[i], fadesOut: true);
            _inner.End(isClosed: true);
            _outer.End(isClosed: true);
        }

        AddInside(_inner, WindingRule.Clockwise);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCorner(Point2 point, Point2 outwards, float inset)
    {
        _inner.Add(point - outwards * inset);
        _outer.Add(point + outwards * (1 - inset));
    }

    private void AddInside(Contours outline, WindingRule rule)
    {
        if (_needsBands)
        {
            outline = GradientBands.Cut(outline, _banded);
        }
        else if (IsFilledAsFan(ConvexWinding(outline), rule))
        {
            var points = outline[0];
            for (int left = 0, right = points.Length - 1; right - left >= 2; left++, right--)
                _painter.Add(points[left], points[left + 1], points[right], points[right - 1]);
            return;
        }

        // Each trapezoid takes in its neighbours' corners, so that no crack opens between them when the mesh is turned.
        var corners = _sweep.Run(outline, rule).Corners;
        foreach (var (topLeft, topRight, bottomLeft, bottomRight) in _sweep.Trapezoids)
        {
            for (int top = topLeft, bottom = bottomLeft; top < topRight || bottom < bottomRight;)
            {
                var fromTop = corners[top];
                var fromBottom = corners[bottom];
                top += top < topRight ? 1 : 0;
                bottom += bottom < bottomRight ? 1 : 0;
                _painter.Add(fromTop, corners[top], fromBottom, corners[bottom]);
            }
        }
    }
}
