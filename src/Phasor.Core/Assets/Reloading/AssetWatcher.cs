namespace Phasor;

/// <summary>An asset whose files have changed, and which has been read again.</summary>
public readonly record struct AssetReload
{
    /// <summary>Its key.</summary>
    public string Key { get; internal init; }

    /// <summary>What is stored under the key now. A texture, a shader or a sound is the same object as before.</summary>
    public object Asset { get; internal init; }
}

/// <summary>
/// Looks a few times a second at the files of every loaded asset. Looking, unlike being told by the system, is the same for an editor
/// that saves by renaming, on any disk and for any number of folders.
/// </summary>
internal sealed class AssetWatcher(Game game, string? sourceFolder)
{
    private const double Interval = 150;

    private readonly Dictionary<(Type, string), WatchedAsset> _assets = [];
    private readonly List<WatchedAsset> _round = [];
    private double _sinceLook;

    /// <summary>A source that looks in the project before it looks in the build's output.</summary>
    public AssetSource Redirect(AssetSource source) =>
        sourceFolder is null ? source : source.Redirect(AppContext.BaseDirectory, sourceFolder);

    public void Watch<T>(string key, AssetOrigin origin, AssetReader<T> reader, FileTrail trail) where T : notnull =>
        _assets[(typeof(T), key)] = new WatchedAsset<T>(game, key, origin, reader, trail);

    public void Update(double delta)
    {
        bool looks = (_sinceLook += delta) >= Interval;
        _sinceLook = looks ? 0 : _sinceLook;
        _round.AddRange(_assets.Values);
        try
        {
            foreach (var asset in _round)
                asset.Update(looks);
        }
        finally
        {
            _round.Clear();
        }
    }
}

internal abstract class WatchedAsset
{
    public abstract void Update(bool looks);
}

internal sealed class WatchedAsset<T>(Game game, string key, AssetOrigin origin, AssetReader<T> reader, FileTrail trail) : WatchedAsset
    where T : notnull
{
    private FileTrail _trail = trail;
    private (Task<T> Task, FileTrail Trail)? _reading;
    private bool _wasChanging;

    public override void Update(bool looks)
    {
        if (!game.Cache.Of<T>().Holds(key, origin))
            return;

        // A file is read only once it has stayed the same from one look to the next, since an editor may still be writing it.
        if (looks && _reading is null && (_wasChanging, _wasChanging = _trail.HasChanged(origin.Source)) is (true, false))
        {
            var fresh = new FileTrail(isWatched: true);
            _reading = (Task.Run(() => reader.Read(new(key, origin.Path, origin.Source, game.Config.Limits, fresh))), fresh);
        }

        if (_reading is ({ } task, { } followed) && (task.IsCompleted || game.WaitForLoads))
        {
            _reading = null;
            Replace(task, followed);
        }
    }

    private void Replace(Task<T> reading, FileTrail followed)
    {
        var store = game.Cache.Of<T>();
        try
        {
            var fresh = reading.GetAwaiter().GetResult();
            reader.Install(game, fresh);
            var kept = reader.Reload(game, store[key], fresh);
            if (!ReferenceEquals(kept, store[key]))
                store.Add(key, kept, origin);
            _trail = followed;
        }
        catch (Exception e) when (e is PhasorException or ArgumentException || LoadTask.IsBadFile(e))
        {
            // It may have stopped before some of its files, or at a new one that is not there yet.
            _trail.Include(followed);
            game.Warn($"Cannot reload {store.Kind} \"{key}\" from \"{origin.Path}\", so it stays as it was. {LoadTask.Explain(e)}");
            return;
        }

        game.HotReload.RaiseAssetReloaded(new() { Key = key, Asset = store[key] });
    }
}
