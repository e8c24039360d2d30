using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Phasor.Hosting;

/// <summary>Runs a game through a <see cref="Phasor.Rewinder"/>, as for <c>--stats</c>, <c>--replay</c> and <c>--resume</c>.</summary>
public sealed class RewindDriver : HostDriver, IDisposable
{
    // In milliseconds. After this long a seek shows its progress, and looks for input.
    private const double Slice = 50;

    private readonly Func<Game> _makeGame;
    private readonly byte[]? _recording;
    private readonly ResumeFolder? _resumed;
    private Rewinder? _rewinder;
    private long _tickStart;
    private bool _hasDiverged;

    /// <summary>Reads the recording of the options. Make it before opening a window, so that a bad file opens none.</summary>
    /// <param name="game">A game that has not booted.</param>
    /// <param name="makeGame">Makes it afresh.</param>
    /// <param name="options">Ones for which <see cref="Suits"/> holds.</param>
    /// <param name="resumeFolder">Where <see cref="RunOptions.Resume"/> keeps the run. Defaults to a folder beside the program.</param>
    /// <exception cref="PhasorException">The options contradict each other, or the recording cannot be played.</exception>
    public RewindDriver(Game game, Func<Game> makeGame, RunOptions options, string? resumeFolder = null) : base(game, options)
    {
        _makeGame = makeGame ?? throw new ArgumentNullException(nameof(makeGame));
        if (options.Replay is { } path)
        {
            RecordingInfo.Read(path).CheckFits(game, path);
            _recording = File.ReadAllBytes(path);
        }
        else if (options.Resume)
        {
            _resumed = new(resumeFolder ?? Path.Combine(AppContext.BaseDirectory, "phasor-resume"), game, options);
            _recording = _resumed.Recording;
        }
    }

    /// <summary>The rewinder that runs the game, from <see cref="HostDriver.Start"/> on.</summary>
    public Rewinder Rewinder => _rewinder ?? throw new InvalidOperationException("Call Start first.");

    /// <inheritdoc/>
    public override bool IsRunning => !Rewinder.HasEnded;

    /// <inheritdoc/>
    public override bool IsBehind => false;

    /// <inheritdoc/>
    public override int ExitCode => _hasDiverged || Rewinder.Error is not null ? 1 : Game.ExitCode ?? 0;

    private protected override bool HasNewPicture => !Game.Scale.IsMinimized || !Rewinder.IsLive;

    /// <summary>Whether some options ask for a run that can be rewound, and have somebody there to do so.</summary>
    public static bool Suits(RunOptions options) => options is { Headless: false, Frames: null, Screenshot: null }
        and ({ Replay: null, Stats: true } or { Replay: null, Resume: true } or { Replay: not null, Record: null, Resume: false });

    /// <summary>Shuts the game down.</summary>
    public void Dispose() => ((IDisposable?)_rewinder ?? Game).Dispose();

    private protected override void Begin()
    {
        List<Stream> copies = [];
        if (Options.Record is { } path)
            copies.Add(OpenCopy(path));
        if (_resumed is not null)
            copies.Add(OpenCopy(_resumed.RecordingPath));

        _rewinder = new(Game, new()
        {
            MakeGame = () => Connect(_makeGame()),
            HasTimeLeft = () => Stopwatch.GetElapsedTime(_tickStart).TotalMilliseconds < Slice,
            Audio = Game.AudioDevice ?? Devices.Audio,
            Arguments = [.. Options.GameArguments],
            Recording = _recording,
            RecordingName = Options.Replay ?? "the run",
            Saves = _resumed?.Saves,
            Copies = copies,
            FollowsEdits = Options.Resume,
        });
        _rewinder.GameReplaced += game => Game = game;
        _rewinder.Failed += error => Console.Error.WriteLine(error);
        _resumed?.Begin(_rewinder);
    }

    private protected override void Step(double delta)
    {
        _tickStart = Stopwatch.GetTimestamp();
        Rewinder.Tick(delta, CollectionsMarshal.AsSpan(Events));
        _resumed?.Follow(Rewinder);

        // After an edit, that is what the edit was for.
        if (HasReportedReplay || Options.Resume || Game.Replay is not { } replay || (replay.DivergedAt is null && IsRunning))
            return;

        _hasDiverged = replay.DivergedAt is not null && Options.Replay is not null;
        if (replay.Problem is { } problem)
            ReportReplay(Options.Replay is not null ? problem : $"{problem} Or it was set up outside its config: see Game.Run.");
    }

    // It is not emptied until there is something to put in its place.
    private static FileStream OpenCopy(string path)
    {
        string problem = $"Cannot record to \"{path}\".";
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.Read, bufferSize: 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new RecordingException($"{problem} {e.Message}", e);
        }
    }
}
