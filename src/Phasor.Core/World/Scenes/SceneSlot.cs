namespace Phasor;

/// <summary>What outlasts the instances of a scene: its key, its factory, its last data and its place in the order.</summary>
internal sealed class SceneSlot(string key, Func<Scene> factory)
{
    public string Key => key;

    public Func<Scene> Factory { get; private set; } = factory;

    public object? Data { get; set; }

    public SceneRuntime? Runtime { get; set; }

    /// <summary>The instance before, while a transition to the same key is under way.</summary>
    public SceneRuntime? Leaving { get; set; }

    /// <summary>Whether its key is free again, though its shutdown may still be in the queue.</summary>
    public bool IsRemoved { get; set; }

    public static string KeyOf<T>() where T : Scene => typeof(T).Name;

    public SceneSlot With(Func<Scene>? newFactory)
    {
        Factory = newFactory ?? Factory;
        return this;
    }
}
