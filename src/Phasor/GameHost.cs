using Phasor.Platform;
using Phasor.Platform.Sdl;

namespace Phasor;

/// <summary>Gives a game its window, renderer and clock, and steps it until it ends.</summary>
internal sealed class GameHost : IDisposable
{
    private const double HeadlessDelta = 1000.0 / 60;

    // In milliseconds. With nothing to present there is no display to wait for.
    private const int MinimizedRest = 10;

    private readonly Game _game;
    private readonly RunOptions _options;
    private readonly RendererHost _output;
    private readonly GameWindow? _window;
    private readonly Replay? _replay;
    private readonly FramePacer? _pacer;
    private readonly List<PlatformEvent> _events = new(capacity: 256);
    private long _frames;

    public GameHost(Game game, RunOptions options)
    {
        _game = game;
        _options = options;
        var kind = options.Renderer ?? game.Config.Renderer;
        if (kind == RendererKind.None && options.Screenshot is not null)
            throw new PhasorException("--screenshot needs a picture, and the renderer is none. Use --renderer gl.");

        if (options is { Record: not null, Replay: not null })
            throw new PhasorException("--record and --replay cannot go together.");

        game.WaitForLoads |= options.Headless;
        if (options.Headless)
            game.Storage.Backend = new MemoryStorage();
        else
            game.AudioDevice ??= new SdlAudioDevice();
        if (options.Seed is { } seed)
            game.Seed = seed;
        if (options.Watch)
            game.HotReload.WatchAssets(ProjectFolder.Find());
        _replay = options.Replay is { } recording ? game.StartReplay(recording) : null;

        _output = options.Headless ? RendererHost.OpenOffscreen(kind) : RendererHost.Open(kind, game.Config);
        _window = _output.Window;
        game.Renderer = _output.Renderer;
        _pacer = _options.Headless ? null : new();
    }

    // It is asked for in each frame, because a window can move to another display.
    private double? FrameRate => _game.Config.VSync || _window is null ? _window?.RefreshRate ?? 60 : null;

    public int Play()
    {
        var stats = _options.Stats ? new StatsOverlay(_game) : null;
        if (_options.Record is { } recording)
            _game.StartRecording(recording, _options.GameArguments);
        _game.Boot();

        var source = new FrameSource(_game, _replay, keepsTime: _pacer is not null);
        Action whileDragged = () => RunFrame(source, stats, NextDelta(source), isDragged: true);
        while (GoesOn(source))
        {
            double delta = NextDelta(source);
            _window?.PollEvents(_events, whileDragged);
            RunFrame(source, stats, delta, isDragged: false);
        }

        if (_options.Screenshot is { } path)
            SaveScreenshot(path);
        return _replay?.DivergedAt is null ? _game.ExitCode ?? 0 : 1;
    }

    public void Dispose() => _output.Dispose();

    private bool GoesOn(FrameSource source) => _game.ExitCode is null && !source.IsOver && !(_game.IsReady && _frames >= _options.Frames);

    private double NextDelta(FrameSource source) => source.IsBehind ? 0 : _pacer?.NextFrame(FrameRate) ?? HeadlessDelta;

    private void RunFrame(FrameSource source, StatsOverlay? stats, double delta, bool isDragged)
    {
        if (!GoesOn(source))
            return;

        stats?.BeginFrame();
        _frames += source.Step(delta, _events) && _game.IsReady ? 1 : 0;
        stats?.EndFrame();
        _events.Clear();
        if (!isDragged)
            ApplyRequests();
        if (!source.IsBehind)
            Show();
    }

    private void ApplyRequests()
    {
        // A replay must not take the viewer's mouse or screen.
        if (_replay is null)
            _window?.Apply(_game.Requests);
        _game.Requests.Acknowledge();
    }

    private void Show()
    {
        if (!_game.Scale.IsMinimized)
            _game.Renderer.Present();
        else if (!_options.Headless)
            Thread.Sleep(MinimizedRest);
    }

    private void SaveScreenshot(string path)
    {
        if (_game.Time.Frame == 0)
            _game.Redraw();

        try
        {
            _game.Snapshot().SavePng(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new PhasorException($"Cannot save the screenshot as \"{path}\". {e.Message}", e);
        }
    }
}
