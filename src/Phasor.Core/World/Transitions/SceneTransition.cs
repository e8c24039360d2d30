using System.Numerics;
using Phasor.Tweens;

namespace Phasor;

/// <summary>One transition under way.</summary>
internal sealed class SceneTransition(SceneDirector director, TransitionConfig config) : Awaitable
{
    private SceneSlot _oldSlot = null!;
    private SceneRuntime _old = null!;
    private SceneRuntime _new = null!;
    private TransitionView _oldView;
    private TransitionView _newView;
    private double _elapsed;

    public void Begin(SceneSlot? from, SceneSlot to, Func<Scene>? factory)
    {
        if (from?.Runtime is not { } old || (director.Transitions.Find(old) ?? director.Transitions.Find(to.Runtime)) is not null)
        {
            End(completed: false);
            return;
        }

        if (from == to)
        {
            from.Leaving = old;
            from.Runtime = null;
            old.Scenes.IsReplaced = true;
        }

        if (factory is null)
            director.Run(to, config.Data);
        else
            director.Launch(to.With(factory), config.Data);

        _oldSlot = from;
        _old = old;
        _new = to.Runtime ?? old;
        _oldView = new() { BlocksInput = !config.AllowInput };
        _newView = _oldView;
        director.Transitions.Add(this);
        Show(0);
    }

    /// <summary>Whether a scene is in it. The old one is until it has left, which is a frame after the end.</summary>
    public bool Involves(SceneRuntime scene) => scene == _old || (scene == _new && !HasEnded);

    public TransitionView ViewOf(SceneRuntime scene) => scene == _new ? _newView : _oldView;

    /// <summary>Whether a scene is the old one, and will be gone at the end.</summary>
    public bool IsLeftBy(SceneRuntime scene) => scene == _old && Outcome != false;

    /// <summary>Has the old scene leave at once, because the new one is giving way to a third.</summary>
    public void CutShort()
    {
        if (HasEnded)
            return;

        End(completed: false);
        Leave(completed: true);
    }

    public void Update(double delta)
    {
        if (HasEnded)
            return;
        if (_old.IsReleased || _new.IsReleased)
        {
            Finish(completed: false);
            return;
        }

        if (!_new.IsCreated)
            return;

        _elapsed += delta;
        float progress = _elapsed >= config.Duration - Deadlines.Tolerance ? 1 : (float)(_elapsed / config.Duration);
        Show(progress);
        _old.ReportTransition(new() { Progress = progress, IsLeaving = true });
        _new.ReportTransition(new() { Progress = progress });
        if (progress == 1)
            Finish(completed: true);
    }

    private void Show(float progress)
    {
        if (config.Effect == TransitionEffect.Fade)
        {
            var curtain = config.Color.Faded(1 - MathF.Abs(2 * progress - 1));
            _oldView = _oldView with { Curtain = curtain, IsHidden = progress >= 0.5f };
            _newView = _newView with { Curtain = curtain, IsHidden = progress < 0.5f };
            return;
        }

        var way = _old.Game.Screen.Layout.GameSize * config.Effect switch
        {
            TransitionEffect.SlideLeft => -Vector2.UnitX,
            TransitionEffect.SlideRight => Vector2.UnitX,
            TransitionEffect.SlideUp => -Vector2.UnitY,
            TransitionEffect.SlideDown => Vector2.UnitY,
            _ => Vector2.Zero,
        };
        _oldView = _oldView with { Slide = Vector2.Round(way * config.Ease.Apply(progress)) };
        _newView = _newView with { Slide = _oldView.Slide - way };
    }

    private void Finish(bool completed)
    {
        End(completed);

        // The old scene runs one more frame unseen, so that its await can resume.
        _oldView = _oldView with { IsHidden = completed };
        director.Enqueue(() => Leave(completed));
    }

    private void Leave(bool completed)
    {
        director.Transitions.Remove(this);
        if (_old.IsReleased)
            return;
        if (_old.Scenes.IsReplaced)
            director.StopLeaving(_oldSlot);
        else if (completed && config.Sleep)
            _old.FallAsleep();
        else if (completed)
            director.Stop(_oldSlot);
    }
}
