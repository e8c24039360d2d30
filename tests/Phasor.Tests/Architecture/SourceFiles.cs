namespace Phasor.Tests;

internal static class SourceFiles
{
    /// <summary>The C# files in a folder and below it, without what builds have made.</summary>
    public static IEnumerable<string> In(string folder) => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
        .Where(file => !Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar).Any(part => part is "obj" or "bin"))
        .Order(StringComparer.Ordinal);
}
