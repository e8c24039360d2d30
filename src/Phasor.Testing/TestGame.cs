using System.Numerics;
using Phasor.Hosting;
using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Testing;

/// <summary>
/// Runs a game inside a test, with no display and no clock. Every run is the same: frames have one length, loads are waited
/// for, the seed is 0 unless the config gives one, and storage is empty unless it gives a <see cref="MemoryStorage"/>.
/// A renderer starts only when something needs one, unless the config asks for <see cref="RendererKind.GL"/> or
/// <see cref="RendererKind.Canvas"/>, which then draws every frame.
/// </summary>
/// <example><code>
/// using var game = new TestGame(MyGame.Config);
/// game.Click(game.GetText("Play"));
/// var level = game.RunUntilScene&lt;Level&gt;();
/// Assert.That(level.Lives, Is.EqualTo(3));
/// </code></example>
public sealed class TestGame : IDisposable
{
    private readonly TestWindow _window;
    private readonly FrameDriver _driver;
    private RendererHost? _output;
    private double _timeOwed;

    /// <summary>Starts a game of one inline scene, and returns with it ready for input.</summary>
    public TestGame(int width, int height, State state) : this(new GameConfig { Width = width, Height = height, Scenes = { state } })
    {
    }

    /// <summary>Starts a game, and returns with its first scene ready for input. No frame has run yet.</summary>
    /// <param name="config">The game's own config.</param>
    /// <param name="renderer">One to share between tests, which saves starting OpenGL for each. It is not disposed of.</param>
    public TestGame(GameConfig config, GameRenderer? renderer = null) : this(config, renderer, new RunOptions())
    {
    }

    /// <param name="config">The game's own config.</param>
    /// <param name="renderer">One that is shared, or null.</param>
    /// <param name="options">What to record or replay.</param>
    /// <param name="prepare">Runs before the game boots.</param>
    internal TestGame(GameConfig config, GameRenderer? renderer, RunOptions options, Action<Game>? prepare = null)
    {
        Game = new(config with { Seed = config.Seed ?? 0, StorageBackend = config.StorageBackend as MemoryStorage ?? new() });
        _window = new(Game.Scale);
        Keyboard = new(_window, Game.Requests);
        try
        {
            _driver = new(Game, options with { Headless = true });
            prepare?.Invoke(Game);
            renderer ??= config.Renderer is RendererKind.GL or RendererKind.Canvas
                ? StartRenderer(config.Renderer)
                : new OnDemandRenderer(() => StartRenderer(RendererKind.Auto));
            _driver.Start(new() { Window = _window, Renderer = renderer });
        }
        catch
        {
            DisposeAfterFault();
            throw;
        }
    }

    /// <summary>Raised after each frame, with its length.</summary>
    internal event Action<double>? FrameEnded;

    /// <summary>The game under test.</summary>
    public Game Game { get; }

    /// <summary>Finds and controls the test game's scenes.</summary>
    public SceneManager Scenes => Game.Scenes;

    /// <summary>How many frames make a second. Defaults to 60.</summary>
    public double FrameRate
    {
        get;
        set => field = value > 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(FrameRate), value, "Use a rate above 0.");
    } = 60;

    /// <summary>Every rumble that the game has started.</summary>
    public IReadOnlyList<Rumble> Rumbles => _window.Rumbles;

    /// <summary>The size in points that the test game's window has in full screen. Defaults to 1920 by 1080.</summary>
    public Vector2 DesktopSize { get => _window.DesktopSize; set => _window.DesktopSize = value; }

    /// <summary>The text on the test game's clipboard, which is its own and not the system's.</summary>
    public string Clipboard
    {
        get => _window.Clipboard;
        set => _window.Clipboard = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The recording that the test game plays, if any.</summary>
    public Replay? Replay => _driver.Replay;

    /// <summary>The devices that it has plugged in.</summary>
    internal HashSet<long> Gamepads { get; } = [];

    /// <summary>Whether the last frame of each call is counted in the game's stats. Nobody looks at those of a hunt.</summary>
    internal bool CountsFrames { get; set; } = true;

    internal TestWindow Window => _window;

    internal TestKeyboard Keyboard { get; }

    /// <summary>Starts a game that is recorded in a file, as with <c>--record</c>, until it is disposed of.</summary>
    public static TestGame Recording(GameConfig config, string path, GameRenderer? renderer = null) =>
        new(config, renderer, new RunOptions { Record = path ?? throw new ArgumentNullException(nameof(path)) });

    /// <summary>Starts a game whose frames come from a recording. A step throws if it diverges, or if the recording is over.</summary>
    /// <exception cref="RecordingException">The file is no recording, or is of a newer version or another game.</exception>
    public static TestGame Replaying(GameConfig config, string path, GameRenderer? renderer = null) =>
        new(config, renderer, new RunOptions { Replay = path ?? throw new ArgumentNullException(nameof(path)) });

    /// <summary>Starts a game that reloads its assets when their files change, as with <c>--watch</c>.</summary>
    public static TestGame Watching(GameConfig config, GameRenderer? renderer = null) =>
        new(config, renderer, new RunOptions { Watch = true });

    /// <summary>Runs all the frames that the test game's recording has left.</summary>
    /// <exception cref="RecordingException">It has diverged. The message gives the frame.</exception>
    public void ReplayToEnd()
    {
        if (Replay is null)
            throw new InvalidOperationException("It plays no recording. Start it with TestGame.Replaying.");

        while (!_driver.IsReplayOver)
            Tick(isLast: true);
    }

    /// <summary>
    /// Plays what the test game's recording has left, and then lets the test's own input go on from there, with any keys and buttons let
    /// go. A last frame in which the player closed the window is left out.
    /// </summary>
    /// <exception cref="RecordingException">It has diverged. The message gives the frame.</exception>
    public void TakeOver()
    {
        var replay = Replay ?? throw new InvalidOperationException("It plays no recording. Start it with TestGame.Replaying.");
        while (replay.HasFramesLeft && !replay.IsAboutToClose)
            Tick(isLast: false);

        _window.Forget();
        foreach (var release in replay.TakeOver())
            Send(release);
        Gamepads.Clear();
    }

    /// <summary>Queues an event for the next frame, as a real device would.</summary>
    public void Send(PlatformEvent platformEvent)
    {
        _window.Send(platformEvent);
        if (platformEvent.Kind == PlatformEventKind.GamepadConnected)
            Gamepads.Add(platformEvent.DeviceId);
        else if (platformEvent.Kind == PlatformEventKind.GamepadDisconnected)
            Gamepads.Remove(platformEvent.DeviceId);
        else if (platformEvent.Kind is PlatformEventKind.KeyUp or PlatformEventKind.FocusLost)
            Keyboard.Forget(platformEvent.Kind == PlatformEventKind.KeyUp ? platformEvent.Key : null);
    }

    /// <summary>Runs frames. The first of them gets the queued events.</summary>
    public void Step(int frames = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(frames);
        for (int left = frames; left > 0; left--)
            RunFrame(isLast: left == 1);
    }

    /// <summary>Runs frames until this many milliseconds have passed. What the last frame runs over counts towards the next call.</summary>
    public void Advance(double milliseconds)
    {
        if (!(milliseconds >= 0 && double.IsFinite(milliseconds)))
            throw new ArgumentOutOfRangeException(nameof(milliseconds), milliseconds, "Use a finite time, 0 or more.");

        const double Slack = 1e-6;
        for (_timeOwed += milliseconds; _timeOwed > Slack; _timeOwed -= 1000 / FrameRate)
            RunFrame(isLast: _timeOwed - 1000 / FrameRate <= Slack);
    }

    /// <summary>The picture that the game shows now.</summary>
    /// <exception cref="PlatformException">No renderer can start. The message says what to install.</exception>
    public PixelBuffer Snapshot()
    {
        Game.Redraw();
        return Game.Snapshot();
    }

    /// <summary>Shuts the game down, and its renderer if this started it.</summary>
    public void Dispose()
    {
        using (_window)
        using (_output)
            Game.Dispose();
    }

    // A scene that never got through Create often fails in Shutdown too, and that must not hide the cause.
    private void DisposeAfterFault()
    {
        try
        {
            Dispose();
        }
        catch (Exception e)
        {
            Console.Error.WriteLine($"After the error that ended the game, shutting down failed too. {e.GetType().Name}: {e.Message}");
        }
    }

    private void RunFrame(bool isLast)
    {
        Tick(isLast);
        if (_driver.IsReplayOver)
            throw new RecordingException($"The recording is over, after frame {Replay!.Frames}.");
    }

    /// <param name="isLast">Whether the test may look at the frame's stats. Objects skip the drawing of the frames before.</param>
    private void Tick(bool isLast)
    {
        Game.CountsUnseenFrames = isLast && CountsFrames;
        _driver.Tick(1000 / FrameRate);
        Keyboard.Advance(1000 / FrameRate);
        if (Replay?.DivergedAt is not null)
            throw new RecordingException(Replay.Problem!);
        if (!_driver.IsReplayOver)
            FrameEnded?.Invoke(Replay?.Delta ?? 1000 / FrameRate);
    }

    private GameRenderer StartRenderer(RendererKind kind) => (_output = RendererHost.OpenOffscreen(kind)).Renderer;
}
