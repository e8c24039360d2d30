using System.Runtime.CompilerServices;

namespace Phasor.Geometry;

/// <summary>A number of about 106 bits, as a double and the error of that double.</summary>
internal readonly record struct DoubleDouble(double High, double Low)
{
    /// <summary>The exact sum of two doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b;
        double fromB = sum - a;
        return new(sum, a - (sum - fromB) + (b - fromB));
    }

    /// <summary>The exact product of two doubles below 2^996, found without a fused multiply-add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Product(double a, double b)
    {
        double aHigh = UpperHalf(a);
        double bHigh = UpperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        double product = a * b;
        return new(product, aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        var product = Product(a.High, b.High);
        return new(product.High, product.Low + (a.High * b.Low + a.Low * b.High));
    }

    public double Rounded => High + Low;

    // Rounds to 26 bits, so that the product of two halves is exact.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UpperHalf(double value)
    {
        double scaled = value * ((1 << 27) + 1);
        return scaled - (scaled - value);
    }
}
