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
    /// <summary>Gives cos, sin, cos, sin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> CosSin(float radians) => CosSin(Vector128.Create(radians));

    /// <summary>Gives the cos and sin of one angle, and then of another, in the time that one takes.</summary>
    /// <param name="angle">The first twice, and the second twice.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> CosSin(Vector128<float> angle)
    {
        var quarters = VectorLanes.Round(angle * Pair(1 / Angles.QuarterTurn, 1 / Angles.QuarterTurn));
        var rest = angle - quarters * Pair(Angles.QuarterTurn, Angles.QuarterTurn);
        rest = VectorLanes.Min(VectorLanes.Max(rest, Pair(-1, -1)), Vector128<float>.One);

        // Taylor series for both at once. Within an eighth of a turn they are as exact as a float.
        var square = rest * rest;
        var series = Pair(1f / 40320, 1f / 362880) * square + Pair(-1f / 720, -1f / 5040);
        series = series * square + Pair(1f / 24, 1f / 120);
        series = series * square + Pair(-1f / 2, -1f / 6);
        series = (series * square + Vector128<float>.One) * (Pair(0, 1) * rest + Pair(1, 0));

        // The cosine and the sine of -2 to 2 quarter turns. Adding zero makes a -0 into 0.
        var turns = quarters - VectorLanes.Round(quarters * Pair(0.25f, 0.25f)) * Pair(4, 4);
        var size = VectorLanes.Max(turns, -turns);
        var cosine = Vector128<float>.One - size;
        var sine = turns * (Pair(2, 2) - size) + Vector128<float>.Zero;
        return series * cosine + VectorLanes.SwapXY(series) * Pair(-1, 1) * sine;
    }

    /// <summary>Turns four corners about (0, 0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Rotate(Quad quad, float radians)
    {
        var cosSin = CosSin(radians);
        var cosines = Cosines(cosSin);
        var sines = Sines(cosSin);
        return new(Rotate(quad.Top, cosines, sines), Rotate(quad.Bottom, cosines, sines));
    }

    /// <summary>Turns two points about (0, 0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Rotate(Vector128<float> points, Vector128<float> cosines, Vector128<float> sines) =>
        points * cosines + VectorLanes.SwapXY(points) * sines;

    /// <summary>From what <see cref="CosSin(float)"/> gave: cos four times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Cosines(Vector128<float> cosSin) => Vector128.Shuffle(cosSin, Vector128.Create(0, 0, 0, 0));

    /// <summary>From what <see cref="CosSin(float)"/> gave: -sin, sin, -sin, sin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Sines(Vector128<float> cosSin) => Vector128.Shuffle(cosSin, Vector128.Create(1, 1, 1, 1)) * Pair(-1, 1);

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
