namespace Phasor;

/// <summary>How a timer runs. Times are milliseconds.</summary>
public sealed record TimerConfig
{
    /// <summary>The timer's delay before each call, in milliseconds. A repeat takes at least 1. Defaults to 0.</summary>
    public double Delay { get; init => field = Guard.NotNegative(value); }

    /// <summary>The callback that the timer runs. Defaults to null.</summary>
    public Action? Callback { get; init; }

    /// <summary>How many more of the timer's calls follow the first; -1 is for ever. Defaults to 0.</summary>
    public int Repeat { get; init; }

    /// <summary>How many milliseconds of the timer's first delay have passed already. Defaults to 0.</summary>
    public double StartAt { get; init => field = Guard.NotNegative(value); }

    /// <inheritdoc cref="TimedAction.TimeScale"/>
    public double TimeScale { get; init; } = 1;

    /// <inheritdoc cref="TimedAction.IgnoreTimeScale"/>
    public bool IgnoreTimeScale { get; init; }

    /// <inheritdoc cref="TimedAction.IsPaused"/>
    public bool Paused { get; init; }
}

/// <summary>Calls back after a delay, once or repeatedly. A long frame gets as many calls as fall into it.</summary>
public sealed class TimerEvent : TimedAction
{
    private readonly Action? _callback;

    internal TimerEvent(Clock clock, TimerConfig config) : base(clock)
    {
        Delay = config.Delay;
        Repeat = config.Repeat;
        _callback = config.Callback;
        TimeScale = config.TimeScale;
        IgnoreTimeScale = config.IgnoreTimeScale;
        IsPaused = config.Paused;
        Restart();
        Elapsed = Math.Min(config.StartAt, Period);
    }

    /// <summary>The timer's delay before each call, in milliseconds. A change counts for the wait that is under way.</summary>
    public double Delay
    {
        get;
        set
        {
            field = Guard.NotNegative(value);
            Elapsed = Math.Min(Elapsed, Period);
        }
    }

    internal override double TimeToNext => Period - Elapsed;

    private protected override double Length => Delay;

    internal override void Fire()
    {
        EndPlay();
        _callback?.Invoke();
    }
}
