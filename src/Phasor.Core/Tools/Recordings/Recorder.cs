using Phasor.Platform;

namespace Phasor;

/// <summary>Writes a recording. Each record goes to the system before the game acts on it, so even a killed game leaves them all.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The game closes its journal when it is disposed of.")]
internal sealed class Recorder : Journal
{
    private readonly Game _game;
    private readonly string _path;
    private readonly FileStream _file;
    private readonly MemoryStream _record = new();
    private readonly BinaryWriter _writer;
    private readonly Dictionary<string, byte[]?> _knownFiles = [];
    private double _delta;
    private int _usualAnswers;
    private bool _isOpen = true;

    public Recorder(Game game, string path, IEnumerable<string> arguments)
    {
        _game = game;
        _path = path;
        _writer = new(_record);
        RecordingInfo.Of(game, arguments).Write(_writer);
        try
        {
            _file = new(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
            _record.WriteTo(_file);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            _file?.Dispose();
            throw new RecordingException($"Cannot record to \"{path}\". {e.Message}", e);
        }
    }

    private StorageBackend Real => _game.Storage.Backend;

    public override void BeginFrame(double delta, ReadOnlySpan<PlatformEvent> events)
    {
        Begin(RecordKind.Frame | (delta != _delta ? RecordKind.NewDelta : 0) | (events.IsEmpty ? 0 : RecordKind.Events));
        if (delta != _delta)
            _writer.Write(_delta = delta);
        if (!events.IsEmpty)
            _writer.Write7BitEncodedInt(events.Length);
        foreach (ref readonly var happened in events)
            RecordingFormat.Write(_writer, happened);
        Finish();
    }

    public override void EndFrame()
    {
        Begin(RecordKind.Checksum).Write(StateChecksum.Of(_game));
        Finish();
    }

    public override bool Arrives(bool isReady)
    {
        Answer(isReady ? RecordKind.Arrival : null);
        return isReady;
    }

    public override byte[]? Read(string name)
    {
        byte[]? file = Asking(() => Real.Read(name));
        bool isKnown = _knownFiles.TryGetValue(name, out byte[]? known) && (known, file) switch
        {
            (null, _) or (_, null) => known == file,
            _ => known.SequenceEqual(file),
        };
        Remember(name, file?.ToArray());
        Answer(isKnown ? null : RecordKind.File, writer =>
        {
            writer.Write(file is not null);
            RecordingFormat.WriteBytes(writer, file);
        });
        return file;
    }

    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        byte[] file = contents.ToArray();
        Change(name, file, () => Real.Write(name, file));
    }

    public override void Delete(string name) => Change(name, null, () => Real.Delete(name));

    public override IEnumerable<string> List()
    {
        string[] names = Asking(() => Real.List().ToArray());
        Answer(RecordKind.Listing, writer => RecordingFormat.WriteTexts(writer, names));
        return names;
    }

    public override string Describe(string name) => Real.Describe(name);

    public override void Close()
    {
        Begin(RecordKind.End);
        Finish();
        _isOpen = false;
        _file.Dispose();
    }

    private void Change(string name, byte[]? file, Action change)
    {
        // A change to a backup is no question, as version 1 had none. If the game reads the backup, that is recorded.
        if (SaveFile.IsBackup(name))
        {
            change();
            return;
        }

        Remember(name, Asking(() =>
        {
            change();
            return file;
        }));
        Answer(null);
    }

    // What a host or a test does between frames is not done again in a replay, which so cannot know of it.
    private void Remember(string name, byte[]? file)
    {
        if (_game.IsBusy)
            _knownFiles[name] = file;
        else
            _knownFiles.Remove(name);
    }

    private T Asking<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Answer(RecordKind.Failure, writer => RecordingFormat.WriteText(writer, e.Message));
            throw;
        }
    }

    /// <summary>Notes the answer to one question. The usual one takes no record.</summary>
    private void Answer(RecordKind? kind, Action<BinaryWriter>? writeRest = null)
    {
        if (!_game.IsBusy)
            return;
        if (kind is null)
        {
            _usualAnswers++;
            return;
        }

        Begin(kind.Value).Write7BitEncodedInt(_usualAnswers);
        writeRest?.Invoke(_writer);
        Finish();
    }

    private BinaryWriter Begin(RecordKind kind)
    {
        _record.SetLength(0);
        _writer.Write((byte)kind);
        return _writer;
    }

    private void Finish()
    {
        _usualAnswers = 0;
        try
        {
            if (_isOpen)
                _record.WriteTo(_file);
        }
        catch (IOException e)
        {
            // A full disk is no reason to end the player's game.
            _isOpen = false;
            _game.Warn($"The recording \"{_path}\" ends at frame {_game.Time.Frame}. {e.Message}");
        }
    }
}
