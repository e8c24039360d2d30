using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor.Hosting;

/// <summary>Runs a game straight through, live or from a recording. The host disposes of the game.</summary>
public sealed class FrameDriver : HostDriver
{
    // In milliseconds. A replay that has fallen further behind than this lets the rest go.
    private const double MostBehind = 100;

    private long _frames;
    private double _behind;

    /// <summary>
    /// Gives a game the seed or the recording of its options. Make it before opening a window, so that a bad file opens none.
    /// </summary>
    /// <exception cref="PhasorException">The options contradict each other, or the recording cannot be played.</exception>
    public FrameDriver(Game game, RunOptions options) : base(game, options)
    {
        if (options.Resume)
            throw new PhasorException("--resume needs a window on the desktop, and cannot go with --replay, --frames or --screenshot.");
        if (options.Replay is { } recording)
            game.StartReplay(recording);
    }

    /// <summary>The recording that the game plays, if any.</summary>
    public Replay? Replay => Game.Replay;

    /// <summary>Whether the game's recording has no frames left.</summary>
    public bool IsReplayOver { get; private set; }

    /// <inheritdoc/>
    public override bool IsRunning => Game.ExitCode is null && !IsReplayOver && !(Game.IsReady && _frames >= Options.Frames);

    /// <inheritdoc/>
    public override bool IsBehind => Replay is not null && !Options.Headless && _behind > Replay.Delta;

    /// <inheritdoc/>
    public override int ExitCode => Replay?.DivergedAt is null ? Game.ExitCode ?? 0 : 1;

    private protected override bool HeedsRequests => Replay is null || Devices.Window is { IsOffscreen: true };

    private protected override bool HasNewPicture => !IsBehind && !Game.Scale.IsMinimized;

    private protected override void Begin()
    {
        Game.AudioDevice ??= Devices.Audio;
        if (Options.Record is { } recording)
            Game.StartRecording(recording, Options.GameArguments);
        if (Devices.ReportsCrashes && Game.Config.CrashRecordingBytes > 0 && !Game.IsRecordedOrReplayed)
            CrashRecording = new(Game, Options.GameArguments);
        Game.Boot();
    }

    private protected override void Step(double delta)
    {
        bool hasStepped = true;
        if (Replay is null)
            Game.Step(delta, CollectionsMarshal.AsSpan(Events));
        else
            hasStepped = StepReplay(Replay, delta);
        if (hasStepped && Game.IsReady)
            _frames++;
    }

    /// <returns>False if no frame was due.</returns>
    private bool StepReplay(Replay replay, double delta)
    {
        if (Events.Exists(static happened => happened.Kind == PlatformEventKind.CloseRequested))
        {
            Game.Quit();
            return false;
        }

        _behind = Math.Min(_behind + delta, Math.Max(MostBehind, replay.Delta));
        if (!Options.Headless && _behind < replay.Delta / 2)
            return false;

        IsReplayOver = !replay.Step();
        _behind -= replay.Delta;
        if (!HasReportedReplay && (IsReplayOver || replay.DivergedAt is not null) && replay.Problem is { } problem)
            ReportReplay(problem);
        return !IsReplayOver;
    }
}
