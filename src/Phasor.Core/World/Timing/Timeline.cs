namespace Phasor;

/// <summary>Runs actions at set times, such as the steps of a cut scene. It ends with its last action.</summary>
public sealed class Timeline : TimedAction
{
    private readonly List<(double Time, Action Action)> _steps = [];
    private double _lastAdded;
    private int _next;

    internal Timeline(Clock clock) : base(clock) => Restart();

    /// <summary>The time of the timeline's last action, in milliseconds.</summary>
    public double Duration => _steps is [.., var last] ? last.Time : 0;

    internal override double TimeToNext => (_next < _steps.Count ? _steps[_next].Time : Period) - Elapsed;

    private protected override double Length => Duration;

    /// <summary>Adds an action some milliseconds from the timeline's start. Those of one time run in the order they were added.</summary>
    /// <exception cref="InvalidOperationException">It has ended, so the action would never run.</exception>
    public Timeline At(double time, Action action)
    {
        ArgumentNullException.ThrowIfNull(action);
        if (HasEnded)
            throw new InvalidOperationException("This timeline has ended. Restart it before adding to it, or add a new one.");

        // One whose time has passed runs soon, but not at once, or an action that adds itself would hang the frame.
        _lastAdded = time = Math.Max(Guard.NotNegative(time, nameof(time)), _next > 0 ? Elapsed + ShortestPeriod : 0);
        int index = _steps.Count;
        while (index > _next && _steps[index - 1].Time > time)
            index--;
        _steps.Insert(index, (time, action));
        return this;
    }

    /// <summary>Adds an action to the timeline, some milliseconds after the one that was added last.</summary>
    public Timeline After(double delay, Action action) => At(_lastAdded + Guard.NotNegative(delay, nameof(delay)), action);

    internal override void Fire()
    {
        if (_next < _steps.Count)
            _steps[_next++].Action();
        else
            EndPlay();
    }

    private protected override void Rewind() => _next = 0;
}
