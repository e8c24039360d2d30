namespace Phasor;

/// <summary>Where the loader finds files. Derive from it to read from an archive, a server or memory.</summary>
/// <remarks>It is called from several background threads at once. What was loaded from an equal source is not read again.</remarks>
public abstract class AssetSource
{
    /// <summary>Opens a file, or returns null if this source does not have it.</summary>
    /// <param name="path">With forward slashes.</param>
    public abstract Stream? Open(string path);

    /// <summary>
    /// The files in a folder and below it, by their paths from it; or null if there is no such folder, or no way to list one.
    /// </summary>
    public virtual IEnumerable<string>? List(string folder) => null;

    /// <summary>The names of the files in the folder that a file is in. By default they are picked from <see cref="List"/>.</summary>
    public virtual IEnumerable<string> ListSiblings(string path) =>
        List(path[..Math.Max(0, path.LastIndexOf('/'))])?.Where(name => !name.Contains('/')) ?? [];

    /// <summary>For hot reload: a number that changes whenever a file or folder does; null if it is absent or cannot be watched.</summary>
    public virtual long? GetStamp(string path) => null;

    /// <summary>Says where <see cref="Open"/> looks for a path, for messages.</summary>
    public virtual IEnumerable<string> DescribeSearch(string path) => [$"{path} in {GetType().Name}"];

    /// <summary>Whether the source has to wait for files, as for a server. The loader then calls <see cref="Download"/> for them.</summary>
    public virtual bool IsRemote => false;

    /// <summary>For a remote source: gets a whole file, or null if it has none. A browser cannot block in <see cref="Open"/>.</summary>
    /// <param name="path">With forward slashes.</param>
    /// <param name="limits">It must refuse a file of more than <see cref="AssetLimits.MaxFileBytes"/>.</param>
    /// <param name="abort">Cancelled when the file is no longer wanted.</param>
    public virtual Task<byte[]?> Download(string path, AssetLimits limits, CancellationToken abort) => Task.FromResult<byte[]?>(null);

    internal virtual Stream? OpenLocal(string path) => IsRemote ? null : Open(path);

    /// <summary>A source that tries each of several in turn, such as a folder of mods before the game's own.</summary>
    public static AssetSource Combine(params IEnumerable<AssetSource> sources) => new Combined([.. sources]);

    /// <summary>A source that looks under one folder before it looks in the same place under another.</summary>
    internal virtual AssetSource Redirect(string from, string to) => this;

    private sealed class Combined(AssetSource[] sources) : AssetSource
    {
        private AssetSource[] Sources => sources;

        public override bool Equals(object? obj) => obj is Combined other && sources.SequenceEqual(other.Sources);

        public override int GetHashCode() => sources.Length;

        public override Stream? Open(string path) =>
            sources.Select(source => source.Open(path)).FirstOrDefault(stream => stream is not null);

        public override bool IsRemote => Array.Exists(sources, source => source.IsRemote);

        // It gives null too for a file that a local source has, which is then opened as ever.
        public override async Task<byte[]?> Download(string path, AssetLimits limits, CancellationToken abort)
        {
            foreach (var source in sources)
            {
                if (source.IsRemote && await source.Download(path, limits, abort).ConfigureAwait(false) is { } bytes)
                    return bytes;

                using var stream = source.OpenLocal(path);
                if (stream is not null)
                    break;
            }

            return null;
        }

        internal override Stream? OpenLocal(string path) =>
            sources.Select(source => source.OpenLocal(path)).FirstOrDefault(stream => stream is not null);

        public override IEnumerable<string>? List(string folder) =>
            sources.Select(source => source.List(folder))
                .Aggregate((IEnumerable<string>?)null, (all, more) => all?.Union(more ?? []) ?? more);

        public override IEnumerable<string> ListSiblings(string path) => sources.SelectMany(source => source.ListSiblings(path)).Distinct();

        public override long? GetStamp(string path) =>
            sources.Select(source => source.GetStamp(path)).FirstOrDefault(stamp => stamp is not null);

        internal override AssetSource Redirect(string from, string to) => Combine(sources.Select(source => source.Redirect(from, to)));

        public override IEnumerable<string> DescribeSearch(string path) => sources.SelectMany(source => source.DescribeSearch(path));
    }
}
