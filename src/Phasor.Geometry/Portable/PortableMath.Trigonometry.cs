using System.Runtime.CompilerServices;

namespace Phasor.Geometry;

// The polynomials are Chebyshev fits in the square of the reduced argument, as mpmath's chebyfit gives them at 60 digits.
public static partial class PortableMath
{
    private const double HalfPi = Math.PI / 2;
    private const double HalfPiError = 6.123233995736766e-17;

    // π/2 in parts of 33 bits, so that a part times a count of quarter turns below 2^20 is exact.
    private const double HalfPi1 = 1.5707963267341256;
    private const double HalfPi2 = 6.077100506303966e-11;
    private const double HalfPi3 = 2.0222662487959506e-21;
    private const double HugeAngle = 1 << 20;

    // The binary digits of 2/π, after 64 zeros.
    private static ReadOnlySpan<ulong> TwoOverPi =>
    [
        0x0000000000000000, 0xA2F9836E4E441529, 0xFC2757D1F534DDC0, 0xDB6295993C439041, 0xFE5163ABDEBBC561,
        0xB7246E3A424DD2E0, 0x06492EEA09D1921C, 0xFE1DEB1CB129A73E, 0xE88235F52EBB4484, 0xE99C7026B45F7E41,
        0x3991D639835339F4, 0x9C845F8BBDF9283B, 0x1FF897FFDE05980F, 0xEF2F118B5A0A6D1F, 0x6D367ECF27CB09B7,
        0x4F463F669E5FEA2D, 0x7527BAC7EBE5F17B, 0x3D0739F78A5292EA, 0x6BFB5FB11F8D5D08, 0x56033046FC7B6BAB,
    ];

    // The arctangents of 0/8 to 8/8, and what rounding took from each.
    private static ReadOnlySpan<double> AtanOfEighths =>
    [
        0, 0.12435499454676144, 0.24497866312686414, 0.35877067027057225, 0.4636476090008061,
        0.5585993153435624, 0.6435011087932844, 0.7188299996216245, 0.7853981633974483,
    ];

    private static ReadOnlySpan<double> AtanOfEighthsError =>
    [
        0, -3.1253241424539383e-18, 1.0698755618734451e-17, -2.4623815582638635e-17, 2.2698777452961687e-17,
        -5.4556305485916264e-18, 1.5834785051444286e-17, -2.1478388444456983e-17, 3.061616997868383e-17,
    ];

    /// <summary>The sine of an angle in radians.</summary>
    public static float Sin(float radians) =>
        MathF.Abs(radians) < HugeAngle ? ShortSin(ShortReduce(radians, out int quarters), quarters) : (float)Sin((double)radians);

    /// <summary>The cosine of an angle in radians.</summary>
    public static float Cos(float radians) =>
        MathF.Abs(radians) < HugeAngle ? ShortSin(ShortReduce(radians, out int quarters), quarters + 1) : (float)Cos((double)radians);

    /// <summary>The sine and cosine of an angle in radians, for less than the cost of both.</summary>
    public static (float Sin, float Cos) SinCos(float radians)
    {
        if (!(MathF.Abs(radians) < HugeAngle))
            return (Sin(radians), Cos(radians));

        double rest = ShortReduce(radians, out int quarters);
        return (ShortSin(rest, quarters), ShortSin(rest, quarters + 1));
    }

    /// <summary>The tangent of an angle in radians.</summary>
    public static float Tan(float radians) => (float)Tan((double)radians);

    /// <summary>The angle in radians, from -π/2 to π/2, that has a sine. NaN outside -1 to 1.</summary>
    public static float Asin(float sine) => (float)Asin((double)sine);

    /// <summary>The angle in radians, from 0 to π, that has a cosine. NaN outside -1 to 1.</summary>
    public static float Acos(float cosine) => (float)Acos((double)cosine);

    /// <summary>The angle in radians, from -π/2 to π/2, that has a tangent.</summary>
    public static float Atan(float tangent) => (float)Atan2(tangent, 1.0);

    /// <summary>The angle in radians, from -π to π, of the vector (x, y).</summary>
    public static float Atan2(float y, float x) => (float)Atan2((double)y, x);

    /// <inheritdoc cref="Sin(float)"/>
    public static double Sin(double radians)
    {
        if (!double.IsFinite(radians))
            return double.NaN;
        return radians == 0 ? radians : LongSin(Reduce(radians, out int quarters), quarters);
    }

    /// <inheritdoc cref="Cos(float)"/>
    public static double Cos(double radians) =>
        double.IsFinite(radians) ? LongSin(Reduce(radians, out int quarters), quarters + 1) : double.NaN;

    /// <inheritdoc cref="SinCos(float)"/>
    public static (double Sin, double Cos) SinCos(double radians)
    {
        if (!double.IsFinite(radians))
            return (double.NaN, double.NaN);
        if (radians == 0)
            return (radians, 1);

        var rest = Reduce(radians, out int quarters);
        return (LongSin(rest, quarters), LongSin(rest, quarters + 1));
    }

    /// <inheritdoc cref="Tan(float)"/>
    public static double Tan(double radians)
    {
        var (sin, cos) = SinCos(radians);
        return double.IsFinite(radians) ? sin / cos : double.NaN;
    }

    /// <inheritdoc cref="Asin(float)"/>
    public static double Asin(double sine) => Atan2(sine, Math.Sqrt((1 - sine) * (1 + sine)));

    /// <inheritdoc cref="Acos(float)"/>
    public static double Acos(double cosine) => Atan2(Math.Sqrt((1 - cosine) * (1 + cosine)), cosine);

    /// <inheritdoc cref="Atan(float)"/>
    public static double Atan(double tangent) => Atan2(tangent, 1.0);

    /// <inheritdoc cref="Atan2(float, float)"/>
    public static double Atan2(double y, double x)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
            return double.NaN;

        // Mirror the vector into the first octant. Two zeros and two infinities have no quotient.
        double rise = Math.Abs(y);
        double run = Math.Abs(x);
        bool isSteep = rise > run;
        double slope = isSteep ? run / rise : rise < run ? rise / run : rise == 0 ? 0 : 1;

        // atan(a) = atan(b) + atan((a - b) / (1 + ab)), which leaves less than 1/8 for the polynomial.
        int eighths = (int)(slope * 8);
        double known = eighths * 0.125;
        double rest = (slope - known) / (1 + slope * known);
        double z = rest * rest;
        double z2 = z * z;
        double series = -0.3333333333333333 + z * 0.19999999999999024 + z2 * (-0.14285714284714623 + z * 0.1111111072668161)
            + z2 * z2 * (-0.0909083861491049 + z * 0.07685661588587737 + z2 * -0.06354310436757105);
        double high = AtanOfEighths[eighths];
        double low = rest + (rest * z * series + AtanOfEighthsError[eighths]);

        double angle = (isSteep, double.IsNegative(x)) switch
        {
            (false, false) => high + low,
            (true, false) => HalfPi - high + (HalfPiError - low),
            (true, true) => HalfPi + high + (HalfPiError + low),
            (false, true) => Math.PI - high + (2 * HalfPiError - low),
        };
        return Math.CopySign(angle, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ShortReduce(double radians, out int quarters)
    {
        double count = Nearest(radians * (1 / HalfPi), out quarters);
        return radians - count * HalfPi1 - count * (HalfPi2 + HalfPi3);
    }

    // The sine of some quarter turns plus at most π/4, to the precision of a float.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float ShortSin(double rest, int quarters)
    {
        double z = rest * rest;
        double z2 = z * z;
        double value = (quarters & 1) == 0
            ? rest * (1 + z * -0.16666666663832763 + z2 * (0.008333331865959415 + z * -0.00019840082012765537 + z2 * 2.7249314054698804e-6))
            : 1 + z * -0.5 + z2 * (0.04166666464745738 + z * -0.00138883006969039 + z2 * 2.45474372101932e-5);
        return (float)NegateInLowerHalf(value, quarters);
    }

    // The same, to the precision of a double.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LongSin(DoubleDouble rest, int quarters)
    {
        var (x, error) = rest;
        double z = x * x;
        double z2 = z * z;
        if ((quarters & 1) == 0)
        {
            double odd = 0.008333333333333331 + z * -0.00019841269841265017 + z2 * (2.755731921930192e-6 + z * -2.5052106219521895e-8)
                + z2 * z2 * (1.6058529572267877e-10 + z * -7.586576588171073e-13);
            return NegateInLowerHalf(x + (x * z * (-0.16666666666666666 + z * odd) + error * (1 - 0.5 * z)), quarters);
        }

        double even = 0.041666666666666664 + z * -0.0013888888888887382 + z2 * (2.480158729874307e-5 + z * -2.7557317260008837e-7)
            + z2 * z2 * (2.0876143827993133e-9 + z * -1.1382456778061306e-11);
        double parabola = 1 - 0.5 * z;
        double lost = 1 - parabola - 0.5 * z;
        return NegateInLowerHalf(parabola + (lost + (z2 * even - x * error)), quarters);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NegateInLowerHalf(double value, int quarters) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) ^ ((long)(quarters & 2) << 62));

    // Takes the nearest whole number of quarter turns from a finite angle.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Reduce(double radians, out int quarters)
    {
        if (Math.Abs(radians) >= HugeAngle)
            return ReduceHuge(radians, out quarters);

        double count = Nearest(radians * (1 / HalfPi), out quarters);
        var rest = DoubleDouble.Sum(radians - count * HalfPi1, count * -HalfPi2);
        return DoubleDouble.Sum(rest.High, rest.Low - count * HalfPi3);
    }

    // Payne and Hanek's method: multiply by 2/π as integers, leaving out the digits that only make whole turns.
    private static DoubleDouble ReduceHuge(double radians, out int quarters)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(Math.Abs(radians));
        UInt128 mantissa = (bits & MantissaMask) | (MantissaMask + 1);
        int first = (int)(bits >> 52) - 1075 + 62;

        // The angle as a fraction of a turn, in units of 2^-128.
        var turn = ((mantissa * Digits(first)) << 64) + mantissa * Digits(first + 64) + ((mantissa * Digits(first + 128)) >> 64);
        if (radians < 0)
            turn = UInt128.Zero - turn;
        quarters = (int)((turn + (UInt128.One << 125)) >> 126);

        // Three pieces of 43 bits, since a double holds each exactly.
        const long Piece = 1L << 43;
        var fraction = (Int128)(turn << 2);
        var upper = DoubleDouble.Sum((long)(fraction >> 86) * PowerOfTwo(-42), (long)((fraction >> 43) & (Piece - 1)) * PowerOfTwo(-85));
        var whole = DoubleDouble.Sum(upper.High, upper.Low + (long)(fraction & (Piece - 1)) * PowerOfTwo(-128));
        return whole * new DoubleDouble(HalfPi, HalfPiError);

        static ulong Digits(int start) => (ulong)((new UInt128(TwoOverPi[start / 64], TwoOverPi[start / 64 + 1]) << (start % 64)) >> 64);
    }
}
