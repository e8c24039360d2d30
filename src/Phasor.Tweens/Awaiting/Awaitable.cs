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

    /// <summary>True if the operation completed, false if it was cut short, and null until it ends.</summary>
    public bool? Outcome { get; private set; }

    /// <summary>Whether the operation has ended, either way.</summary>
    public bool HasEnded => Outcome is not null;

    /// <summary>Ends when all of the parts have; it completes only if they all did.</summary>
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

    /// <summary>Ends when the first of the parts does, with that part's outcome. The others go on.</summary>
    public static Awaitable Any(params IEnumerable<Awaitable> parts)
    {
        Awaitable[] all = [.. parts];
        if (all.Length == 0)
            throw new ArgumentException("Any needs at least one thing to wait for, or it would never end.", nameof(parts));

        var combined = new AwaitableSource();
        foreach (var part in all)
            part.WhenEnded(combined.End);
        return combined;
    }

    /// <summary>Lets <c>await</c> work.</summary>
    public Awaiter GetAwaiter() => _awaiter ??= new Awaiter(Outcome);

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
        if (HasEnded)
            return;

        Outcome = completed;
        _awaiter?.End(completed);
    }

    /// <summary>Makes something that has ended awaitable anew, as when it plays again.</summary>
    protected void Rearm()
    {
        if (HasEnded)
        {
            Outcome = null;
            _awaiter = null;
        }
    }
}
