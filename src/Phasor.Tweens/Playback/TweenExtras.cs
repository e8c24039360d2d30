namespace Phasor.Tweens;

/// <summary>What a tween needs only if it loops, waits, has handlers, has a speed of its own or is in a chain.</summary>
internal sealed class TweenExtras
{
    public TweenHandlers? Handlers { get; set; }

    public TweenChain? Chain { get; set; }

    public double TimeScale { get; set; } = 1;

    public double StartDelay { get; private init; }

    public double LoopDelay { get; private init; }

    public double CompleteDelay { get; private init; }

    public int Loops { get; private init; }

    public long Pass { get; set; }

    public double LastPass { get; set; }

    public double WaitLeft { get; set; }

    public static TweenExtras? Of(BaseTweenConfig config, double startDelay)
    {
        var handlers = TweenHandlers.Of(config);
        return handlers is null && startDelay == 0 && config is { Loop: 0, CompleteDelay: 0, TimeScale: 1 } ? null : new()
        {
            Handlers = handlers,
            TimeScale = config.TimeScale,
            StartDelay = startDelay,
            LoopDelay = config.LoopDelay,
            CompleteDelay = config.CompleteDelay,
            Loops = config.Loop,
            LastPass = Repeats.AsCount(config.Loop),
        };
    }
}
