namespace Phasor;

/// <summary>
/// A scene's <c>Time</c>: its timers, delays and timelines. Those that fall due in one frame run in the order of their times,
/// so that order is the same at any frame rate. Times are milliseconds.
/// </summary>
/// <example><code>
/// Time.DelayedCall(500, Explode);
/// Time.Every(2000, SpawnWave);
/// await Time.Delay(300);
/// </code></example>
public sealed class Clock
{
    private readonly List<TimedAction> _actions = [];
    private readonly List<TimedAction> _startedByCallback = [];
    private readonly PriorityQueue<(TimedAction Action, long Ticket), (double Moment, long Order)> _due = new();
    private GameTime _frame;
    private long _tickets;

    // While a callback runs, the share of the frame that lies after its moment.
    private double? _shareLeft;

    internal Clock()
    {
    }

    /// <summary>The milliseconds since the scene started. Pauses do not count.</summary>
    public double Now => _frame.Now;

    /// <summary>Multiplies the speed of all the clock's timers. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether all the clock's timers are paused. Defaults to false.</summary>
    public bool IsPaused { get; set; }

    /// <summary>Starts a delay to await, which completes after a time in milliseconds.</summary>
    public TimerEvent Delay(double delay) => AddEvent(new() { Delay = delay });

    /// <summary>
    /// Starts a delay to await, in milliseconds, that can ignore the scene's time scale, so that it also passes in slow motion or a
    /// hit-stop.
    /// </summary>
    public TimerEvent Delay(double delay, bool ignoreTimeScale) => AddEvent(new() { Delay = delay, IgnoreTimeScale = ignoreTimeScale });

    /// <summary>Runs a callback once, after a delay in milliseconds.</summary>
    public TimerEvent DelayedCall(double delay, Action callback) =>
        AddEvent(new() { Delay = delay, Callback = callback ?? throw new ArgumentNullException(nameof(callback)) });

    /// <summary>Runs a callback at an interval in milliseconds, until the timer is removed.</summary>
    public TimerEvent Every(double interval, Action callback) =>
        AddEvent(new() { Delay = interval, Repeat = -1, Callback = callback ?? throw new ArgumentNullException(nameof(callback)) });

    /// <summary>Starts a timer.</summary>
    public TimerEvent AddEvent(TimerConfig config) => new(this, config ?? throw new ArgumentNullException(nameof(config)));

    /// <summary>Starts a timeline. Give it its actions before the next frame.</summary>
    public Timeline AddTimeline() => new(this);

    /// <summary>Removes every timer and timeline. Whoever awaits one gets false.</summary>
    public void RemoveAll()
    {
        foreach (var action in _actions.ToArray())
            action.Remove();
    }

    /// <summary>
    /// Takes on an action. One that is started by a callback counts from that callback's moment, not from the frame's end.
    /// </summary>
    internal void Start(TimedAction action)
    {
        if (!action.IsListed)
            _actions.Add(action);
        action.IsListed = true;
        action.ShareLeft = _shareLeft ?? 0;
        action.Ticket = 0;
        action.Order = ++_tickets;
        if (_shareLeft is not null)
            _startedByCallback.Add(action);
    }

    internal void Update(GameTime time)
    {
        _frame = time;
        foreach (var action in _actions)
            action.IsListed = !action.HasEnded;
        _actions.RemoveAll(static action => !action.IsListed);
        _due.Clear();
        _due.EnsureCapacity(_actions.Count);
        foreach (var action in _actions)
        {
            action.ShareLeft = 1;
            Schedule(action);
        }

        try
        {
            while (_due.TryDequeue(out var next, out _))
            {
                if (next.Action.Ticket == next.Ticket)
                    Fire(next.Action);
            }
        }
        finally
        {
            _shareLeft = null;
            _startedByCallback.Clear();
        }
    }

    private double SpeedOf(TimedAction action) =>
        (action.IgnoreTimeScale ? _frame.UnscaledDelta : _frame.Delta) * TimeScale * action.TimeScale;

    private bool Runs(TimedAction action) =>
        !IsPaused && action is { IsPaused: false, HasEnded: false } && action.TimeScale * TimeScale > 0;

    private bool IsDue(TimedAction action) => action.TimeToNext <= action.ShareLeft * SpeedOf(action) + Deadlines.Tolerance;

    /// <summary>The share of the frame that is left at the moment when an action next fires.</summary>
    private double ShareLeftAtNext(TimedAction action)
    {
        double speed = SpeedOf(action);
        return Math.Max(0, action.ShareLeft - (speed > 0 ? Math.Max(0, action.TimeToNext) / speed : 0));
    }

    /// <summary>Queues an action if it falls due in what is left of its frame, and otherwise lets that time pass for it.</summary>
    private void Schedule(TimedAction action)
    {
        action.Ticket = ++_tickets;
        if (!Runs(action))
            return;
        if (IsDue(action))
        {
            _due.Enqueue((action, action.Ticket), (Math.Round(-ShareLeftAtNext(action), 9), action.Order));
            return;
        }

        action.Pass(action.ShareLeft * SpeedOf(action));
        action.ShareLeft = 0;
    }

    private void Fire(TimedAction action)
    {
        // An earlier callback may have removed, paused or changed it.
        if (Runs(action) && IsDue(action))
        {
            _shareLeft = action.ShareLeft = ShareLeftAtNext(action);
            action.Pass(Math.Max(0, action.TimeToNext));
            action.Fire();
        }

        if (action.Ticket != 0)
            Schedule(action);

        // One that is due almost at once waits for the next frame, so that timers which start each other cannot hang this one.
        foreach (var started in _startedByCallback)
        {
            if (started is { Ticket: 0, TimeToNext: >= TimedAction.ShortestPeriod })
                Schedule(started);
        }

        _startedByCallback.Clear();
    }
}
