using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Phasor.Rendering;

/// <summary>Rearranges vectors that hold two points, as x, y, x, y.</summary>
internal static class VectorLanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Twice(Vector2 point) => Vector128.Shuffle(point.AsVector128Unsafe(), Vector128.Create(0, 1, 0, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> SwapXY(Vector128<float> points) => Vector128.Shuffle(points, Vector128.Create(1, 0, 3, 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> SwapPoints(Vector128<float> points) => Vector128.Shuffle(points, Vector128.Create(2, 3, 0, 1));

    /// <summary>Whether, along either axis, the first point is less than the second, or the third than the fourth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAnyLess(Vector2 first, Vector2 second, Vector2 third, Vector2 fourth) => Vector128.LessThanAny(
        Firsts(first.AsVector128Unsafe(), third.AsVector128Unsafe()), Firsts(second.AsVector128Unsafe(), fourth.AsVector128Unsafe()));

    /// <summary>The first point of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Firsts(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.MoveLowToHigh(a, b)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(a.AsDouble(), b.AsDouble()).AsSingle()
        : Vector128.Create(a.GetLower(), b.GetLower());

    /// <summary>The second point of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Seconds(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.MoveHighToLow(b, a)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(a.AsDouble(), b.AsDouble()).AsSingle()
        : Vector128.Create(a.GetUpper(), b.GetUpper());
}
