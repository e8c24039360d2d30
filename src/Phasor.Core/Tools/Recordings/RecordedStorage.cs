namespace Phasor;

/// <summary>Passes a game's calls on to its real storage, and has the recorder note whatever a replay could not know.</summary>
internal sealed class RecordedStorage(Recorder recorder, Storage storage, StorageBackend? replayed) : StorageBackend
{
    private readonly Dictionary<string, byte[]?> _knownFiles = [];

    private StorageBackend Real => replayed ?? storage.Backend;

    public override byte[]? Read(string name)
    {
        byte[]? file = NotingFailure(() => Real.Read(name));
        bool isKnown = _knownFiles.TryGetValue(name, out byte[]? known)
            && (known is null || file is null ? known == file : known.SequenceEqual(file));
        Remember(name, file?.ToArray());
        recorder.Answer(isKnown ? null : RecordKind.File, writer =>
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
        string[] names = NotingFailure(() => Real.List().ToArray());
        recorder.Answer(RecordKind.Listing, writer => RecordingFormat.WriteTexts(writer, names));
        return names;
    }

    public override string Describe(string name) => Real.Describe(name);

    private void Change(string name, byte[]? file, Action change)
    {
        // A change to a backup is no question, as version 1 had none. If the game reads the backup, that is recorded.
        if (SaveFile.IsBackup(name))
        {
            change();
            return;
        }

        NotingFailure(() =>
        {
            change();
            return true;
        });
        Remember(name, file);
        recorder.Answer(null);
    }

    // What a host or a test does between frames is not done again in a replay, which so cannot know of it.
    private void Remember(string name, byte[]? file)
    {
        if (recorder.IsInFrame)
            _knownFiles[name] = file;
        else
            _knownFiles.Remove(name);
    }

    private T NotingFailure<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            recorder.Answer(RecordKind.Failure, writer => RecordingFormat.WriteText(writer, e.Message));
            throw;
        }
    }
}
