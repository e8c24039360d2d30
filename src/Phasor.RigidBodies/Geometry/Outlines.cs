using System.Numerics;
using Phasor.Geometry;

namespace Phasor.RigidBodies;

/// <summary>Checks outlines, and splits them into convex pieces: by clipping ears, and then joining what stays convex.</summary>
internal static class Outlines
{
    private const int MostPoints = 1000;

    /// <summary>The points without those that repeat the one before.</summary>
    public static List<Vector2> Distinct(ReadOnlySpan<Vector2> points, bool isLoop)
    {
        List<Vector2> kept = [];
        foreach (var point in points)
        {
            if (kept.Count == 0 || Vector2.Distance(Guard.Finite(point, nameof(points)), kept[^1]) > Tuning.Slop)
                kept.Add(Guard.Finite(point, nameof(points)));
        }

        if (isLoop && kept.Count > 1 && Vector2.Distance(kept[0], kept[^1]) <= Tuning.Slop)
            kept.RemoveAt(kept.Count - 1);
        return kept;
    }

    /// <summary>Whether <see cref="Split"/> takes an outline.</summary>
    public static bool IsSound(ReadOnlySpan<Vector2> outline) =>
        outline.Length is >= 3 and <= MostPoints && new Polygon(outline).Area > 1 && FindCrossing(Distinct(outline, isLoop: true)) is null;

    public static void RefuseCrossing(ReadOnlySpan<Vector2> outline, string name)
    {
        if (FindCrossing(Distinct(outline, isLoop: true)) is { } at)
            throw new ArgumentException(FormattableString.Invariant($"{name} crosses itself at ({at.X}, {at.Y})."), nameof(outline));
    }

    public static List<Convex> Split(ReadOnlySpan<Vector2> outline)
    {
        Guard.InRange(outline.Length, 3, MostPoints, "The number of an outline's points");
        RefuseCrossing(outline, "The outline");
        var points = Distinct(outline, isLoop: true);
        float area = points.Count < 3 ? 0 : new Polygon([.. points]).SignedArea;
        if (MathF.Abs(area) < Tuning.Slop)
            throw new ArgumentException("The outline has no area. For a line, add a segment or a chain.", nameof(outline));
        if (area < 0)
            points.Reverse();

        var pieces = ClipEars(points);
        for (int i = 0; i < pieces.Count; i++)
        {
            for (int j = i + 1; j < pieces.Count; j++)
            {
                if (Joined(pieces[i], pieces[j]) is not { } joined)
                    continue;
                pieces[i] = joined;
                pieces.RemoveAt(j);
                j = i;
            }
        }

        return pieces.ConvertAll(piece => new Convex([.. piece.Where((_, i) => TurnAt(piece, i) > 0)]));
    }

    private static float TurnAt(List<Vector2> ring, int i) =>
        (ring[i] - ring[(i + ring.Count - 1) % ring.Count]).Across(ring[(i + 1) % ring.Count] - ring[i]);

    private static Vector2? FindCrossing(List<Vector2> points)
    {
        // A chain may have any number of points, so each edge is tried only against the earlier ones near it.
        Line EdgeAt(int i) => new(points[i], points[(i + 1) % points.Count]);
        var earlier = new AabbTree();
        List<int> near = [];
        for (int i = 0; i < points.Count && points.Count > 3; i++)
        {
            var box = new Aabb(points[i], points[i]).Swept(points[(i + 1) % points.Count] - points[i]);
            near.Clear();
            earlier.Find(box, near);
            foreach (int other in near)
            {
                if (other < i - 1 && i - other < points.Count - 1 && EdgeAt(other).GetIntersection(EdgeAt(i)) is { } at)
                    return at;
            }

            earlier.Add(box, i);
        }

        return null;
    }

    private static List<List<Vector2>> ClipEars(List<Vector2> ring)
    {
        List<List<Vector2>> triangles = [];
        for (int i = 0, misses = 0; ring.Count > 2 && misses <= ring.Count; i %= ring.Count)
        {
            var a = ring[(i + ring.Count - 1) % ring.Count];
            var b = ring[i];
            var c = ring[(i + 1) % ring.Count];
            float turn = TurnAt(ring, i);
            if (turn < 0 || (turn > 0 && ring.Exists(point => point != a && point != b && point != c && IsInside(point, a, b, c))))
            {
                misses++;
                i++;
                continue;
            }

            // A sliver has no normals to speak of, and nothing could fall through its place.
            if (turn > 1e-3f)
                triangles.Add([a, b, c]);
            ring.RemoveAt(i);
            misses = 0;
        }

        return triangles;
    }

    private static bool IsInside(Vector2 point, Vector2 a, Vector2 b, Vector2 c) =>
        (b - a).Across(point - a) >= 0 && (c - b).Across(point - b) >= 0 && (a - c).Across(point - c) >= 0;

    /// <summary>Two pieces as one, if they share an edge and that is convex and small enough.</summary>
    private static List<Vector2>? Joined(List<Vector2> first, List<Vector2> second)
    {
        for (int i = 0; i < first.Count && first.Count + second.Count - 2 <= Convex.MostPoints; i++)
        {
            int j = second.IndexOf(first[i]);
            if (j < 0 || second[(j + second.Count - 1) % second.Count] != first[(i + 1) % first.Count])
                continue;

            var added = Enumerable.Range(j + 1, second.Count - 2).Select(k => second[k % second.Count]);
            List<Vector2> joined = [.. first[..(i + 1)], .. added, .. first[(i + 1)..]];
            return Enumerable.Range(0, joined.Count).All(k => TurnAt(joined, k) >= 0) ? joined : null;
        }

        return null;
    }
}
