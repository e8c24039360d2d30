using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.Wasm;
using System.Runtime.Intrinsics.X86;

namespace Phasor.Rendering;

/// <summary>Rearranges vectors that hold two points, as x, y, x, y.</summary>
/// <remarks>
/// In a browser, .NET works out much of <see cref="Vector128"/> lane by lane, so WebAssembly's own instructions are named here.
/// Its interpreter miscompiles a splat of 64 bits, which is therefore not used.
/// </remarks>
internal static class VectorLanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Twice(Vector2 point) => Vector128.Shuffle(Widen(point), Vector128.Create(0, 1, 0, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> SwapXY(Vector128<float> points) => Vector128.Shuffle(points, Vector128.Create(1, 0, 3, 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> SwapPoints(Vector128<float> points) => Vector128.Shuffle(points, Vector128.Create(2, 3, 0, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Join(Vector2 first, Vector2 second) => Firsts(Widen(first), Widen(second));

    /// <summary>The lesser in each lane. What a NaN gives depends on the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Min(Vector128<float> a, Vector128<float> b) =>
        PackedSimd.IsSupported ? PackedSimd.PseudoMin(b, a) : Vector128.MinNative(a, b);

    /// <inheritdoc cref="Min"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Max(Vector128<float> a, Vector128<float> b) =>
        PackedSimd.IsSupported ? PackedSimd.PseudoMax(b, a) : Vector128.MaxNative(a, b);

    /// <summary>The nearest whole numbers, and the even one for a tie.</summary>
    /// <remarks>Native AOT assumes no SSE4.1 unless it is asked for by name, and would round one lane at a time.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Round(Vector128<float> values) =>
        PackedSimd.IsSupported ? PackedSimd.RoundToNearest(values)
        : Sse41.IsSupported ? Sse41.RoundToNearestInteger(values)
        : Vector128.Round(values);

    /// <summary>The whole numbers at or below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Floor(Vector128<float> values) => Sse41.IsSupported ? Sse41.Floor(values) : Vector128.Floor(values);

    /// <summary>Whether, along either axis, the first point is less than the second, or the third than the fourth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAnyLess(Vector2 first, Vector2 second, Vector2 third, Vector2 fourth) =>
        Vector128.LessThanAny(Join(first, third), Join(second, fourth));

    /// <summary>The first point of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Firsts(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.MoveLowToHigh(a, b)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(a.AsDouble(), b.AsDouble()).AsSingle()
        : PackedSimd.IsSupported ? PackedSimd.ReplaceScalar(a.AsInt64(), 1, PackedSimd.ExtractScalar(b.AsInt64(), 0)).AsSingle()
        : Vector128.Create(a.GetLower(), b.GetLower());

    /// <summary>The second point of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Seconds(Vector128<float> a, Vector128<float> b) =>
        Sse.IsSupported ? Sse.MoveHighToLow(b, a)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(a.AsDouble(), b.AsDouble()).AsSingle()
        : PackedSimd.IsSupported ? PackedSimd.ReplaceScalar(b.AsInt64(), 0, PackedSimd.ExtractScalar(a.AsInt64(), 1)).AsSingle()
        : Vector128.Create(a.GetUpper(), b.GetUpper());

    /// <summary>A point in the first two lanes, and anything in the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Widen(Vector2 point) =>
        PackedSimd.IsSupported ? Vector128.CreateScalar(Unsafe.BitCast<Vector2, long>(point)).AsSingle() : point.AsVector128Unsafe();
}
