namespace Phasor;

/// <summary>Starts to record a game, or to replay it, before it boots. A replay can be recorded too, if it is started first.</summary>
public static class Recordings
{
    /// <summary>What messages call a recording that has no path.</summary>
    internal const string StreamName = "stream";

    extension(Game game)
    {
        /// <summary>The recording that the game plays, or null.</summary>
        public Replay? Replay => (game.Journal as Playback)?.Replay;

        /// <summary>Whether the game is being recorded, or plays a recording.</summary>
        public bool IsRecordedOrReplayed => game.Journal is not null;

        /// <summary>Writes the seed, the deltas, the input, when loads finished and what storage gave, until the game ends.</summary>
        /// <param name="path">The file, which is replaced.</param>
        /// <param name="arguments">The game's own arguments on the command line, for a replay to start with.</param>
        /// <exception cref="RecordingException">The file cannot be written.</exception>
        public void StartRecording(string path, params IEnumerable<string> arguments) =>
            Record(game, () => LocalFiles.CreateUnbuffered(path), path, arguments);

        /// <summary>Records the game into a stream, which is disposed of with the game.</summary>
        /// <param name="output">It gets one write for each record.</param>
        /// <param name="arguments">The game's own arguments on the command line, for a replay to start with.</param>
        /// <exception cref="RecordingException">The stream cannot be written.</exception>
        public void StartRecording(Stream output, params IEnumerable<string> arguments)
        {
            ArgumentNullException.ThrowIfNull(output);
            Record(game, () => output, StreamName, arguments);
        }

        /// <summary>Makes the game play a recording. What it saves from now on is kept from the real storage.</summary>
        /// <exception cref="RecordingException">It is no recording, is too large, or is of a newer version or another game.</exception>
        public Replay StartReplay(string path)
        {
            Prepare(game);
            return Play(game, RecordingInfo.Open(path), path);
        }

        /// <summary>Makes the game play a recording from a stream that can seek, which is disposed of with the game.</summary>
        /// <exception cref="RecordingException">It is no recording, is too large, or is of a newer version or another game.</exception>
        public Replay StartReplay(Stream input)
        {
            Prepare(game);
            return Play(game, new(RecordingInfo.CheckSeekable(input)), StreamName);
        }
    }

    private static void Record(Game game, Func<Stream> open, string name, IEnumerable<string> arguments)
    {
        var playback = game.Journal as Playback;
        Prepare(game, mayHaveJournal: playback is { Next: null });
        Stream? output = null;
        try
        {
            output = open();
            var recorder = new Recorder(game, output, name, arguments);
            game.Journal ??= recorder;
            playback?.Next = recorder;
            game.Storage.StandIn = new RecordedStorage(recorder, game.Storage, game.Storage.StandIn);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            output?.Dispose();
            throw new RecordingException($"Cannot record to \"{name}\". {e.Message}", e);
        }
    }

    private static Replay Play(Game game, BinaryReader reader, string name)
    {
        try
        {
            return new(game, name, reader);
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    private static void Prepare(Game game, bool mayHaveJournal = false)
    {
        if (game.HasBooted || (game.Journal is not null && !mayHaveJournal))
            throw new InvalidOperationException("A recording or a replay must start before the game does: once, and the replay first.");

        // Whatever has been drawn from the game's random source so far is not in the seed, so the sequence starts again.
        game.Seed = game.Seed;
    }
}
