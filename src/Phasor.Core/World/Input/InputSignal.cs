namespace Phasor;

/// <summary>The next event of one kind, which all the waits for it share.</summary>
internal sealed class PendingInput<T>
    where T : struct
{
    public event Action? Ended;

    public bool? Outcome { get; private set; }

    public T Event { get; private set; }

    public void End(bool completed, T happened)
    {
        Outcome = completed;
        Event = happened;
        Ended?.Invoke();
        Ended = null;
    }
}

/// <summary>
/// Hands out waits for one kind of event. Raise it before the handlers, so that a wait begun in one is for the event after.
/// </summary>
internal sealed class InputSignal<T>
    where T : struct
{
    private PendingInput<T>? _pending;

    public InputWait<T> Next() => new(_pending ??= new());

    public void Raise(in T happened) => Take()?.End(completed: true, happened);

    public void Cancel() => Take()?.End(completed: false, default);

    private PendingInput<T>? Take()
    {
        var pending = _pending;
        _pending = null;
        return pending;
    }
}
