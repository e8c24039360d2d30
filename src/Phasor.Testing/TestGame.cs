using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Testing;

/// <summary>
/// Runs a game inside a test, with no display and no clock. Every run is the same: frames have one length, loads are waited
/// for, the seed is 0 unless the config gives one, and storage is empty unless it gives a <see cref="MemoryStorage"/>.
/// A renderer starts only when the test asks for pixels, unless the config asks for <see cref="RendererKind.GL"/> or
/// <see cref="RendererKind.Canvas"/>, which then draws every frame.
/// </summary>
public sealed class TestGame : IDisposable
{
    private readonly List<PlatformEvent> _events = [];
    private readonly List<Rumble> _rumbles = [];
    private Vector2 _windowedSize;
    private RendererHost? _output;
    private double _timeOwed;

    /// <summary>Starts a game of one inline scene, and returns with it ready for input.</summary>
    public TestGame(int width, int height, State state) : this(new GameConfig { Width = width, Height = height, Scenes = { state } })
    {
    }

    /// <summary>Starts a game, and returns with its first scene ready for input. No frame has run yet.</summary>
    /// <param name="config">The game's own config.</param>
    /// <param name="renderer">One to share between tests, which saves starting OpenGL for each. It is not disposed of.</param>
    public TestGame(GameConfig config, GameRenderer? renderer = null) : this(config, renderer, null)
    {
    }

    private TestGame(GameConfig config, GameRenderer? renderer, Action<TestGame>? beforeBoot)
    {
        Game = new(config with { Seed = config.Seed ?? 0, StorageBackend = config.StorageBackend as MemoryStorage ?? new() });
        try
        {
            Game.WaitForLoads = true;
            Game.Renderer = renderer ?? (config.Renderer is RendererKind.GL or RendererKind.Canvas
                ? StartRenderer(config.Renderer)
                : new OnDemandRenderer(() => StartRenderer(RendererKind.Auto)));
            beforeBoot?.Invoke(this);
            Game.Boot();
        }
        catch
        {
            DisposeAfterFault();
            throw;
        }
    }

    /// <summary>The game under test.</summary>
    public Game Game { get; }

    /// <summary>Finds and controls its scenes.</summary>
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
    public IReadOnlyList<Rumble> Rumbles => _rumbles;

    /// <summary>The size in points that its window has in full screen. Defaults to 1920 by 1080.</summary>
    public Vector2 DesktopSize { get; set; } = new(1920, 1080);

    /// <summary>The recording that it plays, if any.</summary>
    public Replay? Replay { get; private set; }

    /// <summary>The devices that it has plugged in.</summary>
    internal HashSet<long> Gamepads { get; } = [];

    /// <summary>Starts a game that is recorded in a file, as with <c>--record</c>, until it is disposed of.</summary>
    public static TestGame Recording(GameConfig config, string path, GameRenderer? renderer = null) =>
        new(config, renderer, game => game.Game.StartRecording(path));

    /// <summary>Starts a game whose frames come from a recording. A step throws if it diverges, or if the recording is over.</summary>
    /// <exception cref="RecordingException">The file is no recording, or is of a newer version or another game.</exception>
    public static TestGame Replaying(GameConfig config, string path, GameRenderer? renderer = null) =>
        new(config, renderer, game => game.Replay = game.Game.StartReplay(path));

    /// <summary>Starts a game that reloads its assets when their files change, as with <c>--watch</c>.</summary>
    public static TestGame Watching(GameConfig config, GameRenderer? renderer = null) =>
        new(config, renderer, game => game.Game.HotReload.WatchAssets());

    /// <summary>Runs all the frames that its recording has left.</summary>
    /// <exception cref="RecordingException">It has diverged. The message gives the frame.</exception>
    public void ReplayToEnd()
    {
        while (StepReplay(Replay ?? throw new InvalidOperationException("It plays no recording. Start it with TestGame.Replaying.")))
        {
        }
    }

    /// <summary>Queues an event for the next frame, as a real device would.</summary>
    public void Send(PlatformEvent platformEvent)
    {
        _events.Add(platformEvent);
        if (platformEvent.Kind == PlatformEventKind.GamepadConnected)
            Gamepads.Add(platformEvent.DeviceId);
        else if (platformEvent.Kind == PlatformEventKind.GamepadDisconnected)
            Gamepads.Remove(platformEvent.DeviceId);
    }

    /// <summary>Runs frames. The first of them gets the queued events.</summary>
    public void Step(int frames = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(frames);
        for (int frame = 0; frame < frames; frame++)
        {
            if (Replay is not null)
            {
                if (!StepReplay(Replay))
                    throw new RecordingException($"The recording is over, after frame {Replay.Frames}.");
                continue;
            }

            int sent = _events.Count;
            try
            {
                Game.Step(1000 / FrameRate, CollectionsMarshal.AsSpan(_events));
            }
            finally
            {
                _events.RemoveRange(0, sent);
            }

            CarryOutRequests();
        }
    }

    /// <summary>Runs frames until this many milliseconds have passed. What the last frame runs over counts towards the next call.</summary>
    public void Advance(double milliseconds)
    {
        if (!(milliseconds >= 0 && double.IsFinite(milliseconds)))
            throw new ArgumentOutOfRangeException(nameof(milliseconds), milliseconds, "Use a finite time, 0 or more.");

        for (_timeOwed += milliseconds; _timeOwed > 1e-6; _timeOwed -= 1000 / FrameRate)
            Step();
    }

    /// <summary>The picture that the game shows now.</summary>
    /// <exception cref="PlatformException">No renderer can start. The message says what to install.</exception>
    public PixelBuffer Snapshot()
    {
        Game.Renderer.ExpectReading();
        Game.Redraw();
        return Game.Snapshot();
    }

    /// <summary>Shuts the game down, and its renderer if this started it.</summary>
    public void Dispose()
    {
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

    private bool StepReplay(Replay replay)
    {
        bool hasStepped = replay.Step();
        CarryOutRequests();
        _events.Clear();
        return replay.DivergedAt is null ? hasStepped : throw new RecordingException(replay.Problem!);
    }

    private void CarryOutRequests()
    {
        var requests = Game.Requests;
        var scale = Game.Scale;
        _rumbles.AddRange(requests.Rumbles);
        if (requests.FullScreen is { } wanted && wanted != scale.IsFullScreen)
        {
            _windowedSize = wanted ? scale.WindowSize : _windowedSize;
            Send(PlatformEvent.WindowChanged(wanted ? DesktopSize : _windowedSize, scale.DisplayScale, wanted));
        }

        requests.Acknowledge();
    }

    private GameRenderer StartRenderer(RendererKind kind) => (_output = RendererHost.OpenOffscreen(kind)).Renderer;
}
