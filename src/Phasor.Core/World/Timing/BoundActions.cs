using Phasor.Tweens;

namespace Phasor;

/// <summary>Ties timers and tweens to the life of an object.</summary>
public static class LifeBinding
{
    extension<T>(T timer) where T : TimedAction
    {
        /// <summary>
        /// Removes the timer or timeline when an object is destroyed, or goes back to its pool. Whoever awaits it gets false.
        /// </summary>
        public T BindTo(GameObject owner)
        {
            BoundActions.Add(owner, timer);
            return timer;
        }
    }

    extension(BaseTween tween)
    {
        /// <summary>
        /// Ends the tween or chain when an object is destroyed, or goes back to its pool. A tween of the object itself needs no binding.
        /// </summary>
        public BaseTween BindTo(GameObject owner)
        {
            BoundActions.Add(owner, tween);
            return tween;
        }
    }

    extension(AwaitableSource source)
    {
        /// <summary>Stops the awaitable when an object is destroyed, or goes back to its pool.</summary>
        public AwaitableSource BindTo(GameObject owner)
        {
            BoundActions.Add(owner, source);
            return source;
        }
    }
}

/// <summary>The timers and tweens that end with one life of an object.</summary>
internal sealed class BoundActions
{
    private readonly List<Awaitable> _actions = [];

    public static void Add(GameObject owner, Awaitable action)
    {
        ArgumentNullException.ThrowIfNull(owner);
        if (owner.GetAttachment<BoundActions>() is not { } bound)
        {
            bound = owner.Attach(new BoundActions());
            owner.Own(bound.EndAll);
        }

        bound._actions.RemoveAll(static known => known.HasEnded);
        bound._actions.Add(action);
        if (owner.IsDestroyed)
            bound.EndAll();
    }

    public static void End(GameObject owner) => owner.GetAttachment<BoundActions>()?.EndAll();

    private void EndAll()
    {
        while (_actions is [.., var last])
        {
            _actions.RemoveAt(_actions.Count - 1);
            (last as TimedAction)?.Remove();
            (last as BaseTween)?.Remove();
            (last as AwaitableSource)?.Stop();
        }
    }
}
