using System.Runtime.InteropServices;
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

    public GameHost(Game game, RunOptions options)
    {
        (_game, _options) = (game, options);
        var kind = options.Renderer ?? game.Config.Renderer;
        if (kind == RendererKind.None && options.Screenshot is not null)
            throw new PhasorException("--screenshot needs a picture, and the renderer is none. Use --renderer gl.");

        game.WaitForLoads |= options.Headless;
        if (options.Headless)
            game.Storage.Backend = new MemoryStorage();
        else
            game.AudioDevice ??= new SdlAudioDevice();
        if (options.Seed is { } seed)
            game.Seed = seed;

        _output = options.Headless ? RendererHost.OpenOffscreen(kind) : RendererHost.Open(kind, game.Config);
        (_window, game.Renderer) = (_output.Window, _output.Renderer);
    }

    public int Play()
    {
        var pacer = _options.Headless ? null : new FramePacer(_game.Config.VSync || _window is null ? _window?.RefreshRate ?? 60 : null);
        var events = new List<PlatformEvent>(capacity: 256);
        var stats = _options.Stats ? new StatsOverlay() : null;
        if (stats is not null)
            _game.Overlay += stats.Draw;
        _game.Boot();

        for (long frames = 0; _game.ExitCode is null && !(_game.IsReady && frames >= _options.Frames);)
        {
            double delta = pacer?.NextFrame() ?? HeadlessDelta;
            events.Clear();
            _window?.PollEvents(events);
            stats?.BeginFrame();
            _game.Step(delta, CollectionsMarshal.AsSpan(events));
            stats?.EndFrame();
            _window?.Apply(_game.Requests);
            _game.Requests.Acknowledge();
            if (!_game.Scale.IsMinimized)
                _game.Renderer.Present();
            else if (!_options.Headless)
                Thread.Sleep(MinimizedRest);
            frames += _game.IsReady ? 1 : 0;
        }

        if (_options.Screenshot is { } path)
            SaveScreenshot(path);
        return _game.ExitCode ?? 0;
    }

    public void Dispose() => _output.Dispose();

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
