using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.RigidBodies;

/// <summary>A convex shape's points and normals in some frame.</summary>
internal readonly ref struct Hull(ReadOnlySpan<Vector2> points, ReadOnlySpan<Vector2> normals, float radius)
{
    public ReadOnlySpan<Vector2> Points { get; } = points;

    public ReadOnlySpan<Vector2> Normals { get; } = normals;

    public float Radius { get; } = radius;

    public static Hull Of(Convex shape) => new(shape.Points, shape.Normals, shape.Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hull Of(Convex shape, in Pose pose, Span<Vector2> room)
    {
        int count = shape.Points.Length;
        for (int i = 0; i < count; i++)
        {
            room[i] = pose.ToWorld(shape.Points[i]);
            room[count + i] = shape.Normals[i].Turned(pose.Turn);
        }

        return new(room[..count], room.Slice(count, count), shape.Radius);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector2 After(int index) => Points[index + 1 == Points.Length ? 0 : index + 1];

    /// <summary>How far the nearest of some points lies outside one of its edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float SeparationAt(int edge, ReadOnlySpan<Vector2> others)
    {
        var normal = Normals[edge];
        float least = float.PositiveInfinity;
        foreach (var other in others)
            least = float.MinNative(least, normal.Along(other));
        return least - normal.Along(Points[edge]);
    }

    /// <summary>Its edge that the other's points lie furthest outside of, by the separating axis theorem.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Edge, float Separation) BestEdge(ReadOnlySpan<Vector2> others)
    {
        int best = 0;
        float most = float.NegativeInfinity;
        for (int i = 0; i < Points.Length; i++)
        {
            float least = SeparationAt(i, others);
            if (least > most)
            {
                most = least;
                best = i;
            }
        }

        return (best, most);
    }
}

/// <summary>Room on the stack for one <see cref="Hull"/>.</summary>
[InlineArray(2 * Convex.MostPoints)]
internal struct HullRoom
{
    private Vector2 _first;
}
