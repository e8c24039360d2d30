using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>How two shapes lie to each other, in the world.</summary>
/// <param name="Gap">Between their skins. It is 0 or less where they overlap.</param>
/// <param name="Normal">From the first to the second; 0 where their cores overlap.</param>
/// <param name="Point">On the skin of the first.</param>
internal readonly record struct Nearness(float Gap, Vector2 Normal, Vector2 Point);

/// <summary>A shape's way through one step.</summary>
internal readonly record struct Sweep(Vector2 Center, Vector2 Way, float Rotation, float Spin, Vector2 LocalCenter, float Reach)
{
    public Pose At(float share) => Pose.About(Center + Way * share, LocalCenter, Rotation + Spin * share);
}

/// <summary>Distances, rays and sweeps. With at most eight points a shape, trying each point against each edge is quick.</summary>
internal static class Distances
{
    private const int MostAdvances = 40;

    /// <summary>The nearest points of two cores. They are the same point where those overlap.</summary>
    public static (Vector2 OnA, Vector2 OnB) Between(Hull a, Hull b)
    {
        var (onA, fromB, first) = Nearest(a, b.Points);
        var (onB, fromA, second) = Nearest(b, a.Points);
        if (Overlap(a, b))
            return (fromB, fromB);
        return first <= second ? (onA, fromB) : (fromA, onB);
    }

    public static Nearness Between(Convex a, in Pose poseA, Convex b, in Pose poseB)
    {
        HullRoom room = default;
        var (onA, onB) = Between(Hull.Of(a), Hull.Of(b, poseA.Relative(poseB), room));
        var normal = (onB - onA).UnitOr(default);
        return new((onB - onA).Along(normal) - a.Radius - b.Radius, normal.Turned(poseA.Turn), poseA.ToWorld(onA + normal * a.Radius));
    }

    /// <summary>
    /// The share of a sweep at which it comes within a gap of a shape that stands still, by conservative advancement; or null.
    /// </summary>
    public static (float Share, Nearness At)? FirstTouch(Convex wall, in Pose pose, Convex mover, in Sweep sweep, float gap)
    {
        float share = 0;
        for (int i = 0; ; i++)
        {
            var near = Between(wall, pose, mover, sweep.At(share));
            if (near.Gap < gap + Tuning.Slop / 8 || i == MostAdvances)
                return (share, near);

            float closing = MathF.Abs(sweep.Spin) * sweep.Reach - sweep.Way.Along(near.Normal);
            if (closing * (1 - share) <= near.Gap - gap)
                return null;
            share += (near.Gap - gap) / closing;
        }
    }

    /// <summary>Where a ray in a shape's own frame enters it, or null. One that starts inside does not.</summary>
    public static (float Share, Vector2 Normal)? CastRay(Convex shape, Vector2 start, Vector2 way)
    {
        (float Share, Vector2 Normal)? best = null;
        for (int i = 0; i < (shape.Neighbors is null ? shape.Points.Length : 1); i++)
        {
            var normal = shape.Normals[i];
            var from = shape.Points[i] + normal * shape.Radius;
            float height = (start - from).Along(normal);
            float descent = -way.Along(normal);
            if (descent > 0 && height >= 0 && height <= descent * (best?.Share ?? 1))
            {
                float at = (start + way * (height / descent) - from).Along(normal.Perpendicular);
                if (at >= 0 && at <= (shape.Points[shape.Next(i)] - shape.Points[i]).Along(normal.Perpendicular))
                    best = (height / descent, normal);
            }

            if (EnterCircle(start - shape.Points[i], way, shape.Radius) is { } share && share < (best?.Share ?? 1))
                best = (share, (start + way * share - shape.Points[i]) / shape.Radius);
        }

        bool startsInside = best is not null && shape.Radius > 0 && Nearest(Hull.Of(shape), [start]).Squared < shape.Radius * shape.Radius;
        return startsInside ? null : best;
    }

    private static float? EnterCircle(Vector2 start, Vector2 way, float radius)
    {
        // From the ray's nearest point, which loses less than the quadratic formula does far away.
        float squared = way.Along(way);
        float middle = -start.Along(way) / squared;
        var nearest = start + way * middle;
        float inside = radius * radius - nearest.Along(nearest);
        float share = middle - MathF.Sqrt(inside / squared);
        return radius > 0 && share >= 0 ? share : null;
    }

    private static (Vector2 OnHull, Vector2 Point, float Squared) Nearest(Hull hull, ReadOnlySpan<Vector2> points)
    {
        (Vector2 OnHull, Vector2 Point, float Squared) best = (default, default, float.PositiveInfinity);
        for (int i = 0; i < (hull.Points.Length > 2 ? hull.Points.Length : 1); i++)
        {
            var from = hull.Points[i];
            var to = hull.After(i);
            foreach (var point in points)
            {
                var on = from + (to - from) * point.ShareOf(from, to);
                float squared = (point - on).Along(point - on);
                if (squared < best.Squared)
                    best = (on, point, squared);
            }
        }

        return best;
    }

    // A point or a segment has no inside, so two of those overlap only by crossing.
    private static bool Overlap(Hull a, Hull b) => (a.Points.Length + b.Points.Length > 3)
        && (a.Points.Length == 1 || a.BestEdge(b.Points).Separation < -1e-4f)
        && (b.Points.Length == 1 || b.BestEdge(a.Points).Separation < -1e-4f);
}
