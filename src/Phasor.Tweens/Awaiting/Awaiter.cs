using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Phasor.Tweens;

/// <summary>What the compiler uses to await one run of an <see cref="Awaitable"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Awaiter : INotifyCompletion
{
    private bool? _outcome;
    private Action<bool>? _callbacks;

    internal Awaiter(bool? outcome) => _outcome = outcome;

    /// <summary>Whether the run has ended.</summary>
    public bool IsCompleted => _outcome is not null;

    /// <summary>True if the run completed, false if it was cut short.</summary>
    public bool GetResult() =>
        _outcome ?? throw new InvalidOperationException("It has not ended, and blocking would stop it from ending. Await it instead.");

    /// <inheritdoc/>
    public void OnCompleted(Action continuation)
    {
        if (SynchronizationContext.Current is { } context)
            Subscribe(_ => context.Post(static resume => ((Action)resume!)(), continuation));
        else
            Subscribe(_ => continuation());
    }

    internal void Subscribe(Action<bool> callback)
    {
        if (_outcome is { } outcome)
            callback(outcome);
        else
            _callbacks += callback;
    }

    /// <returns>Whether any callback is left.</returns>
    internal bool Unsubscribe(Action<bool> callback)
    {
        _callbacks -= callback;
        return _callbacks is not null;
    }

    internal void End(bool completed)
    {
        var callbacks = _callbacks;
        _outcome = completed;
        _callbacks = null;
        callbacks?.Invoke(completed);
    }
}
