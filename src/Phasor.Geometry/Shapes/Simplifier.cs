using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Drops the points of an open list that add little to its shape.</summary>
internal static class Simplifier
{
    public static Vector2[] Simplify(Vector2[] points, float tolerance, bool highestQuality) =>
        points.Length <= 2 ? points : DouglasPeucker(highestQuality ? points : RadialDistance(points, tolerance), tolerance);

    private static Vector2[] RadialDistance(Vector2[] points, float tolerance)
    {
        List<Vector2> kept = [points[0]];
        for (int i = 1; i < points.Length; i++)
        {
            if (i == points.Length - 1 || Vector2.DistanceSquared(points[i], kept[^1]) > tolerance * tolerance)
                kept.Add(points[i]);
        }

        return [.. kept];
    }

    // A stack of its own, because a long zigzag would overflow that of the thread.
    private static Vector2[] DouglasPeucker(Vector2[] points, float tolerance)
    {
        bool[] keep = new bool[points.Length];
        keep[0] = true;
        keep[^1] = true;
        var runs = new Stack<(int First, int Last)>([(0, points.Length - 1)]);
        while (runs.TryPop(out var run))
        {
            var chord = new Line(points[run.First], points[run.Last]);
            int furthest = -1;
            float most = tolerance * tolerance;
            for (int i = run.First + 1; i < run.Last; i++)
            {
                float away = Vector2.DistanceSquared(chord.GetNearestPoint(points[i]), points[i]);
                if (away > most)
                {
                    furthest = i;
                    most = away;
                }
            }

            if (furthest < 0)
                continue;
            keep[furthest] = true;
            runs.Push((run.First, furthest));
            runs.Push((furthest, run.Last));
        }

        return [.. points.Where((_, i) => keep[i])];
    }
}
