using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Phasor.Rendering;

/// <summary>A matrix laid out for transforming whole quads.</summary>
internal readonly struct QuadTransform(Matrix3x2 matrix)
{
    private readonly Vector128<float> _diagonal = VectorLanes.Twice(new(matrix.M11, matrix.M22));
    private readonly Vector128<float> _skew = VectorLanes.Twice(new(matrix.M21, matrix.M12));
    private readonly Vector128<float> _translation = VectorLanes.Twice(matrix.Translation);
    private readonly bool _isUpright = matrix is { M12: 0, M21: 0 };

    /// <summary>How many times longer a matrix makes each axis.</summary>
    public static Vector2 ScaleOf(Matrix3x2 matrix) => new(float.Hypot(matrix.M11, matrix.M12), float.Hypot(matrix.M21, matrix.M22));

    /// <summary>The square of the least scale that a matrix shows at half size or more, in whichever direction.</summary>
    public static float LeastFullScaleSquared(Matrix3x2 matrix)
    {
        // The lesser singular value. Small errors do no harm, since mipmaps are first used a little below half size.
        float half = (matrix.M11 * matrix.M11 + matrix.M12 * matrix.M12 + matrix.M21 * matrix.M21 + matrix.M22 * matrix.M22) / 2;
        float area = matrix.GetDeterminant();
        float most = half + MathF.Sqrt(MathF.Max(0, half * half - area * area));
        return 0.248f * most / (area * area);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quad Apply(Quad quad) => new(Apply(quad.Top), Apply(quad.Bottom));

    /// <summary>Transforms two points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Apply(Vector128<float> points) =>
        (_isUpright ? points * _diagonal : points * _diagonal + VectorLanes.SwapXY(points) * _skew) + _translation;
}
