using Phasor.Platform;

namespace Phasor.Hosting;

/// <summary>
/// Runs a game one tick at a time, as its <see cref="RunOptions"/> say. It has no loop and never sleeps: a window, a page or a test calls
/// <see cref="Tick"/> whenever a frame is due.
/// </summary>
public abstract class HostDriver
{
    private readonly HashSet<string> _refused = [];
    private readonly CatchUpLimit _catchUp = new();
    private HostDevices? _devices;
    private Action? _tickWhileBlocked;
    private Func<double>? _deltaWhileBlocked;

    private protected HostDriver(Game game, RunOptions options)
    {
        Game = game ?? throw new ArgumentNullException(nameof(game));
        Options = options ?? throw new ArgumentNullException(nameof(options));
        if (options is { Record: { } output, Replay: { } input }
            && Path.GetFullPath(output).Equals(Path.GetFullPath(input), StringComparison.OrdinalIgnoreCase))
            throw new PhasorException("--record would overwrite the file that --replay plays. Give it another name.");
        if (options is { Details: true, Record: null })
            throw new PhasorException("--details needs --record.");

        if (options.Seed is { } seed)
            game.Seed = seed;
        if (options.Language is { } language)
            SetLanguage(language);
    }

    /// <summary>Raised once, with the reason, when a replay has diverged or its file has turned out to be cut off.</summary>
    public event Action<string>? ReplayFailed;

    /// <summary>The game that the driver runs.</summary>
    public Game Game { get; private protected set; }

    /// <summary>Whether the host should go on ticking: the game has not quit, played its recording, or run its number of frames.</summary>
    public abstract bool IsRunning { get; }

    /// <summary>Whether the driver has frames to catch up on. The host should then tick again at once, with a delta of 0.</summary>
    public abstract bool IsBehind { get; }

    /// <summary>What the program should return: 1 if a replay has diverged, and otherwise what the game quit with.</summary>
    public abstract int ExitCode { get; }

    /// <summary>The run's recording, if the host keeps one for a crash and the game's config asks for that.</summary>
    public CrashRecording? CrashRecording { get; private protected set; }

    /// <summary>The most frames that the game wants in a second, or null. A replay keeps its own pace.</summary>
    public double? MaxFrameRate => Game.Replay is null ? Game.Requests.MaxFrameRate : null;

    /// <summary>Whether the window waits for its display.</summary>
    public bool HasVSync => Game.Replay is null ? Game.Requests.VSync : Game.Config.VSync;

    private protected RunOptions Options { get; }

    private protected List<PlatformEvent> Events { get; } = new(capacity: 256);

    private protected HostDevices Devices => _devices ?? throw new InvalidOperationException("Call Start before the first Tick.");

    private protected StatsOverlay? Stats { get; private set; }

    private protected bool HasReportedReplay { get; private set; }

    /// <summary>Whether what the game asks of the window is carried out. A replay must not take the viewer's mouse or screen.</summary>
    private protected virtual bool HeedsRequests => true;

    private protected abstract bool HasNewPicture { get; }

    /// <summary>Connects the game to its devices, begins any recording, and starts its first scene. No frame runs yet.</summary>
    public void Start(HostDevices devices)
    {
        if (_devices is not null)
            throw new InvalidOperationException("This driver has started already.");

        _devices = devices ?? throw new ArgumentNullException(nameof(devices));
        Connect(Game);
        if (devices.Window is { IsOffscreen: false } window)
            ProjectIcon.Show(window);
        Begin();
    }

    /// <summary>Takes the window's events, runs a frame, carries out what the game asks of the window, and shows the picture.</summary>
    /// <param name="delta">The milliseconds since the last tick. A replay uses them only to keep its pace.</param>
    /// <param name="deltaWhileBlocked">
    /// Some systems hold the window up while it is dragged. With this, which gives each delta, the game goes on meanwhile.
    /// </param>
    public void Tick(double delta, Func<double>? deltaWhileBlocked = null)
    {
        _deltaWhileBlocked = deltaWhileBlocked;
        _tickWhileBlocked ??= TickWhileBlocked;
        bool wasRunning = IsRunning;
        Devices.Window?.PollEvents(Events, deltaWhileBlocked is null ? null : _tickWhileBlocked);

        // The game may have ended in the frames that ran while the window was held up.
        if (wasRunning && !IsRunning)
            return;

        MeasureStep(delta);
        ApplyRequests();
        Present();
    }

    private protected abstract void Begin();

    private protected abstract void Step(double delta);

    private protected Game Connect(Game game)
    {
        game.Renderer = Devices.Renderer;
        game.DecodeMode = Devices.DecodeMode;
        game.AssetFetcher = Devices.AssetFetcher;
        game.WaitForLoads |= Options.Headless;
        game.CountsUnseenFrames = false;
        game.Profile.Clock = Devices.Clock ?? (Options.Stats ? HostDevices.SystemClock : null);
        game.RecordsDetails |= Options.Details;
        if (Devices.Storage is { } storage)
            game.Storage.Backend = storage;

        // A headless run is the same on every machine.
        if (!Options.Headless && game.Config.SystemLanguages is null && Devices.Window?.PreferredLanguages is { Count: > 0 } languages)
            game.Translations.SystemLanguages = languages;
        if (Options.Watch && !OperatingSystem.IsBrowser())
            game.HotReload.WatchAssets(Devices.ProjectFolder);
        if (Options.Stats)
            Stats = new(game);
        return game;
    }

    private protected void ReportReplay(string problem)
    {
        HasReportedReplay = true;
        ReplayFailed?.Invoke(problem);
    }

    private void SetLanguage(string language)
    {
        try
        {
            Game.Translations.Language = language;
        }
        catch (ArgumentException e)
        {
            throw new PhasorException($"--language takes a tag such as de or pt-BR, not \"{language}\".", e);
        }
    }

    private void TickWhileBlocked()
    {
        if (!IsRunning)
            return;

        MeasureStep(_deltaWhileBlocked!());
        Present();
    }

    private void MeasureStep(double delta)
    {
        var stats = Stats;
        stats?.BeginFrame();
        try
        {
            Step(Devices.Clock is null || Game.Replay is not null ? delta : _catchUp.Apply(Game, delta));
        }
        finally
        {
            Events.Clear();
        }

        stats?.EndFrame();
    }

    private void ApplyRequests()
    {
        var requests = Game.Requests;
        if (HeedsRequests)
        {
            for (int i = 0; i < requests.WindowCommands.Count; i++)
                Perform(requests.WindowCommands[i]);
            Devices.Window?.Apply(requests);
        }

        requests.Acknowledge();
    }

    private void Perform(WindowCommand command)
    {
        if (Devices.Window?.Perform(command) == true)
            return;

        // A game may be waiting for the answer.
        if (command is WindowCommand.ShowMessage)
            Events.Add(PlatformEvent.MessageAnswered(-1));
        if (Devices.Window is { IsOffscreen: false } && _refused.Add(command.Name))
            Game.Warn($"Window.{command.Name} does nothing {(OperatingSystem.IsBrowser() ? "in a browser" : "on this system")}.");
    }

    private void Present()
    {
        if (HasNewPicture)
            Game.Renderer.Present();
    }
}
