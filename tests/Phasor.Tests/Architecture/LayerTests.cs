using Microsoft.CodeAnalysis;

namespace Phasor.Tests;

/// <summary>Holds the rules of docs/architecture.md for what a file in Core may name.</summary>
[Parallelizable]
public sealed class LayerTests
{
    /// <summary>A file may name only its own layer and those before it.</summary>
    private static readonly string[] Layers = ["Basics", "Drawing", "Assets", "World", "Objects", "Tools"];

    /// <summary>The members that name a later layer because the manual shows them, and how it does. This list only shrinks.</summary>
    private static readonly Dictionary<string, (string Page, string Text)> Exceptions = new()
    {
        ["AssetReader.Install"] = ("architecture.md", "Install(Game game,"),
        ["AssetReader.Reload"] = ("architecture.md", "Reload(Game game,"),
        ["DrawContext.Debug"] = ("drawing.md", "context.Debug."),
    };

    /// <summary>The only files that may touch the disk or start a thread. A browser has neither.</summary>
    private static readonly string[] Adapters =
    [
        "Assets/Loading/DecodeJob.cs", "Assets/Saving/DiskStorage.cs", "Assets/Sources/FileSource.cs", "Basics/Platform/LocalFiles.cs",
        "Drawing/Batching/QuadWorkers.cs",
    ];

    [Test]
    public void EveryFileIsInALayer() => Assert.That(CoreSource.Files.Where(file => LayerOf(file) < 0), Is.Empty);

    [Test]
    public void FileNamesOnlyItsOwnLayerAndThoseBeforeIt()
    {
        var wrong = CoreSource.Names.Where(PointsTheWrongWay).ToArray();

        Assert.That(wrong.Where(name => !Exceptions.ContainsKey(name.Member)).Select(Describe).Distinct(), Is.Empty);
        Assert.That(wrong.Select(name => name.Member).Distinct(), Is.EquivalentTo(Exceptions.Keys), "An exception is no longer needed.");
    }

    [Test]
    public void EachExceptionIsShownInTheManual()
    {
        foreach (var (page, text) in Exceptions.Values)
            Assert.That(File.ReadAllText(Repo.PathTo($"docs/{page}")), Does.Contain(text));
    }

    [Test]
    public void OnlyTheAdaptersUseFilesAndThreads() =>
        Assert.That(CoreSource.Names.Where(IsBanned).Select(name => name.File).Distinct(), Is.EquivalentTo(Adapters));

    [TestCase("High? Held;")]
    [TestCase("int Read() => High.Count;")]
    [TestCase("object Make() => Takes(new()); static object Takes(High high) => high;")]
    public void NameOfALaterLayerIsFound(string member)
    {
        var names = CoreSource.NamesIn(
            [("Basics/Low.cs", $"class Low {{ {member} }}"), ("World/High.cs", "class High : Low { public static int Count; }")]);

        Assert.That(names.Where(PointsTheWrongWay).Select(name => name.File).Distinct(), Is.EqualTo(["Basics/Low.cs"]));
    }

    private static int LayerOf(string? file) => Array.IndexOf(Layers, file?.Split('/')[0]);

    private static bool PointsTheWrongWay(CoreName name) =>
        name.Symbol.Locations.Any(place => LayerOf(place.SourceTree?.FilePath) > LayerOf(name.File));

    private static bool IsBanned(CoreName name) => (name.Symbol as INamedTypeSymbol ?? name.Symbol.ContainingType)?.ToDisplayString() switch
    {
        "System.IO.File" or "System.IO.FileInfo" or "System.IO.FileStream" or "System.IO.Directory" or "System.IO.DirectoryInfo" => true,
        "System.Threading.Thread" or "System.Threading.ThreadPool" or "System.Threading.Tasks.Parallel" => true,
        "System.Threading.Tasks.TaskFactory" => true,
        "System.Threading.Tasks.Task" => name.Symbol.Name is "Run" or "Delay",
        _ => false,
    };

    private static string Describe(CoreName name) => $"{name.File}: {name.Member} names {name.Symbol}";
}
