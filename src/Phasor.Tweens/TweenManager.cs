using Phasor.Geometry;

namespace Phasor.Tweens;

/// <summary>Makes tweens and runs them. A scene has one; any other program makes its own and calls <see cref="Update"/>.</summary>
/// <example><code>
/// Tweens.Add(jet, new() { Y = 200, Duration = 800, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
/// if (await Tweens.Add(gem, new() { Alpha = 0, Duration = 300 }))
///     gem.Destroy();
/// </code></example>
/// <remarks>Tweens run in the order they were added, so where two change one property the later wins. Use it from one thread.</remarks>
/// <param name="random">Where <see cref="TweenValue.Random"/> draws from. By default, a source of its own.</param>
public sealed class TweenManager(RandomSource? random = null)
{
    private static readonly TweenProperty<Counter> CounterValue = new(c => c.Value, (c, value) => c.Value = value);

    private bool _isUpdating;

    /// <summary>Multiplies the speed of all the manager's tweens. Defaults to 1.</summary>
    public double TimeScale { get; set => field = Guard.NotNegative(value); } = 1;

    /// <summary>Whether all the manager's tweens are paused, as by <see cref="PauseAll"/>. Defaults to false.</summary>
    public bool IsPaused { get; set; }

    /// <summary>How many tweens and chains the manager holds: those that have not ended, and the persistent ones.</summary>
    public int Count => List.Count;

    internal RandomSource Random { get; } = random ?? new();

    internal TargetIndex Targets { get; } = new();

    internal TweenList List { get; } = new();

    internal PlainShapes Shapes { get; } = new();

    /// <summary>Adds a tween, which begins in the next update.</summary>
    public Tween Add<T>(T target, TweenConfig<T> config) where T : class
    {
        ArgumentNullException.ThrowIfNull(target);
        return Start(Tween.TryMakePlain(this, target, config) ?? Build([target], config));
    }

    /// <summary>Adds one tween of many targets. The list is copied.</summary>
    public Tween AddEach<T>(IEnumerable<T> targets, TweenConfig<T> config) where T : class => Start(Build(targets, config));

    /// <summary>Adds a tween of a bare number.</summary>
    public Tween AddCounter(CounterConfig config)
    {
        ArgumentNullException.ThrowIfNull(config);
        var value = config.To with { Start = config.To.Start ?? config.From };
        return Start(new Tween(this, [new Counter { Value = config.From }], config, [(CounterValue, value)]));
    }

    /// <summary>Adds a chain of tweens of one target.</summary>
    public TweenChain Chain<T>(T target, TweenChainConfig<T> config) where T : class =>
        ChainEach([target ?? throw new ArgumentNullException(nameof(target))], config);

    /// <summary>Adds a chain in which each tween has the same targets.</summary>
    public TweenChain ChainEach<T>(IEnumerable<T> targets, TweenChainConfig<T> config) where T : class
    {
        ArgumentNullException.ThrowIfNull(config);
        T[] all = [.. targets];
        Tween[] tweens = [.. config.Tweens.Select(tween => Build(all, tween))];
        var chain = Chain(config);
        try
        {
            return chain.Append(tweens);
        }
        catch (ArgumentException)
        {
            chain.Remove();
            throw;
        }
    }

    /// <summary>Adds an empty chain, to fill with <see cref="TweenChain.Add"/> before the next update.</summary>
    public TweenChain Chain(TweenChainConfig? config = null) => Register(new TweenChain(this, config ?? new()));

    /// <summary>Every tween and chain that the manager holds, oldest first.</summary>
    public IReadOnlyList<BaseTween> GetTweens() => List.ToArray();

    /// <summary>The tweens and chains that work on an object, oldest first.</summary>
    public IReadOnlyList<BaseTween> GetTweensOf(object target)
    {
        var (lone, newest) = Targets.Find(target);
        List<BaseTween> found = lone is null ? [] : [lone];
        for (var slot = newest; slot is not null; slot = slot.Older)
            found.Add(slot.Tween.Chain ?? (BaseTween)slot.Tween);
        return [.. found.Distinct().OrderBy(tween => tween.ListIndex)];
    }

    /// <summary>Whether a tween or chain that works on an object is playing.</summary>
    public bool IsTweening(object target)
    {
        var (lone, newest) = Targets.Find(target);
        for (var slot = newest; slot is not null; slot = slot.Older)
        {
            if ((slot.Tween.Chain ?? (BaseTween)slot.Tween).IsPlaying)
                return true;
        }

        return lone is { IsPlaying: true };
    }

    /// <summary>Makes every tween let go of an object, with no event. A tween that has other targets goes on with those.</summary>
    public void KillTweensOf(object target)
    {
        ArgumentNullException.ThrowIfNull(target);
        var (lone, newest) = Targets.Find(target);
        lone?.Remove();
        if (newest is null)
            return;

        // Whoever awaits one of them may add a new tween at once, and that one is to live.
        List<TargetSlot> slots = [];
        for (var slot = newest; slot is not null; slot = slot.Older)
            slots.Add(slot);
        foreach (var slot in slots)
        {
            if (slot.IsLinked)
                slot.Tween.Drop(slot);
        }
    }

    /// <summary>Removes every tween and chain, with no event.</summary>
    public void KillAll()
    {
        foreach (var tween in GetTweens())
            tween.Remove();
    }

    /// <summary>Pauses all the manager's tweens, those added later too. Each keeps its own <see cref="BaseTween.IsPaused"/>.</summary>
    public void PauseAll() => IsPaused = true;

    /// <summary>Undoes <see cref="PauseAll"/>.</summary>
    public void ResumeAll() => IsPaused = false;

    /// <summary>
    /// Advances the manager's tweens by a time in milliseconds. A tween that is added meanwhile begins in the next update.
    /// </summary>
    /// <param name="delta">The milliseconds since the last update.</param>
    /// <param name="unscaledDelta">Those for tweens with <see cref="BaseTween.IgnoreTimeScale"/>. Defaults to the same.</param>
    public void Update(double delta, double? unscaledDelta = null)
    {
        double unscaled = Guard.NotNegative(unscaledDelta ?? Guard.NotNegative(delta, nameof(delta)), nameof(unscaledDelta)) * TimeScale;
        delta = Guard.NotNegative(delta, nameof(delta)) * TimeScale;
        if (_isUpdating)
            throw new InvalidOperationException("A TweenManager cannot be updated from inside one of its own tweens' handlers.");

        _isUpdating = true;
        try
        {
            for (int place = 0, places = List.SlotCount; place < places && !IsPaused; place++)
                List.Advance(place, delta, unscaled);
        }
        finally
        {
            _isUpdating = false;
            List.CompactIfSparse();
        }
    }

    internal Tween Build<T>(IEnumerable<T> targets, TweenConfig<T> config) where T : class
    {
        ArgumentNullException.ThrowIfNull(targets);
        ArgumentNullException.ThrowIfNull(config);
        return config.Values.IsEmpty
            ? throw new ArgumentException("The tween has no property to change. Give it one, such as X = 100.", nameof(config))
            : new Tween(this, [.. targets], config, config.Values);
    }

    internal void Unregister(BaseTween tween)
    {
        List.Remove(tween);
        if (!_isUpdating)
            List.CompactIfSparse();
    }

    private Tween Start(Tween tween)
    {
        Register(tween).Attach();
        return tween;
    }

    private T Register<T>(T tween) where T : BaseTween
    {
        List.Add(tween);
        return tween;
    }

    private sealed class Counter
    {
        public float Value { get; set; }
    }
}
