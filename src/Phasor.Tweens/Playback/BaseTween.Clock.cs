namespace Phasor.Tweens;

// The state machine that spends time, from one event to the next.
public abstract partial class BaseTween
{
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
            _extras?.WaitLeft -= time;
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
                Wait(StartDelay > 0 ? TweenState.StartDelay : TweenState.Active, StartDelay);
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
        _extras?.LastPass = Repeats.AsCount(_extras.Loops);
        HasStarted = false;
        IsPaused = false;
        RewindPass();
        ApplyStartValues();
    }

    private protected void EndPass()
    {
        if (Pass >= LastPass)
        {
            Wait(TweenState.CompleteDelay, CompleteDelay);
            return;
        }

        Pass++;
        Wait(TweenState.LoopDelay, Repeats.Gap(Elapsed, LoopDelay));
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
        Pass = (long)Math.Min(Math.Floor((time + Deadlines.Tolerance) / (Duration + LoopGap)), LastPass);

        double within = Pass == 0 ? time : Math.Max(0, time - Pass * (Duration + LoopGap));
        _elapsed = Math.Min(within, Duration);
        if (time == 0 || within < Duration - Deadlines.Tolerance)
            State = time == 0 && State == TweenState.Pending ? State : TweenState.Active;
        else if (Pass >= LastPass)
            Wait(TweenState.CompleteDelay, TotalDuration - time);
        else
        {
            Pass++;
            Wait(TweenState.LoopDelay, Duration + LoopGap - within);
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
        (time > 0 ? Extras : _extras)?.WaitLeft = time;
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
