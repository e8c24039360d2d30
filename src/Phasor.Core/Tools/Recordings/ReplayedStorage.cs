namespace Phasor;

/// <summary>Gives a game the files that its recording had. What the game saves goes no further than here.</summary>
internal sealed class ReplayedStorage(Playback playback, RecordReader records) : StorageBackend
{
    private readonly MemoryStorage _files = new();

    public override byte[]? Read(string name)
    {
        if (!playback.IsAnswer(RecordKind.File))
            return _files.Read(name);

        if (records.File is { } file)
            _files.Write(name, file);
        else
            _files.Delete(name);
        playback.Advance();
        return _files.Read(name);
    }

    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        if (SaveFile.IsBackup(name))
            return;

        playback.IsAnswer(null);
        _files.Write(name, contents);
    }

    public override void Delete(string name)
    {
        if (SaveFile.IsBackup(name))
            return;

        playback.IsAnswer(null);
        _files.Delete(name);
    }

    public override IEnumerable<string> List()
    {
        if (!playback.IsAnswer(RecordKind.Listing))
            return _files.List();

        string[] names = records.Texts;
        playback.Advance();
        return names;
    }
}
