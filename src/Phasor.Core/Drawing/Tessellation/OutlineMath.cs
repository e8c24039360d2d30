using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>What cutting an outline into quads needs to know of its shape.</summary>
internal static class OutlineMath
{
    /// <summary>1 for one convex outline that runs clockwise, -1 for one that runs the other way, and 0 for anything else.</summary>
    public static int ConvexWinding(Contours outline)
    {
        if (outline.Count != 1 || outline[0] is not { Length: >= 3 } points)
            return 0;

        int winding = 0;
        int turnsBack = 0;
        int heading = 0;
        var before = points[^1] - points[^2];
        for (int i = 0, last = points.Length - 1; i < points.Length; last = i++)
        {
            var edge = points[i] - points[last];
            float cross = Point2.Cross(before, edge);
            int turn = SignOf(cross);
            if (!float.IsFinite(cross) || turn * winding < 0 || (turn == 0 && Point2.Dot(before, edge) <= 0))
                return 0;

            // A pentagram turns the same way at every corner too, but goes up and down more than once.
            int slope = SignOf(edge.Y);
            turnsBack += slope * heading < 0 ? 1 : 0;
            winding = turn == 0 ? winding : turn;
            heading = slope == 0 ? heading : slope;
            before = edge;
        }

        return turnsBack <= 2 ? winding : 0;
    }

    /// <summary>The shorter side of a rectangle with the same area and perimeter, which for a thin shape is its width.</summary>
    /// <remarks>That of a hole by itself is negative.</remarks>
    public static float Thickness(Contours boundary, int firstRun, int endRun)
    {
        double twiceArea = 0;
        double perimeter = 0;
        for (int run = firstRun; run < endRun; run++)
        {
            var points = boundary[run];
            var first = points[0];
            var last = points[^1];
            foreach (var point in points)
            {
                twiceArea += Point2.Cross(last - first, point - first);
                perimeter += (last - point).Length();
                last = point;
            }
        }

        double area = twiceArea / 2;
        double meanSide = perimeter / 4;
        return meanSide > 0 ? (float)(area / (meanSide + Math.Sqrt(Math.Max(0, meanSide * meanSide - area)))) : 0;
    }

    /// <summary>The step outwards at a corner that moves both of its edges by one pixel, but is never longer than two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 Outwards(Point2 before, Point2 after)
    {
        var sum = before + after;
        return sum / MathF.Max(1 + Point2.Dot(before, after), sum.Length() / 2 + 1e-6f);
    }

    /// <summary>Whether <see cref="Outwards"/> falls short at a corner, which would leave a thin spike with no soft edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSharp(Point2 before, Point2 after) => Point2.Dot(before, after) < -0.5f;

    /// <summary>The vector of length 1 to the left of an edge; upwards for an edge with no length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 NormalOf(Point2 from, Point2 to)
    {
        var edge = to - from;
        float length = edge.Length();
        return length > 0 ? new(edge.Y / length, -(edge.X / length)) : new(0, -1);
    }

    /// <summary>The point after one, going round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(int index, int count) => index + 1 == count ? 0 : index + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SignOf(float value) => BitConverter.SingleToInt32Bits(value) << 1 == 0 ? 0 : float.IsNegative(value) ? -1 : 1;
}
