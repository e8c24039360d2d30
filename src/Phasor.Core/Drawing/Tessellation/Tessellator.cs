using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Rendering;
using static Phasor.OutlineMath;

namespace Phasor;

/// <summary>One fill, or with a pen one stroke, of some of a drawing's segments.</summary>
internal readonly record struct Paint(Range Segments, CornerColors Colors, Pen? Pen, FillRule Rule, Matrix3x2 Transform);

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
    private readonly List<Vector2> _hubs = [];
    private readonly TrapezoidSweep _sweep = new();
    private readonly BoundaryTracer _tracer = new();
    private QuadMesh _mesh = new();
    private CornerColors _colors;
    private Matrix3x2 _toShare;
    private bool _needsBands;

    /// <summary>The outline of what a paint covers, before its transform. The next call overwrites it.</summary>
    public Contours OutlineOf(in Paint paint, ReadOnlySpan<PathSegment> segments, float zoom)
    {
        var lines = Flattener.Flatten(segments[paint.Segments], Tolerance / zoom, _lines);
        return paint.Pen is { } pen ? new Stroker(pen, Tolerance / zoom, _stroke, _hubs).Stroke(lines) : lines;
    }

    /// <summary>Adds a paint's quads to a mesh. Returns whether they overlap, which only a long opaque stroke's do, if allowed.</summary>
    public bool Add(in Paint paint, ReadOnlySpan<PathSegment> segments, bool smooth, bool mayOverlap, QuadMesh mesh)
    {
        // The work is done in pixels of the screen, where a tolerance and a soft edge have their meaning.
        var toPixels = paint.Transform * Matrix3x2.CreateScale(mesh.Scale);
        if (!Matrix3x2.Invert(toPixels, out var fromPixels))
            return false;

        var scale = QuadTransform.ScaleOf(toPixels);
        var outline = OutlineOf(paint, segments, MathF.Max(scale.X, scale.Y));
        var bounds = Rectangle.FromPoints(outline.Points);
        if (bounds.IsEmpty)
            return false;

        _mesh = mesh;
        _colors = paint.Colors;
        _toShare = fromPixels * Matrix3x2.CreateTranslation(-bounds.TopLeft) * Matrix3x2.CreateScale(Vector2.One / bounds.Size);
        outline.Transform(toPixels);

        // A thin stroke is faded by its width, which must then be the same in every direction.
        float width = (paint.Pen?.Width ?? 0) * MathF.Min(scale.X, scale.Y);
        if (mayOverlap && outline.Points.Length > LongestShortStroke && paint.Pen is not null && IsOpaque(paint.Colors)
            && (width >= 1 || MathF.Abs(scale.X - scale.Y) < 0.01f * scale.X))
        {
            AddOverlappingStroke(outline, toPixels, smooth ? MathF.Min(width, 1) : null);
            return true;
        }

        // A plain rectangle is one quad, and so looks like an image with the same tints.
        _needsBands = paint.Pen is null && outline.Points.Length > 4 && GradientBands.AreNeeded(paint.Colors);
        var rule = paint.Pen is null && paint.Rule == FillRule.EvenOdd ? WindingRule.Odd : WindingRule.NonZero;
        if (smooth)
            AddSmooth(outline, rule, isEvenlyThick: paint.Pen is not null);
        else
            AddInside(outline, rule);
        return false;
    }

    private static bool IsFilledAsFan(int winding, WindingRule rule) => winding > 0 || (winding < 0 && rule != WindingRule.Clockwise);

    private static bool IsOpaque(CornerColors colors) =>
        (colors.TopLeft.A & colors.TopRight.A & colors.BottomLeft.A & colors.BottomRight.A) == 255;

    /// <summary>Fills from each edge of a stroke's outline to the line itself, in a time that does not depend on crossings.</summary>
    /// <param name="outline">In pixels, as the stroker left it.</param>
    /// <param name="toPixels">What the outline has been through, and the hubs have not.</param>
    /// <param name="coverage">Its width in pixels up to 1, or null for hard edges.</param>
    private void AddOverlappingStroke(Contours outline, Matrix3x2 toPixels, float? coverage)
    {
        float side = MathF.CopySign(1, toPixels.GetDeterminant());
        _colors = _colors.Faded(coverage ?? 1);
        var allHubs = CollectionsMarshal.AsSpan(_hubs);
        foreach (ref var hub in allHubs)
            hub = PortableMath.Transform(hub, toPixels);

        for (int run = 0, first = 0; run < outline.Count; first += outline[run++].Length)
        {
            var points = outline[run];
            var hubs = allHubs.Slice(first, points.Length);
            for (int i = 0; i < points.Length; i++)
            {
                // On the inside of a tight turn the outline goes by way of the line, and those edges lie within the stroke.
                int before = (i + points.Length - 1) % points.Length;
                int next = (i + 1) % points.Length;
                int after = (i + 2) % points.Length;
                if (points[i] == hubs[i] || points[next] == hubs[next] || points[i] == points[next])
                    continue;

                Vector2 normal = side * NormalAfter(points, i);
                Vector2 earlier = points[before] == hubs[before] ? normal : side * NormalAfter(points, before);
                Vector2 later = points[after] == hubs[after] ? normal : side * NormalAfter(points, next);
                Spoke from = new(hubs[i], points[i], IsSharp(earlier, normal) ? normal : Outwards(earlier, normal));
                Spoke to = new(hubs[next], points[next], IsSharp(normal, later) ? normal : Outwards(normal, later));
                AddBetween(from, to, coverage);
                if (IsSharp(normal, later) && coverage == 1)
                    AddBetween(to, to with { Outwards = later }, coverage);
            }
        }
    }

    private void AddBetween(Spoke from, Spoke to, float? coverage)
    {
        float inset = coverage / 2 ?? 0;
        Vector2 innerFrom = from.Edge - from.Outwards * inset;
        Vector2 innerTo = to.Edge - to.Outwards * inset;
        if (coverage is not null)
            AddQuad(innerFrom + from.Outwards, innerTo + to.Outwards, innerFrom, innerTo, fadesOut: true);
        if (coverage is not < 1)
            AddQuad(innerFrom, innerTo, from.Hub, to.Hub);
    }

    private void AddSmooth(Contours outline, WindingRule rule, bool isEvenlyThick)
    {
        int winding = ConvexWinding(outline);
        var boundary = winding != 0 ? outline : _tracer.Trace(_sweep.Run(outline, rule), _boundary);
        if (winding < 0)
            boundary[0].Reverse();

        // Separate pieces each have their own thickness, but with a hole among them it is not known which belong together.
        float thinnest = 1;
        for (int run = 0; run < boundary.Count && !isEvenlyThick; run++)
            thinnest = MathF.Min(thinnest, Thickness(boundary, run, run + 1));

        var colors = _colors;
        for (int run = 0, step = thinnest is >= 0 and < 1 ? 1 : boundary.Count; run < boundary.Count; run += step)
        {
            // What is thinner than a pixel cannot shrink by that much, so it is drawn fainter instead.
            float coverage = MathF.Min(Thickness(boundary, run, run + step), 1);
            if (!(coverage > 0))
                continue;

            _colors = colors.Faded(coverage);
            AddWithSoftEdge(boundary, run, run + step, inset: coverage / 2, isThin: coverage < 1);
            if (coverage == 1 || isEvenlyThick || winding != 0)
                continue;

            // That was its mean thickness, so the parts that are thick get the rest of their colour now.
            Color Rest(Color color) => color.Faded((1 - coverage) / (1 - coverage * color.A / 255));
            _colors = new(Rest(colors.TopLeft), Rest(colors.TopRight), Rest(colors.BottomLeft), Rest(colors.BottomRight));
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
                Vector2 before = NormalAfter(points, i + points.Length - 1);
                Vector2 after = NormalAfter(points, i);
                _inner.Add(points[i] - before / 2);
                _inner.Add(
                    Vector2.Cross(before, after) > 0 ? points[i] : points[i] - Vector2.Normalize(before + after + new Vector2(1e-9f)) / 2);
                _inner.Add(points[i] - after / 2);
            }

            _inner.End(isClosed: true);
        }

        return _tracer.Trace(_sweep.Run(_inner, WindingRule.Clockwise), _core);
    }

    /// <summary>Shrinks the inside, and puts a strip round it that fades out over one pixel.</summary>
    private void AddWithSoftEdge(Contours boundary, int firstRun, int endRun, float inset, bool isThin)
    {
        void AddCorner(Vector2 point, Vector2 outwards)
        {
            _inner.Add(point - outwards * inset);
            _outer.Add(point + outwards * (1 - inset));
        }

        _inner.Clear();
        _outer.Clear();
        for (int run = firstRun; run < endRun; run++)
        {
            var points = boundary[run];
            for (int i = 0; i < points.Length && points.Length >= 3; i++)
            {
                Vector2 before = NormalAfter(points, i + points.Length - 1);
                Vector2 after = NormalAfter(points, i);
                if (isThin && IsSharp(before, after))
                {
                    AddCorner(points[i], before);
                    AddCorner(points[i], default);
                    AddCorner(points[i], after);
                }
                else
                {
                    AddCorner(points[i], Outwards(before, after));
                }
            }

            for (int i = 0, last = _inner.Open.Length - 1; i < _inner.Open.Length; last = i++)
                AddQuad(_outer.Open[last], _outer.Open[i], _inner.Open[last], _inner.Open[i], fadesOut: true);
            _inner.End(isClosed: true);
            _outer.End(isClosed: true);
        }

        AddInside(_inner, WindingRule.Clockwise);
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
                AddQuad(points[left], points[left + 1], points[right], points[right - 1]);
            return;
        }

        // Each trapezoid takes in its neighbours' corners, so that no crack opens between them when the mesh is turned.
        var corners = _sweep.Run(outline, rule).Corners;
        foreach (var (topLeft, topRight, bottomLeft, bottomRight) in _sweep.Trapezoids)
        {
            for (int top = topLeft, bottom = bottomLeft; top < topRight || bottom < bottomRight;)
            {
                Vector2 fromTop = corners[top];
                Vector2 fromBottom = corners[bottom];
                AddQuad(fromTop, corners[top += top < topRight ? 1 : 0], fromBottom, corners[bottom += bottom < bottomRight ? 1 : 0]);
            }
        }
    }

    private void AddQuad(Vector2 a, Vector2 b, Vector2 c, Vector2 d, bool fadesOut = false)
    {
        var quad = new Quad(a, b, c, d);
        var colors = _colors.IsUniform ? _colors : _colors.At(new QuadTransform(_toShare).Apply(quad));
        if (fadesOut)
            colors = colors with { TopLeft = colors.TopLeft with { A = 0 }, TopRight = colors.TopRight with { A = 0 } };
        _mesh.Add(new(white, quad * VectorLanes.Twice(Vector2.One / _mesh.Scale), white.TexCoords, colors));
    }

    /// <summary>A point of a line, a point on the edge of its stroke, and the step that moves that edge out by a pixel.</summary>
    private readonly record struct Spoke(Vector2 Hub, Vector2 Edge, Vector2 Outwards);
}
