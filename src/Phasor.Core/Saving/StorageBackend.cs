namespace Phasor;

/// <summary>Where <see cref="Storage"/> keeps its files. Derive from it to keep them elsewhere, such as in a cloud.</summary>
/// <remarks>Names hold only lower-case letters, digits and <c>-_%.</c>, and never begin with a dot.</remarks>
public abstract class StorageBackend
{
    /// <summary>The contents of a file, or null if there is none.</summary>
    public abstract byte[]? Read(string name);

    /// <summary>Replaces a file whole: after a crash it must have its old contents or its new ones.</summary>
    public abstract void Write(string name, ReadOnlySpan<byte> contents);

    /// <summary>Deletes a file, if it is there.</summary>
    public abstract void Delete(string name);

    /// <summary>The names of all the files.</summary>
    public abstract IEnumerable<string> List();

    /// <summary>Says where a file is, for messages.</summary>
    public virtual string Describe(string name) => name;
}

/// <summary>Storage that lasts as long as this object does. Tests and <c>--headless</c> start with an empty one.</summary>
public sealed class MemoryStorage : StorageBackend
{
    private readonly Dictionary<string, byte[]> _files = [];

    /// <inheritdoc/>
    public override byte[]? Read(string name) => _files.GetValueOrDefault(name)?.ToArray();

    /// <inheritdoc/>
    public override void Write(string name, ReadOnlySpan<byte> contents) => _files[name] = contents.ToArray();

    /// <inheritdoc/>
    public override void Delete(string name) => _files.Remove(name);

    /// <inheritdoc/>
    public override IEnumerable<string> List() => [.. _files.Keys];
}

/// <summary>Storage in a folder on disk, which is made at the first write.</summary>
public sealed class FolderStorage(string folder) : StorageBackend
{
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
                file.Write(contents);
                file.Flush(flushToDisk: true);
            }

            File.Move(unfinished, Describe(name), overwrite: true);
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
        Directory.Exists(Folder) ? Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)) : [];

    /// <inheritdoc/>
    public override string Describe(string name) => Path.Combine(Folder, name);
}
