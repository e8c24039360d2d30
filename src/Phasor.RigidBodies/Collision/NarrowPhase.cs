using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>Finds where two convex shapes touch. The work is done in the first one's frame, which keeps a far-off world precise.</summary>
internal static class NarrowPhase
{
    // The first shape's edge is kept unless the second's is better by this, or a resting pair would flip between them.
    private const float Stickiness = 0.1f * Tuning.Slop;

    // The sine of the angle within which a normal counts as a link's own.
    private const float Lean = 0.01f;

    /// <param name="a">A line if either is one, and otherwise no circle unless both are.</param>
    /// <param name="poseA">Where it is.</param>
    /// <param name="b">The other.</param>
    /// <param name="poseB">Where that is.</param>
    /// <param name="manifold">Empty. It gets the points, from the first one's position but by the world's axes.</param>
    public static void Collide(Convex a, in Pose poseA, Convex b, in Pose poseB, ref Manifold manifold)
    {
        var relative = poseA.Relative(poseB);
        HullRoom room = default;
        var first = Hull.Of(a);
        var second = Hull.Of(b, relative, room);

        // Two bare lines would lie in each other, with nothing to say which is on top.
        if (b.IsLine)
            second = new(second.Points, second.Normals, 2 * Tuning.Slop);

        // A line has no inside, so it pushes a shape to the side that its middle is on, however deep that is.
        int? side = !a.IsLine ? null : (relative.ToWorld(b.Centroid) - a.Points[0]).Along(a.Normals[0]) < 0 ? 1 : 0;
        if (side == 1 && a.Neighbors is not null)
            return;

        if (b.Points.Length == 1)
            CollideWithCircle(first, second.Points[0], b.Radius, ref manifold);
        else
            CollidePolygons(first, second, side, ref manifold);
        if (manifold.Count > 0 && a.Neighbors is { } neighbors)
            KeepToChain(first, second, neighbors, ref manifold);

        manifold.Normal = manifold.Normal.Turned(poseA.Turn);
        manifold.First.Position = manifold.First.Position.Turned(poseA.Turn);
        manifold.Second.Position = manifold.Second.Position.Turned(poseA.Turn);
    }

    /// <summary>Whether two shapes must change places for <see cref="Collide"/>.</summary>
    public static bool AreReversed(Convex a, Convex b) => !a.IsTerrain && (b.IsLine || b.IsFilling || a.Points.Length == 1);

    /// <summary>How deep two shapes in any order overlap, as the shortest way that takes the second out; or null.</summary>
    public static Vector2? FindOverlap(Convex a, in Pose poseA, Convex b, in Pose poseB)
    {
        bool isReversed = AreReversed(a, b);
        Manifold manifold = default;
        Collide(isReversed ? b : a, isReversed ? poseB : poseA, isReversed ? a : b, isReversed ? poseA : poseB, ref manifold);
        return manifold is { Count: > 0, Separation: < 0 } ? manifold.Normal * (isReversed ? 1 : -1) * manifold.Separation : null;
    }

    private static void CollideWithCircle(Hull hull, Vector2 center, float radius, ref Manifold manifold)
    {
        var (edge, separation) = hull.BestEdge([center]);
        var from = hull.Points[edge];
        var to = hull.After(edge);
        bool isInside = hull.Points.Length > 2 && separation <= 0;
        var nearest = isInside ? center - hull.Normals[edge] * separation : from + (to - from) * center.ShareOf(from, to);
        var normal = isInside ? hull.Normals[edge] : (center - nearest).UnitOr(hull.Normals[edge]);
        AddBetween(nearest, hull.Radius, center, radius, normal, ref manifold);
    }

    private static void AddBetween(Vector2 a, float radiusA, Vector2 b, float radiusB, Vector2 normal, ref Manifold manifold)
    {
        manifold.Normal = normal;
        float gap = (b - a).Along(normal) - radiusA - radiusB;
        if (gap <= Tuning.Speculation)
            manifold.Add((a + b + normal * (radiusA - radiusB)) * 0.5f, gap, -1);
    }

    private static void CollidePolygons(Hull a, Hull b, int? side, ref Manifold manifold)
    {
        float reach = a.Radius + b.Radius + Tuning.Speculation;
        var (edgeA, separationA) = side is { } only ? (only, a.SeparationAt(only, b.Points)) : a.BestEdge(b.Points);
        if (separationA > reach)
            return;
        var (edgeB, separationB) = b.BestEdge(a.Points);
        if (separationB > reach)
            return;

        // Round corners meet along the line between them, which is no edge's normal.
        bool isFlipped = separationB > separationA + Stickiness;
        if (a.Radius + b.Radius > 0 && MathF.Max(separationA, separationB) > -Stickiness && TouchByCorners(a, b, ref manifold))
            return;

        // What has sunk far into a line might be nearer to coming out below it.
        if (isFlipped && !(side is not null && separationB < -Tuning.Speculation && b.Normals[edgeB].Along(a.Normals[edgeA]) > Lean))
            Clip(b, edgeB, a, isFlipped: true, ref manifold);
        else
            Clip(a, edgeA, b, isFlipped: false, ref manifold);
    }

    private static bool TouchByCorners(Hull a, Hull b, ref Manifold manifold)
    {
        var nearest = Distances.Between(a, b);
        var normal = (nearest.OnB - nearest.OnA).UnitOr(default);
        if (normal == default || IsEdgeNormal(a, normal) || IsEdgeNormal(b, -normal))
            return false;

        AddBetween(nearest.OnA, a.Radius, nearest.OnB, b.Radius, normal, ref manifold);
        return true;
    }

    private static bool IsEdgeNormal(Hull hull, Vector2 direction)
    {
        foreach (var normal in hull.Normals)
        {
            if (normal.Along(direction) > 0 && MathF.Abs(normal.Across(direction)) < Lean)
                return true;
        }

        return false;
    }

    /// <summary>Cuts the edge of the incident shape that faces an edge of the reference shape to the length of that.</summary>
    private static void Clip(Hull reference, int edge, Hull incident, bool isFlipped, ref Manifold manifold)
    {
        var normal = reference.Normals[edge];
        int facing = 0;
        for (int i = 1; i < incident.Normals.Length; i++)
            facing = incident.Normals[i].Along(normal) < incident.Normals[facing].Along(normal) ? i : facing;

        // The two edges run opposite ways.
        var origin = reference.Points[edge];
        var tangent = normal.Perpendicular;
        float length = (reference.After(edge) - origin).Along(tangent);
        var low = incident.After(facing);
        var high = incident.Points[facing];
        float lowAt = (low - origin).Along(tangent);
        float highAt = (high - origin).Along(tangent);
        if (highAt < 0 || lowAt > length)
            return;

        var slope = highAt - lowAt > 1e-6f ? (high - low) / (highAt - lowAt) : default;
        var start = lowAt < 0 ? low - slope * lowAt : low;
        var end = highAt > length ? high - slope * (highAt - length) : high;
        float radii = reference.Radius + incident.Radius;
        float startGap = (start - origin).Along(normal) - radii;
        float endGap = (end - origin).Along(normal) - radii;

        // The far point counts too, since the other end of a plank that tips over comes down fast.
        if (startGap > Tuning.Speculation && endGap > Tuning.Speculation)
            return;

        // A point keeps its id whichever shape is the reference.
        int id = isFlipped ? facing << 5 | edge << 1 : edge << 5 | facing << 1;
        manifold.Normal = isFlipped ? -normal : normal;
        manifold.Add(start - normal * (incident.Radius + startGap / 2), startGap, id | (isFlipped ? 1 : 0));
        manifold.Add(end - normal * (incident.Radius + endGap / 2), endGap, id | (isFlipped ? 0 : 1));
    }

    /// <summary>Lets a link push only ways that the whole chain could, so that nothing trips over the joint between two.</summary>
    private static void KeepToChain(Hull link, Hull other, (Vector2 Before, Vector2 After) neighbors, ref Manifold manifold)
    {
        var own = link.Normals[0];
        float lean = own.Across(manifold.Normal);
        if (MathF.Abs(lean) < Lean && own.Along(manifold.Normal) > 0)
            return;

        float side = lean > 0 ? 1 : -1;
        var neighbor = lean > 0 ? neighbors.After : neighbors.Before;
        bool isConvex = side * own.Across(neighbor) > Lean || own.Along(neighbor) < -0.99f;
        if (isConvex && side * manifold.Normal.Across(neighbor) > -Lean)
            return;

        // Beyond a convex corner, or beside a circle, the next link takes over.
        manifold = default;
        if (!isConvex && other.Points.Length > 1)
            Clip(link, 0, other, isFlipped: false, ref manifold);
    }
}
