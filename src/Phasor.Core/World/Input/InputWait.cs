using Phasor.Tweens;

namespace Phasor;

/// <summary>Waits for the next event of some kind, as Phaser's <c>once</c> does.</summary>
/// <typeparam name="T">The kind of event.</typeparam>
public sealed class InputWait<T> : Awaitable where T : struct
{
    internal InputWait(Action<Action<T>> subscribe, Action<Action<T>> unsubscribe)
    {
        subscribe(Take);
        WhenEnded(_ => unsubscribe(Take));
    }

    /// <summary>What happened, once it has.</summary>
    public T Event { get; private set; }

    /// <summary>Gives up waiting, so that the await gives false.</summary>
    public void Stop() => End(completed: false);

    private void Take(T happened)
    {
        Event = happened;
        End(completed: true);
    }
}
