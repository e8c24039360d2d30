using System.Numerics;
using Phasor.Tweens;

namespace Phasor;

/// <summary>What a transition between scenes looks like.</summary>
public enum TransitionEffect
{
    /// <summary>The old scene fades to a colour, and the new one out of it.</summary>
    Fade,

    /// <summary>Both move to the left.</summary>
    SlideLeft,

    /// <summary>Both move to the right.</summary>
    SlideRight,

    /// <summary>Both move up.</summary>
    SlideUp,

    /// <summary>Both move down.</summary>
    SlideDown,

    /// <summary>Both are drawn as they are, for an effect of your own in <see cref="SceneEvents.Transition"/>.</summary>
    None,
}

/// <summary>How one scene gives way to another. Both run meanwhile, and the time counts from the new one's <c>Create</c>.</summary>
public sealed record TransitionConfig
{
    /// <summary>In milliseconds. Defaults to 1000.</summary>
    public double Duration { get; init => field = Guard.NotNegative(value); } = 1000;

    /// <summary>What it looks like. Defaults to a fade.</summary>
    public TransitionEffect Effect { get; init; }

    /// <summary>The shape of a slide. Defaults to <see cref="Ease.CubicInOut"/>.</summary>
    public Ease Ease { get; init => field = value ?? throw new ArgumentNullException(nameof(Ease)); } = Ease.CubicInOut;

    /// <summary>The colour of a fade. Defaults to black.</summary>
    public Color Color { get; init; } = Color.Black;

    /// <summary>Whether the old scene is put to sleep at the end, and not stopped.</summary>
    public bool Sleep { get; init; }

    /// <summary>Whether the two scenes take input meanwhile. Defaults to false.</summary>
    public bool AllowInput { get; init; }

    /// <summary>For the new scene's <c>Init</c>; or for its <see cref="SceneEvents.Woke"/>, if it was asleep.</summary>
    public object? Data { get; init; }
}

/// <summary>One frame of a transition.</summary>
public readonly record struct TransitionStep
{
    /// <summary>From 0 to 1, before easing.</summary>
    public float Progress { get; internal init; }

    /// <summary>Whether the scene that hears of it is the old one.</summary>
    public bool IsLeaving { get; internal init; }
}

/// <summary>One transition under way.</summary>
internal sealed class SceneTransition(SceneDirector director, TransitionConfig config) : Awaitable
{
    private (SceneSlot Slot, SceneRuntime Scene) _old, _new;
    private double _elapsed;

    public void Begin(SceneSlot? from, SceneSlot to, Func<Scene>? factory)
    {
        if (from?.Runtime is not { Transition: null } old || to.Runtime?.Transition is not null)
        {
            End(completed: false);
            return;
        }

        if (from == to)
        {
            from.Leaving = old;
            from.Runtime = null;
            old.IsReplaced = true;
        }
        if (factory is null)
            director.WakeOrLaunch(to, config.Data);
        else
            director.Launch(to.With(factory), config.Data);

        _old = (from, old);
        _new = (to, to.Runtime ?? old);
        old.Transition = _new.Scene.Transition = config;
        director.Transitions.Add(this);
        Show(0);
    }

    public void Update(double delta)
    {
        if (_old.Scene.IsReleased || _new.Scene.IsReleased)
        {
            Finish(completed: false);
            return;
        }

        if (!_new.Scene.IsCreated)
            return;
        _elapsed += delta;
        float progress = _elapsed >= config.Duration - Deadlines.Tolerance ? 1 : (float)(_elapsed / config.Duration);
        Show(progress);
        _old.Scene.ReportTransition(new() { Progress = progress, IsLeaving = true });
        _new.Scene.ReportTransition(new() { Progress = progress });
        if (progress == 1)
            Finish(completed: true);
    }

    private static void Clear(SceneRuntime scene)
    {
        scene.Transition = null;
        scene.Slide = default;
        scene.Curtain = default;
        scene.IsBehindCurtain = false;
    }

    private void Show(float progress)
    {
        var old = _old.Scene;
        var next = _new.Scene;
        if (config.Effect == TransitionEffect.Fade)
        {
            old.IsBehindCurtain = progress >= 0.5f;
            next.IsBehindCurtain = progress < 0.5f;
            old.Curtain = next.Curtain = config.Color.Faded(1 - MathF.Abs(2 * progress - 1));
            return;
        }

        var way = old.Game.Screen.Layout.GameSize * config.Effect switch
        {
            TransitionEffect.SlideLeft => -Vector2.UnitX,
            TransitionEffect.SlideRight => Vector2.UnitX,
            TransitionEffect.SlideUp => -Vector2.UnitY,
            TransitionEffect.SlideDown => Vector2.UnitY,
            _ => Vector2.Zero,
        };
        old.Slide = Vector2.Round(way * config.Ease.Apply(progress));
        next.Slide = old.Slide - way;
    }

    private void Finish(bool completed)
    {
        director.Transitions.Remove(this);
        Clear(_new.Scene);
        End(completed);

        // The old scene runs one more frame unseen, so that its await can resume.
        _old.Scene.IsBehindCurtain = completed;
        director.Enqueue(() => Leave(completed));
    }

    private void Leave(bool completed)
    {
        Clear(_old.Scene);
        if (_old.Scene.IsReleased)
            return;
        if (_old.Scene.IsReplaced)
            director.StopLeaving(_old.Slot);
        else if (completed && config.Sleep)
            _old.Scene.FallAsleep();
        else if (completed)
            director.Stop(_old.Slot);
    }
}
