using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Phasor;

/// <summary>Reads assets from folders on disk. As on Windows, letter case does not matter on any system.</summary>
public sealed class FileSource : AssetSource
{
    private const string PackedName = "assets.zip";

    private readonly string[] _folders;
    private readonly AssetSource? _packed;

    // While it is watched, a file that is deleted must not give way to the older copy in the build's output.
    private ConcurrentDictionary<string, string>? _foundAt;

    /// <summary>
    /// Makes a file source that looks beside the program (for <c>dotnet run game.cs</c>, beside that file), then in its <c>assets.zip</c>
    /// if it was published with one, and then in the working directory.
    /// </summary>
    public FileSource() : this(ProgramFolder, Environment.CurrentDirectory) => _packed = HasPackedAssets ? Packed.Value : null;

    /// <summary>Makes a file source that looks in each of the folders in turn. An absolute path is used as it is.</summary>
    public FileSource(params IEnumerable<string> folders) => _folders = [.. folders.Select(Path.GetFullPath)];

    // Phasor.targets sets this, and without it trimming drops all that reads a zip.
    [FeatureSwitchDefinition("Phasor.PackedAssets")]
    private static bool HasPackedAssets => AppContext.TryGetSwitch("Phasor.PackedAssets", out bool isOn) && isOn;

    // A bundle on macOS keeps its code apart from the rest, or it could not be signed.
    private static string ProgramFolder => AppContext.GetData("EntryPointFileDirectoryPath") as string
        ?? (AppContext.BaseDirectory.EndsWith(".app/Contents/MacOS/", StringComparison.Ordinal)
            ? Path.Combine(AppContext.BaseDirectory, "../Resources")
            : AppContext.BaseDirectory);

    private static FileSource Loose => new(ProgramFolder, Environment.CurrentDirectory);

    /// <inheritdoc/>
    public override Stream? Open(string path)
    {
        if (_packed?.Open(path) is { } packed && !File.Exists(Candidates(path).First()))
            return packed;
        if (Candidates(path).FirstOrDefault(File.Exists) is not { } file)
            return null;

        _foundAt?[path] = file;
        SourceBuild.Current?.WarnIfUnpublished(path, file);

        // On Windows, a file that an editor has open for writing can only be opened by those who allow that.
        return new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
    }

    /// <inheritdoc/>
    public override IEnumerable<string>? List(string folder)
    {
        var packed = _packed?.List(folder);
        if (Candidates(folder).Take(packed is null ? _folders.Length : 1).FirstOrDefault(Directory.Exists) is not { } found)
            return packed;

        var loose = Directory.GetFiles(found, "*", SearchOption.AllDirectories);
        return loose.Select(file => Path.GetRelativePath(found, file).Replace('\\', '/')).Union(packed ?? []);
    }

    /// <inheritdoc/>
    public override IEnumerable<string> ListSiblings(string path) =>
        (Candidates(path).FirstOrDefault(File.Exists) is { } found ? [found] : Candidates(path))
            .Select(Path.GetDirectoryName).Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder!, "*", new EnumerationOptions { AttributesToSkip = default }))
            .Select(file => Path.GetFileName(file)).Union(_packed?.ListSiblings(path) ?? []);

    /// <inheritdoc/>
    public override long? GetStamp(string path) => Candidates(path).Select(StampOf).FirstOrDefault(stamp => stamp is not null);

    /// <inheritdoc/>
    public override IEnumerable<string> DescribeSearch(string path) =>
        Candidates(path).Select(file => file + Hint(file)).Concat(_packed?.DescribeSearch(path) ?? []);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is FileSource other && _folders.SequenceEqual(other._folders);

    /// <inheritdoc/>
    public override int GetHashCode() => _folders.FirstOrDefault()?.GetHashCode(StringComparison.Ordinal) ?? 0;

    /// <summary>Opens a file that is beside the program or in the working directory.</summary>
    internal static Stream OpenLoose(string path) => Loose.Open(path)
        ?? throw new FileNotFoundException($"It was not found. Looked for: {string.Join("; ", Loose.DescribeSearch(path))}.");

    /// <summary>The whole paths of the files in such a folder, without the hidden ones.</summary>
    internal static string[] ListLoose(string folder) => Loose.Candidates(folder).FirstOrDefault(Directory.Exists) is { } found
        ? Directory.GetFiles(found, "*", new EnumerationOptions())
        : [];

    internal static bool Exists(string file) => File.Exists(file);

    internal static string[]? ReadLines(string file) => File.Exists(file) ? File.ReadAllLines(file) : null;

    internal override AssetSource Redirect(string from, string to) =>
        new FileSource(_folders.SelectMany(folder => WithRedirected(folder, from, to))) { _foundAt = [] };

    private static string[] WithRedirected(string folder, string from, string to)
    {
        string within = Path.GetRelativePath(from, folder);
        bool isInside = !within.StartsWith("..", StringComparison.Ordinal) && !Path.IsPathRooted(within);
        return isInside ? [Path.Combine(to, within), folder] : [folder];
    }

    private static long? StampOf(string path)
    {
        try
        {
            var named = new FileInfo(path);
            return (named.LinkTarget is null ? named : named.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Exists: true } file
                ? file.LastWriteTimeUtc.Ticks ^ file.Length << 32
                : Directory.Exists(path) ? Directory.GetLastWriteTimeUtc(path).Ticks : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    // The usual cause is a slip of the keys.
    private static string Hint(string file)
    {
        if (Directory.Exists(file))
            return " (a folder)";
        if (Path.GetDirectoryName(file) is not { } folder || !Directory.Exists(folder))
            return "";

        string wanted = Path.GetFileName(file);
        string? near = Directory.EnumerateFiles(folder, "*", new EnumerationOptions())
            .Select(other => Path.GetFileName(other))
            .Where(name => NearNames.Distance(wanted, name) <= 2)
            .MinBy(name => NearNames.Distance(wanted, name));
        return near is null ? "" : $" (that folder has \"{near}\")";
    }

    private static string Locate(string path, string folder) =>
        AssetPaths.HasDrive(path) && !Path.IsPathRooted(path) ? path : AsSpeltOnDisk(Path.GetFullPath(path, folder));

    /// <summary>The path with each name that is not there replaced by the only one that differs from it in case alone.</summary>
    private static string AsSpeltOnDisk(string path)
    {
        if (Path.Exists(path) || Path.GetDirectoryName(path) is not { } named)
            return path;

        string folder = AsSpeltOnDisk(named);
        string name = Path.GetFileName(path);
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions()) : [];
        string[] alike = [.. entries.Where(entry => name.Equals(Path.GetFileName(entry), StringComparison.OrdinalIgnoreCase))];
        return alike is [var only] ? only : Path.Combine(folder, name);
    }

    private IEnumerable<string> Candidates(string path)
    {
        foreach (string file in _folders.Select(folder => Locate(path, folder)).Distinct())
        {
            yield return file;
            if (file == _foundAt?.GetValueOrDefault(path))
                break;
        }
    }

    // A build has the setting too, with its assets loose. The zip is opened at the first load, which then reports a damaged one.
    private sealed class Packed : AssetSource
    {
        public static readonly Packed Value = new();

        private readonly Lazy<ZipSource?> _zip = new(() =>
            Path.Combine(ProgramFolder, PackedName) is { } file && File.Exists(file) ? new(file) : null);

        public override Stream? Open(string path) => _zip.Value?.Open(path);

        public override IEnumerable<string>? List(string folder) => _zip.Value?.List(folder);

        public override IEnumerable<string> DescribeSearch(string path) => _zip.Value?.DescribeSearch(path) ?? [];
    }
}
