namespace Phasor.Tests;

/// <summary>Paths in the checkout.</summary>
internal static class Repo
{
    public static string Root { get; } = FindRoot();

    public static string PathTo(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>A sample's program, as built in the same configuration as the tests.</summary>
    public static string Program(string sample) => Path.Combine(
        PathTo($"samples/{sample}"), Path.GetRelativePath(PathTo("tests/Phasor.Tests"), AppContext.BaseDirectory), $"{sample}.dll");

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Phasor.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
