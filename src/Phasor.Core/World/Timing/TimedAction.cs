using Phasor.Tweens;

namespace Phasor;

/// <summary>The base class of timers and timelines. Awaiting one gives true if it ran to its end, and false if it was removed.</summary>
public abstract class TimedAction : Awaitable
{
    /// <summary>The milliseconds that a repeat takes at least, so that an endless one cannot hang a frame.</summary>
    internal const double ShortestPeriod = 1;

    private readonly Clock _clock;

    private protected TimedAction(Clock clock) => _clock = clock;

    /// <summary>Whether the timer or timeline is paused. Defaults to false.</summary>
    public bool IsPaused { get; set; }

    /// <summary>Multiplies the timer or timeline's speed. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether the timer or timeline keeps its speed whatever <see cref="Scene.TimeScale"/> is. Defaults to false.</summary>
    public bool IgnoreTimeScale { get; set; }

    /// <summary>How many more times the timer or timeline plays after the first; -1 is for ever.</summary>
    public int Repeat
    {
        get;
        set => field = value >= -1 ? value : throw new ArgumentOutOfRangeException(nameof(Repeat), value, "Use 0 or more, or -1 for ever.");
    }

    /// <summary>How many times the timer or timeline has played to its end.</summary>
    public long Count { get; private set; }

    /// <summary>The milliseconds since the timer or timeline's current play began.</summary>
    public double Elapsed { get; private protected set; }

    /// <summary>The milliseconds until the timer or timeline's current play ends.</summary>
    public double Remaining => Math.Max(0, Period - Elapsed);

    /// <summary>How far the timer or timeline is through its current play, from 0 to 1.</summary>
    public float Progress => Outcome == true ? 1 : Period > 0 ? (float)Math.Min(1, Elapsed / Period) : 0;

    /// <summary>How far the timer or timeline is through all its plays, from 0 to 1; 0 if they never end.</summary>
    public float TotalProgress => Outcome == true ? 1 : Repeat < 0 ? 0 : (float)((Count + Progress) / (Repeat + 1.0));

    internal bool IsListed { get; set; }

    /// <summary>The share of the frame that it has yet to spend.</summary>
    internal double ShareLeft { get; set; }

    /// <summary>Tells its present entry in the clock's queue from older ones; 0 if it has been restarted since.</summary>
    internal long Ticket { get; set; }

    /// <summary>Of two that fall due together, the one that was started first goes first.</summary>
    internal long Order { get; set; }

    internal abstract double TimeToNext { get; }

    private protected abstract double Length { get; }

    private protected double Period => Repeat == 0 ? Length : Math.Max(Length, ShortestPeriod);

    /// <summary>Plays the timer or timeline from the beginning, also if it has ended.</summary>
    public void Restart()
    {
        Rearm();
        Elapsed = 0;
        Count = 0;
        Rewind();
        _clock.Start(this);
    }

    /// <summary>Stops the timer or timeline, so that nothing more of it runs.</summary>
    public void Remove() => End(completed: false);

    internal void Pass(double time) => Elapsed += time;

    internal abstract void Fire();

    private protected virtual void Rewind()
    {
    }

    /// <summary>Counts a play, and goes on to the next or completes.</summary>
    private protected void EndPlay()
    {
        if (++Count > Repeat && Repeat >= 0)
        {
            End(completed: true);
            return;
        }

        Elapsed = Math.Max(0, Elapsed - Period);
        Rewind();
    }
}
