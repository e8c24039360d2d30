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

    public TransitionList Transitions { get; } = new();

    public ModalPauses ModalPauses { get; } = new();

    public bool HasQueuedOperations => _operations.Count > 0;

    public IEnumerable<string> Keys => _slots.Where(slot => !slot.IsRemoved).Select(slot => slot.Key);

    /// <summary>Whether any scene has got through its <c>Create</c>, or there is none to wait for.</summary>
    public bool HasCreatedScene { get => field || (_alive.Length == 0 && _operations.Count == 0); private set; }

    public SceneSlot this[string key] =>
        Find(key) ?? throw new ArgumentException($"No scene \"{key}\". Known: {NearNames.List(key, Keys)}.", nameof(key));

    public SceneSlot? Find(string key)
    {
        foreach (var slot in _slots)
        {
            if (slot.Key == key && !slot.IsRemoved)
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

    public void Remove(SceneSlot slot)
    {
        slot.IsRemoved = true;
        Enqueue(() => CleanupStack.RunAll(() => Stop(slot), () => _slots.Remove(slot)));
    }

    public int PlaceOf(SceneSlot slot) => _slots.IndexOf(slot);

    public void Move(SceneSlot slot, int place)
    {
        if (_slots.Remove(slot))
            _slots.Insert(Math.Clamp(place, 0, _slots.Count), slot);
        ListAlive();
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
    public void Update(GameTime time, InputFrame input)
    {
        Transitions.Update(time.Delta);

        var scenes = _alive;
        for (int i = scenes.Length - 1; i >= 0; i--)
            scenes[i].Update(time, input);
    }

    public void UpdateWhileGamePaused(double realDelta, InputFrame input)
    {
        var scenes = _alive;
        for (int i = scenes.Length - 1; i >= 0; i--)
            scenes[i].UpdateWhileGamePaused(realDelta, input);
    }

    public void EndFrame()
    {
        foreach (var scene in _alive)
            scene.EndFrame();
    }

    /// <param name="slot">What to start.</param>
    /// <param name="data">For its <c>Init</c>.</param>
    /// <param name="made">An instance to use, in place of a new one from the slot's factory.</param>
    public void Launch(SceneSlot slot, object? data, Scene? made = null)
    {
        Stop(slot, sparesLeaving: true);
        if (!_slots.Contains(slot))
            return;

        slot.Data = data ?? slot.Data;
        var scene = made ?? slot.Factory() ?? throw new InvalidOperationException($"The factory of scene \"{slot.Key}\" returned null.");
        var runtime = slot.Runtime = new SceneRuntime(game, slot.Key, scene, new SceneManager(this, slot.Key));
        runtime.Scenes.Owner = runtime;
        ListAlive();
        runtime.Start(slot.Data);
        Deliver(runtime);
    }

    public void WakeOrLaunch(SceneSlot slot, object? data)
    {
        if (slot.Runtime?.ChangeStatus(SceneStatus.Sleeping, SceneStatus.Running, data) != true)
            Launch(slot, data);
    }

    /// <summary>Resumes a scene if it is paused, wakes it if it sleeps, and otherwise launches it.</summary>
    public void Run(SceneSlot slot, object? data)
    {
        if (slot.Runtime?.ChangeStatus(SceneStatus.Paused, SceneStatus.Running, data) != true)
            WakeOrLaunch(slot, data);
    }

    public void Stop(SceneSlot slot, object? data = null, bool sparesLeaving = false)
    {
        var runtime = slot.Runtime;
        var leaving = sparesLeaving ? null : slot.Leaving;
        slot.Runtime = null;
        slot.Leaving = sparesLeaving ? slot.Leaving : null;
        if ((runtime ?? leaving) is null)
            return;
        ListAlive();
        CleanupStack.RunAll(() => runtime?.ShutDown(data), () => leaving?.ShutDown(null));
    }

    /// <summary>Shuts down the instance that a transition has replaced with another of its own key.</summary>
    public void StopLeaving(SceneSlot slot)
    {
        var leaving = slot.Leaving;
        slot.Leaving = null;
        ListAlive();
        leaving?.ShutDown(null);
    }

    /// <summary>Shuts every scene down, top first, even if one of them throws.</summary>
    public void StopAll() =>
        CleanupStack.RunAll([.. Enumerable.Reverse(_slots).Select(slot => (Action)(() => Stop(slot))), _operations.Clear]);

    private void Deliver(SceneRuntime scene)
    {
        scene.DeliverAssets();
        if (scene.IsCreated)
            HasCreatedScene = true;
    }

    private void ListAlive() => _alive = [.. _slots.SelectMany(slot => new[] { slot.Leaving, slot.Runtime }).OfType<SceneRuntime>()];
}
