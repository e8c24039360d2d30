using System.Numerics;

namespace Phasor.Physics;

/// <summary>The vertices of a static polygon or chain, relative to the centre of their bounding box.</summary>
/// <param name="Corners">Clockwise, if it is a polygon.</param>
/// <param name="IsChain">Whether it is lines from each corner to the next, with no inside.</param>
internal sealed record Outline(Vector2[] Corners, bool IsChain)
{
    /// <summary>A chain's segments, by their first corners.</summary>
    public SpatialHash? Segments { get; } = IsChain ? SegmentsOf(Corners) : null;

    /// <summary>Whether corners that run clockwise never turn the other way.</summary>
    public static bool IsConvex(ReadOnlySpan<Vector2> corners)
    {
        for (int i = 0; i < corners.Length; i++)
        {
            var corner = corners[(i + 1) % corners.Length];
            var into = corner - corners[i];
            var onward = corners[(i + 2) % corners.Length] - corner;
            if (Vector2.Cross(into, onward) < -1e-3f * into.Length() * onward.Length())
                return false;
        }

        return true;
    }

    private static SpatialHash SegmentsOf(Vector2[] corners)
    {
        SpatialHash segments = new();
        segments.Reserve(corners.Length);
        for (int i = 1; i < corners.Length; i++)
            segments.Set(i - 1, Vector2.Min(corners[i - 1], corners[i]), Vector2.Max(corners[i - 1], corners[i]));
        return segments;
    }
}
