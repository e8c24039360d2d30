using System.Runtime.CompilerServices;

namespace Phasor.Geometry;

// The polynomials are Chebyshev fits, as mpmath's chebyfit gives them at 60 digits.
public static partial class PortableMath
{
    private const ulong MantissaMask = (1UL << 52) - 1;
    private const double Ln2 = 0.6931471805599453;
    private const double Log2OfE = 1.4426950408889634;

    // ln 2 in two parts, the first so short that its product with any exponent is exact.
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;

    /// <summary>Raises e to a power.</summary>
    public static float Exp(float power) => ShortExp2(power * Log2OfE);

    /// <summary>Raises 2 to a power. Whole powers are exact.</summary>
    public static float Exp2(float power) => ShortExp2(power);

    /// <summary>The natural logarithm. Negative infinity for 0, and NaN below that.</summary>
    public static float Log(float value) => (float)(ShortLog2(value) * Ln2);

    /// <summary>The logarithm to base 2. It is exact for powers of 2.</summary>
    public static float Log2(float value) => (float)ShortLog2(value);

    /// <summary>The logarithm to base 10. It is exact for powers of 10.</summary>
    public static float Log10(float value) => (float)Log10((double)value);

    /// <summary>Raises a value to a power. NaN for a negative value, unless the power is whole.</summary>
    public static float Pow(float value, float power) =>
        IsPositiveAndFinite(value) && float.IsFinite(power) ? ShortExp2(power * ShortLog2(value)) : (float)Pow((double)value, power);

    /// <summary>The hyperbolic tangent: an S-shaped curve from -1 to 1.</summary>
    public static float Tanh(float value) => (float)Tanh((double)value);

    /// <inheritdoc cref="Exp(float)"/>
    public static double Exp(double power) => LongExp(new(power, 0));

    /// <inheritdoc cref="Exp2(float)"/>
    public static double Exp2(double power) =>
        Math.Abs(power) < 2000 ? LongExp(new DoubleDouble(power, 0) * new DoubleDouble(Ln2, 2.3190468138462996e-17)) : Exp(power);

    /// <inheritdoc cref="Log(float)"/>
    public static double Log(double value)
    {
        if (!IsPositiveAndFinite(value))
            return SpecialLog(value);

        // ln(1 + f) = 2 atanh(s), where s = f / (2 + f). Writing 2s as f - sf keeps the largest term exact.
        double f = SplitExponent(value, out int exponent) - 1;
        double s = f / (2 + f);
        double z = s * s;
        return exponent * Ln2High + (f - (s * (f - z * (2.0 / 3 + z * AtanhTail(z))) - exponent * Ln2Low));
    }

    /// <inheritdoc cref="Log2(float)"/>
    public static double Log2(double value) =>
        IsPositiveAndFinite(value) ? (LongLog(value) * new DoubleDouble(Log2OfE, 2.0355273740931033e-17)).Rounded : SpecialLog(value);

    /// <inheritdoc cref="Log10(float)"/>
    public static double Log10(double value) => IsPositiveAndFinite(value)
        ? (LongLog(value) * new DoubleDouble(0.4342944819032518, 1.098319650216765e-17)).Rounded
        : SpecialLog(value);

    /// <inheritdoc cref="Pow(float, float)"/>
    public static double Pow(double value, double power)
    {
        if (power == 0 || value == 1)
            return 1;
        if (double.IsNaN(value) || double.IsNaN(power))
            return double.NaN;
        if (double.IsNegative(value))
        {
            if (value != 0 && double.IsFinite(value) && power != Math.Floor(power))
                return double.NaN;
            return double.IsOddInteger(power) ? -Pow(-value, power) : Pow(-value, power);
        }

        // Past 2^64, a power takes even the neighbours of 1 out of range.
        if (!IsPositiveAndFinite(value) || Math.Abs(power) > 1e20)
            return value > 1 == power > 0 ? double.PositiveInfinity : 0;
        return LongExp(LongLog(value) * new DoubleDouble(power, 0));
    }

    /// <inheritdoc cref="Tanh(float)"/>
    public static double Tanh(double value)
    {
        if (double.IsNaN(value))
            return double.NaN;
        if (Math.Abs(value) > 20)
            return Math.CopySign(1, value);

        var (high, low) = ExpMantissa(new(2 * Math.Abs(value), 0), out int exponent);
        double expMinusOne = high * PowerOfTwo(exponent) - 1 + low * PowerOfTwo(exponent);
        return Math.CopySign(expMinusOne / (expMinusOne + 2), value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPositiveAndFinite(double value) => value is > 0 and < double.PositiveInfinity;

    private static double SpecialLog(double value) => value == 0 ? double.NegativeInfinity : value > 0 ? value : double.NaN;

    // For exponents from -1022 to 1023.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((long)(exponent + 1023) << 52);

    // Writes a positive value as a power of 2 times a number from √½ to √2, which it returns.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SplitExponent(double value, out int exponent)
    {
        const long RootOfHalf = 0x3FE6A09E667F3BCD;
        const double LeastNormal = 2.2250738585072014e-308;
        int boost = 0;
        if (value < LeastNormal)
        {
            boost = 54;
            value *= PowerOfTwo(boost);
        }

        long bits = BitConverter.DoubleToInt64Bits(value);
        long octaves = (bits - RootOfHalf) >> 52;
        exponent = (int)octaves - boost;
        return BitConverter.Int64BitsToDouble(bits - (octaves << 52));
    }

    // 2 to a power, to the precision of a float.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float ShortExp2(double power)
    {
        if (!(Math.Abs(power) < 200))
            return power > 0 ? float.PositiveInfinity : power < 0 ? 0 : float.NaN;

        double x = power - Nearest(power, out int exponent);
        double x2 = x * x;
        double lower = 1 + x * 0.6931471805599453 + x2 * (0.24022650922288757 + x * 0.055504108839096185);
        double upper = 0.009618056678524637 + x * 0.001333350238616277 + x2 * (0.0001546144469856913 + x * 1.5297323760701075e-5);
        return (float)((lower + x2 * x2 * upper) * PowerOfTwo(exponent));
    }

    // The logarithm to base 2, to about 35 bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ShortLog2(double value)
    {
        if (!IsPositiveAndFinite(value))
            return SpecialLog(value);

        double mantissa = SplitExponent(value, out int exponent);
        double s = (mantissa - 1) / (mantissa + 1);
        double z = s * s;
        double z2 = z * z;
        double series = 2 + z * 0.6666666655404201 + z2 * (0.4000012221181065 + z * 0.28550778633191964 + z2 * 0.23331614471843498);
        return exponent + s * Log2OfE * series;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LongExp(DoubleDouble power)
    {
        if (!(Math.Abs(power.High) < 750))
            return power.High > 0 ? double.PositiveInfinity : power.High < 0 ? 0 : double.NaN;

        // Scaled in two steps, since the exponent alone may be out of a double's range.
        double mantissa = ExpMantissa(power, out int exponent).Rounded;
        return mantissa * PowerOfTwo(exponent >> 1) * PowerOfTwo(exponent - (exponent >> 1));
    }

    // Writes e to a power as a power of 2 times a number from √½ to √2, which it returns.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble ExpMantissa(DoubleDouble power, out int exponent)
    {
        double octaves = Nearest(power.High * Log2OfE, out exponent);
        var (x, error) = DoubleDouble.Sum(power.High - octaves * Ln2High, power.Low - octaves * Ln2Low);
        double x2 = x * x;
        double x4 = x2 * x2;
        double lower = 0.1666666666666667 + x * 0.04166666666666667 + x2 * (0.00833333333332612 + x * 0.0013888888888883737);
        double middle = 0.00019841269874873975 + x * 2.480158732558584e-5 + x2 * (2.755725533255441e-6 + x * 2.7557273594799413e-7);
        double upper = 2.510524515390137e-8 + x * 2.0914707069612355e-9;
        double curve = x2 * (0.5 + x * (lower + x4 * (middle + x4 * upper)));
        double line = 1 + x;
        return new(line, 1 - line + x + error * line + curve);
    }

    // The natural logarithm of a positive value, to about 64 bits: a large power magnifies its error up to 700 times.
    private static DoubleDouble LongLog(double value)
    {
        double mantissa = SplitExponent(value, out int exponent);
        double numerator = mantissa - 1;
        var denominator = DoubleDouble.Sum(mantissa, 1);
        double quotient = numerator / denominator.High;
        var back = DoubleDouble.Product(quotient, denominator.High);
        var s = new DoubleDouble(quotient, (numerator - back.High - back.Low - quotient * denominator.Low) / denominator.High);

        // 2 atanh(s) = 2s + s³ (2/3 + s² tail).
        var z = s * s;
        var factor = DoubleDouble.Sum(2.0 / 3, z.High * AtanhTail(z.High));
        var cubic = s * z * new DoubleDouble(factor.High, factor.Low + 3.700743415417188e-17 + 0.4 * z.Low);
        var series = DoubleDouble.Sum(2 * s.High, cubic.High);
        var total = DoubleDouble.Sum(exponent * Ln2High, series.High);
        return DoubleDouble.Sum(total.High, total.Low + (series.Low + (2 * s.Low + cubic.Low) + exponent * Ln2Low));
    }

    // (2 atanh(s) - 2s - 2s³/3) / s⁵, where z = s².
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double AtanhTail(double z)
    {
        double z2 = z * z;
        double upper = 0.1538459488700718 + z * 0.1333480879881234 + z2 * (0.11706126464563398 + z * 0.11724327060846747);
        return 0.4 + (z * 0.2857142857142937 + z2 * (0.22222222221652765 + z * 0.18181818336099848 + z2 * upper));
    }
}
