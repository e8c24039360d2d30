namespace Phasor;

/// <summary>Storage in a folder on disk, which is made at the first write.</summary>
public sealed class FolderStorage(string folder) : StorageBackend
{
    // Another copy of the game may still be writing a younger one.
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    private bool _hasSwept;

    /// <summary>The folder's whole path.</summary>
    public string Folder { get; } = Path.GetFullPath(folder);

    /// <summary>A folder of a name within the user's data folder, such as <c>~/.local/share</c> or <c>AppData\Local</c>.</summary>
    public static FolderStorage InUserData(string name)
    {
        if (name.AsSpan().Trim(". ").IsEmpty || name.Any("/\\:*?\"<>|\0".Contains))
            throw new ArgumentException($"\"{name}\" cannot be the name of a folder.", nameof(name));
        string data =
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return new(Path.Combine(data, name));
    }

    /// <inheritdoc/>
    public override byte[]? Read(string name)
    {
        // Asking whether it exists would also say no to a file that is there but cannot be reached, which might then be overwritten.
        try
        {
            return File.ReadAllBytes(Describe(name));
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <inheritdoc/>
    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        // The new file is whole and on the disk before it takes the old one's name, which is one step.
        Directory.CreateDirectory(Folder);
        string unfinished = Describe($".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var file = new FileStream(unfinished, FileMode.CreateNew))
            {
                if (!_hasSwept)
                    DeleteAbandoned(now: File.GetLastWriteTimeUtc(file.SafeFileHandle));
                file.Write(contents);
                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, Describe(name), overwrite: true);
        }
        catch (ArgumentOutOfRangeException e)
        {
            // This is how .NET reports a limit on the size of files.
            throw new IOException($"{Describe(name)} would be larger than the system allows.", e);
        }
        finally
        {
            File.Delete(unfinished);
        }
    }

    /// <inheritdoc/>
    public override void Delete(string name)
    {
        if (Directory.Exists(Folder))
            File.Delete(Describe(name));
    }

    /// <inheritdoc/>
    public override IEnumerable<string> List() =>
        Directory.Exists(Folder) ? Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Where(name => name[0] != '.') : [];

    /// <inheritdoc/>
    public override string Describe(string name) => Path.Combine(Folder, name);

    // A game that is killed during a write leaves its unfinished file behind.
    private void DeleteAbandoned(DateTime now)
    {
        _hasSwept = true;
        try
        {
            foreach (var file in new DirectoryInfo(Folder).GetFiles(".*.tmp"))
            {
                if (Guid.TryParseExact(Path.GetFileNameWithoutExtension(file.Name).TrimStart('.'), "N", out _)
                    && now - file.LastWriteTimeUtc > AbandonedAfter)
                {
                    file.Delete();
                }
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Tidying is no reason to fail a save.
        }
    }
}
