using System.IO.Compression;

namespace Phasor;

/// <summary>
/// Reads assets from a zip file, such as a mod or a patch. Letter case does not matter, nor does a folder that holds all the rest.
/// Nothing is ever unpacked to the disk, and a file in it cannot name one outside the game's assets.
/// </summary>
/// <example><code>
/// var config = new GameConfig { Assets = AssetSource.Combine([.. ZipSource.AllIn("mods"), new FileSource()]) };
/// </code></example>
public sealed class ZipSource : AssetSource, IDisposable
{
    private readonly ZipArchive _archive;
    private readonly Dictionary<string, ZipArchiveEntry> _entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly Lock _reading = new();

    // People zip a folder as often as what is in it.
    private readonly string? _wrapper;

    /// <summary>Opens a zip file, which stays open until this is disposed of.</summary>
    /// <param name="path">A relative one is looked for beside the program, and then in the working directory.</param>
    /// <exception cref="AssetException">It is missing or damaged, or an entry's path leads out of it.</exception>
    public ZipSource(string path) : this(() => FileSource.OpenLoose(path), path)
    {
    }

    /// <summary>Reads a zip from a stream that can seek, such as a download or a dropped file. It is disposed of with this.</summary>
    /// <param name="zip">The stream.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="AssetException">It is damaged, or an entry's path leads out of it.</exception>
    public ZipSource(Stream zip, string name = "a zip") : this(() => zip ?? throw new ArgumentNullException(nameof(zip)), name)
    {
    }

    private ZipSource(Func<Stream> open, string name)
    {
        Name = name ?? throw new ArgumentNullException(nameof(name));
        Stream? zip = null;
        try
        {
            zip = open();
            _archive = new(zip);
            foreach (var entry in _archive.Entries)
                Add(entry);
        }
        catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            zip?.Dispose();
            throw new AssetException(name, $"Cannot open the zip \"{name}\". {e.Message}", e);
        }

        string[] tops = [.. _entries.Keys.Select(path => path[..(path.IndexOf('/') + 1)]).Distinct(_entries.Comparer).Take(2)];
        _wrapper = tops is [{ Length: > 0 } only] && !only.Equals("assets/", StringComparison.OrdinalIgnoreCase) ? only : null;
    }

    /// <summary>The zip's path, or the name that it was given.</summary>
    public string Name { get; }

    /// <summary>
    /// Opens every zip in a folder, if there is one. They come last name first, so that in <see cref="AssetSource.Combine"/>
    /// <c>patch-10.zip</c> overrides <c>patch-9.zip</c>.
    /// </summary>
    /// <param name="folder">A relative one is looked for beside the program, and then in the working directory.</param>
    /// <exception cref="AssetException">One of them is damaged, or an entry's path leads out of it.</exception>
    public static IReadOnlyList<ZipSource> AllIn(string folder) =>
    [
        .. FileSource.ListLoose(folder).Where(file => file.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
            .OrderDescending(NaturalOrder.Instance).Select(file => new ZipSource(file)),
    ];

    /// <summary>Opens a file. It is inflated when it is first read, and to no more than the length that it states.</summary>
    public override Stream? Open(string path) => Find(path) is { } entry ? new ZipEntryStream(entry, _reading) : null;

    /// <inheritdoc/>
    public override IEnumerable<string>? List(string folder)
    {
        string prefix = folder.Length == 0 ? "" : $"{folder}/";
        return (folder.Length > 0 ? NamesUnder(prefix) : null) ?? NamesUnder(_wrapper + prefix);
    }

    /// <inheritdoc/>
    public override IEnumerable<string> DescribeSearch(string path) => [$"{path} in {Name}"];

    /// <summary>Closes the zip.</summary>
    public void Dispose()
    {
        lock (_reading)
            _archive.Dispose();
    }

    private void Add(ZipArchiveEntry entry)
    {
        string path = AssetPaths.Join("", entry.FullName);
        if (AssetPaths.LeadsOut(path))
            throw new InvalidDataException($"Its entry \"{entry.FullName}\" leads out of it.");

        // Folders have entries of their own, and macOS adds its notes on each file.
        if (path is not ("" or [.., '/']) && !path.StartsWith("__MACOSX/", StringComparison.Ordinal) && entry.Name != ".DS_Store")
            _entries[path] = entry;
    }

    private ZipArchiveEntry? Find(string path) => _entries.GetValueOrDefault(path) ?? _entries.GetValueOrDefault(_wrapper + path);

    private string[]? NamesUnder(string prefix)
    {
        var paths = _entries.Keys.Where(path => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        string[] names = [.. paths.Select(path => path[prefix.Length..])];
        return names.Length > 0 ? names : null;
    }
}
