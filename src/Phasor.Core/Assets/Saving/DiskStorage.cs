namespace Phasor;

/// <summary>What a <see cref="FolderStorage"/> is on the desktop: a file for each name.</summary>
/// <param name="folder">A whole path.</param>
/// <param name="formerFolders">It starts as a copy of the first of these that has any saves.</param>
internal sealed class DiskStorage(string folder, string[] formerFolders) : StorageBackend
{
    // Windows will not replace a file that another program has open, as virus scanners, backups and cloud drives briefly do.
    private const int Attempts = 200, MillisecondsBetweenAttempts = 10;

    // Another copy of the game may still be writing a younger one.
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    // On macOS a flush empties the drive's whole cache, which takes frames. Writing through waits only until the drive has this file.
    private static readonly FileStreamOptions NewFile = new()
    {
        Mode = FileMode.CreateNew,
        Access = FileAccess.Write,
        Options = OperatingSystem.IsMacOS() ? FileOptions.WriteThrough : FileOptions.None,
    };

    private bool _hasSwept;
    private string[] _formerFolders = formerFolders;

    public override byte[]? Read(string name)
    {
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

    public override void Write(string name, ReadOnlySpan<byte> contents)
    {
        CopyFormerFolder();

        // The new file is whole and on the disk before it takes the old one's name, which is one step.
        Directory.CreateDirectory(folder);
        string unfinished = Describe($".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var file = new FileStream(unfinished, NewFile))
            {
                if (!_hasSwept)
                    DeleteAbandoned(now: File.GetLastWriteTimeUtc(file.SafeFileHandle));
                file.Write(contents);
                file.Flush(flushToDisk: NewFile.Options != FileOptions.WriteThrough);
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

    public override void Delete(string name)
    {
        CopyFormerFolder();
        if (Directory.Exists(folder))
            Retry(() => File.Delete(Describe(name)));
    }

    public override IEnumerable<string> List() => NamesIn(FolderToRead());

    public override string Describe(string name) => Path.Combine(folder, name);

    private static string[] NamesIn(string parent) => Directory.Exists(parent)
        ? [.. Directory.GetFiles(parent).Select(path => Path.GetFileName(path)).Where(name => name[0] != '.')]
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

    private string? FindFormerFolder() => _formerFolders.Length == 0 || Directory.Exists(folder)
        ? null
        : _formerFolders.FirstOrDefault(former => NamesIn(former).Any(name => SaveFile.KeyOf(name) is not null));

    private string FolderToRead()
    {
        try
        {
            CopyFormerFolder();
            return folder;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // On a disk that is full or read-only, the saves can still be read where they are.
            return FindFormerFolder() ?? folder;
        }
    }

    // The copy takes its name when it is whole, so one that was cut short is made again. The former folder may be another game's too.
    private void CopyFormerFolder()
    {
        if (FindFormerFolder() is { } former)
        {
            var unfinished = Directory.CreateDirectory($"{folder}.{Guid.NewGuid():N}.tmp");
            try
            {
                var copy = new DiskStorage(unfinished.FullName, []);
                foreach (string name in NamesIn(former).Where(name => SaveFile.KeyOf(name) is not null || SaveFile.IsBackup(name)))
                    copy.Write(name, ReadShared(Path.Combine(former, name)));

                // Another copy of the game may have got there first.
                Retry(() =>
                {
                    if (!Directory.Exists(folder))
                        Directory.Move(unfinished.FullName, folder);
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
            foreach (var file in new DirectoryInfo(folder).GetFiles(".*.tmp"))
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
