using System.Diagnostics;

namespace Site;

/// <summary>The repository that the site is made from. Paths are from its top, with forward slashes.</summary>
public static class Checkout
{
    public static string Root { get; } = FindRoot();

    public static string PathTo(string path) => Path.GetFullPath(path, Root);

    public static string Read(string path) => File.ReadAllText(PathTo(path)).ReplaceLineEndings("\n");

    public static string Relative(string fullPath) => Path.GetRelativePath(Root, fullPath).Replace('\\', '/').TrimEnd('/');

    /// <summary>The files in a folder and below it, without what builds have made.</summary>
    public static IEnumerable<string> Files(string folder, string pattern = "*") =>
        Directory.GetFiles(PathTo(folder), pattern, SearchOption.AllDirectories).Select(Relative)
            .Where(file => !file.Split('/').Any(part => part is "bin" or "obj")).Order(StringComparer.Ordinal);

    public static void RunDotnet(params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Root })!;
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidDataException($"dotnet {string.Join(' ', arguments)} failed.");
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Phasor.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("This program must run inside the checkout.");
        return folder.FullName;
    }
}
