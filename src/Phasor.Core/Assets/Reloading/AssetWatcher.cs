namespace Phasor;

/// <summary>An asset whose files have changed, and which has been read again.</summary>
public readonly record struct AssetReload
{
    /// <summary>The asset's key.</summary>
    public string Key { get; internal init; }

    /// <summary>What is stored under the key now. A texture, a shader or a sound is the same object as before.</summary>
    public object Asset { get; internal init; }
}

/// <summary>
/// Looks a few times a second at the files of every loaded asset. Looking, unlike being told by the system, is the same for an editor
/// that saves by renaming, on any disk and for any number of folders.
/// </summary>
internal sealed class AssetWatcher(AssetHost host, string? sourceFolder, Action<AssetReload> reloaded)
{
    private const double Interval = 150;

    private readonly Dictionary<(Type, string), WatchedAsset> _assets = [];
    private readonly List<WatchedAsset> _round = [];
    private double _sinceLook;

    /// <summary>A source that looks in the project before it looks in the build's output.</summary>
    public AssetSource Redirect(AssetSource source) =>
        sourceFolder is null ? source : source.Redirect(AppContext.BaseDirectory, sourceFolder);

    public void Watch<T>(string key, AssetOrigin origin, AssetReader<T> reader, FileDependencies trail) where T : notnull =>
        _assets[(typeof(T), key)] = new WatchedAsset<T>(host, key, origin, reader, trail, reloaded);

    public void Update(double delta)
    {
        _sinceLook += delta;
        bool looks = _sinceLook >= Interval;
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

internal sealed class WatchedAsset<T>(
    AssetHost host, string key, AssetOrigin origin, AssetReader<T> reader, FileDependencies trail, Action<AssetReload> reloaded)
    : WatchedAsset
    where T : notnull
{
    private FileDependencies _trail = trail;
    private (DecodeJob<T> Job, FileDependencies Trail)? _reading;
    private bool _wasChanging;

    public override void Update(bool looks)
    {
        if (!host.Cache.Of<T>().Holds(key, origin))
            return;

        if (looks && _reading is null && HasSettled())
        {
            var fresh = new FileDependencies(isWatched: true);
            var file = new AssetFile(key, origin.Path, origin.Source, host.Limits, fresh, resumable: null);
            _reading = (new(() => reader.Read(file), host.DecodeMode), fresh);
        }

        if (_reading is ({ } job, { } followed) && (job.IsReady || host.WaitsForLoads))
        {
            _reading = null;
            Replace(job, followed);
        }
    }

    // A file is read only once it has stayed the same from one look to the next, since an editor may still be writing it.
    private bool HasSettled()
    {
        bool wasChanging = _wasChanging;
        _wasChanging = _trail.HasChanged(origin.Source);
        return wasChanging && !_wasChanging;
    }

    private void Replace(DecodeJob<T> reading, FileDependencies followed)
    {
        var store = host.Cache.Of<T>();
        try
        {
            var fresh = reading.GetResult();
            reader.Install(host, fresh);
            var kept = reader.Reload(host, store[key], fresh);
            if (!ReferenceEquals(kept, store[key]))
                store.Add(key, kept, origin);
            _trail = followed;
        }
        catch (Exception e) when (e is PhasorException or ArgumentException || LoadTask.IsBadFile(e))
        {
            // It may have stopped before some of its files, or at a new one that is not there yet.
            _trail.Include(followed);
            host.Warnings.Warn(
                $"Cannot reload {store.Kind} \"{key}\" from \"{origin.Path}\", so it stays as it was. {LoadTask.Explain(e)}");
            return;
        }

        reloaded(new() { Key = key, Asset = store[key] });
    }
}
