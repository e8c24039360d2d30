using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Phasor.Geometry;

namespace Phasor.Rendering;

/// <summary>
/// The sine and cosine behind every transform. They cost a fraction of <c>MathF.SinCos</c>, are the same on every
/// platform, and are exact at quarter turns, so that turned tiles still meet.
/// </summary>
internal static class Rotations
{
    // The cosine of 0 to 3 quarter turns, and once more so that reading one place earlier gives the sine.
    private static ReadOnlySpan<float> Quarters => [0, 1, 0, -1, 0];

    /// <summary>Gives cos, sin, cos, sin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> CosSin(float radians)
    {
        var angle = Vector128.Create(radians);
        var quarters = VectorLanes.Round(angle * Vector128.Create(1 / Angles.QuarterTurn));
        var rest = angle - quarters * Vector128.Create(Angles.QuarterTurn);
        rest = VectorLanes.Min(VectorLanes.Max(rest, Vector128.Create(-1f)), Vector128<float>.One);

        // Taylor series for both at once. Within an eighth of a turn they are as exact as a float.
        var square = rest * rest;
        var series = Pair(1f / 40320, 1f / 362880) * square + Pair(-1f / 720, -1f / 5040);
        series = series * square + Pair(1f / 24, 1f / 120);
        series = series * square + Pair(-1f / 2, -1f / 6);
        series = (series * square + Vector128<float>.One) * (Pair(0, 1) * rest + Pair(1, 0));

        int quarter = float.ConvertToIntegerNative<int>(quarters.ToScalar()) & 3;
        return series * Vector128.Create(Quarters[quarter + 1])
            + VectorLanes.SwapXY(series) * Pair(-1, 1) * Vector128.Create(Quarters[quarter]);
    }

    /// <summary>Turns four corners about (0, 0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Rotate(Quad quad, float radians)
    {
        var cosSin = CosSin(radians);
        return new(Rotate(quad.Top, cosSin), Rotate(quad.Bottom, cosSin));
    }

    /// <summary>Turns two points about (0, 0), by what <see cref="CosSin"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Rotate(Vector128<float> points, Vector128<float> cosSin) =>
        points * Vector128.Shuffle(cosSin, Vector128.Create(0, 0, 0, 0))
            + VectorLanes.SwapXY(points) * (Vector128.Shuffle(cosSin, Vector128.Create(1, 1, 1, 1)) * Pair(-1, 1));

    /// <summary>The matrix that scales, then turns, then moves.</summary>
    public static Matrix3x2 Matrix(Vector2 scale, float radians, Vector2 position)
    {
        var cosSin = CosSin(radians);
        float cos = cosSin[0];
        float sin = cosSin[1];
        return new(cos * scale.X, sin * scale.X, -sin * scale.Y, cos * scale.Y, position.X, position.Y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Pair(float x, float y) => Vector128.Create(x, y, x, y);
}
