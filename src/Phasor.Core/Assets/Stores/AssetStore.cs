using System.Diagnostics.CodeAnalysis;

namespace Phasor;

/// <summary>Assets of one kind, by key.</summary>
/// <typeparam name="T">The kind of asset.</typeparam>
public class AssetStore<T> : IClearable where T : notnull
{
    private readonly Dictionary<string, (T Asset, AssetOrigin? Origin)> _entries = [];

    internal AssetStore(string kind) => Kind = kind;

    /// <summary>The keys of the stored assets.</summary>
    public IReadOnlyCollection<string> Keys => _entries.Keys;

    /// <summary>What messages call these assets.</summary>
    internal string Kind { get; }

    /// <summary>The asset with a key.</summary>
    /// <exception cref="AssetException">There is none. The message lists the near keys.</exception>
    public T this[string key] => TryGet(key, out var asset)
        ? asset
        : throw new AssetException(key, $"No {Kind} \"{key}\". Loaded: {NearNames.List(key, Keys)}.");

    /// <summary>Whether an asset is stored under a key.</summary>
    public bool Has(string key) => _entries.ContainsKey(key);

    /// <summary>Finds the asset with a key, or returns false.</summary>
    public bool TryGet(string key, [MaybeNullWhen(false)] out T asset)
    {
        bool found = _entries.TryGetValue(key, out var entry);
        asset = entry.Asset;
        return found;
    }

    /// <summary>Stores an asset under a key, in place of any that had it. Live objects keep what they hold.</summary>
    public T Add(string key, T asset) => Add(key, asset, origin: null);

    /// <summary>Unloads an asset. Live objects keep what they hold; its memory is freed when the last lets go.</summary>
    /// <returns>False if the key was not in use.</returns>
    public bool Remove(string key)
    {
        if (!_entries.Remove(key, out var entry))
            return false;

        Release(entry.Asset);
        return true;
    }

    /// <summary>Unloads every asset.</summary>
    public void Clear()
    {
        foreach (string key in Keys.ToArray())
            Remove(key);
    }

    internal bool Holds(string key, AssetOrigin origin) => _entries.TryGetValue(key, out var entry) && origin == entry.Origin;

    internal T Add(string key, T asset, AssetOrigin? origin)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        ArgumentNullException.ThrowIfNull(asset);
        Remove(key);
        _entries[key] = (asset, origin);
        return asset;
    }

    private protected virtual void Release(T asset)
    {
    }
}

/// <summary>Lets stores of different kinds be emptied together.</summary>
internal interface IClearable
{
    void Clear();
}

/// <summary>Where an asset came from and how it was read. Loading a key again from an equal origin is free.</summary>
internal sealed record AssetOrigin(string Path, AssetSource Source, object Reader);
