namespace Phasor.Tweens;

/// <summary>
/// Something that ends, such as a tween, a delay or a load. Awaiting it gives true if it completed, and false if it was
/// stopped, replaced or destroyed.
/// </summary>
/// <remarks>
/// Code resumes through the <see cref="SynchronizationContext"/> it awaited in, or at once if there is none.
/// Use an awaitable from one thread only.
/// </remarks>
public abstract class Awaitable
{
    // Made on the first await, so that the many tweens nobody awaits pay nothing.
    private Awaiter? _awaiter;
    private bool? _outcome;
    private readonly bool _polls;

    /// <summary>Makes an awaitable that has not ended.</summary>
    /// <param name="polls">
    /// Whether <see cref="Poll"/> is asked for its outcome, so that nothing need hold it while nobody awaits it.
    /// </param>
    protected Awaitable(bool polls = false) => _polls = polls;

    /// <summary>True if the operation completed, false if it was cut short, and null until it ends.</summary>
    public bool? Outcome
    {
        get
        {
            if (_polls && _outcome is null)
                Poll();
            return _outcome;
        }
    }

    /// <summary>Whether the operation has ended, either way.</summary>
    public bool HasEnded => Outcome is not null;

    /// <summary>Makes an awaitable that ends when all of the parts have; it completes only if they all did.</summary>
    public static Awaitable All(params IEnumerable<Awaitable> parts)
    {
        Awaitable[] all = [.. parts];
        var combined = new AwaitableSource();
        int remaining = all.Length;
        bool allCompleted = true;
        if (remaining == 0)
            combined.Complete();

        foreach (var part in all)
        {
            part.WhenEnded(completed =>
            {
                allCompleted &= completed;
                if (--remaining == 0)
                    combined.End(allCompleted);
            });
        }

        return combined;
    }

    /// <summary>Makes an awaitable that ends when the first of the parts does, with that part's outcome. The others go on.</summary>
    public static Awaitable Any(params IEnumerable<Awaitable> parts)
    {
        Awaitable[] all = [.. parts];
        if (all.Length == 0)
            throw new ArgumentException("Any needs at least one thing to wait for, or it would never end.", nameof(parts));

        var combined = new AwaitableSource();
        Action<bool> end = combined.End;
        foreach (var part in all)
            part.WhenEnded(end);

        // The others may never end, and must not keep this alive until they do.
        combined.WhenEnded(_ => Array.ForEach(all, part => part.StopWaiting(end)));
        return combined;
    }

    /// <summary>Lets <c>await</c> work.</summary>
    public Awaiter GetAwaiter()
    {
        if (_polls && !HasEnded)
            OnAwaitedChanged(isAwaited: true);
        return _awaiter ??= new Awaiter(_outcome);
    }

    /// <summary>A task with the same outcome, to combine with other tasks.</summary>
    public Task<bool> AsTask()
    {
        var task = new TaskCompletionSource<bool>();
        WhenEnded(task.SetResult);
        return task.Task;
    }

    /// <summary>Calls back once with the outcome at the moment this ends, or now if it has.</summary>
    public void WhenEnded(Action<bool> callback)
    {
        ArgumentNullException.ThrowIfNull(callback);
        GetAwaiter().Subscribe(callback);
    }

    /// <summary>Ends this and resumes whoever awaits it. Only the first call counts.</summary>
    /// <param name="completed">False if it was cut short.</param>
    protected void End(bool completed)
    {
        if (_outcome is not null)
            return;

        _outcome = completed;
        _awaiter?.End(completed);
    }

    /// <summary>Makes something that has ended awaitable anew, as when it plays again.</summary>
    protected void Rearm()
    {
        if (HasEnded)
        {
            _outcome = null;
            _awaiter = null;
        }
    }

    /// <summary>For an awaitable that polls: calls <see cref="End"/> if what it waits for has happened.</summary>
    protected virtual void Poll()
    {
    }

    /// <summary>
    /// For an awaitable that polls: says when it must call <see cref="End"/> by itself, because something awaits it, and when no longer.
    /// </summary>
    protected virtual void OnAwaitedChanged(bool isAwaited)
    {
    }

    private void StopWaiting(Action<bool> callback)
    {
        if (_awaiter?.Unsubscribe(callback) == false && _polls)
            OnAwaitedChanged(isAwaited: false);
    }
}
