namespace Phasor;

/// <summary>Gives a game the files that its recording had. What the game saves goes no further than here.</summary>
internal sealed class ReplayedStorage(Playback playback, RecordReader records) : StorageBackend
{
    private readonly MemoryStorage _files = new();
    private bool _hasAllFiles;

    // A recording has a backup only where the game read it.
    private bool KeepsBackups => _hasAllFiles || playback.IsTakenOver;

    /// <summary>
    /// Uses all the files that the recorded game began with. A recording's own answers go by the order of the questions, which an edit
    /// to the code may change.
    /// </summary>
    public void StartWith(StorageBackend files)
    {
        _hasAllFiles = true;
        foreach (string name in files.List())
            _files.Write(name, files.Read(name));
    }

    public override byte[]? Read(string name)
    {
        if (!playback.IsAnswer(RecordKind.File))
            return _files.Read(name);

        if (!_hasAllFiles && records.File is { } file)
            _files.Write(name, file);
        else if (!_hasAllFiles)
            _files.Delete(name);
        playback.Advance();
        return _files.Read(name);
    }

    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        if (MayChange(name))
            _files.Write(name, contents);
    }

    public override void Delete(string name)
    {
        if (MayChange(name))
            _files.Delete(name);
    }

    public override IEnumerable<string> List()
    {
        if (!playback.IsAnswer(RecordKind.Listing))
            return _files.List();

        string[] names = records.Texts;
        playback.Advance();
        return _hasAllFiles ? _files.List() : names;
    }

    private bool MayChange(string name)
    {
        if (SaveFile.IsBackup(name))
            return KeepsBackups;

        playback.IsAnswer(null);
        return true;
    }
}
