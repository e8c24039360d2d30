namespace Phasor.Tweens;

/// <summary>The settings of a tween or a chain as a whole. Times are milliseconds.</summary>
public abstract record BaseTweenConfig
{
    private protected BaseTweenConfig()
    {
    }

    /// <summary>How many more times the whole of the tween plays; -1 is for ever. Defaults to 0.</summary>
    public int Loop { get; init => field = Repeats.Check(value); }

    /// <summary>The milliseconds to wait before each loop. Defaults to 0.</summary>
    public double LoopDelay { get; init => field = Guard.NotNegative(value); }

    /// <summary>The milliseconds to wait after the last loop, before the tween completes. Defaults to 0.</summary>
    public double CompleteDelay { get; init => field = Guard.NotNegative(value); }

    /// <summary>Multiplies the tween's speed. Defaults to 1.</summary>
    public double TimeScale { get; init => field = Guard.NotNegative(value); } = 1;

    /// <summary>
    /// Whether the tween keeps its speed whatever its scene's time scale, as the menu of a frozen game should. Defaults to false.
    /// </summary>
    public bool IgnoreTimeScale { get; init; }

    /// <summary>Whether the tween writes nothing until <see cref="BaseTween.Play"/>. Defaults to false.</summary>
    public bool Paused { get; init; }

    /// <summary>Whether the tween stays in its manager once it has ended, so that it can be played again. Defaults to false.</summary>
    public bool Persist { get; init; }

    /// <summary>A handler for <see cref="BaseTween.Activated"/>.</summary>
    public Action<BaseTween>? OnActive { get; init; }

    /// <summary>A handler for <see cref="BaseTween.Started"/>.</summary>
    public Action<BaseTween>? OnStart { get; init; }

    /// <summary>A handler for <see cref="BaseTween.Looped"/>.</summary>
    public Action<BaseTween>? OnLoop { get; init; }

    /// <summary>A handler for <see cref="BaseTween.Completed"/>.</summary>
    public Action<BaseTween>? OnComplete { get; init; }

    /// <summary>A handler for <see cref="BaseTween.Stopped"/>.</summary>
    public Action<BaseTween>? OnStop { get; init; }

    /// <summary>A handler for <see cref="BaseTween.Paused"/>.</summary>
    public Action<BaseTween>? OnPause { get; init; }

    /// <summary>A handler for <see cref="BaseTween.Resumed"/>.</summary>
    public Action<BaseTween>? OnResume { get; init; }
}
