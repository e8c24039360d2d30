using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Tweens;

/// <summary>A flat copy of a track, which moves a number or a vector until its phase ends. With no target, it stands still.</summary>
internal struct FastTrack
{
    public object? Target;
    public TweenProperty Property;
    public Ease Ease;
    public double PhaseEnd, Duration;
    public Vector2 Begin, End;
    public bool IsForward;

    /// <summary>Whether its eased progress always equals that of the track before it, and so is computed once.</summary>
    public bool KeepsShare;

    /// <summary>The share of a motion, before easing. The tween's clock may be a hair from where the phase was found to change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float ProgressAt(double time, double phaseEnd, double duration, bool isForward)
    {
        float left = duration > 0 ? (float)double.ClampNative((phaseEnd - time) / duration, 0, 1) : 1;
        return isForward ? 1 - left : left;
    }

    public readonly bool MovesWith(in FastTrack other) =>
        Ease == other.Ease && PhaseEnd == other.PhaseEnd && Duration == other.Duration && IsForward == other.IsForward;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Write(double time, ref float share)
    {
        if (Target is null)
            return;

        if (!KeepsShare)
            share = Ease.Apply(ProgressAt(time, PhaseEnd, Duration, IsForward));
        var value = share == 1 ? End : Begin + (End - Begin) * share;
        if (Property.WriteNumberUnchecked is { } write)
            write(Target, value.X);
        else
            Property.Write(Target, value.AsVector4());
    }
}
