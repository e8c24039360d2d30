namespace Phasor;

/// <summary>Storage in a folder on disk, which is made at the first write. In a browser it is in <c>localStorage</c>.</summary>
public sealed class FolderStorage(string folder) : StorageBackend
{
    // Windows will not replace a file that another program has open, as virus scanners, backups and cloud drives briefly do.
    private const int Attempts = 200, MillisecondsBetweenAttempts = 10;

    // Another copy of the game may still be writing a younger one.
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    private bool _hasSwept;
    private string[] _formerFolders = [];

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

    /// <summary>A folder in the user's data folder that starts as a copy of the first former one that has any saves.</summary>
    internal static FolderStorage InUserData(string name, IEnumerable<string> formerNames)
    {
        var storage = InUserData(name);
        storage._formerFolders = [.. formerNames.Select(former => Path.Combine(Path.GetDirectoryName(storage.Folder)!, former))];
        return storage;
    }

    /// <inheritdoc/>
    public override byte[]? Read(string name)
    {
        if (OperatingSystem.IsBrowser())
            return new BrowserStorage(Folder).Read(name);

        // Asking whether it exists would also say no to a file that is there but cannot be reached, which might then be overwritten.
        try
        {
            return ReadShared(Path.Combine(FolderToRead(), name));
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <inheritdoc/>
    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        if (OperatingSystem.IsBrowser())
        {
            new BrowserStorage(Folder).Write(name, contents);
            return;
        }

        CopyFormerFolder();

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

            Retry(() => File.Move(unfinished, Describe(name), overwrite: true));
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
        CopyFormerFolder();
        if (OperatingSystem.IsBrowser())
            new BrowserStorage(Folder).Delete(name);
        else if (Directory.Exists(Folder))
            Retry(() => File.Delete(Describe(name)));
    }

    /// <inheritdoc/>
    public override IEnumerable<string> List() => OperatingSystem.IsBrowser() ? new BrowserStorage(Folder).List() : NamesIn(FolderToRead());

    /// <inheritdoc/>
    public override string Describe(string name) => Path.Combine(Folder, name);

    private static string[] NamesIn(string folder) => Directory.Exists(folder)
        ? [.. Directory.GetFiles(folder).Select(path => Path.GetFileName(path)).Where(name => name[0] != '.')]
        : [];

    private static byte[] ReadShared(string path)
    {
        byte[] contents = [];
        Retry(() =>
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            contents = file.Length <= Array.MaxLength ? new byte[file.Length] : throw new IOException($"{path} is too large to read.");
            file.ReadExactly(contents);
        });
        return contents;
    }

    // A file that is in use fails in several ways, among them as one that may not be touched, so all of them are tried again.
    private static void Retry(Action call)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                call();
                return;
            }
            catch (Exception e) when (attempt < Attempts
                && e is (IOException or UnauthorizedAccessException) and not (FileNotFoundException or DirectoryNotFoundException))
            {
                Thread.Sleep(MillisecondsBetweenAttempts);
            }
        }
    }

    private string? FindFormerFolder() => _formerFolders.Length == 0 || Directory.Exists(Folder)
        ? null
        : _formerFolders.FirstOrDefault(former => NamesIn(former).Any(name => SaveFile.KeyOf(name) is not null));

    private string FolderToRead()
    {
        try
        {
            CopyFormerFolder();
            return Folder;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // On a disk that is full or read-only, the saves can still be read where they are.
            return FindFormerFolder() ?? Folder;
        }
    }

    // The copy takes its name when it is whole, so one that was cut short is made again. The former folder may be another game's too.
    private void CopyFormerFolder()
    {
        if (FindFormerFolder() is { } former)
        {
            var unfinished = Directory.CreateDirectory($"{Folder}.{Guid.NewGuid():N}.tmp");
            try
            {
                var copy = new FolderStorage(unfinished.FullName);
                foreach (string name in NamesIn(former).Where(name => SaveFile.KeyOf(name) is not null || SaveFile.IsBackup(name)))
                    copy.Write(name, ReadShared(Path.Combine(former, name)));

                // Another copy of the game may have got there first.
                Retry(() =>
                {
                    if (!Directory.Exists(Folder))
                        Directory.Move(unfinished.FullName, Folder);
                });
            }
            finally
            {
                if (Directory.Exists(unfinished.FullName))
                    unfinished.Delete(recursive: true);
            }
        }

        _formerFolders = [];
    }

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
