using Phasor.Hosting;
using Phasor.Platform;
using Phasor.Platform.Sdl;
using Phasor.Renderer.GL;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Tells the player of an error that has ended a published game, and logs it. Nothing leaves the machine.</summary>
internal sealed class CrashReporter
{
    private const int MostShownLetters = 500;

    private static readonly TimeSpan TimeToClose = TimeSpan.FromSeconds(5);

    private readonly Game _game;
    private readonly bool _showsBox;
    private readonly int _gameThread = Environment.CurrentManagedThreadId;
    private readonly Lock _reporting = new();
    private HostDriver? _driver;
    private string _graphics = "none had started";
    private volatile Exception? _fromOtherThread;

    private CrashReporter(Game game, bool showsBox)
    {
        _game = game;
        _showsBox = showsBox;
        AppDomain.CurrentDomain.UnhandledException += OnUnhandled;
    }

    /// <summary>Whether another thread has failed. The game should then close, and call <see cref="Finish"/>.</summary>
    public bool HasCrashed => _fromOtherThread is not null;

    /// <summary>Starts to watch a run that is a player's. A developer's, a headless one and a replay print their errors instead.</summary>
    public static CrashReporter? StartFor(Game game, RunOptions options) =>
        AppContext.TryGetSwitch("Phasor.CrashReports", out bool isOn) && isOn && Game.IsPublished
        && options is { Headless: false, Replay: null }
            ? new(game, showsBox: options.Frames is null)
            : null;

    public void Follow(HostDriver driver, GameRenderer renderer)
    {
        _driver = driver;
        _graphics = renderer is GLRenderer gl ? gl.Driver : renderer.Kind.ToString();
    }

    /// <summary>Stops watching, once the game has closed.</summary>
    /// <param name="handled">The error that ended it, if that is one which <c>Run</c> does not throw on.</param>
    public void Finish(Exception? handled = null)
    {
        if (_fromOtherThread is { } crash)
            ReportAndExit(crash);

        AppDomain.CurrentDomain.UnhandledException -= OnUnhandled;
        if (handled is not null)
            Report(handled);
    }

    // A box should come from the main thread, and would be hidden behind a game in full screen. So the game gets time to close.
    private void OnUnhandled(object sender, UnhandledExceptionEventArgs e)
    {
        var error = (Exception)e.ExceptionObject;
        if (Environment.CurrentManagedThreadId != _gameThread)
        {
            _fromOtherThread ??= error;
            Thread.Sleep(TimeToClose);
        }

        ReportAndExit(error);
    }

    // Left to itself the runtime aborts, and the system then shows a box of its own.
    private void ReportAndExit(Exception error)
    {
        lock (_reporting)
        {
            Console.Error.WriteLine($"Unhandled exception. {error}");
            Report(error);
            Environment.Exit(1);
        }
    }

    private void Report(Exception error)
    {
        string whereabouts;
        try
        {
            whereabouts = $"A report has been saved as\n{CrashLog.Write(_game, error, _graphics, _driver?.CrashRecording)}";
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            whereabouts = $"No report could be saved. {e.Message}";
        }

        Console.Error.WriteLine(whereabouts.ReplaceLineEndings(" "));
        string heading = error is PlatformException ? "cannot run on this computer" : "has stopped because of an error";
        string cause = error.Message.Length > MostShownLetters ? $"{error.Message[..MostShownLetters]}..." : error.Message;
        if (_showsBox)
            SdlMessageBox.ShowError(_game.Config.Title, $"{_game.Config.Title} {heading}.\n\n{cause}\n\n{whereabouts}");
    }
}
