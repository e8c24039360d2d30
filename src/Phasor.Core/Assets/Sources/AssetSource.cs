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

    /// <summary>
    /// For a source that has to wait, as for a server: starts to get a whole file, in place of <see cref="Open"/>. A browser cannot block.
    /// </summary>
    /// <param name="path">With forward slashes.</param>
    /// <param name="limits">It must refuse a file of more than <see cref="AssetLimits.MaxFileBytes"/>.</param>
    /// <param name="abort">Cancelled when the file is no longer wanted.</param>
    /// <returns>Null to have <see cref="Open"/> called. The task gives null if this source does not have the file.</returns>
    public virtual Task<byte[]?>? Download(string path, AssetLimits limits, CancellationToken abort) => null;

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

        public override Task<byte[]?>? Download(string path, AssetLimits limits, CancellationToken abort)
        {
            foreach (var (index, source) in sources.Index())
            {
                if (source.Download(path, limits, abort) is { } download)
                    return OrElse(download, new(sources[(index + 1)..]), path, limits, abort);
                if (Array.TrueForAll(sources[index..], later => later is FileSource or EmbeddedSource))
                    break;

                using var stream = source.Open(path);
                if (stream is not null)
                    break;
            }

            return null;
        }

        public override IEnumerable<string>? List(string folder) =>
            sources.Select(source => source.List(folder))
                .Aggregate((IEnumerable<string>?)null, (all, more) => all?.Union(more ?? []) ?? more);

        public override IEnumerable<string> ListSiblings(string path) => sources.SelectMany(source => source.ListSiblings(path)).Distinct();

        public override long? GetStamp(string path) =>
            sources.Select(source => source.GetStamp(path)).FirstOrDefault(stamp => stamp is not null);

        internal override AssetSource Redirect(string from, string to) => Combine(sources.Select(source => source.Redirect(from, to)));

        public override IEnumerable<string> DescribeSearch(string path) => sources.SelectMany(source => source.DescribeSearch(path));

        private static async Task<byte[]?> OrElse(Task<byte[]?> first, Combined rest, string path, AssetLimits limits,
            CancellationToken abort)
        {
            if (await first.ConfigureAwait(false) is { } bytes)
                return bytes;
            if (rest.Download(path, limits, abort) is { } next)
                return await next.ConfigureAwait(false);

            using var stream = rest.Open(path);
            return stream is null ? null : AssetFile.ReadToEnd(stream, limits, isImage: false);
        }
    }
}
