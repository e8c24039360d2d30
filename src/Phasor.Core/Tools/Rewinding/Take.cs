using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>One game on its way through a run: from a recording for as long as it has one, and then live. All of it is recorded.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The game disposes of the tape that it records into.")]
internal sealed class Take
{
    private readonly RunHistory _history;
    private readonly DeviceState _devices;
    private readonly List<PlatformEvent> _events = new(capacity: 256);
    private readonly bool _isOwnRun;
    private bool _isBehindDevices;

    /// <param name="game">One that has not booted.</param>
    /// <param name="config">The rewinder's.</param>
    /// <param name="history">Is told what happens.</param>
    /// <param name="recording">What to play, if anything.</param>
    /// <param name="saves">What that began with, if it is known.</param>
    public Take(Game game, RewindConfig config, RunHistory history, byte[]? recording, StorageBackend? saves)
    {
        Game = game;
        _history = history;
        _isOwnRun = config is { Recording: null, FollowsEdits: false };
        Replay = recording is null ? null : new(game, config.RecordingName, new(new MemoryStream(recording)));
        _devices = Replay?.Devices ?? new();
        if (saves is not null)
            Replay?.Storage.StartWith(saves);
        game.StartRecording(Tape, config.Arguments);
        game.Warnings.Observer = message => history.Mark(Frame, RunMarkKind.Warning, message);

        // The rewinder hands the inspector its events, also while no frame runs.
        Inspector = game.Inspector;
        game.EventFilter = null;
    }

    public Game Game { get; }

    public Inspector Inspector { get; }

    public Tape Tape { get; } = new();

    /// <summary>What it plays, until it is taken over.</summary>
    public Replay? Replay { get; private set; }

    /// <summary>How many frames have run, with one that threw.</summary>
    public long Frame { get; private set; }

    /// <summary>Whether the game has thrown, after which it is in no state to go on.</summary>
    public bool IsBroken { get; set; }

    public void Boot()
    {
        if (Game.HasBooted)
            return;

        _history.Reopen(0);
        Game.Boot();
        _history.NoteScenes(0, Game.AliveScenes);
    }

    public void PlayFrame(bool isSeen)
    {
        Boot();
        Frame++;
        _history.Reopen(Frame);
        Game.SceneRenderer.IsFastForwarding = !isSeen;

        // This very code has made the recording, so it is unlikely to differ.
        Replay!.ChecksSparsely = _isOwnRun && !isSeen;
        try
        {
            Replay.Step();
        }
        finally
        {
            Game.SceneRenderer.IsFastForwarding = false;

            // It asked for all that when it was live.
            Game.Requests.Acknowledge();
        }

        _history.NoteScenes(Frame, Game.AliveScenes);
        if (Replay.DivergedAt == Frame)
            _history.Mark(Frame, RunMarkKind.Divergence, Replay.Difference ?? "From here the game differs from its recording.");
    }

    /// <summary>Notes that the game has not been given some of the real events.</summary>
    public void MissEvents() => _isBehindDevices = true;

    /// <param name="delta">The frame's length.</param>
    /// <param name="events">What has happened since the last tick.</param>
    /// <param name="real">The real devices, as they were before that.</param>
    public void RunLiveFrame(double delta, ReadOnlySpan<PlatformEvent> events, DeviceState real)
    {
        _events.Clear();
        if (_isBehindDevices)
            _devices.AddChangesTo(real, _events);
        _isBehindDevices = false;
        _events.AddRange(events);

        var all = CollectionsMarshal.AsSpan(_events);
        Frame++;
        _devices.Follow(all);
        _history.Add(Math.Min(delta, Game.Config.MaxDelta), all);
        Game.Step(delta, all);
        _history.NoteScenes(Frame, Game.AliveScenes);
    }

    public void TakeOver()
    {
        Boot();
        Replay?.TakeOver();
        Replay = null;
        _isBehindDevices = true;
        _history.CutAfter(Frame);
    }
}
