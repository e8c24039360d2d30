using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>Moves what is upright to whole device pixels, by one rule for every kind of object.</summary>
internal static class PixelSnap
{
    /// <summary>How far beside a half the tie lies. Halves are common, and float noise must not round two edges different ways.</summary>
    public const float TieBreak = 1f / 256;

    /// <summary>
    /// How far a rounded quad with nearest sampling is moved on. At a scale such as 1.5, pixels would else lie exactly between two texels,
    /// and noise would choose. It is a whole number of a GPU's steps, and changes no coverage.
    /// </summary>
    public const float TexelTieBreak = 3f / 256;

    private const float Half = 0.5f + TieBreak;

    public static bool IsUpright(Matrix3x2 matrix) => matrix is { M12: 0, M21: 0 } or { M11: 0, M22: 0 };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Round(Vector2 point) => VectorLanes.Floor(point.AsVector128() + Vector128.Create(Half)).AsVector2();

    /// <summary>Moves each corner to a whole pixel, unless the quad is askew, where that would only bend it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Corners(Quad quad, TextureFilter filter = TextureFilter.Linear)
    {
        if (!Vector128.EqualsAny(quad.Top, quad.Bottom))
            return quad;

        var half = Vector128.Create(Half);
        var rounded = new Quad(VectorLanes.Floor(quad.Top + half), VectorLanes.Floor(quad.Bottom + half));
        return filter == TextureFilter.Nearest ? rounded + Vector128.Create(TexelTieBreak) : rounded;
    }

    /// <summary>Moves a matrix's origin to a whole pixel, unless it is askew.</summary>
    public static Matrix3x2 Origin(Matrix3x2 matrix) =>
        IsUpright(matrix) ? matrix with { Translation = Round(matrix.Translation) } : matrix;

    /// <summary>Stretches a matrix so that a box lands where the corners of a quad would, unless it is askew.</summary>
    public static Matrix3x2 Box(Matrix3x2 matrix, Rectangle box)
    {
        if (!IsUpright(matrix))
            return matrix;

        var from = PortableMath.Transform(box.TopLeft, matrix);
        var to = PortableMath.Transform(box.BottomRight, matrix);
        var size = Round(to) - Round(from);

        // A side that rounds to nothing keeps its scale, so that the stroke of a line still shows.
        var stretch = new Vector2(size.X == 0 ? 1 : size.X / (to.X - from.X), size.Y == 0 ? 1 : size.Y / (to.Y - from.Y));
        var fitted = matrix * Matrix3x2.CreateScale(stretch);
        fitted.Translation = Round(from) - PortableMath.TransformNormal(box.TopLeft, fitted);
        return fitted;
    }
}
