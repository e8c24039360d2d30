namespace Phasor;

/// <summary>Opens files by their path, for the calls that take one. Everything else in Core works on streams and bytes.</summary>
internal static class LocalFiles
{
    /// <summary>Opens a file that another program may still be writing.</summary>
    public static Stream OpenRead(string path) => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    /// <summary>The path of the file that a stream reads, if it is one.</summary>
    public static string? PathOf(Stream stream) => (stream as FileStream)?.Name;

    /// <summary>Replaces a file. Each write goes straight to the system, so a process that is killed loses none.</summary>
    public static Stream CreateUnbuffered(string path) =>
        new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);

    /// <summary>Replaces a file, and makes its folder if need be.</summary>
    public static void WriteAllBytes(string path, byte[] contents)
    {
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder)
            Directory.CreateDirectory(folder);
        File.WriteAllBytes(path, contents);
    }
}
