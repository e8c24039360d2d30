namespace Phasor.Tweens;

/// <summary>
/// The base class of tweens and chains: a pass that is played, looped and completed. Awaiting one gives true if it completed, and
/// false if it was stopped or removed, or its targets were destroyed. Times are milliseconds of its own clock.
/// </summary>
/// <remarks>
/// Time is spent from one event to the next, so events come in the same order, and with the same values, at any frame rate.
/// </remarks>
public abstract class BaseTween : Awaitable
{
    private readonly double _startDelay, _loopDelay, _completeDelay;
    private readonly int _loops;
    private double _lastPass, _waitLeft, _elapsed, _totalElapsed;
    private int _rewinds;
    private bool _wasAddedPaused;

    private protected BaseTween(TweenManager manager, BaseTweenConfig config, double startDelay)
    {
        Manager = manager;
        HandlersIfAny = TweenHandlers.Of(config);
        _startDelay = startDelay;
        _loops = config.Loop;
        _lastPass = Repeats.AsCount(config.Loop);
        _loopDelay = config.LoopDelay;
        _completeDelay = config.CompleteDelay;
        TimeScale = config.TimeScale;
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

    /// <summary>Raised by <see cref="Stop"/>.</summary>
    public event Action<BaseTween>? Stopped { add => Handlers.Stopped += value; remove => Handlers.Stopped -= value; }

    /// <summary>Raised by <see cref="Pause"/>.</summary>
    public event Action<BaseTween>? Paused { add => Handlers.Paused += value; remove => Handlers.Paused -= value; }

    /// <summary>Raised by <see cref="Resume"/>.</summary>
    public event Action<BaseTween>? Resumed { add => Handlers.Resumed += value; remove => Handlers.Resumed -= value; }

    /// <summary>The playback state of the tween.</summary>
    public TweenState State { get; private set => field = AfterLeavingFastPath(value); }

    /// <summary>Whether the tween is paused.</summary>
    public bool IsPaused { get; private set => field = AfterLeavingFastPath(value); }

    /// <summary>Whether the tween has neither ended nor been paused.</summary>
    public bool IsPlaying => State < TweenState.Completed && !IsPaused;

    /// <summary>Whether the tween has left its manager, after which it cannot be played again.</summary>
    public bool IsRemoved { get; private set; }

    /// <inheritdoc cref="BaseTweenConfig.TimeScale"/>
    public double TimeScale { get; set => field = AfterLeavingFastPath(Guard.NotNegative(value)); }

    /// <inheritdoc cref="BaseTweenConfig.IgnoreTimeScale"/>
    public bool IgnoreTimeScale { get; set => field = AfterLeavingFastPath(value); }

    /// <inheritdoc cref="BaseTweenConfig.Persist"/>
    public bool Persist { get; set; }

    /// <summary>How many loops have begun.</summary>
    public long LoopCount => State == TweenState.LoopDelay ? Pass - 1 : Pass;

    /// <summary>The milliseconds of one pass. It is infinite if a part of it repeats for ever.</summary>
    public abstract double Duration { get; }

    /// <summary>The milliseconds of all the tween's passes and waits. It is infinite if it never completes.</summary>
    public double TotalDuration => _startDelay + Repeats.Total(Duration, LoopGap, _lastPass) + _completeDelay;

    /// <summary>How many milliseconds the tween is into its pass.</summary>
    public double Elapsed => IsOnFastPath ? Manager.List.ClockAt(ListIndex).Elapsed : _elapsed;

    /// <summary>How many milliseconds the tween is from its very beginning.</summary>
    public double TotalElapsed => IsOnFastPath ? Manager.List.ClockAt(ListIndex).TotalElapsed : _totalElapsed;

    /// <summary><see cref="Elapsed"/> as a share of <see cref="Duration"/>.</summary>
    public float Progress => ProgressOf(Elapsed, Duration);

    /// <summary><see cref="TotalElapsed"/> as a share of <see cref="TotalDuration"/>.</summary>
    public float TotalProgress => ProgressOf(TotalElapsed, TotalDuration);

    internal TweenManager Manager { get; }

    /// <summary>The chain that plays the tween, in place of the manager.</summary>
    internal TweenChain? Chain { get; set; }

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
        _ => _waitLeft,
    };

    private protected TweenHandlers? HandlersIfAny { get; private set; }

    private protected TweenHandlers Handlers
    {
        get
        {
            HandlersIfAny ??= new();
            LeaveFastPath();
            return HandlersIfAny;
        }
    }

    private protected abstract double TimeToPassEvent { get; }

    private protected bool HasStarted { get; private set; }

    /// <summary>The number of the pass that plays or comes next.</summary>
    private protected long Pass { get; private set; }

    private double LoopGap => Repeats.Gap(Duration, _loopDelay);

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
    public void CompleteAfterLoop(int loops = 0) => _lastPass = Math.Min(_lastPass, Pass + Guard.NotNegative(loops, nameof(loops)));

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

    /// <summary>Spends a frame's time.</summary>
    internal void Advance(double delta)
    {
        LeaveFastPath();
        int rewinds = _rewinds;
        double deltaAtRewind = double.PositiveInfinity;
        while (IsPlaying && TimeScale > 0)
        {
            double wait = TimeToEvent;
            if (delta * TimeScale < wait - Deadlines.Tolerance)
            {
                MoveClock(delta * TimeScale);
                break;
            }

            delta = Math.Max(0, delta - wait / TimeScale);
            MoveClock(wait);
            HandleEvent();

            // A handler that keeps sending it back must not hang the frame.
            if (rewinds == _rewinds)
                continue;
            if (deltaAtRewind - delta < Repeats.ShortestPeriod)
                break;
            rewinds = _rewinds;
            deltaAtRewind = delta;
        }

        if (State == TweenState.Active && !IsPaused)
            ApplyValues();
    }

    internal void MoveClock(double time)
    {
        _totalElapsed += time;
        if (State != TweenState.Active)
        {
            _waitLeft -= time;
            return;
        }

        _elapsed += time;
        MovePass(time);
    }

    /// <summary>Takes the one step that is due. The state changes first and the event comes last, so a handler may do anything.</summary>
    internal void HandleEvent()
    {
        switch (State)
        {
            case TweenState.Pending:
                Wait(_startDelay > 0 ? TweenState.StartDelay : TweenState.Active, _startDelay);
                HandlersIfAny?.Activated?.Invoke(this);
                break;
            case TweenState.StartDelay:
                State = TweenState.Active;
                break;
            case TweenState.Active when !HasStarted:
                HasStarted = true;
                HandlersIfAny?.Started?.Invoke(this);
                break;
            case TweenState.Active:
                HandlePassEvent();
                break;
            case TweenState.LoopDelay:
                State = TweenState.Active;
                _elapsed = 0;
                HandlersIfAny?.Looped?.Invoke(this);
                break;
            default:
                Finish(TweenState.Completed);
                break;
        }
    }

    /// <summary>Writes the values for where the tween's clock is.</summary>
    internal abstract void ApplyValues();

    /// <summary>If a handler is about to halt the tween in the middle of a frame, writes the values of that moment.</summary>
    internal abstract void CatchUp();

    /// <summary>Ends the tween with no event, because its chain has.</summary>
    internal void Abandon()
    {
        if (!HasEnded)
            EndAs(TweenState.Stopped);
    }

    private protected abstract void HandlePassEvent();

    private protected abstract void RewindPass();

    private protected abstract void ReleaseTargets();

    private protected virtual void MovePass(double time)
    {
    }

    private protected virtual void AbandonPass()
    {
    }

    private protected virtual void ApplyStartValues()
    {
    }

    private protected virtual void SyncFromFastPath()
    {
    }

    /// <summary>Takes the tween's clock and its values back from the manager's list.</summary>
    private protected void LeaveFastPath()
    {
        if (!IsOnFastPath)
            return;
        IsOnFastPath = false;
        (_elapsed, _totalElapsed) = Manager.List.LeaveFastPath(ListIndex);
        SyncFromFastPath();
    }

    private protected void Reset()
    {
        Rearm();
        State = TweenState.Pending;
        Pass = 0;
        _elapsed = 0;
        _totalElapsed = 0;
        _lastPass = Repeats.AsCount(_loops);
        HasStarted = false;
        IsPaused = false;
        RewindPass();
        ApplyStartValues();
    }

    private protected void EndPass()
    {
        if (Pass >= _lastPass)
        {
            Wait(TweenState.CompleteDelay, _completeDelay);
            return;
        }

        Pass++;
        Wait(TweenState.LoopDelay, Repeats.Gap(Elapsed, _loopDelay));
        RewindPass();
    }

    /// <summary>Puts the tween's clock at a time without stepping there.</summary>
    /// <param name="time">From its very beginning.</param>
    /// <param name="startsAt">The time at which <see cref="Started"/> is due.</param>
    private protected void JumpTo(double time, double startsAt)
    {
        Revive();
        time = Math.Min(time, TotalDuration);
        _totalElapsed = time;
        HasStarted = time + Deadlines.Tolerance >= startsAt && (time > 0 || HasStarted);
        Pass = (long)Math.Min(Math.Floor((time + Deadlines.Tolerance) / (Duration + LoopGap)), _lastPass);

        double within = Pass == 0 ? time : Math.Max(0, time - Pass * (Duration + LoopGap));
        _elapsed = Math.Min(within, Duration);
        if (time == 0 || within < Duration - Deadlines.Tolerance)
            State = time == 0 && State == TweenState.Pending ? State : TweenState.Active;
        else if (Pass >= _lastPass)
            Wait(TweenState.CompleteDelay, TotalDuration - time);
        else
        {
            Pass++;
            State = TweenState.LoopDelay;
            _waitLeft = Duration + LoopGap - within;
        }
    }

    /// <summary>Spends time of the tween's own clock, paused or not, until it ends or a handler sends it elsewhere.</summary>
    private protected void PlayThrough(double time)
    {
        Revive();
        var root = (BaseTween?)Chain ?? this;
        for (int rewinds = root._rewinds; !HasEnded && rewinds == root._rewinds;)
        {
            double wait = TimeToEvent;
            MoveClock(Math.Min(time, wait));
            if (time < wait - Deadlines.Tolerance)
                break;
            time = Math.Max(0, time - wait);
            HandleEvent();
        }

        if (State == TweenState.Active)
            ApplyValues();
    }

    private T AfterLeavingFastPath<T>(T value)
    {
        LeaveFastPath();
        return value;
    }

    private float ProgressOf(double elapsed, double whole) =>
        whole > 0 ? (float)Math.Min(1, elapsed / whole) : State is TweenState.Completed or TweenState.CompleteDelay ? 1 : 0;

    private void Wait(TweenState state, double time)
    {
        State = state;
        _waitLeft = time;
    }

    private void Unpause()
    {
        if (_wasAddedPaused)
            ApplyStartValues();
        _wasAddedPaused = false;
        IsPaused = false;
    }

    private void Revive()
    {
        if (IsRemoved)
            throw new InvalidOperationException(
                "This tween has ended and left its manager. To play one again, add it with Persist = true.");
        LeaveFastPath();
        ((BaseTween?)Chain ?? this)._rewinds++;
        _wasAddedPaused = false;
        Rearm();
    }

    private void EndAs(TweenState state)
    {
        State = state;
        IsPaused = false;
        End(completed: state == TweenState.Completed);
    }

    private void Finish(TweenState state)
    {
        if (HasEnded)
            return;

        try
        {
            CatchUp();
            Chain?.NoteEnded(this);
            EndAs(state);
            AbandonPass();
            (state == TweenState.Completed ? HandlersIfAny?.Completed : HandlersIfAny?.Stopped)?.Invoke(this);
        }
        finally
        {
            // A handler may have played it again.
            if (HasEnded && !Persist && Chain is null)
                Remove();
        }
    }
}
