namespace Phasor;

/// <summary>
/// Starts, stops and finds scenes. Operations wait in a queue until the next frame begins, so they are safe in any callback.
/// Where a key is left out, it is that of the caller: the scene whose <see cref="Scene.Scenes"/> this is.
/// </summary>
public sealed class SceneManager
{
    private readonly SceneDirector _director;
    private readonly string? _callerKey;

    internal SceneManager(SceneDirector director, string? callerKey) => (_director, _callerKey) = (director, callerKey);

    /// <summary>The keys of all known scenes, bottom first.</summary>
    public IReadOnlyList<string> Keys => [.. _director.Keys];

    /// <summary>Stops the caller, and starts a scene under its type's name. A key that is new goes on top.</summary>
    public void Start<T>(Func<T> factory) where T : Scene
    {
        StopCaller();
        Launch(factory);
    }

    /// <summary>Stops the caller, and starts a known scene.</summary>
    /// <param name="key">The scene to start.</param>
    /// <param name="data">Goes to its <c>Init</c>. If null, it gets the data of its last start.</param>
    public void Start(string key, object? data = null)
    {
        var slot = _director[key];
        StopCaller();
        _director.Enqueue(() => _director.Launch(slot, data));
    }

    /// <summary>Starts a scene under its type's name, beside the caller. If that key is alive, it shuts down first.</summary>
    public void Launch<T>(Func<T> factory) where T : Scene
    {
        ArgumentNullException.ThrowIfNull(factory);
        var slot = _director.Register(SceneSlot.KeyOf<T>(), factory);
        _director.Enqueue(() =>
        {
            slot.Factory = factory;
            _director.Launch(slot, null);
        });
    }

    /// <summary>Starts a known scene beside the caller. If it is alive, it shuts down first. The caller's own key is ignored.</summary>
    public void Launch(string key, object? data = null)
    {
        var slot = _director[key];
        if (key != _callerKey)
            _director.Enqueue(() => _director.Launch(slot, data));
    }

    /// <summary>Stops the caller, and starts a new instance of it.</summary>
    public void Restart(object? data = null) => Start(SlotOf(null).Key, data);

    /// <summary>Shuts a scene down. One that is not alive stays so.</summary>
    public void Stop(string? key = null)
    {
        var slot = SlotOf(key);
        _director.Enqueue(() => _director.Stop(slot));
    }

    /// <summary>Stops updating a running scene, which is still drawn.</summary>
    public void Pause(string? key = null) => Change(key, from: SceneStatus.Running, to: SceneStatus.Paused);

    /// <summary>Lets a paused scene run again.</summary>
    public void Resume(string? key = null) => Change(key, from: SceneStatus.Paused, to: SceneStatus.Running);

    /// <summary>What a scene is doing.</summary>
    public SceneStatus GetStatus(string? key = null) => SlotOf(key).Runtime?.Status ?? SceneStatus.Stopped;

    /// <summary>The living instance of a scene.</summary>
    /// <exception cref="InvalidOperationException">It is not alive.</exception>
    public Scene Get(string key) => _director[key].Runtime?.Scene ?? throw NotAlive(key);

    /// <summary>The lowest living scene of a type.</summary>
    /// <exception cref="InvalidOperationException">None is alive.</exception>
    public T Get<T>() where T : Scene => Find<T>() ?? throw NotAlive(SceneSlot.KeyOf<T>());

    /// <summary>The lowest living scene of a type, or null.</summary>
    public T? Find<T>() where T : Scene
    {
        foreach (var runtime in _director.Alive)
        {
            if (runtime.Scene is T scene)
                return scene;
        }

        return null;
    }

    private void StopCaller()
    {
        if (_callerKey is not null)
            Stop();
    }

    private void Change(string? key, SceneStatus from, SceneStatus to)
    {
        var slot = SlotOf(key);
        _director.Enqueue(() => slot.Runtime?.ChangeStatus(from, to));
    }

    private SceneSlot SlotOf(string? key) =>
        _director[key ?? _callerKey ?? throw new ArgumentNullException(nameof(key), "Game.Scenes has no caller, so name the scene.")];

    private InvalidOperationException NotAlive(string key)
    {
        string alive = NearNames.List(key, _director.Alive.ToArray().Select(runtime => runtime.Key));
        return new($"Scene \"{key}\" is not alive; a start takes effect in the next frame. Alive: {alive}.");
    }
}
