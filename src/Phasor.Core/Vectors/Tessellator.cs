using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>One fill, or with a pen one stroke, of some of a drawing's segments.</summary>
internal readonly record struct Paint(Range Segments, CornerColors Colors, Pen? Pen, FillRule Rule, Matrix3x2 Transform);

/// <summary>Turns fills and strokes into quads that cover each pixel once. A game has one, and all its drawings share the memory.</summary>
/// <param name="white">The frame that the quads show.</param>
internal sealed class Tessellator(Frame white)
{
    // In pixels. A mesh serves zooms of up to a tenth more than it was built for.
    private const float Tolerance = 0.07f;

    private readonly Contours _lines = new(), _stroke = new(), _boundary = new(), _inner = new(), _outer = new();
    private readonly Sweep _sweep = new();
    private readonly BoundaryTracer _tracer = new();
    private QuadMesh _mesh = new();
    private CornerColors _colors;
    private Matrix3x2 _toShare;

    /// <summary>The outline of what a paint covers, before its transform. The next call overwrites it.</summary>
    public Contours OutlineOf(in Paint paint, ReadOnlySpan<PathSegment> segments, float zoom)
    {
        var lines = Flattener.Flatten(segments[paint.Segments], Tolerance / zoom, _lines);
        return paint.Pen is { } pen ? new Stroker(pen, Tolerance / zoom, _stroke).Stroke(lines) : lines;
    }

    public void Add(in Paint paint, ReadOnlySpan<PathSegment> segments, bool smooth, QuadMesh mesh)
    {
        // The work is done in pixels of the screen, where a tolerance and a soft edge have their meaning.
        var toPixels = paint.Transform * Matrix3x2.CreateScale(mesh.Scale);
        if (!Matrix3x2.Invert(toPixels, out var fromPixels))
            return;

        var scale = Placement.ScaleOf(toPixels);
        var outline = OutlineOf(paint, segments, MathF.Max(scale.X, scale.Y));
        var bounds = Rectangle.FromPoints(outline.Points);
        if (bounds.IsEmpty)
            return;

        (_mesh, _colors) = (mesh, paint.Colors);
        _toShare = fromPixels * Matrix3x2.CreateTranslation(-bounds.TopLeft) * Matrix3x2.CreateScale(Vector2.One / bounds.Size);
        outline.Transform(toPixels);

        var rule = paint.Pen is null && paint.Rule == FillRule.EvenOdd ? Inside.Odd : Inside.NonZero;
        if (smooth)
            AddSmooth(outline, rule);
        else
            AddInside(outline, rule);
    }

    private static float Cross(Vector2 a, Vector2 b) => a.X * b.Y - a.Y * b.X;

    /// <summary>1 for one convex outline that runs clockwise, -1 for one that runs the other way, and 0 for anything else.</summary>
    private static int ConvexWinding(Contours outline)
    {
        if (outline.Count != 1 || outline[0] is not { Length: >= 3 } points)
            return 0;

        int winding = 0, turnsBack = 0, heading = 0;
        var before = points[^1] - points[^2];
        for (int i = 0, last = points.Length - 1; i < points.Length; last = i++)
        {
            var edge = points[i] - points[last];
            float turn = Cross(before, edge);
            if (!float.IsFinite(turn) || turn * winding < 0 || (turn == 0 && Vector2.Dot(before, edge) <= 0))
                return 0;

            // A pentagram turns the same way at every corner too, but goes up and down more than once.
            turnsBack += edge.Y * heading < 0 ? 1 : 0;
            (winding, heading, before) = (turn == 0 ? winding : Math.Sign(turn), edge.Y == 0 ? heading : Math.Sign(edge.Y), edge);
        }

        return turnsBack <= 2 ? winding : 0;
    }

    /// <summary>The shorter side of a rectangle with the same area and perimeter, which for a thin shape is its width.</summary>
    private static float Thickness(Contours boundary)
    {
        double twiceArea = 0, perimeter = 0;
        for (int run = 0; run < boundary.Count; run++)
        {
            var points = boundary[run];
            for (int i = 0, last = points.Length - 1; i < points.Length; last = i++)
            {
                twiceArea += Cross(points[last] - points[0], points[i] - points[0]);
                perimeter += Vector2.Distance(points[last], points[i]);
            }
        }

        double area = twiceArea / 2, meanSide = perimeter / 4;
        return meanSide > 0 ? (float)(area / (meanSide + Math.Sqrt(Math.Max(0, meanSide * meanSide - area)))) : 0;
    }

    /// <summary>The step outwards at a corner that moves both of its edges by one pixel, but is never longer than two.</summary>
    private static Vector2 Outwards(ReadOnlySpan<Vector2> points, int corner)
    {
        var before = new Line(points[(corner + points.Length - 1) % points.Length], points[corner]).Normal;
        var after = new Line(points[corner], points[(corner + 1) % points.Length]).Normal;
        return (before + after) / MathF.Max(1 + Vector2.Dot(before, after), (before + after).Length() / 2 + 1e-6f);
    }

    /// <summary>Shrinks the inside by half a pixel, and puts a strip round it that fades out over one.</summary>
    private void AddSmooth(Contours outline, Inside rule)
    {
        int winding = ConvexWinding(outline);
        var boundary = winding != 0 ? outline : _tracer.Trace(_sweep.Run(outline, rule), _boundary);
        if (winding < 0)
            boundary[0].Reverse();

        // What is thinner than a pixel cannot shrink by that much, so it is drawn fainter instead.
        float coverage = MathF.Min(Thickness(boundary), 1), inset = coverage / 2;
        if (!(coverage > 0))
            return;

        _colors = _colors.Faded(coverage);
        _inner.Clear();
        _outer.Clear();
        for (int run = 0; run < boundary.Count; run++)
        {
            var points = boundary[run];
            for (int i = 0; i < points.Length && points.Length >= 3; i++)
            {
                var outwards = Outwards(points, i);
                _inner.Add(points[i] - outwards * inset);
                _outer.Add(points[i] + outwards * (1 - inset));
            }

            for (int i = 0, last = _inner.Open.Length - 1; i < _inner.Open.Length; last = i++)
                AddQuad(_outer.Open[last], _outer.Open[i], _inner.Open[last], _inner.Open[i], fadesOut: true);
            _inner.End(isClosed: true);
            _outer.End(isClosed: true);
        }

        AddInside(_inner, Inside.Clockwise);
    }

    private void AddInside(Contours outline, Inside rule)
    {
        if (ConvexWinding(outline) is var winding && (winding > 0 || (winding < 0 && rule != Inside.Clockwise)))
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
                Vector2 fromTop = corners[top], fromBottom = corners[bottom];
                AddQuad(fromTop, corners[top += top < topRight ? 1 : 0], fromBottom, corners[bottom += bottom < bottomRight ? 1 : 0]);
            }
        }
    }

    private void AddQuad(Vector2 a, Vector2 b, Vector2 c, Vector2 d, bool fadesOut = false)
    {
        var quad = new Quad(a, b, c, d);
        var colors = _colors.IsUniform ? _colors : _colors.At(new Placement(_toShare).Apply(quad));
        if (fadesOut)
            colors = colors with { TopLeft = colors.TopLeft with { A = 0 }, TopRight = colors.TopRight with { A = 0 } };
        _mesh.Add(new(white, quad * Lanes.Twice(Vector2.One / _mesh.Scale), white.TexCoords, colors));
    }
}
