using Phasor.Platform;

namespace Phasor;

/// <summary>Keeps a game's scenes in order, and carries out the queued operations on them between frames.</summary>
internal sealed class SceneDirector(Game game)
{
    private const int MaxOperationsPerFrame = 10_000;

    private readonly List<SceneSlot> _slots = [];
    private readonly Queue<Action> _operations = [];

    // Replaced on every change, so that it can be walked while scenes come and go.
    private SceneRuntime[] _alive = [];

    /// <summary>The scenes that have started and not shut down, bottom first.</summary>
    public ReadOnlySpan<SceneRuntime> Alive => _alive;

    public IEnumerable<string> Keys => _slots.Select(slot => slot.Key);

    /// <summary>Whether any scene has got through its <c>Create</c>, or there are no scenes to wait for.</summary>
    public bool HasCreatedScene { get => field || _slots.Count == 0; private set; }

    public SceneSlot this[string key] =>
        Find(key) ?? throw new ArgumentException($"No scene \"{key}\". Known: {NearNames.List(key, Keys)}.", nameof(key));

    public SceneSlot? Find(string key)
    {
        foreach (var slot in _slots)
        {
            if (slot.Key == key)
                return slot;
        }

        return null;
    }

    public SceneSlot Register(string key, Func<Scene> factory)
    {
        if (Find(key) is not { } slot)
            _slots.Add(slot = new SceneSlot(key, factory));
        return slot;
    }

    public void Enqueue(Action operation) => _operations.Enqueue(operation);

    /// <summary>Empties the queue, operations added meanwhile included, and hands each scene the assets that have arrived.</summary>
    public void Prepare()
    {
        foreach (var scene in _alive)
            Deliver(scene);

        for (int done = 0; _operations.TryDequeue(out var operation); done++)
        {
            if (done == MaxOperationsPerFrame)
            {
                _operations.Clear();
                throw new InvalidOperationException(
                    "Scenes keep starting each other without a frame between. Does a Create restart its scene?");
            }

            operation();
        }
    }

    /// <summary>Runs the frame of each scene, top first.</summary>
    public void Update(GameTime time, ReadOnlySpan<PlatformEvent> events)
    {
        var scenes = _alive;
        for (int i = scenes.Length - 1; i >= 0; i--)
            scenes[i].Update(time, events);
    }

    public void UpdateWhileGamePaused(GameTime time, ReadOnlySpan<PlatformEvent> events)
    {
        var scenes = _alive;
        for (int i = scenes.Length - 1; i >= 0; i--)
            scenes[i].UpdateWhileGamePaused(time, events);
    }

    public void Launch(SceneSlot slot, object? data)
    {
        Stop(slot);
        slot.Data = data ?? slot.Data;
        var scene = slot.Factory() ?? throw new InvalidOperationException($"The factory of scene \"{slot.Key}\" returned null.");
        slot.Runtime = new SceneRuntime(game, slot.Key, scene, new SceneManager(this, slot.Key));
        ListAlive();
        slot.Runtime.Start(slot.Data);
        Deliver(slot.Runtime);
    }

    public void Stop(SceneSlot slot)
    {
        if (slot.Runtime is not { } runtime)
            return;

        slot.Runtime = null;
        ListAlive();
        runtime.Dispose();
    }

    /// <summary>Shuts every scene down, top first, even if one of them throws.</summary>
    public void StopAll() =>
        Ownership.RunAll([.. Enumerable.Reverse(_slots).Select(slot => (Action)(() => Stop(slot))), _operations.Clear]);

    private void Deliver(SceneRuntime scene)
    {
        scene.DeliverAssets();
        if (scene.IsCreated)
            HasCreatedScene = true;
    }

    private void ListAlive() => _alive = [.. _slots.Select(slot => slot.Runtime).OfType<SceneRuntime>()];
}
