using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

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

    [DoesNotReturn]
    private static void Fail<T>(string name, T value, string wanted) =>
        throw new ArgumentOutOfRangeException(name, FormattableString.Invariant($"{name} must be {wanted}, but is {value}."));
}
