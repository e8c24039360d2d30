using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.RigidBodies;

/// <summary>A convex outline with a rounded skin. One point is a circle, and two are a capsule or a segment.</summary>
internal sealed class Convex
{
    public const int MostPoints = 8;

    /// <param name="points">Clockwise on the screen.</param>
    /// <param name="radius">Of the skin.</param>
    public Convex(Vector2[] points, float radius = 0)
    {
        foreach (var point in points)
            Guard.InRange(point.Length() + radius, 0, Tuning.MostReach, "A shape's reach from its body");
        Points = points;
        Radius = radius;
        Normals = new Vector2[points.Length];
        for (int i = 0; i < points.Length; i++)
            Normals[i] = -(points[Next(i)] - points[i]).UnitOr(Vector2.UnitX).Perpendicular;
        (Area, Centroid, Inertia) = Weigh();

        Thickness = points.Length < 3 ? 0 : Enumerable.Range(0, points.Length).Min(i => (points[i] - Centroid).Along(Normals[i]));
        Thickness += radius;
    }

    /// <summary>A point at the origin.</summary>
    public static Convex Dot { get; } = new([default]);

    public Vector2[] Points { get; }

    /// <summary>Of the edge that starts at each point, outwards.</summary>
    public Vector2[] Normals { get; }

    public float Radius { get; }

    /// <summary>Whether it is a segment or a link of a chain.</summary>
    public bool IsLine => Points.Length == 2 && Radius == 0;

    public float Area { get; }

    public Vector2 Centroid { get; }

    /// <summary>About its centroid, at a density of 1.</summary>
    public float Inertia { get; }

    /// <summary>The least distance from its centroid to its edge.</summary>
    public float Thickness { get; }

    /// <summary>For a link of a chain, the normals of the links before and after it.</summary>
    public (Vector2 Before, Vector2 After)? Neighbors { get; init; }

    /// <summary>Whether it is the inside of something whose surface is a chain. It acts only on what has got behind that.</summary>
    public bool IsFilling { get; init; }

    /// <summary>Whether it is a link or a filling. No two of those meet.</summary>
    public bool IsTerrain => IsFilling || Neighbors is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int index) => index + 1 == Points.Length ? 0 : index + 1;

    public Aabb BoundsAt(in Pose pose)
    {
        var min = pose.ToWorld(Points[0]);
        var max = min;
        for (int i = 1; i < Points.Length; i++)
        {
            var point = pose.ToWorld(Points[i]);
            min = Vector2.MinNative(min, point);
            max = Vector2.MaxNative(max, point);
        }

        return new Aabb(min, max).Grown(Radius);
    }

    private (float Area, Vector2 Centroid, float Inertia) Weigh()
    {
        if (Points.Length < 3)
        {
            // A box between two half discs, each of whose centroids lies 4r/3π beyond its end.
            float length = Vector2.Distance(Points[0], Points[^1]);
            float disc = MathF.PI * Radius * Radius;
            float box = 2 * Radius * length;
            float ends = disc * (Radius * Radius / 2 + length * length / 4 + length * 4 * Radius / (3 * MathF.PI));
            return (disc + box, (Points[0] + Points[^1]) / 2, ends + box * (4 * Radius * Radius + length * length) / 12);
        }

        float area = 0;
        float inertia = 0;
        Vector2 moment = default;
        for (int i = 2; i < Points.Length; i++)
        {
            var a = Points[i - 1] - Points[0];
            var b = Points[i] - Points[0];
            float triangle = a.Across(b) / 2;
            area += triangle;
            moment += (a + b) * (triangle / 3);
            inertia += triangle * (a.Along(a) + a.Along(b) + b.Along(b)) / 6;
        }

        var offset = moment / area;
        return (area, Points[0] + offset, inertia - area * offset.Along(offset));
    }
}
