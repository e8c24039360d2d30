using Phasor;
using TrackBuilder.Model;

namespace TrackBuilder;

/// <summary>Saves and loads the track. Each call returns what to tell the player.</summary>
public sealed class TrackStore
{
    public const string Key = "track";

    private readonly Storage _storage;
    private bool _wasDamaged;

    public TrackStore(Storage storage)
    {
        _storage = storage;
        storage.Damaged += _ => _wasDamaged = true;
    }

    public string Save(Railway railway) => Try(() =>
    {
        // What this version cannot read, it must not overwrite.
        if (_storage.GetText(Key) is { } before)
            TrackFile.Read(before);
        _storage.SetText(Key, TrackFile.Write(railway));
        return _wasDamaged ? "Saved. The damaged file before it has been kept aside." : "Saved.";
    });

    public string Load(EditHistory history) => Try(() =>
    {
        if (_storage.GetText(Key) is not { } json)
            return _wasDamaged ? "The saved track is damaged. Its file has been kept aside." : "No track has been saved yet.";
        history.ReplaceAll(TrackFile.Read(json));
        return "Loaded.";
    });

    private string Try(Func<string> action)
    {
        try
        {
            _wasDamaged = false;
            return action();
        }
        catch (Exception e) when (e is StorageException or InvalidDataException)
        {
            return $"{e.Message} Nothing was changed.";
        }
    }
}
