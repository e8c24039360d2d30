namespace Phasor;

/// <summary>The sprites of a scene whose animations are under way. The others cost nothing.</summary>
internal sealed class AnimationList
{
    private readonly List<AnimationState> _playing = [];

    public void Add(AnimationState state)
    {
        if (!state.IsListed)
            _playing.Add(state);
        state.IsListed = true;
    }

    public void Update(double delta)
    {
        bool anyEnded = false;
        for (int i = 0, count = _playing.Count; i < count; i++)
        {
            if (i + Prefetch.Ahead < count)
                Prefetch.Start(_playing[i + Prefetch.Ahead]);
            _playing[i].Update(delta);
            anyEnded |= _playing[i].HasEnded;
        }

        if (anyEnded)
            _playing.RemoveAll(static state => !(state.IsListed = !state.HasEnded));
    }
}
