using Phasor.Tweens;

namespace Phasor;

/// <summary>Something that a sprite's animation did.</summary>
public readonly record struct AnimationEvent
{
    /// <summary>The sprite that plays the animation.</summary>
    public Sprite Sprite { get; internal init; }

    /// <summary>The animation that the event is about.</summary>
    public Animation Animation { get; internal init; }

    /// <summary>The place in <see cref="Animation.Frames"/> of the frame that shows.</summary>
    public int FrameIndex { get; internal init; }
}

/// <summary>
/// A sprite's <c>Anims</c>: plays one animation at a time. Awaiting it gives true when the present one completes, and false if that is
/// stopped or replaced. Leftover time carries over from frame to frame, and into a chained animation.
/// </summary>
public sealed class AnimationState : Awaitable
{
    private const int RememberedPlays = 64;

    private readonly Sprite _sprite;
    private AnimationRun _run;
    private Stage _stage;
    private double _timeLeft;
    private AnimationExtras? _extras;

    // Plays are numbered as they are asked for, and each of the latest has a bit that says whether it completed.
    private long _number, _lastNumber;
    private ulong _completedPlays;

    internal AnimationState(Sprite sprite)
    {
        _sprite = sprite;
        End(completed: false);
    }

    /// <summary>Raised when an animation shows its first frame, after any delay.</summary>
    public event Action<AnimationEvent>? Started { add => Extras.Started += value; remove => _extras?.Started -= value; }

    /// <summary>Raised for each frame of an animation after its first, also for those that a long game frame passes over.</summary>
    public event Action<AnimationEvent>? FrameChanged { add => Extras.FrameChanged += value; remove => _extras?.FrameChanged -= value; }

    /// <summary>Raised as each repeat of an animation begins.</summary>
    public event Action<AnimationEvent>? Repeated { add => Extras.Repeated += value; remove => _extras?.Repeated -= value; }

    /// <summary>Raised when an animation's last frame has had its time.</summary>
    public event Action<AnimationEvent>? Completed { add => Extras.Completed += value; remove => _extras?.Completed -= value; }

    /// <summary>Raised when an animation is stopped or replaced.</summary>
    public event Action<AnimationEvent>? Stopped { add => Extras.Stopped += value; remove => _extras?.Stopped -= value; }

    private enum Stage : byte
    {
        Idle,
        Delay,
        Frame,
        RepeatDelay,
    }

    /// <summary>The animation that the sprite plays, or played last.</summary>
    public Animation? Current => _run.Animation;

    /// <summary>The index of the frame that shows, in the <see cref="Current"/> animation.</summary>
    public int FrameIndex => Current is null ? 0 : _run.FrameIndex;

    /// <summary>How far the animation is through its frames, from 0 to 1.</summary>
    public float Progress => Current is null ? 0 : _run.Progress;

    /// <summary>Whether the sprite has an animation under way, and is not paused.</summary>
    public bool IsPlaying => !HasEnded && !IsPaused;

    /// <summary>Whether the animation is paused by <see cref="Pause"/>.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>Multiplies the animation's speed. Defaults to 1.</summary>
    public double TimeScale { get => _extras?.TimeScale ?? 1; set => Extras.TimeScale = Guard.NotNegative(value); }

    internal bool IsListed { get; set; }

    private AnimationExtras Extras => _extras ??= new();

    /// <summary>Plays an animation in place of the present one, and drops those that were chained.</summary>
    /// <param name="key">The animation.</param>
    /// <param name="ignoreIfPlaying">Lets it go on if it is under way and not paused, so that this can be called in every frame.</param>
    /// <param name="timing">Overrides the animation's own, for this play.</param>
    /// <exception cref="AssetException">There is no such animation. The message lists the near keys.</exception>
    /// <exception cref="InvalidOperationException">The sprite has been destroyed.</exception>
    public AnimationPlay Play(
        string key,
        bool ignoreIfPlaying = false,
        AnimationTiming? timing = null) => Replace(key, ignoreIfPlaying, timing, isReversed: false);

    /// <summary>Plays an animation as <see cref="Play"/> does, but from the last frame to the first.</summary>
    public AnimationPlay PlayReverse(
        string key,
        bool ignoreIfPlaying = false,
        AnimationTiming? timing = null) => Replace(key, ignoreIfPlaying, timing, isReversed: true);

    /// <summary>
    /// Plays an animation when the present one and those chained before have completed or been stopped; or now, if there is none.
    /// </summary>
    /// <returns>The chained play, so awaiting the end of a chain waits for all of it.</returns>
    public AnimationPlay Chain(string key, AnimationTiming? timing = null)
    {
        var animation = _sprite.Scene.Anims[key];
        long number = TakeNumber();
        (Extras.Chain ??= []).Enqueue((animation, timing, number));
        PlayChained();
        return new(this, number);
    }

    /// <summary>Plays the present animation from its start, as a new play.</summary>
    public AnimationPlay Restart() =>
        Current is null
            ? throw new InvalidOperationException($"{_sprite} has not played an animation yet.")
            : Begin(new(Current, _run.Overrides, _run.BeganReversed), TakeNumber());

    /// <summary>Reverses the animation's direction, from the frame that shows.</summary>
    public void Reverse()
    {
        if (!HasEnded)
            _run.Reverse();
    }

    /// <summary>Pauses the animation on the frame that shows.</summary>
    public void Pause() => IsPaused = !HasEnded;

    /// <summary>Resumes the animation after <see cref="Pause"/>.</summary>
    public void Resume() => IsPaused = false;

    /// <summary>Stops the animation on the frame that shows, unless another animation is chained.</summary>
    public void Stop()
    {
        Finish(completed: false);
        PlayChained();
    }

    /// <summary>Lets at most this many more repeats of the animation follow the present run, after which it completes.</summary>
    public void StopAfterRepeat(int repeats = 0) =>
        _run.RepeatsLeft = (int)Math.Min((uint)_run.RepeatsLeft, (uint)Guard.NotNegative(repeats, nameof(repeats)));

    /// <summary>Stops the animation after a delay in milliseconds.</summary>
    public void StopAfterDelay(double delay) => Extras.StopIn = Guard.NotNegative(delay, nameof(delay));

    /// <summary>Stops the animation when it next comes to the frame at an index.</summary>
    public void StopOnFrame(int index) => Extras.StopOnFrame = Guard.InRange(index, 0, (Current?.Frames.Count ?? 1) - 1, nameof(index));

    internal void Update(double delta)
    {
        // Most frames of most sprites end here.
        if (_extras is null && delta < _timeLeft - Deadlines.Tolerance)
        {
            _timeLeft -= IsPaused || !_sprite.Active ? 0 : delta;
            return;
        }

        delta *= _sprite.Active ? TimeScale : 0;
        while (delta > 0 && IsPlaying)
        {
            double wait = Math.Min(_timeLeft, _extras?.StopIn ?? double.PositiveInfinity);
            double spent = Math.Min(wait, delta);
            _timeLeft -= spent;
            _extras?.StopIn -= spent;
            if (delta < wait - Deadlines.Tolerance)
                return;

            delta -= spent;
            if (_extras?.StopIn <= Deadlines.Tolerance)
                Stop();
            else
                Advance();
        }
    }

    /// <summary>Ends it with no event, because its sprite is gone or has been given back to a pool.</summary>
    internal void Abandon()
    {
        DropChain();
        EndPlay(completed: false);
    }

    internal bool? OutcomeOf(long number)
    {
        if (number == _number)
            return Outcome;
        if (_extras?.Chain is { } chain)
        {
            foreach (var chained in chain)
            {
                if (chained.Number == number)
                    return null;
            }
        }

        return _lastNumber - number < RememberedPlays && (_completedPlays & BitOf(number)) != 0;
    }

    internal Awaitable AwaitableOf(long number)
    {
        if (_extras?.Awaited?.GetValueOrDefault(number) is { } known)
            return known;

        var source = new AwaitableSource();
        if (OutcomeOf(number) is { } completed)
            Settle(source, completed);
        else
            (Extras.Awaited ??= [])[number] = source;
        return source;
    }

    private static ulong BitOf(long number) => 1ul << (int)(number % RememberedPlays);

    private static void Settle(AwaitableSource? source, bool completed)
    {
        if (completed)
            source?.Complete();
        else
            source?.Stop();
    }

    private AwaitableSource? TakeAwaited(long number) =>
        _extras?.Awaited is { } awaited && awaited.Remove(number, out var source) ? source : null;

    private long TakeNumber()
    {
        if (_sprite.IsDestroyed)
            throw new InvalidOperationException($"{_sprite} has been destroyed, and cannot play an animation.");
        _completedPlays &= ~BitOf(++_lastNumber);
        return _lastNumber;
    }

    private void DropChain()
    {
        while (_extras?.Chain is { Count: > 0 } chain)
            TakeAwaited(chain.Dequeue().Number)?.Stop();
    }

    private void EndPlay(bool completed)
    {
        if (completed && _lastNumber - _number < RememberedPlays)
            _completedPlays |= BitOf(_number);
        var awaited = TakeAwaited(_number);
        _stage = Stage.Idle;
        IsPaused = false;
        End(completed);
        Settle(awaited, completed);
    }

    private AnimationPlay Replace(string key, bool ignoreIfPlaying, AnimationTiming? timing, bool isReversed)
    {
        var animation = _sprite.Scene.Anims[key];
        if (ignoreIfPlaying && IsPlaying && Current == animation && _run.BeganReversed == isReversed)
            return new(this, _number);

        var run = new AnimationRun(animation, timing, isReversed);
        long number = TakeNumber();
        DropChain();
        return Begin(run, number);
    }

    private AnimationPlay Begin(AnimationRun run, long number)
    {
        // A handler of Stopped may play something, which is then replaced too.
        Finish(completed: false);
        if (!HasEnded)
            EndPlay(completed: false);
        if (_sprite.IsDestroyed)
            return new(this, number);

        _number = number;
        Rearm();
        _run = run;
        _stage = Stage.Delay;
        _timeLeft = run.Delay;
        _extras?.StopIn = double.PositiveInfinity;
        _extras?.StopOnFrame = -1;
        IsPaused = false;
        _sprite.Scene.GetPlugin(static () => new AnimationSystem()).Add(this);
        if (_timeLeft == 0)
            Advance();
        return new(this, number);
    }

    private void Advance()
    {
        if (_stage == Stage.Delay)
        {
            _sprite.Visible |= _run.ShowOnStart;
            Show(_extras?.Started);
        }
        else if (!_run.IsAtEnd)
        {
            _run.Step();
            Show(_extras?.FrameChanged);
        }
        else if (_run.RepeatsLeft == 0)
        {
            _sprite.Visible &= !_run.HideOnComplete;
            Finish(completed: true);
            PlayChained();
        }
        else if (_stage == Stage.Frame && _run.RepeatDelay > 0)
        {
            _stage = Stage.RepeatDelay;
            _timeLeft = _run.RepeatDelay;
        }
        else
        {
            _run.Repeat();
            Show(_extras?.FrameChanged, _extras?.Repeated);
        }
    }

    private void Show(Action<AnimationEvent>? handlers, Action<AnimationEvent>? moreHandlers = null)
    {
        _stage = Stage.Frame;
        _timeLeft = _run.FrameTime;
        _sprite.Frame = _run.Animation.Frames[_run.FrameIndex];
        var happened = Describe();
        handlers?.Invoke(happened);
        moreHandlers?.Invoke(happened);
        if (_extras?.StopOnFrame == happened.FrameIndex)
            Stop();
    }

    private void Finish(bool completed)
    {
        if (HasEnded)
            return;
        var happened = Describe();
        EndPlay(completed);
        (completed ? _extras?.Completed : _extras?.Stopped)?.Invoke(happened);
    }

    private void PlayChained()
    {
        if (HasEnded && _extras?.Chain is { } chain && chain.TryDequeue(out var next))
            Begin(new(next.Animation, next.Timing, isReversed: false), next.Number);
    }

    private AnimationEvent Describe() => new() { Sprite = _sprite, Animation = _run.Animation, FrameIndex = _run.FrameIndex };
}
