using System.Numerics;
using System.Runtime.CompilerServices;
using static Phasor.OutlineMath;

namespace Phasor;

/// <summary>
/// Fills a stroke from each edge of its outline to the line itself. That takes a time which does not depend on crossings, but wherever
/// the stroke lies over itself, so do its quads.
/// </summary>
internal static class StrokeStrips
{
    /// <summary>Whether the stroke of some lines plainly cannot lie over itself, given that none of its turns is tight.</summary>
    public static bool StaysApart(Contours lines)
    {
        if (lines.Count != 1 || lines[0] is not { Length: >= 3 } points)
            return false;
        if (lines.IsClosed(0))
            return ConvexWinding(lines) != 0;

        // A line that always heads within 60 degrees of its end never comes back to itself.
        var chord = points[^1] - points[0];
        float least = chord.Length() / 2;
        for (int i = 1; i < points.Length; i++)
        {
            var edge = points[i] - points[i - 1];
            if (!(Point2.Dot(edge, chord) > least * edge.Length()))
                return false;
        }

        return true;
    }

    /// <param name="painter">Takes the quads.</param>
    /// <param name="outline">In pixels, as the stroker left it.</param>
    /// <param name="hubs">For each of its points, that of the line.</param>
    /// <param name="toPixels">What the outline has been through, and the hubs have not.</param>
    /// <param name="coverage">Its width in pixels up to 1, or null for hard edges.</param>
    public static void Add(QuadPainter painter, Contours outline, Span<Point2> hubs, in Matrix3x2 toPixels, float? coverage)
    {
        painter.Colors = painter.Colors.Faded(coverage ?? 1);
        foreach (ref var hub in hubs)
            hub = hub.Transformed(toPixels);

        var strip = new Strip(painter, coverage / 2 ?? 0, HasSoftEdge: coverage is not null, IsSolid: coverage is not < 1);
        for (int run = 0, first = 0; run < outline.Count; first += outline[run++].Length)
            AddRun(strip, outline[run], hubs.Slice(first, outline[run].Length), side: MathF.CopySign(1, toPixels.GetDeterminant()));
    }

    private static void AddRun(in Strip strip, ReadOnlySpan<Point2> points, ReadOnlySpan<Point2> hubs, float side)
    {
        // On the inside of a tight turn the outline goes by way of the line, and those edges lie within the stroke.
        int next = Next(0, points.Length);
        bool isOnLine = points[0].IsAt(hubs[0]);
        bool isNextOnLine = points[next].IsAt(hubs[next]);
        bool wasOnLine = points[^1].IsAt(hubs[^1]);
        var earlier = NormalOf(points[^1], points[0]) * side;
        var normal = NormalOf(points[0], points[next]) * side;
        for (int i = 0; i < points.Length; i++)
        {
            int after = Next(next, points.Length);
            bool isAfterOnLine = points[after].IsAt(hubs[after]);
            var later = NormalOf(points[next], points[after]) * side;
            if (!isOnLine && !isNextOnLine && !points[i].IsAt(points[next]))
            {
                var before = wasOnLine ? normal : earlier;
                var beyond = isAfterOnLine ? normal : later;
                bool endsSharply = IsSharp(normal, beyond);
                var from = IsSharp(before, normal) ? normal : Outwards(before, normal);
                var to = endsSharply ? normal : Outwards(normal, beyond);
                strip.Add(hubs[i], points[i], from, hubs[next], points[next], to);
                if (endsSharply && strip is { HasSoftEdge: true, IsSolid: true })
                    strip.AddCorner(hubs[next], points[next], to, beyond);
            }

            wasOnLine = isOnLine;
            isOnLine = isNextOnLine;
            isNextOnLine = isAfterOnLine;
            earlier = normal;
            normal = later;
            next = after;
        }
    }

    private readonly record struct Strip(QuadPainter Painter, float Inset, bool HasSoftEdge, bool IsSolid)
    {
        /// <summary>Each end is a point of the line, one on the stroke's edge, and the step that moves that out by a pixel.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Point2 fromHub, Point2 fromEdge, Point2 fromOutwards, Point2 toHub, Point2 toEdge, Point2 toOutwards)
        {
            var innerFrom = fromEdge - fromOutwards * Inset;
            var innerTo = toEdge - toOutwards * Inset;
            if (HasSoftEdge)
                Painter.Add(innerFrom + fromOutwards, innerTo + toOutwards, innerFrom, innerTo, fadesOut: true);
            if (IsSolid)
                Painter.Add(innerFrom, innerTo, fromHub, toHub);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        public void AddCorner(Point2 hub, Point2 edge, Point2 from, Point2 to) => Add(hub, edge, from, hub, edge, to);
    }
}
