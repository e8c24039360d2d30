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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quad Apply(Quad quad) => new(Apply(quad.Top), Apply(quad.Bottom));

    /// <summary>Transforms two points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Apply(Vector128<float> points) =>
        (_isUpright ? points * _diagonal : points * _diagonal + VectorLanes.SwapXY(points) * _skew) + _translation;
}
