using Phasor.Tweens;

namespace Phasor;

/// <summary>
/// Starts, stops and finds scenes. Operations wait in a queue until the next frame begins, so they are safe in any callback.
/// Where a key is left out, it is that of the caller: the scene whose <see cref="Scene.Scenes"/> this is. Data goes to the scene's
/// <c>Init</c>, or to its event for that change.
/// </summary>
/// <example><code>
/// if (await Scenes.ShowModal(() => new Confirm("Leave?")))
///     Scenes.Start(() => new Title());
/// </code></example>
public sealed class SceneManager
{
    private readonly string? _callerKey;

    internal SceneManager(SceneDirector director, string? callerKey)
    {
        Director = director;
        _callerKey = callerKey;
    }

    /// <summary>The keys of all known scenes, bottom first.</summary>
    public IReadOnlyList<string> Keys => [.. Director.Keys];

    /// <summary>Whether an operation on any scene, such as a restart, is waiting for the next frame.</summary>
    public bool HasQueuedOperations => Director.HasQueuedOperations;

    internal SceneDirector Director { get; }

    /// <summary>The instance that it was made for, if any.</summary>
    internal SceneRuntime? Owner { get; set; }

    /// <summary>Whether a transition has given its owner's key to a new instance.</summary>
    internal bool IsReplaced { get; set; }

    /// <summary>The manager with a known scene as its caller, whether that is alive or not. It serves plugins and tests.</summary>
    public SceneManager For(string callerKey) => new(Director, Director[callerKey].Key);

    /// <summary>Makes a scene known under a key, on top of the others, without starting it.</summary>
    /// <exception cref="ArgumentException">The key is in use.</exception>
    public void Add(string key, Func<Scene> factory)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        if (Director.Find(key) is not null)
            throw new ArgumentException($"There is already a scene \"{key}\". Remove it first, or use another key.", nameof(key));
        Director.Register(key, factory ?? throw new ArgumentNullException(nameof(factory)));
    }

    /// <summary>Shuts a scene down and forgets it. Its key is free at once.</summary>
    public void Remove(string? key = null) => Director.Remove(SlotOf(key));

    /// <summary>Stops the caller, and starts a scene under its type's name. A key that is new goes on top.</summary>
    public void Start<T>(Func<T> factory) where T : Scene
    {
        var slot = SlotFor(factory);
        ReplaceCaller(() => Director.Launch(slot.With(factory), null));
    }

    /// <summary>Stops the caller, and starts a known scene. With no data, it gets that of its last start.</summary>
    public void Start(string key, object? data = null)
    {
        var slot = Director[key];
        ReplaceCaller(() => Director.Launch(slot, data));
    }

    /// <summary>Starts a scene under its type's name, beside the caller. If that key is alive, it shuts down first.</summary>
    public void Launch<T>(Func<T> factory) where T : Scene
    {
        var slot = SlotFor(factory);
        Enqueue(() => Director.Launch(slot.With(factory), null));
    }

    /// <summary>Starts a known scene beside the caller. If it is alive, it shuts down first. The caller's own key is ignored.</summary>
    public void Launch(string key, object? data = null)
    {
        var slot = Director[key];
        if (key != _callerKey)
            Enqueue(() => Director.Launch(slot, data));
    }

    /// <summary>Stops the caller, and starts a new instance of it.</summary>
    public void Restart(object? data = null) => Start(SlotOf(null).Key, data);

    /// <summary>Puts the caller to sleep, and wakes a scene if it sleeps or else launches it. The caller's own key is ignored.</summary>
    public void Switch(string key, object? data = null)
    {
        var caller = SlotOf(null);
        var slot = Director[key];
        if (slot == caller)
            return;
        EnqueueHandOver(caller, () =>
        {
            caller.Runtime?.FallAsleep();
            Director.WakeOrLaunch(slot, data);
        });
    }

    /// <summary>Wakes a scene if it sleeps, resumes it if it is paused, and otherwise launches it.</summary>
    public void Run(string key, object? data = null)
    {
        var slot = Director[key];
        Enqueue(() => Director.Run(slot, data));
    }

    /// <summary>Shuts a scene down. One that is not alive stays so.</summary>
    public void Stop(string? key = null, object? data = null)
    {
        var slot = SlotOf(key);
        Enqueue(() => Director.Stop(slot, data));
    }

    /// <summary>Stops updating a running scene, which is still drawn.</summary>
    public void Pause(string? key = null, object? data = null) => Change(key, SceneStatus.Running, SceneStatus.Paused, data);

    /// <summary>Lets a paused scene run again.</summary>
    public void Resume(string? key = null, object? data = null) => Change(key, SceneStatus.Paused, SceneStatus.Running, data);

    /// <summary>Stops updating and drawing a running scene, which keeps all that it has.</summary>
    public void Sleep(string? key = null, object? data = null) => Change(key, SceneStatus.Running, SceneStatus.Sleeping, data);

    /// <summary>Lets a sleeping scene run again.</summary>
    public void Wake(string? key = null, object? data = null) => Change(key, SceneStatus.Sleeping, SceneStatus.Running, data);

    /// <summary>Resumes a scene, or pauses it.</summary>
    public void SetActive(bool active, string? key = null) =>
        Change(key, active ? SceneStatus.Paused : SceneStatus.Running, active ? SceneStatus.Running : SceneStatus.Paused, null);

    /// <summary>Shows or hides a living scene. A hidden one still updates, but pointers do not find its objects.</summary>
    public void SetVisible(bool visible, string? key = null)
    {
        var slot = SlotOf(key);
        Enqueue(() => slot.Runtime?.IsVisible = visible);
    }

    /// <summary>
    /// Starts a scene on top that holds all the input until it closes, and gives its result; or the default, if it is stopped.
    /// </summary>
    /// <param name="factory">Makes the scene, which runs under its type's name, and is stopped if the caller is.</param>
    /// <param name="pauseCaller">Whether the caller is paused meanwhile.</param>
    public Task<TResult?> ShowModal<TResult>(Func<ModalScene<TResult>> factory, bool pauseCaller = true)
    {
        var modal = (factory ?? throw new ArgumentNullException(nameof(factory)))();
        var call = new ModalCall<TResult>(Director, Owner ?? (_callerKey is null ? null : SlotOf(null).Runtime), pauseCaller);
        Director.Register(modal.GetType().Name, factory);
        Enqueue(() => call.Open(modal, factory));
        return call.Result;
    }

    /// <summary>Changes over a time from the caller to a scene that runs under its type's name, which may be the caller's own.</summary>
    public Awaitable Transition<T>(Func<T> factory, TransitionConfig? config = null) where T : Scene =>
        Transition(SlotFor(factory), factory, config);

    /// <summary>
    /// Changes over a time from the caller to a known scene. Awaiting it gives false if the caller was in a transition already.
    /// </summary>
    public Awaitable Transition(string key, TransitionConfig? config = null) => Transition(Director[key], null, config);

    /// <summary>A scene's status: stopped, loading, running, paused or sleeping.</summary>
    public SceneStatus GetStatus(string? key = null) => SlotOf(key).Runtime?.Status ?? SceneStatus.Stopped;

    /// <summary>Whether a scene is running.</summary>
    public bool IsActive(string? key = null) => GetStatus(key) == SceneStatus.Running;

    /// <summary>Whether a scene is leaving or arriving by a transition.</summary>
    public bool IsTransitioning(string? key = null) => Director.Transitions.Find(SlotOf(key).Runtime) is not null;

    /// <summary>Whether a scene is drawn.</summary>
    public bool IsVisible(string? key = null) => SlotOf(key).Runtime?.IsDrawn ?? false;

    /// <summary>The living instance of a scene.</summary>
    /// <exception cref="InvalidOperationException">It is not alive.</exception>
    public Scene Get(string key) => Director[key].Runtime?.Scene ?? throw NotAlive(key);

    /// <summary>The lowest living scene of a type, whose methods can then be called.</summary>
    /// <exception cref="InvalidOperationException">None is alive.</exception>
    public T Get<T>() where T : Scene => Find<T>() ?? throw NotAlive(SceneSlot.KeyOf<T>());

    /// <summary>The lowest living scene of a type, or null.</summary>
    public T? Find<T>() where T : Scene
    {
        foreach (var runtime in Director.Alive)
        {
            if (runtime is { Scene: T scene, Scenes.IsReplaced: false })
                return scene;
        }

        return null;
    }

    internal SceneSlot SlotOf(string? key) =>
        Director[key ?? _callerKey ?? throw new ArgumentNullException(nameof(key), "Game.Scenes has no caller, so name the scene.")];

    // An instance that a transition is replacing shares its key with the new one, which it must not act on.
    internal void Enqueue(Action operation)
    {
        if (!IsReplaced)
            Director.Enqueue(operation);
    }

    private SceneSlot SlotFor<T>(Func<T> factory) where T : Scene
    {
        var slot = Director.Register(SceneSlot.KeyOf<T>(), factory ?? throw new ArgumentNullException(nameof(factory)));
        return slot.Factory is Func<T> || slot.Factory.GetType().IsInstanceOfType(factory)
            ? slot
            : throw new ArgumentException($"Another type of scene has the key \"{slot.Key}\". Give one its own key with Scenes.Add.");
    }

    private SceneTransition Transition(SceneSlot target, Func<Scene>? factory, TransitionConfig? config)
    {
        var caller = SlotOf(null);
        var transition = new SceneTransition(Director, config ?? new());
        bool isBusy = IsReplaced || Director.Transitions.Find(caller.Runtime) is not null;
        Director.Enqueue(() => transition.Begin(isBusy ? null : caller, target, factory));
        return transition;
    }

    private void ReplaceCaller(Action launch)
    {
        var caller = _callerKey is null ? null : Director.Find(_callerKey);
        EnqueueHandOver(caller, () =>
        {
            if (caller is not null)
                Director.Stop(caller);
            launch();
        });
    }

    /// <summary>Queues an operation by which the caller gives way to another scene. A transition must then leave one outcome.</summary>
    private void EnqueueHandOver(SceneSlot? caller, Action operation)
    {
        // A transition that is under way may have stopped the caller before the operation's turn comes.
        bool wasLeaving = Director.Transitions.IsLeaving(caller?.Runtime);
        Enqueue(() =>
        {
            if (wasLeaving || Director.Transitions.IsLeaving(caller?.Runtime))
                return;

            Director.Transitions.Find(caller?.Runtime)?.CutShort();
            operation();
        });
    }

    private void Change(string? key, SceneStatus from, SceneStatus to, object? data)
    {
        var slot = SlotOf(key);
        Enqueue(() => slot.Runtime?.ChangeStatus(from, to, data));
    }

    private InvalidOperationException NotAlive(string key)
    {
        string alive = NearNames.List(key, Director.Alive.ToArray().Select(runtime => runtime.Key));
        return new($"Scene \"{key}\" is not alive; a start takes effect in the next frame. Alive: {alive}.");
    }
}
