using System.Numerics;

namespace Phasor;

/// <summary>What a transition does to one of its scenes. The default does nothing.</summary>
internal readonly record struct TransitionView
{
    /// <summary>How far the scene is moved, in game pixels.</summary>
    public Vector2 Slide { get; init; }

    /// <summary>The colour that lies over the scene.</summary>
    public Color Curtain { get; init; }

    public bool IsHidden { get; init; }

    public bool BlocksInput { get; init; }
}

/// <summary>The transitions that are under way. A scene is in one at most.</summary>
internal sealed class TransitionList
{
    private readonly List<SceneTransition> _all = [];

    public void Add(SceneTransition transition) => _all.Add(transition);

    public void Remove(SceneTransition transition) => _all.Remove(transition);

    public SceneTransition? Find(SceneRuntime? scene)
    {
        foreach (var transition in _all)
        {
            if (scene is not null && transition.Involves(scene))
                return transition;
        }

        return null;
    }

    public TransitionView ViewOf(SceneRuntime scene) => Find(scene)?.ViewOf(scene) ?? default;

    public bool IsLeaving(SceneRuntime? scene) => Find(scene)?.IsLeftBy(scene!) ?? false;

    public void Update(double delta)
    {
        for (int i = _all.Count - 1; i >= 0; i--)
            _all[i].Update(delta);
    }
}
