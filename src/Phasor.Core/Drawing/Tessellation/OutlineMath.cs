using System.Numerics;
using Phasor.Geometry;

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
            float turn = Vector2.Cross(before, edge);
            if (!float.IsFinite(turn) || turn * winding < 0 || (turn == 0 && Vector2.Dot(before, edge) <= 0))
                return 0;

            // A pentagram turns the same way at every corner too, but goes up and down more than once.
            turnsBack += edge.Y * heading < 0 ? 1 : 0;
            winding = turn == 0 ? winding : Math.Sign(turn);
            heading = edge.Y == 0 ? heading : Math.Sign(edge.Y);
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
            for (int i = 0, last = points.Length - 1; i < points.Length; last = i++)
            {
                twiceArea += Vector2.Cross(points[last] - points[0], points[i] - points[0]);
                perimeter += Vector2.Distance(points[last], points[i]);
            }
        }

        double area = twiceArea / 2;
        double meanSide = perimeter / 4;
        return meanSide > 0 ? (float)(area / (meanSide + Math.Sqrt(Math.Max(0, meanSide * meanSide - area)))) : 0;
    }

    /// <summary>The step outwards at a corner that moves both of its edges by one pixel, but is never longer than two.</summary>
    public static Vector2 Outwards(Vector2 before, Vector2 after) =>
        (before + after) / MathF.Max(1 + Vector2.Dot(before, after), (before + after).Length() / 2 + 1e-6f);

    /// <summary>Whether <see cref="Outwards"/> falls short at a corner, which would leave a thin spike with no soft edge.</summary>
    public static bool IsSharp(Vector2 before, Vector2 after) => Vector2.Dot(before, after) < -0.5f;

    public static Vector2 NormalAfter(ReadOnlySpan<Vector2> points, int corner) =>
        new Line(points[corner % points.Length], points[(corner + 1) % points.Length]).Normal;
}
