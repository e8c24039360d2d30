namespace Phasor.Tweens;

/// <summary>
/// Plays tweens one after another, and loses no time between them. Each reads its targets when its turn comes, so in a looping
/// chain <see cref="TweenValue.By"/> adds up. A <see cref="TweenManager"/> makes it.
/// </summary>
public sealed class TweenChain : BaseTween
{
    private readonly List<Tween> _tweens = [];
    private int _next;
    private bool _isAppending;
    private HashSet<BaseTween>? _endedEarly;
    private double? _finalDuration;

    internal TweenChain(TweenManager manager, TweenChainConfig config) : base(manager, config, config.Delay)
    {
    }

    /// <summary>The chain's tweens, in order. Each has events of its own, and stopping one moves the chain on.</summary>
    public IReadOnlyList<Tween> Tweens => _tweens;

    /// <summary>The tween whose turn it is, if any.</summary>
    public Tween? Current { get; private set; }

    /// <inheritdoc/>
    public override double Duration
    {
        get
        {
            double total = 0;
            foreach (var tween in _tweens)
                total += tween.IsRemoved || tween.TotalDuration == 0 ? 0 : tween.TotalDuration / tween.TimeScale;
            return _finalDuration ?? total;
        }
    }

    private protected override double TimeToPassEvent => Current switch
    {
        null or { HasEnded: true } => 0,
        { IsPaused: true } or { TimeScale: 0 } => double.PositiveInfinity,
        _ => Current.TimeToEvent / Current.TimeScale,
    };

    /// <summary>Adds a tween at the end, for any target.</summary>
    public TweenChain Add<T>(T target, TweenConfig<T> config) where T : class => AddEach([target], config);

    /// <summary>Adds a tween of many targets at the end.</summary>
    public TweenChain AddEach<T>(IEnumerable<T> targets, TweenConfig<T> config) where T : class => Append([Manager.Build(targets, config)]);

    /// <inheritdoc/>
    public override bool HasTarget(object target) => _tweens.Exists(tween => tween.HasTarget(target));

    internal TweenChain Append(ReadOnlySpan<Tween> tweens)
    {
        if (IsRemoved || State == TweenState.CompleteDelay)
            throw new InvalidOperationException("This chain has played to its end, so a tween that is added now would never play.");

        foreach (var tween in tweens)
        {
            if (tween.IsPaused)
                throw new ArgumentException(
                    "A tween in a chain waits for its turn, so it cannot be Paused. Pause the chain.", nameof(tweens));
        }

        // One whose target is gone must not end a chain that is still being put together.
        _tweens.AddRange(tweens);
        _isAppending = true;
        foreach (var tween in tweens)
        {
            tween.Chain = this;
            tween.Attach();
        }

        _isAppending = false;

        return this;
    }

    internal void RemoveIfEmpty()
    {
        if (!_isAppending && _tweens.Count > 0 && _tweens.TrueForAll(static tween => tween.IsRemoved))
            Remove();
    }

    /// <summary>Notes a member that was stopped or completed before its turn, which it then misses.</summary>
    internal void NoteEnded(BaseTween member)
    {
        if (member != Current)
        {
            _endedEarly ??= [];
            _endedEarly.Add(member);
        }
    }

    internal override void CatchUp() => Current?.CatchUp();

    internal override void ApplyValues()
    {
        if (Current is { State: TweenState.Active, IsPaused: false })
            Current.ApplyValues();
    }

    private protected override void MovePass(double time)
    {
        if (Current is { IsPlaying: true })
            Current.MoveClock(time * Current.TimeScale);
    }

    private protected override void HandlePassEvent()
    {
        if (Current is { HasEnded: false })
        {
            Current.HandleEvent();
            return;
        }

        while (_next < _tweens.Count && (_tweens[_next].IsRemoved || _endedEarly?.Remove(_tweens[_next]) == true))
            _next++;
        Current = _next < _tweens.Count ? _tweens[_next++] : null;
        Current?.BeginAnew();
        if (Current is null)
            RemoveIfEmpty();
        if (Current is null && !HasEnded)
            EndPass();
    }

    private protected override void AbandonPass() => (HasEnded ? Current : null)?.Abandon();

    private protected override void RewindPass()
    {
        Current = null;
        _next = 0;
    }

    private protected override void ReleaseTargets()
    {
        _finalDuration = Duration;
        foreach (var tween in _tweens)
            tween.Remove();
    }
}
