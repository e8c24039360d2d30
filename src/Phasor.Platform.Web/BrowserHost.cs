using Phasor.Hosting;
using Phasor.Rendering;

namespace Phasor.Platform.Web;

/// <summary>The browser's host: it gives a game the page's canvas, sound and downloads, and a frame for each one of the display.</summary>
public sealed class BrowserHost
{
    private const double HeadlessDelta = 1000.0 / 60;

    private readonly Game _game;
    private readonly RunOptions _options;
    private readonly PageFetcher _fetcher = new();
    private FrameDriver _driver = null!;
    private GameRenderer _renderer = GameRenderer.None;
    private bool _hasReportedReady;
    private double _skipped, _credit;

    private BrowserHost(Game game, RunOptions options)
    {
        _game = game;
        _options = options;
    }

    /// <summary>
    /// Starts a game, and returns while it runs on. The host disposes of it when it ends, and shows on the page whatever it throws.
    /// </summary>
    /// <param name="game">A game that has not booted.</param>
    /// <param name="options">What the query string said.</param>
    /// <param name="createRenderer">Starts a renderer on the page's canvas.</param>
    /// <returns>0, or 1 if the game could not start.</returns>
    public static int Start(Game game, RunOptions options, Func<GameWindow, GameRenderer> createRenderer)
    {
        ArgumentNullException.ThrowIfNull(game);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(createRenderer);

        var host = new BrowserHost(game, options);
        try
        {
            host.Open(createRenderer);
            return 0;
        }
        catch (Exception e)
        {
            host.Fail(e);
            return 1;
        }
    }

    private void Open(Func<GameWindow, GameRenderer> createRenderer)
    {
        var kind = _options.Renderer ?? _game.Config.Renderer;
        if (kind == RendererKind.Canvas)
            throw new PhasorException("The canvas renderer does not run in a browser. Use RendererKind.Auto, which is WebGL 2 there.");
        if (_options.Watch)
            throw new PhasorException("Assets are not watched in a browser. Use --watch on the desktop.");

        RunEnding.CheckScreenshot(_options, kind);
        _driver = new(_game, _options);
        _driver.ReplayFailed += Page.Warn;
        var window = new PageWindow(_game.Config);
        if (kind != RendererKind.None)
            _renderer = createRenderer(window);

        _fetcher.BeginFrame();
        _driver.Start(new()
        {
            Window = window,
            Renderer = _renderer,
            Audio = _options.Headless ? null : new PageAudio(),
            Storage = _options.Headless ? new MemoryStorage() : null,
            DecodeMode = DecodeMode.Inline,
            AssetFetcher = _fetcher,
            Clock = _options.Headless ? null : HostDevices.SystemClock,
            ReportsCrashes = !_options.Headless,
        });
        _game.IsHeldByHost = true;
        Page.RunFrames(RunFrame);
    }

    private void RunFrame(double delta)
    {
        if (IsHeldBackByCap(ref delta))
            return;

        try
        {
            _fetcher.BeginFrame();
            if (_driver.IsRunning)
                _driver.Tick(_options.Headless ? HeadlessDelta : delta);
            while (_driver.IsRunning && _driver.IsBehind)
                _driver.Tick(0);

            if (!_hasReportedReady && _game.IsReady)
            {
                _hasReportedReady = true;
                Page.ReportReady();
            }

            if (!_driver.IsRunning)
                End();
        }
        catch (Exception e)
        {
            Fail(e);
        }
    }

    // A page gets a call for each of the display's frames, so a cap leaves some out. A call with no time hands over events.
    private bool IsHeldBackByCap(ref double delta)
    {
        if (delta == 0 || _driver.MaxFrameRate is not { } cap)
            return false;

        _skipped += delta;
        _credit += delta;
        if (_credit < 1000 / cap - delta / 2)
            return true;

        _credit = Math.Min(_credit - 1000 / cap, delta);
        delta = _skipped;
        _skipped = 0;
        return false;
    }

    private void End()
    {
        RunEnding.SaveScreenshot(_options, _game);
        _game.IsHeldByHost = false;
        using (_renderer)
            _game.Dispose();
        Page.ReportEnd(_driver.ExitCode);
    }

    private void Fail(Exception error)
    {
        Failures.Report(error);
        _game.IsHeldByHost = false;
        RunEnding.CloseAfterFault(_game, _renderer);

        // The page offers each file that is written for download.
        if (_driver?.CrashRecording is { } recording)
            File.WriteAllBytes("crash.rec", recording.ToBytes());
    }
}
