namespace Phasor.Tweens;

/// <summary>The handlers of a tween's events. Most tweens have none, and then do without this.</summary>
internal sealed class TweenHandlers
{
    public Action<BaseTween>? Activated { get; set; }

    public Action<BaseTween>? Started { get; set; }

    public Action<BaseTween>? Looped { get; set; }

    public Action<BaseTween>? Completed { get; set; }

    public Action<BaseTween>? Stopped { get; set; }

    public Action<BaseTween>? Paused { get; set; }

    public Action<BaseTween>? Resumed { get; set; }

    public Action<TweenEvent>? Updated { get; set; }

    public Action<TweenEvent>? Yoyoed { get; set; }

    public Action<TweenEvent>? Repeated { get; set; }

    public static TweenHandlers? Of(BaseTweenConfig config)
    {
        var tween = config as TweenConfig;
        object? any = config.OnActive ?? config.OnStart ?? config.OnLoop ?? config.OnComplete ?? config.OnStop ?? config.OnPause
            ?? config.OnResume ?? (object?)(tween?.OnUpdate ?? tween?.OnYoyo ?? tween?.OnRepeat);

        return any is null ? null : new()
        {
            Activated = config.OnActive,
            Started = config.OnStart,
            Looped = config.OnLoop,
            Completed = config.OnComplete,
            Stopped = config.OnStop,
            Paused = config.OnPause,
            Resumed = config.OnResume,
            Updated = tween?.OnUpdate,
            Yoyoed = tween?.OnYoyo,
            Repeated = tween?.OnRepeat,
        };
    }
}
