using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>Rejects a bad number where it enters. In a property setter the name defaults to the property's.</summary>
internal static class Guard
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Finite<T>(T value, [CallerMemberName] string name = "") where T : INumberBase<T>
    {
        if (!T.IsFinite(value))
            Fail(name, value, "a finite number");
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Finite(Vector2 value, [CallerMemberName] string name = "")
    {
        if (!float.IsFinite(value.X) || !float.IsFinite(value.Y))
            Fail(name, value, "two finite numbers");
        return value;
    }

    public static T NotNegative<T>(T value, [CallerMemberName] string name = "") where T : INumber<T>
    {
        if (!T.IsFinite(value) || value < T.Zero)
            Fail(name, value, "a finite number, 0 or more");
        return value;
    }

    public static T Positive<T>(T value, [CallerMemberName] string name = "") where T : INumber<T>
    {
        if (!T.IsFinite(value) || value <= T.Zero)
            Fail(name, value, "a finite number above 0");
        return value;
    }

    public static T InRange<T>(T value, T min, T max, [CallerMemberName] string name = "") where T : INumber<T>
    {
        if (!(value >= min && value <= max))
            Fail(name, value, FormattableString.Invariant($"from {min} to {max}"));
        return value;
    }

    /// <summary>Holds a share within 0 to 1.</summary>
    public static float Fraction(float fraction, string name = "fraction") => Math.Clamp(Finite(fraction, name), 0, 1);

    /// <summary>Refuses a list of points so long that a step has surely been given in the wrong unit.</summary>
    public static int PointCount(float count) => count <= 1 << 24
        ? (int)count
        : throw new ArgumentException(FormattableString.Invariant($"That would be {count:0} points. Ask for fewer, or a longer step."));

    /// <summary>Reads a flat list of x, y, x, y as points.</summary>
    public static ReadOnlySpan<Vector2> Points(ReadOnlySpan<float> coordinates, int? count = null) =>
        coordinates.Length == 2 * (count ?? coordinates.Length / 2)
            ? MemoryMarshal.Cast<float, Vector2>(coordinates)
            : throw new ArgumentException(
                $"There must be an x and a y for {(count is null ? "each point" : $"exactly {count} points")}, "
                    + $"but there are {coordinates.Length} numbers.",
                nameof(coordinates));

    [DoesNotReturn]
    private static void Fail<T>(string name, T value, string wanted) =>
        throw new ArgumentOutOfRangeException(name, FormattableString.Invariant($"{name} must be {wanted}, but is {value}."));
}
