using Phasor.Hosting;
using Phasor.Platform.Sdl;

namespace Phasor;

/// <summary>The desktop's host: it opens a window, a renderer and an audio device, and ticks a game until that ends.</summary>
internal sealed class GameHost : IDisposable
{
    private const double HeadlessDelta = 1000.0 / 60;

    // In milliseconds. With nothing to present there is no display to wait for.
    private const int MinimizedRest = 10;

    private readonly RunOptions _options;
    private readonly HostDriver _driver;
    private readonly RendererHost _output;
    private readonly FramePacer? _pacer;

    public GameHost(Game game, Func<Game> makeGame, RunOptions options)
    {
        _options = options;
        var kind = options.Renderer ?? game.Config.Renderer;
        RunEnding.CheckScreenshot(options, kind);

        bool rewinds = kind != RendererKind.None && RewindDriver.Suits(options);
        _driver = rewinds ? new RewindDriver(game, makeGame, options) : new FrameDriver(game, options);
        _driver.ReplayFailed += problem => Console.Error.WriteLine(problem);
        _output = options.Headless ? RendererHost.OpenOffscreen(kind) : RendererHost.Open(kind, game.Config);
        if (_output.Window is SdlWindow window)
            window.DisplayLost += CloseGame;
        _pacer = options.Headless ? null : new();
    }

    // It is asked for in each frame, because a window can move to another display.
    private double? RefreshRate => _driver.HasVSync || _output.Window is null ? _output.Window?.RefreshRate ?? 60 : null;

    public int Play(QuitSignals signals, CrashReporter? crashes)
    {
        crashes?.Follow(_driver, _output.Renderer);
        _driver.Start(new()
        {
            Window = _output.Window,
            Renderer = _output.Renderer,
            Audio = _options.Headless ? null : new SdlAudioDevice(),
            Storage = _options.Headless ? new MemoryStorage() : null,
            Clock = _options.Headless ? null : HostDevices.SystemClock,
            ReportsCrashes = crashes is not null,
            ProjectFolder = _options.Watch ? ProjectFolder.Find() : null,
        });

        Func<double> nextDelta = NextDelta;
        while (_driver.IsRunning && !signals.ShouldQuit() && crashes is not { HasCrashed: true })
        {
            _driver.Tick(NextDelta(), nextDelta);
            if (_driver.Game.Scale.IsMinimized && !_options.Headless && !_driver.IsBehind)
                Thread.Sleep(MinimizedRest);
        }

        RunEnding.SaveScreenshot(_options, _driver.Game);
        return _driver.ExitCode;
    }

    /// <summary>The scenes shut down first, while they can still take a snapshot.</summary>
    public void Dispose()
    {
        using (_output)
            CloseGame();
    }

    private void CloseGame() => (_driver as IDisposable ?? _driver.Game).Dispose();

    private double NextDelta() => _driver.IsBehind ? 0 : _pacer?.NextFrame(RefreshRate, _driver.MaxFrameRate) ?? HeadlessDelta;
}
