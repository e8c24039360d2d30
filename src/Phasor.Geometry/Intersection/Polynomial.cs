namespace Phasor.Geometry;

/// <summary>Finds the real roots of a polynomial of degree 4 or less, however close together they are.</summary>
internal static class Polynomial
{
    /// <summary>Four, and two for the ends of the range, which rounding can make count as well.</summary>
    public const int MaxRoots = 6;

    /// <summary>The roots from -1 to 1, in order. A point where the curve only touches 0 counts once.</summary>
    /// <param name="coefficients">The constant first.</param>
    /// <param name="buffer">Room for <see cref="MaxRoots"/>.</param>
    public static Span<double> FindRoots(scoped ReadOnlySpan<double> coefficients, Span<double> buffer)
    {
        if (coefficients.Length < 2)
            return [];

        // Between two roots of its derivative a polynomial only rises or only falls, so it has at most one root there.
        Span<double> derivative = stackalloc double[coefficients.Length - 1];
        double noise = Math.Abs(coefficients[0]) * 1e-14;
        for (int power = 1; power < coefficients.Length; power++)
        {
            derivative[power - 1] = power * coefficients[power];
            noise += Math.Abs(coefficients[power]) * 1e-14;
        }

        var turns = FindRoots(derivative, stackalloc double[MaxRoots]);
        int count = 0;
        double from = -1;
        int signBefore = 0;
        for (int i = -1; i <= turns.Length && count < MaxRoots; i++)
        {
            double to = i < 0 ? -1 : i < turns.Length ? turns[i] : 1;
            double value = Evaluate(coefficients, to);
            int sign = Math.Abs(value) <= noise ? 0 : value > 0 ? 1 : -1;
            if (sign == 0 && (count == 0 || buffer[count - 1] != to))
                buffer[count++] = to;
            else if (sign * signBefore < 0)
                buffer[count++] = Bisect(coefficients, from, to, isRising: sign > 0);
            from = to;
            signBefore = sign;
        }

        return buffer[..count];
    }

    private static double Bisect(ReadOnlySpan<double> coefficients, double low, double high, bool isRising)
    {
        for (int round = 0; round < 52; round++)
        {
            double middle = (low + high) / 2;
            if (Evaluate(coefficients, middle) > 0 == isRising)
                high = middle;
            else
                low = middle;
        }

        return low;
    }

    private static double Evaluate(ReadOnlySpan<double> coefficients, double t)
    {
        double value = 0;
        for (int power = coefficients.Length - 1; power >= 0; power--)
            value = value * t + coefficients[power];
        return value;
    }
}
