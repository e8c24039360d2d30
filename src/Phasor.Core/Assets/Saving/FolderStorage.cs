namespace Phasor;

/// <summary>Storage in a folder on disk, which is made at the first write. In a browser it is in <c>localStorage</c>.</summary>
public sealed class FolderStorage : StorageBackend
{
    private readonly StorageBackend _store;

    /// <summary>Makes storage in a folder, whose path may be relative to the working directory.</summary>
    public FolderStorage(string folder)
        : this(folder, [])
    {
    }

    private FolderStorage(string folder, IEnumerable<string> formerNames)
    {
        Folder = Path.GetFullPath(folder);
        _store = OperatingSystem.IsBrowser()
            ? new BrowserStorage(Folder)
            : new DiskStorage(Folder, [.. formerNames.Select(former => Path.Combine(Path.GetDirectoryName(Folder)!, former))]);
    }

    /// <summary>The folder's whole path.</summary>
    public string Folder { get; }

    /// <summary>A folder of a name within the user's data folder, such as <c>~/.local/share</c> or <c>AppData\Local</c>.</summary>
    public static FolderStorage InUserData(string name) => InUserData(name, []);

    /// <summary>The folder that this program saves in by default, which its game id names.</summary>
    /// <exception cref="PlatformNotSupportedException">It runs in a browser, which has no such folder.</exception>
    public static FolderStorage OfThisGame() =>
        SaveFolder.OfThisProgram() as FolderStorage ?? throw new PlatformNotSupportedException("A browser has no folder for saves.");

    /// <inheritdoc/>
    public override byte[]? Read(string name) => _store.Read(name);

    /// <inheritdoc/>
    public override void Write(string name, ReadOnlySpan<byte> contents) => _store.Write(name, contents);

    /// <inheritdoc/>
    public override void Delete(string name) => _store.Delete(name);

    /// <inheritdoc/>
    public override IEnumerable<string> List() => _store.List();

    /// <inheritdoc/>
    public override string Describe(string name) => _store.Describe(name);

    /// <summary>A folder in the user's data folder that starts as a copy of the first former one that has any saves.</summary>
    internal static FolderStorage InUserData(string name, IEnumerable<string> formerNames)
    {
        if (name.AsSpan().Trim(". ").IsEmpty || name.Any("/\\:*?\"<>|\0".Contains))
            throw new ArgumentException($"\"{name}\" cannot be the name of a folder.", nameof(name));
        string data =
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return new(Path.Combine(data, name), formerNames);
    }
}
