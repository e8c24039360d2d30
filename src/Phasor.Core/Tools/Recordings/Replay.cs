using Phasor.Platform;

namespace Phasor;

/// <summary>A recording that a game is playing. The game's frames now come from <see cref="Step"/>.</summary>
public sealed class Replay
{
    private readonly List<PlatformEvent> _events = [];
    private readonly RecordReader _records;
    private readonly Playback _playback;
    private readonly string _path;

    internal Replay(Game game, string path, BinaryReader reader)
    {
        Info = RecordingInfo.Read(reader, path, game.Config.Limits);
        _path = path;
        _records = new(reader, path, game.Config.Limits);
        string own = RecordingInfo.Describe(game.Config);
        if (own != Info.Game)
            throw new RecordingException($"Cannot replay \"{path}\". It is of another game: {Info.Game}. This is {own}.");

        _records.Advance();
        game.Seed = Info.Seed;
        game.Journal = _playback = new(game, _records);
    }

    /// <summary>What the recording says of itself.</summary>
    public RecordingInfo Info { get; }

    /// <summary>How many frames have been played.</summary>
    public long Frames => _playback.Frames;

    /// <summary>The milliseconds that the last of them took when it was recorded.</summary>
    public double Delta { get; private set; }

    /// <summary>The first frame, from 1, in which the game was not as it had been; or null.</summary>
    public long? DivergedAt => _playback.DivergedAt;

    /// <summary>Whether the file has turned out to break off, as that of a game that was killed does.</summary>
    public bool IsCut => _records.IsCut;

    /// <summary>Says that it has diverged, or else that it is cut; or null.</summary>
    public string? Problem => DivergedAt is { } frame
        ? $"The replay of \"{_path}\" diverged at frame {frame}. The game's code or assets have changed, or it uses a clock, a thread or "
            + "random numbers of its own."
        : IsCut ? $"The recording \"{_path}\" is cut off after frame {Frames}, so it was played as far as that." : null;

    /// <summary>Runs and draws the next frame. Returns false, and does nothing, if there is none.</summary>
    /// <exception cref="RecordingException">What comes next is past a limit, which the message names.</exception>
    public bool Step()
    {
        if (!_playback.HasFrame)
            return false;

        Delta = _records.Delta;
        _playback.Step(_events);
        return true;
    }
}

/// <summary>Starts to record a game, or to replay it. Either must come before it boots.</summary>
public static class Recordings
{
    extension(Game game)
    {
        /// <summary>Writes the seed, the deltas, the input, when loads finished and what storage gave, until the game ends.</summary>
        /// <param name="path">The file, which is replaced.</param>
        /// <param name="arguments">The game's own arguments on the command line, for a replay to start with.</param>
        /// <exception cref="RecordingException">The file cannot be written.</exception>
        public void StartRecording(string path, params IEnumerable<string> arguments) =>
            game.Journal = new Recorder(Unstarted(game), path, arguments);

        /// <summary>Makes it play a recording. What it saves from now on is kept from the real storage.</summary>
        /// <exception cref="RecordingException">It is no recording, is too large, or is of a newer version or another game.</exception>
        public Replay StartReplay(string path)
        {
            Unstarted(game);
            var reader = RecordingInfo.Open(path);
            try
            {
                return new(game, path, reader);
            }
            catch
            {
                reader.Dispose();
                throw;
            }
        }
    }

    // Whatever has been drawn from the game's random source so far is not in the seed.
    private static Game Unstarted(Game game)
    {
        if (game.HasBooted || game.Journal is not null)
            throw new InvalidOperationException("A recording or a replay must start before the game does, and only one of them.");
        game.Seed = game.Seed;
        return game;
    }
}
