using Phasor.Tweens;

namespace Phasor;

/// <summary>Waits for the next event of some kind, as Phaser's <c>once</c> does. Its source holds it only while it is awaited.</summary>
/// <typeparam name="T">The kind of event.</typeparam>
public sealed class InputWait<T> : Awaitable where T : struct
{
    private readonly PendingInput<T> _pending;

    internal InputWait(PendingInput<T> pending)
        : base(polls: true) => _pending = pending;

    /// <summary>The event that ended the wait, once it has happened.</summary>
    public T Event => Outcome == true ? _pending.Event : default;

    /// <summary>Gives up waiting, so that the await gives false.</summary>
    public void Stop()
    {
        Poll();
        _pending.Ended -= Poll;
        End(completed: false);
    }

    /// <inheritdoc/>
    protected override void Poll()
    {
        if (_pending.Outcome is { } outcome)
            End(outcome);
    }

    /// <inheritdoc/>
    protected override void OnAwaitedChanged(bool isAwaited)
    {
        _pending.Ended -= Poll;
        if (isAwaited)
            _pending.Ended += Poll;
    }
}
