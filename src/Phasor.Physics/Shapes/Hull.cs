using System.Numerics;

namespace Phasor.Physics;

/// <summary>A convex shape: a box, a circle, or a polygon whose corners run clockwise. Two corners make a line.</summary>
internal readonly ref struct Hull(Vector2 center, Vector2 half, bool isRound = false, ReadOnlySpan<Vector2> corners = default)
{
    /// <summary>The centre of the bounding box.</summary>
    public readonly Vector2 Center = center;

    /// <summary>Half the size of the bounding box.</summary>
    public readonly Vector2 HalfSize = half;

    public readonly bool IsRound = isRound;

    public readonly ReadOnlySpan<Vector2> Corners = corners;

    public bool IsBox => !IsRound && Corners.IsEmpty;

    /// <summary>The contact tolerance. It keeps rounding errors and the seams of a floor from being hit.</summary>
    public float Skin =>
        float.MinNative(0.01f, float.MinNative(HalfSize.X, HalfSize.Y) / 4) + 5e-7f * (MathF.Abs(Center.X) + MathF.Abs(Center.Y));

    /// <summary>The same box or circle, translated.</summary>
    public Hull Moved(Vector2 by) => new(Center + by, HalfSize, IsRound);

    /// <summary>The outward normal of the edge that starts at a corner.</summary>
    public Vector2 NormalOf(int corner)
    {
        var along = Corners[corner + 1 == Corners.Length ? 0 : corner + 1] - Corners[corner];
        return along == default ? -Vector2.UnitY : Vector2.Normalize(new(along.Y, -along.X));
    }
}
