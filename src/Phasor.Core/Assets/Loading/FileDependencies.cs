namespace Phasor;

/// <summary>The files that one asset was read from.</summary>
/// <param name="isWatched">Whether to note how each was, so that a change can be seen.</param>
internal sealed class FileDependencies(bool isWatched)
{
    private readonly Dictionary<string, long?> _stamps = [];

    /// <summary>Where each was found, for messages.</summary>
    public List<string> Opened { get; } = [];

    /// <summary>Whether any came out of a zip, which may be a stranger's.</summary>
    public bool HasArchived { get; set; }

    /// <summary>Notes a file or a folder, which may not be there, before it is read.</summary>
    public void Note(AssetSource source, string path)
    {
        if (isWatched)
            _stamps.TryAdd(path, source.GetStamp(path));
    }

    /// <summary>Whether any is not as it was at the last look.</summary>
    public bool HasChanged(AssetSource source)
    {
        bool hasChanged = false;
        foreach (var (path, known) in _stamps)
        {
            var now = source.GetStamp(path);
            if (now != known)
            {
                _stamps[path] = now;
                hasChanged = true;
            }
        }

        return hasChanged;
    }

    public void Include(FileDependencies other)
    {
        foreach (var (path, stamp) in other._stamps)
            _stamps[path] = stamp;
    }
}
