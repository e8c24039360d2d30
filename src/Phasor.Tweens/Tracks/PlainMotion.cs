using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Tweens;

/// <summary>A flat copy of a plain tween's motion, which holds until its phase ends.</summary>
/// <param name="Target">What it changes.</param>
/// <param name="Shape">Null for no motion.</param>
/// <param name="Duration">Below 0 on the way back.</param>
/// <param name="Begin">The lanes of its properties.</param>
/// <param name="End">Where those go.</param>
internal readonly record struct PlainMotion(object? Target, PlainShape? Shape, double Duration, Vector4 Begin, Vector4 End)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 Lerp(Vector4 begin, Vector4 end, float share) => share == 1 ? end : begin + (end - begin) * share;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4 At(double time, double phaseEnd) =>
        Lerp(Begin, End, Shape!.Ease.Apply(FastTrack.ProgressAt(time, phaseEnd, Math.Abs(Duration), Duration > 0)));
}
