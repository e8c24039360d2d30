namespace Phasor;

/// <summary>Advances the animations that are under way in a scene. Other sprites cost nothing.</summary>
internal sealed class AnimationSystem : ScenePlugin
{
    private readonly List<AnimationState> _playing = [];

    public void Add(AnimationState state)
    {
        if (!state.IsListed)
            _playing.Add(state);
        state.IsListed = true;
    }

    protected internal override void Start() => Schedule(ScenePhase.Animation, Update);

    private void Update(GameTime time)
    {
        double delta = Scene.Anims.IsPaused ? 0 : time.Delta * Scene.Anims.TimeScale;
        bool anyEnded = false;
        for (int i = 0, count = _playing.Count; i < count; i++)
        {
            if (i + Prefetch.Ahead < count)
                Prefetch.Start(_playing[i + Prefetch.Ahead]);
            _playing[i].Update(delta);
            anyEnded |= _playing[i].HasEnded;
        }

        if (!anyEnded)
            return;

        foreach (var state in _playing)
            state.IsListed = !state.HasEnded;
        _playing.RemoveAll(static state => !state.IsListed);
    }
}
