namespace Phasor.Tweens;

/// <summary>
/// The base class of tweens and chains: a pass that is played, looped and completed. Awaiting one gives true if it completed, and
/// false if it was stopped or removed, or its targets were destroyed. Times are milliseconds of its own clock.
/// </summary>
/// <remarks>
/// Time is spent from one event to the next, so events come in the same order, and with the same values, at any frame rate.
/// </remarks>
public abstract partial class BaseTween : Awaitable
{
    private double _elapsed, _totalElapsed;
    private TweenExtras? _extras;
    private int _rewinds;
    private byte _state;
    private bool _wasAddedPaused;

    private protected BaseTween(TweenManager manager, BaseTweenConfig config, double startDelay)
    {
        Manager = manager;
        _extras = TweenExtras.Of(config, startDelay);
        IgnoreTimeScale = config.IgnoreTimeScale;
        IsPaused = config.Paused;
        Persist = config.Persist;
        _wasAddedPaused = config.Paused;
    }

    /// <summary>Raised in the tween's first update, before any delay, and again after each restart.</summary>
    public event Action<BaseTween>? Activated { add => Handlers.Activated += value; remove => Handlers.Activated -= value; }

    /// <summary>Raised once, when the tween's shortest delay is over.</summary>
    public event Action<BaseTween>? Started { add => Handlers.Started += value; remove => Handlers.Started -= value; }

    /// <summary>Raised as each loop begins, after the loop delay.</summary>
    public event Action<BaseTween>? Looped { add => Handlers.Looped += value; remove => Handlers.Looped -= value; }

    /// <summary>Raised when the tween completes.</summary>
    public event Action<BaseTween>? Completed { add => Handlers.Completed += value; remove => Handlers.Completed -= value; }

    /// <summary>Raised when <see cref="Stop"/> stops the tween.</summary>
    public event Action<BaseTween>? Stopped { add => Handlers.Stopped += value; remove => Handlers.Stopped -= value; }

    /// <summary>Raised when <see cref="Pause"/> pauses the tween.</summary>
    public event Action<BaseTween>? Paused { add => Handlers.Paused += value; remove => Handlers.Paused -= value; }

    /// <summary>Raised when <see cref="Resume"/> resumes the tween.</summary>
    public event Action<BaseTween>? Resumed { add => Handlers.Resumed += value; remove => Handlers.Resumed -= value; }

    /// <summary>The playback state of the tween.</summary>
    public TweenState State { get => (TweenState)_state; private set => _state = AfterLeavingFastPath((byte)value); }

    /// <summary>Whether the tween is paused.</summary>
    public bool IsPaused { get; private set => field = AfterLeavingFastPath(value); }

    /// <summary>Whether the tween has neither ended nor been paused.</summary>
    public bool IsPlaying => State < TweenState.Completed && !IsPaused;

    /// <summary>Whether the tween has left its manager, after which it cannot be played again.</summary>
    public bool IsRemoved { get; private set; }

    /// <inheritdoc cref="BaseTweenConfig.TimeScale"/>
    public double TimeScale { get => _extras?.TimeScale ?? 1; set => Extras.TimeScale = AfterLeavingFastPath(Guard.NotNegative(value)); }

    /// <inheritdoc cref="BaseTweenConfig.IgnoreTimeScale"/>
    public bool IgnoreTimeScale { get; set => field = AfterLeavingFastPath(value); }

    /// <inheritdoc cref="BaseTweenConfig.Persist"/>
    public bool Persist { get; set; }

    /// <summary>How many of the tween's loops have begun.</summary>
    public long LoopCount => State == TweenState.LoopDelay ? Pass - 1 : Pass;

    /// <summary>The milliseconds of one pass of the tween. It is infinite if a part of it repeats for ever.</summary>
    public abstract double Duration { get; }

    /// <summary>The milliseconds of all the tween's passes and waits. It is infinite if it never completes.</summary>
    public double TotalDuration => StartDelay + Repeats.Total(Duration, LoopGap, LastPass) + CompleteDelay;

    /// <summary>How many milliseconds the tween is into its pass.</summary>
    public double Elapsed => IsOnFastPath ? Manager.List.ClockAt(ListIndex).Elapsed : _elapsed;

    /// <summary>How many milliseconds the tween is from its very beginning.</summary>
    public double TotalElapsed => IsOnFastPath ? Manager.List.ClockAt(ListIndex).TotalElapsed : _totalElapsed;

    /// <summary>The progress of the tween's current pass: <see cref="Elapsed"/> as a fraction of <see cref="Duration"/>.</summary>
    public float Progress => ProgressOf(Elapsed, Duration);

    /// <summary>The progress of the whole tween: <see cref="TotalElapsed"/> as a fraction of <see cref="TotalDuration"/>.</summary>
    public float TotalProgress => ProgressOf(TotalElapsed, TotalDuration);

    internal TweenManager Manager { get; }

    /// <summary>The chain that plays the tween, in place of the manager.</summary>
    internal TweenChain? Chain { get => _extras?.Chain; set => Extras.Chain = value; }

    /// <summary>The tween's place in the manager's list.</summary>
    internal int ListIndex { get; set; }

    /// <summary>
    /// Whether the manager's list moves the tween. Whatever changes it or reads its tracks must <see cref="LeaveFastPath"/> it first.
    /// </summary>
    internal bool IsOnFastPath { get; set; }

    /// <summary>The time of the tween's own clock until something next happens.</summary>
    internal double TimeToEvent => State switch
    {
        TweenState.Active => TimeToPassEvent,
        TweenState.Pending => 0,
        _ => _extras?.WaitLeft ?? 0,
    };

    private protected TweenHandlers? HandlersIfAny => _extras?.Handlers;

    private protected TweenHandlers Handlers
    {
        get
        {
            LeaveFastPath();
            return Extras.Handlers ??= new();
        }
    }

    private protected abstract double TimeToPassEvent { get; }

    private protected bool HasStarted { get; private set; }

    /// <summary>The number of the pass that plays or comes next.</summary>
    private protected long Pass { get => _extras?.Pass ?? 0; private set => _extras?.Pass = value; }

    private TweenExtras Extras => _extras ??= new();

    private double StartDelay => _extras?.StartDelay ?? 0;

    private double LoopDelay => _extras?.LoopDelay ?? 0;

    private double CompleteDelay => _extras?.CompleteDelay ?? 0;

    private double LastPass => _extras?.LastPass ?? 0;

    private double LoopGap => Repeats.Gap(Duration, LoopDelay);

    /// <summary>Whether an object is one of the tween's targets.</summary>
    public abstract bool HasTarget(object target);

    /// <summary>
    /// Lets the tween run, with no event: one that was added paused begins, and a persistent one that has ended plays again.
    /// </summary>
    public void Play()
    {
        if (HasEnded)
            Restart();
        else
            Unpause();
    }

    /// <summary>Pauses the tween.</summary>
    public void Pause()
    {
        if (!IsPlaying)
            return;
        CatchUp();
        IsPaused = true;
        HandlersIfAny?.Paused?.Invoke(this);
    }

    /// <summary>Resumes a paused tween.</summary>
    public void Resume()
    {
        if (!IsPaused || HasEnded)
            return;
        Unpause();
        HandlersIfAny?.Resumed?.Invoke(this);
    }

    /// <summary>
    /// Plays the tween from the very beginning. A tween goes back to its first begin values; a chain reads its targets anew.
    /// </summary>
    /// <exception cref="InvalidOperationException">It has ended, and is not persistent.</exception>
    public void Restart()
    {
        Revive();
        Reset();
    }

    /// <summary>Ends the tween where it is. <see cref="Stopped"/> is raised, and <see cref="Completed"/> is not.</summary>
    public void Stop() => Finish(TweenState.Stopped);

    /// <summary>Completes the tween where it is, without a jump to the end values.</summary>
    /// <param name="delay">The milliseconds before <see cref="Completed"/> is raised.</param>
    public void Complete(double delay = 0)
    {
        if (Guard.NotNegative(delay, nameof(delay)) == 0 || HasEnded)
        {
            Finish(TweenState.Completed);
            return;
        }

        CatchUp();
        Wait(TweenState.CompleteDelay, delay);
    }

    /// <summary>Lets at most this many more loops follow the present one.</summary>
    public void CompleteAfterLoop(int loops = 0) => Extras.LastPass = Math.Min(LastPass, Pass + Guard.NotNegative(loops, nameof(loops)));

    /// <summary>Ends the tween where it is and for good, with no event, even if it is persistent.</summary>
    public void Remove()
    {
        if (IsRemoved)
            return;
        IsRemoved = AfterLeavingFastPath(true);
        ReleaseTargets();
        if (Chain is null)
            Manager.Unregister(this);
        Abandon();
    }
}
