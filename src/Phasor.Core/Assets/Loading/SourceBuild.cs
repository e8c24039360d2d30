using System.Collections.Concurrent;
using System.IO.Enumeration;

namespace Phasor;

/// <summary>What is known of a game that runs from its source, as with <c>dotnet run</c>, and has not been published.</summary>
internal sealed class SourceBuild
{
    private static readonly Lazy<SourceBuild?> Found = new(Find);

    // One a line: a path that is published, "folder/**" or "*.kind" for many, or "!path" for one that is not after all.
    private readonly HashSet<string>? _published;
    private readonly ConcurrentDictionary<string, bool> _warnedOf = [];

    private SourceBuild(string sourcePath, IEnumerable<string>? published)
    {
        SourcePath = sourcePath;
        _published = published?.Select(path => path.Replace('\\', '/')).ToHashSet(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>This program's build, or null in a published game.</summary>
    public static SourceBuild? Current => Found.Value;

    /// <summary>The whole path of the project file, or of a single-file game.</summary>
    public string SourcePath { get; }

    /// <summary>Says, once, that an asset which was found now will not be found by players.</summary>
    /// <param name="path">The path that the game asked for.</param>
    /// <param name="file">The whole path of the file that was found.</param>
    public void WarnIfUnpublished(string path, string file)
    {
        if (_published is null || Path.IsPathRooted(path))
            return;

        // A file from elsewhere, such as a mod or a map in the working directory, is not the game's to publish.
        string project = Path.GetDirectoryName(SourcePath)!;
        string? within = Within(AppContext.BaseDirectory, file) ?? Within(project, file);
        if (within is null && file == Path.GetFullPath(path, project))
            within = path;

        if (within is not null && !IsPublished(within, _published) && _warnedOf.TryAdd(within, true))
        {
            Console.Error.WriteLine($"The asset \"{within}\" is not published with the game, so players will not have it. "
                + "Move it into the \"assets\" folder, or name it in the project's PhasorAssets property.");
        }
    }

    // Phasor.targets writes this file beside a build and never publishes it. If a build's folder is given away, its source is not there.
    private static SourceBuild? Find()
    {
        string manifest = Path.Combine(AppContext.BaseDirectory, $"{AppDomain.CurrentDomain.FriendlyName}.phasor-build");
        string[]? lines = FileSource.ReadLines(manifest);
        string? source = AppContext.GetData("EntryPointFilePath") as string ?? lines?.FirstOrDefault();
        return source is not null && FileSource.Exists(source) ? new(source, lines?.Skip(1)) : null;
    }

    private static string? Within(string folder, string file)
    {
        string relative = Path.GetRelativePath(folder, file).Replace('\\', '/');
        return relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? null : relative;
    }

    private static bool IsPublished(string path, HashSet<string> published) => published.Contains(path)
        || (!published.Contains($"!{path}") && published.Any(pattern => Matches(pattern, path)));

    private static bool Matches(string pattern, string path) =>
        (pattern.Contains("**", StringComparison.Ordinal) || pattern.Count('/') == path.Count('/'))
        && FileSystemName.MatchesSimpleExpression(pattern.Replace("**/", "*", StringComparison.Ordinal), path);
}
