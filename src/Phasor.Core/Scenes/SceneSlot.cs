namespace Phasor;

/// <summary>What outlasts the instances of a scene: its key, its factory, its last data and its place in the order.</summary>
internal sealed class SceneSlot(string key, Func<Scene> factory)
{
    public string Key => key;

    public Func<Scene> Factory { get; set; } = factory;

    public object? Data { get; set; }

    public SceneRuntime? Runtime { get; set; }

    public static string KeyOf<T>() where T : Scene => typeof(T).Name;
}
