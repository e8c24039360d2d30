using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor.Hosting;

/// <summary>
/// Runs a game one frame at a time, as its <see cref="RunOptions"/> say. It has no loop and never sleeps: a window, a page or a test calls
/// <see cref="Tick"/> whenever a frame is due.
/// </summary>
public sealed class FrameDriver
{
    // In milliseconds. A replay that has fallen further behind than this lets the rest go.
    private const double MostBehind = 100;

    private readonly Game _game;
    private readonly RunOptions _options;
    private readonly List<PlatformEvent> _events = new(capacity: 256);
    private readonly HashSet<string> _refused = [];
    private HostDevices? _devices;
    private StatsOverlay? _stats;
    private Action? _tickWhileBlocked;
    private Func<double>? _deltaWhileBlocked;
    private long _frames;
    private double _behind;
    private bool _hasReportedReplay;

    /// <summary>
    /// Gives a game the seed or the recording of its options. Make it before opening a window, so that a bad file opens none.
    /// </summary>
    /// <exception cref="PhasorException">The options contradict each other, or the recording cannot be played.</exception>
    public FrameDriver(Game game, RunOptions options)
    {
        _game = game ?? throw new ArgumentNullException(nameof(game));
        _options = options ?? throw new ArgumentNullException(nameof(options));
        if (options is { Record: not null, Replay: not null })
            throw new PhasorException("--record and --replay cannot go together.");

        if (options.Seed is { } seed)
            game.Seed = seed;
        if (options.Language is { } language)
            SetLanguage(language);
        if (options.Replay is { } recording)
            game.StartReplay(recording);
    }

    /// <summary>Raised once, with the reason, when a replay has diverged or its file has turned out to be cut off.</summary>
    public event Action<string>? ReplayFailed;

    /// <summary>The recording that the game plays, if any.</summary>
    public Replay? Replay => _game.Replay;

    /// <summary>Whether that recording has no frames left.</summary>
    public bool IsReplayOver { get; private set; }

    /// <summary>Whether the host should go on ticking: the game has not quit, played its recording, or run its number of frames.</summary>
    public bool IsRunning => _game.ExitCode is null && !IsReplayOver && !(_game.IsReady && _frames >= _options.Frames);

    /// <summary>
    /// Whether a replay owes frames for the time that has passed. The host should then tick again at once, with a delta of 0.
    /// </summary>
    public bool IsBehind => Replay is not null && !_options.Headless && _behind > Replay.Delta;

    /// <summary>What the program should return: 1 if a replay has diverged, and otherwise what the game quit with.</summary>
    public int ExitCode => Replay?.DivergedAt is null ? _game.ExitCode ?? 0 : 1;

    /// <summary>The run's recording, if the host keeps one for a crash and the game's config asks for that.</summary>
    public CrashRecording? CrashRecording { get; private set; }

    /// <summary>The most frames that the game wants in a second, or null. A replay keeps its own pace.</summary>
    public double? MaxFrameRate => Replay is null ? _game.Requests.MaxFrameRate : null;

    /// <summary>Whether the window waits for its display.</summary>
    public bool HasVSync => Replay is null ? _game.Requests.VSync : _game.Config.VSync;

    private HostDevices Devices => _devices ?? throw new InvalidOperationException("Call Start before the first Tick.");

    /// <summary>Connects the game to its devices, begins any recording, and starts its first scene. No frame runs yet.</summary>
    public void Start(HostDevices devices)
    {
        if (_devices is not null)
            throw new InvalidOperationException("This driver has started already.");

        _devices = devices ?? throw new ArgumentNullException(nameof(devices));
        _game.Renderer = devices.Renderer;
        _game.AudioDevice ??= devices.Audio;
        _game.DecodeMode = devices.DecodeMode;
        _game.AssetFetcher = devices.AssetFetcher;
        _game.WaitForLoads |= _options.Headless;
        _game.CountsUnseenFrames = false;
        if (devices.Storage is { } storage)
            _game.Storage.Backend = storage;

        // A headless run is the same on every machine.
        if (!_options.Headless && _game.Config.SystemLanguages is null && devices.Window?.PreferredLanguages is { Count: > 0 } languages)
            _game.Translations.SystemLanguages = languages;
        if (devices.Window is { IsOffscreen: false } window)
            ProjectIcon.Show(window);
        if (_options.Watch)
            _game.HotReload.WatchAssets(devices.ProjectFolder);
        if (_options.Stats)
            _stats = new(_game);
        if (_options.Record is { } recording)
            _game.StartRecording(recording, _options.GameArguments);
        if (devices.ReportsCrashes && _game.Config.CrashRecordingBytes > 0 && !_game.IsRecordedOrReplayed)
            CrashRecording = new(_game, _options.GameArguments);
        _game.Boot();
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
        Devices.Window?.PollEvents(_events, deltaWhileBlocked is null ? null : _tickWhileBlocked);

        // The game may have ended in the frames that ran while the window was held up.
        if (wasRunning && !IsRunning)
            return;

        Step(delta);
        ApplyRequests();
        Present();
    }

    private void SetLanguage(string language)
    {
        try
        {
            _game.Translations.Language = language;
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

        Step(_deltaWhileBlocked!());
        Present();
    }

    private void Step(double delta)
    {
        _stats?.BeginFrame();
        bool hasStepped = true;
        try
        {
            if (Replay is null)
                _game.Step(delta, CollectionsMarshal.AsSpan(_events));
            else
                hasStepped = StepReplay(Replay, delta);
        }
        finally
        {
            _events.Clear();
        }

        if (hasStepped && _game.IsReady)
            _frames++;
        _stats?.EndFrame();
    }

    /// <returns>False if no frame was due.</returns>
    private bool StepReplay(Replay replay, double delta)
    {
        if (_events.Exists(static happened => happened.Kind == PlatformEventKind.CloseRequested))
        {
            _game.Quit();
            return false;
        }

        _behind = Math.Min(_behind + delta, Math.Max(MostBehind, replay.Delta));
        if (!_options.Headless && _behind < replay.Delta / 2)
            return false;

        IsReplayOver = !replay.Step();
        _behind -= replay.Delta;
        if (!_hasReportedReplay && (IsReplayOver || replay.DivergedAt is not null) && replay.Problem is { } problem)
        {
            _hasReportedReplay = true;
            ReplayFailed?.Invoke(problem);
        }

        return !IsReplayOver;
    }

    private void ApplyRequests()
    {
        // A replay must not take the viewer's mouse or screen.
        if (Replay is null || Devices.Window is { IsOffscreen: true })
        {
            for (int i = 0; i < _game.Requests.WindowCommands.Count; i++)
                Perform(_game.Requests.WindowCommands[i]);
            Devices.Window?.Apply(_game.Requests);
        }

        _game.Requests.Acknowledge();
    }

    private void Perform(WindowCommand command)
    {
        if (Devices.Window?.Perform(command) == true)
            return;

        // A game may be waiting for the answer.
        if (command is WindowCommand.ShowMessage)
            _events.Add(PlatformEvent.MessageAnswered(-1));
        if (Devices.Window is { IsOffscreen: false } && _refused.Add(command.Name))
            _game.Warn($"Window.{command.Name} does nothing {(OperatingSystem.IsBrowser() ? "in a browser" : "on this system")}.");
    }

    private void Present()
    {
        if (!IsBehind && !_game.Scale.IsMinimized)
            _game.Renderer.Present();
    }
}
