using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>A recording that a game is playing. The game's frames now come from <see cref="Step"/>.</summary>
public sealed class Replay
{
    private readonly RecordReader _records;
    private readonly Playback _playback;
    private readonly string _path;

    internal Replay(Game game, string path, BinaryReader reader)
    {
        Info = RecordingInfo.Read(reader, path, game.Config.Limits);
        _path = path;
        _records = new(reader, path, game.Config.Limits);
        Info.CheckFits(game, path);

        _playback = new(game, _records, (frame, difference) => NoteDivergence(game, frame, difference));
        _playback.Open();
        game.Seed = Info.Seed;
        _playback.Replay = this;
        game.Journal = _playback;
        Storage = new(_playback, _records);
        game.Storage.StandIn = Storage;
    }

    /// <summary>What the recording says of itself.</summary>
    public RecordingInfo Info { get; }

    /// <summary>How many frames have been played.</summary>
    public long Frames => _playback.Frames;

    /// <summary>The milliseconds that the latest played frame took when it was recorded.</summary>
    public double Delta { get; private set; }

    /// <summary>
    /// The first frame, from 1, in which the game was not as it had been; or null. A recording from 0.1.0 only warns of that.
    /// </summary>
    public long? DivergedAt { get; private set; }

    /// <summary>For a recording with details: the first object and property that differed, with both values. Otherwise null.</summary>
    public string? Difference { get; private set; }

    /// <summary>Whether a frame is still to come.</summary>
    public bool HasFramesLeft => _playback.HasFrame;

    /// <summary>Whether the player closes the window in the next frame.</summary>
    public bool IsAboutToClose => HasFramesLeft && _records.Events.Exists(next => next.Kind == PlatformEventKind.CloseRequested);

    /// <summary>Whether the file has turned out to break off, as that of a game that was killed does.</summary>
    public bool IsCut => _records.IsCut;

    /// <summary>A message that the replay has diverged, or else that it is cut; or null.</summary>
    public string? Problem => DivergedAt is { } frame
        ? $"The replay of \"{_path}\" diverged at frame {frame}. {Difference}{(Difference is null ? "" : " ")}{ExplainDivergence()}"
        : IsCut ? $"The recording \"{_path}\" is cut off after frame {Frames}, so it was played as far as that." : null;

    internal ReplayedStorage Storage { get; }

    /// <summary>How the frames so far have left the devices.</summary>
    internal DeviceState Devices { get; } = new();

    internal bool ChecksSparsely { set => _playback.ChecksSparsely = value; }

    /// <summary>Runs and draws the next frame. Returns false, and does nothing, if there is none.</summary>
    /// <exception cref="RecordingException">What comes next is past a limit, which the message names.</exception>
    public bool Step()
    {
        _playback.BootIfAwaited();
        if (!_playback.HasFrame)
            return false;

        Delta = _records.Delta;
        Devices.Follow(CollectionsMarshal.AsSpan(_records.Events));
        _playback.Step();
        return true;
    }

    /// <summary>
    /// Ends the replay where it is, between frames, so that <see cref="Game.Step"/> goes on from there. Saves still stay in memory.
    /// </summary>
    /// <returns>Events for the next frame, which let go of all that the recording held and unplug its gamepads.</returns>
    public IReadOnlyList<PlatformEvent> TakeOver()
    {
        List<PlatformEvent> releases = [];
        if (_playback.IsTakenOver)
            return releases;

        _playback.TakeOver();
        Devices.AddChangesTo(new(), releases);
        return releases;
    }

    private void NoteDivergence(Game game, long frame, string? difference)
    {
        if (Info.IsExact)
        {
            Difference = difference;
            DivergedAt = frame;
            return;
        }

        game.Warn(
            $"The replay of \"{_path}\" differs from frame {frame} on, and plays on. It was recorded with Phasor {Info.EngineVersion}, "
            + $"which moved some things differently from {RecordingInfo.OwnVersion}. Record it again for an exact replay.");
    }

    private string ExplainDivergence()
    {
        const string OwnCauses = "The game's code or assets have changed, or it uses a clock, a thread or random numbers of its own.";
        string recorded = $"It was recorded with Phasor {Info.EngineVersion} on {Info.Platform}";
        string here = $"Phasor {RecordingInfo.OwnVersion} on {RecordingInfo.OwnPlatform}";
        if (Info.EngineVersion != RecordingInfo.OwnVersion)
            return $"{recorded}, and this is {here}. Another version of the engine may move things differently, so play it with its own.";
        if (Info.Platform == RecordingInfo.OwnPlatform)
            return $"{recorded}, as this is. {OwnCauses}";

        return $"{recorded}, and this is {here}. {OwnCauses} Or it uses maths that differs between machines, such as MathF.Sin or "
            + "Vector2.Lerp, in place of PortableMath.";
    }
}
