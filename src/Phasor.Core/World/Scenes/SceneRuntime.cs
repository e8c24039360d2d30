using System.Runtime.ExceptionServices;
using Phasor.Tweens;

namespace Phasor;

/// <summary>One run of a scene, from start to shutdown: the systems that it owns, and the order of its frame.</summary>
internal sealed class SceneRuntime : IDisposable
{
    private readonly CancellationTokenSource _lifetime = new();
    private readonly CleanupStack _owned = new();
    private readonly SceneClock _clock;
    private SceneStatus _wantedStatus = SceneStatus.Running;
    private long _inputSeenByFixedSteps;
    private HitStops? _hitStops;
    private object? _shutdownData;

    public SceneRuntime(Game game, string key, Scene scene, SceneManager scenes)
    {
        Game = game;
        Key = key;
        Scene = scene;
        Scenes = scenes;
        Lifetime = _lifetime.Token;
        scene.Runtime = this;
        _clock = new SceneClock(game.Config.FixedStepRate);
        Continuations = new ContinuationQueue(game.Faults);
        Children = new DisplayList(scene, owner: null);
        Unlisted = new DisplayList(scene, owner: null) { IsForUnlisted = true };
        Factory = new GameObjectFactory(scene);
        Loader = new Loader(game.Assets, Lifetime);
        Cameras = new CameraManager(game);
        Tweens = new TweenManager(game.Streams.Tweens);
        Events = new(scene);
        Scale = new(game, this);
        Plugins = new(StartPlugin);
        Registry = new(game.Registry, scene);
        Storage = new(game.Storage);
        Input = new InputManager(game, game.Input.Settings, Cameras);
        Input.CopyFrom(game.Input);
        SkipInput();
    }

    public Game Game { get; }

    public string Key { get; }

    public Scene Scene { get; }

    public SceneManager Scenes { get; }

    public CancellationToken Lifetime { get; }

    public ContinuationQueue Continuations { get; }

    public DisplayList Children { get; }

    /// <summary>An empty list that stands for none, so that an object finds its scene and its list through one field.</summary>
    public DisplayList Unlisted { get; }

    public GameObjectFactory Factory { get; }

    public Loader Loader { get; }

    public CameraManager Cameras { get; }

    public InputManager Input { get; }

    public SceneEvents Events { get; }

    public ScaleManager Scale { get; }

    public DataManager Registry { get; }

    public Storage Storage { get; }

    public PluginSet<ScenePlugin> Plugins { get; }

    public PhaseSchedule<ScenePhase> Phases { get; } = new();

    public object? StartData { get; private set; }

    public TweenManager Tweens { get; }

    public Clock Time { get; } = new();

    public GameTime LatestTime => _clock.Time;

    public UpdateList UpdateList { get; } = new();

    public Interpolator Interpolator { get; } = new();

    /// <summary>The objects whose end matters to someone, which are destroyed at shutdown even if they are in no list.</summary>
    public HashSet<GameObject> Owners { get; } = [];

    public bool IsCreated { get; private set; }

    public bool IsReleased { get; private set; }

    public bool IsVisible { get; set; } = true;

    /// <summary>What a transition does to it at the moment.</summary>
    public TransitionView View => Scenes.Director.Transitions.ViewOf(this);

    public bool IsDrawn => IsVisible && _wantedStatus is SceneStatus.Running or SceneStatus.Paused && !View.IsHidden;

    public SceneStatus Status => _wantedStatus == SceneStatus.Running && !IsCreated ? SceneStatus.Loading : _wantedStatus;

    public void Start(object? data)
    {
        using var scope = Continuations.Enter();
        StartData = data;
        Scene.OnAttached();
        foreach (var factory in Game.Config.Plugins.ForScenes)
            Plugins.Add(factory());
        Scene.Init(data);
        Events.RaiseStarted(data);
        Scene.Preload();
        Loader.ReportIfIdle();
    }

    public void DeliverAssets()
    {
        if (_wantedStatus != SceneStatus.Running)
            return;

        using var scope = Continuations.Enter();
        Loader.Deliver();
        if (IsCreated || Loader.IsLoading)
            return;

        IsCreated = true;
        Scene.Create();
        Events.RaiseCreated(StartData);
    }

    public void Update(GameTime gameTime, InputFrame input)
    {
        using var scope = Continuations.Enter();
        bool running = _wantedStatus == SceneStatus.Running;
        Game.Profile.Enter(FramePart.Input);
        Input.Hits.IsSceneHidden = !IsDrawn;
        Input.Process(input, raiseEvents: running, isCutOff: !running || View.BlocksInput);
        if (!running || Scene.TimeScale == 0)
            SkipInput();
        if (!running)
            return;

        Game.Profile.Enter(FramePart.Update);
        _clock.Advance(gameTime, Scene.TimeScale * (_hitStops?.Advance(gameTime.UnscaledDelta) ?? 1));
        Phases.Run(ScenePhase.PreUpdate, _clock.Time);
        Events.RaisePreUpdate(_clock.Time);
        RunFixedSteps();
        var time = _clock.Time;
        Game.Profile.Enter(FramePart.Tweens);
        Time.Update(time);
        Tweens.Update(time.Delta, time.UnscaledDelta);
        Game.Profile.Enter(FramePart.Animation);
        Phases.Run(ScenePhase.Animation, time);
        Game.Profile.Enter(FramePart.Update);
        Events.RaisePostTweens(time);
        UpdateList.PreUpdate(time);
        if (IsCreated)
            Scene.Update(time);
        Events.RaiseUpdate(time);
        Continuations.Drain();
        Game.Profile.Enter(FramePart.Plugins);
        Phases.Run(ScenePhase.LateUpdate, time);
        Cameras.Update(time);
        Phases.Run(ScenePhase.PostUpdate, time);
        Game.Profile.Enter(FramePart.Update);
        Events.RaisePostUpdate(time);
    }

    public Awaitable HitStop(double duration, double timeScale)
    {
        bool isFirst = _hitStops is null;
        var stop = (_hitStops ??= new()).Add(duration, timeScale);
        if (isFirst || IsReleased)
            Own(_hitStops.Cancel);
        return stop;
    }

    public void UpdateWhileGamePaused(double realDelta, InputFrame input)
    {
        using var scope = Continuations.EnterWithoutResuming();
        Input.Process(input, raiseEvents: false);
        SkipInput();
        if (Status == SceneStatus.Running)
            Scene.PauseUpdate(_clock.Time with { Delta = 0, UnscaledDelta = realDelta });
    }

    /// <summary>Runs before each frame is drawn, whatever is paused.</summary>
    public void EndFrame()
    {
        Cameras.EndFrame(View.Slide);
        Scene.LightsIfAny?.DropOrphans();
    }

    /// <summary>Returns false, and does nothing, if it was not doing <paramref name="from"/>.</summary>
    public bool ChangeStatus(SceneStatus from, SceneStatus to, object? data)
    {
        if (_wantedStatus != from)
            return false;

        _wantedStatus = to;
        using var scope = Continuations.EnterWithoutResuming();
        Events.RaiseChange(from, to, data);
        return true;
    }

    public void FallAsleep()
    {
        if (_wantedStatus is SceneStatus.Running or SceneStatus.Paused)
            ChangeStatus(_wantedStatus, SceneStatus.Sleeping, null);
    }

    public void ReportTransition(TransitionStep step)
    {
        using var scope = Continuations.EnterWithoutResuming();
        Events.RaiseTransition(step);
    }

    public void ShutDown(object? data)
    {
        _shutdownData = data;
        Dispose();
    }

    public void Own(Action cleanUp)
    {
        _owned.Add(cleanUp);
        if (IsReleased)
            _owned.Release();
    }

    public void Forget(GameObject destroyed)
    {
        Interpolator.Set(destroyed, on: false);

        // Another scene may be tweening it too, as a HUD does with what it shows.
        Tweens.KillTweensOf(destroyed);
        foreach (var scene in Game.AliveScenes)
            scene.Tweens.KillTweensOf(destroyed);
        if (destroyed.ExtrasIfAny is not null)
            Owners.Remove(destroyed);
    }

    public void Run(Func<Task> routine)
    {
        using var scope = Continuations.Enter();
        routine().ContinueWith(ReportFault, CancellationToken.None, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
    }

    /// <summary>Shuts the scene down. Each stage runs even if one before it throws.</summary>
    public void Dispose()
    {
        _wantedStatus = SceneStatus.Stopped;
        Continuations.Close();

        using var scope = Continuations.EnterWithoutResuming();
        CleanupStack.RunAll(
            Scene.Shutdown, () => Events.RaiseShutdown(_shutdownData), Scale.Detach, EndLifetime, Loader.Abandon, DestroyObjects,
            Tweens.KillAll, Time.RemoveAll, Cameras.ResetEffects, ReleaseOwned);
    }

    private void StartPlugin(ScenePlugin plugin)
    {
        using var scope = Continuations.EnterWithoutResuming();
        plugin.Scene = Scene;
        plugin.Start();
        Own(plugin.Shutdown);
    }

    private void RunFixedSteps()
    {
        Game.Profile.Enter(FramePart.FixedUpdate);
        Interpolator.RestoreTruePoses();
        while (_clock.TryTakeFixedStep(out var step))
        {
            Interpolator.BeginFixedStep();
            Input.Clock.BeginFixedStep(_inputSeenByFixedSteps);
            Game.Input.Clock.BeginFixedStep(_inputSeenByFixedSteps);
            if (IsCreated)
                Scene.FixedUpdate(step);
            UpdateList.FixedUpdate(step);
            Events.RaiseFixedUpdate(step);
            Game.Profile.Enter(FramePart.Physics);
            Phases.Run(ScenePhase.Physics, step);
            Game.Profile.Enter(FramePart.FixedUpdate);
            Events.RaisePostFixedUpdate(step);
            Input.Clock.EndFixedStep();
            Game.Input.Clock.EndFixedStep();
            SkipInput();
        }

        Interpolator.ShowPosesAt(_clock.Time.FixedStepFraction);
    }

    // What was pressed until now is old news to the next fixed step.
    private void SkipInput() => _inputSeenByFixedSteps = Input.Clock.Frame;

    private void EndLifetime()
    {
        try
        {
            _lifetime.Cancel();
        }
        catch (AggregateException e)
        {
            // What a callback throws leaves as itself, as from every other.
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }
    }

    private void DestroyObjects()
    {
        // An object's last act may be to add another, such as an explosion, which then has to go too.
        const int MaxRounds = 16;
        for (int round = 0; round < MaxRounds && Children.Count + Owners.Count > 0; round++)
            CleanupStack.RunAll(Children.DestroyAll, () => CleanupStack.RunEach(Owners.ToArray(), static owner => owner.Destroy()));

        UpdateList.Clear();
    }

    private void ReleaseOwned()
    {
        IsReleased = true;
        _owned.Release();
    }

    private void ReportFault(Task routine)
    {
        try
        {
            routine.GetAwaiter().GetResult();
        }
        catch (Exception e)
        {
            if (e is not OperationCanceledException || !Lifetime.IsCancellationRequested)
                Game.Faults.Enqueue(ExceptionDispatchInfo.Capture(e));
        }
    }
}
