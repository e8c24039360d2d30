using Phasor.Geometry;

namespace Phasor.Navigation;

/// <summary>Moves the outline of the ground inwards by an agent's radius. What it then still winds round is where an agent fits.</summary>
internal static class MeshInset
{
    // The arc round a corner is cut into pieces of at most this many radians, which lie outside it. A tiny one needs few.
    private const double MostTurn = Math.PI / 4 + 0.001, MostTinyTurn = 2.3;

    // The ends of two walls that meet are no further apart.
    private const double Gap = 0.01;

    public static IEnumerable<MeshEdge> Of(List<Trapezoid> ground, double radius)
    {
        foreach (var loop in LoopsOf(ground))
        {
            List<MeshPoint> moved = [];
            for (int i = 0; i < loop.Count; i++)
                AddCorner(moved, loop[(i + loop.Count - 1) % loop.Count], loop[i], loop[(i + 1) % loop.Count], radius);
            for (int i = 0; i < moved.Count; i++)
                yield return new(moved[i].Sheared, moved[(i + 1) % moved.Count].Sheared);
        }
    }

    private static MeshPoint Unit(MeshPoint way) => way * (1 / way.Length);

    private static void AddCorner(List<MeshPoint> moved, MeshPoint before, MeshPoint corner, MeshPoint after, double radius)
    {
        var arriving = Unit(corner - before).Turned;
        var leaving = Unit(after - corner).Turned;
        double turn = PortableMath.Atan2(arriving.Cross(leaving), arriving.Dot(leaving));
        if (turn > 0 && turn < Math.PI - 1e-6)
        {
            // In a nook the two walls cross. Going by the corner keeps the loop that this makes wound backwards, however short they are.
            moved.AddRange(corner + arriving * radius, corner, corner + leaving * radius);
            return;
        }

        int pieces = Math.Max(1, (int)Math.Ceiling(Math.Abs(turn) / (radius < 0.1 ? MostTinyTurn : MostTurn)));
        double half = Math.Abs(turn) / pieces / 2;
        for (int piece = 0; piece < pieces; piece++)
        {
            var (sin, cos) = PortableMath.SinCos(-half * (2 * piece + 1));
            moved.Add(corner + (arriving * cos + arriving.Turned * sin) * (radius / PortableMath.Cos(half)));
        }
    }

    /// <summary>The outlines of the ground, unsheared, with no point in the middle of a straight wall.</summary>
    private static IEnumerable<List<MeshPoint>> LoopsOf(List<Trapezoid> ground)
    {
        MeshEdge[] walls =
        [
            .. ground.SelectMany(piece => (MeshEdge[])[new(piece.CornerAt(1), piece.CornerAt(2)),
                new(piece.CornerAt(3), piece.CornerAt(0))])
                .OrderBy(wall => wall.From.Y),
        ];
        double[] heights = Array.ConvertAll(walls, wall => wall.From.Y);
        bool[] isUsed = new bool[walls.Length];
        for (int first = 0; first < walls.Length; first++)
        {
            List<MeshPoint> points = [];
            for (int at = first; at >= 0 && !isUsed[at]; at = Following(walls[at], walls, heights, isUsed, first))
            {
                isUsed[at] = true;
                points.Add(walls[at].From.Unsheared);
            }

            if (Straightened(points) is { Count: > 2 } loop)
                yield return loop;
        }
    }

    // Where two walls start at one point, as between blocks that touch at a corner, it takes the one that turns most towards the ground.
    private static int Following(MeshEdge wall, MeshEdge[] walls, double[] heights, bool[] isUsed, int first)
    {
        int best = -1;
        double bestScore = double.MaxValue;
        var way = wall.To - wall.From;
        int found = Array.BinarySearch(heights, wall.To.Y - Gap);
        for (int i = found < 0 ? ~found : found; i < walls.Length && heights[i] <= wall.To.Y + Gap; i++)
        {
            double distance = (walls[i].From - wall.To).Length;
            var next = walls[i].To - walls[i].From;
            if ((isUsed[i] && i != first) || distance > Gap)
                continue;

            double score = distance - TrapezoidSweep.Tolerance * PortableMath.Atan2(way.Cross(next), way.Dot(next));
            best = score < bestScore ? i : best;
            bestScore = Math.Min(score, bestScore);
        }

        return best;
    }

    private static List<MeshPoint> Straightened(List<MeshPoint> points)
    {
        static bool IsNeedless(MeshPoint before, MeshPoint point, MeshPoint after) => (point - before).Length < Gap
            || (Math.Abs((point - before).Cross(after - before)) < Gap / 10 * (after - before).Length && (point - before)
                .Dot(after - point) > 0);

        List<MeshPoint> kept = [];
        for (int i = 0; i < points.Count; i++)
        {
            if (kept.Count == 0 || !IsNeedless(kept[^1], points[i], points[(i + 1) % points.Count]))
                kept.Add(points[i]);
        }

        if (kept.Count > 2 && IsNeedless(kept[^1], kept[0], kept[1]))
            kept.RemoveAt(0);
        return kept;
    }
}
