using Phasor.Tweens;

namespace Phasor;

/// <summary>What most of a crowd's <see cref="AnimationState"/>s never use. Keeping it apart keeps them small.</summary>
internal sealed class AnimationExtras
{
    public Action<AnimationEvent>? Started { get; set; }

    public Action<AnimationEvent>? FrameChanged { get; set; }

    public Action<AnimationEvent>? Repeated { get; set; }

    public Action<AnimationEvent>? Completed { get; set; }

    public Action<AnimationEvent>? Stopped { get; set; }

    public double TimeScale { get; set; } = 1;

    public double StopIn { get; set; } = double.PositiveInfinity;

    public int StopOnFrame { get; set; } = -1;

    public Queue<(Animation Animation, AnimationTiming? Timing, long Number)>? Chain { get; set; }

    public Dictionary<long, AwaitableSource>? Awaited { get; set; }
}
