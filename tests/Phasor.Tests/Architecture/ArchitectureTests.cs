using System.Reflection;
using System.Xml.Linq;

namespace Phasor.Tests;

public sealed class ArchitectureTests
{
    /// <summary>What each package may reference. Arrows point one way.</summary>
    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Phasor.Geometry"] = [],
        ["Phasor.Tweens"] = ["Phasor.Geometry"],
        ["Phasor.Curves"] = ["Phasor.Geometry"],
        ["Phasor.Core"] =
            ["Phasor.Geometry", "Phasor.Tweens", "Phasor.Curves", "StbImageSharp", "StbImageWriteSharp", "Sdcb.SimdCodecs.Webp"],
        ["Phasor.Shaping"] = ["Phasor.Core", "HarfBuzzSharp", "HarfBuzzSharp.NativeAssets.Linux"],
        ["Phasor.Tilemaps"] = ["Phasor.Core", "ZstdSharp.Port"],
        ["Phasor.Physics"] = ["Phasor.Core", "Phasor.Tilemaps"],
        ["Phasor.Audio"] = ["Phasor.Core", "NVorbis", "Concentus"],
        ["Phasor.RigidBodies"] = ["Phasor.Core", "Phasor.Tilemaps"],
        ["Phasor.Navigation"] = ["Phasor.Core", "Phasor.Tilemaps"],
        ["Phasor.UI"] = ["Phasor.Core", "Phasor.Audio"],
        ["Phasor.Renderer.GL"] = ["Phasor.Core", "Silk.NET.OpenGL"],
        ["Phasor.Renderer.Canvas"] = ["Phasor.Core", "SkiaSharp", "SkiaSharp.NativeAssets.Linux.NoDependencies", "Svg.Skia"],
        ["Phasor.Hosting"] = ["Phasor.Core"],
        ["Phasor.Platform.Sdl"] = ["Phasor.Core", "ppy.SDL3-CS"],
        ["Phasor.Platform.Web"] = ["Phasor.Core", "Phasor.Hosting"],
        ["Phasor"] =
        [
            "Phasor.Geometry", "Phasor.Tweens", "Phasor.Curves", "Phasor.Core", "Phasor.Tilemaps", "Phasor.Physics", "Phasor.Audio",
            "Phasor.Hosting", "Phasor.Renderer.GL", "Phasor.Platform.Sdl", "Phasor.Platform.Web", "Phasor.Shaping", "Phasor.Analyzers",
            "Phasor.UI", "Phasor.RigidBodies", "Phasor.Navigation",
        ],
        ["Phasor.Testing"] = ["Phasor"],
        ["Phasor.Templates"] = [],
        ["Phasor.Build"] = ["Phasor.Core"],
        ["Phasor.Analyzers"] = ["Microsoft.CodeAnalysis.Common"],
    };

    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
            "System.Threading.Tasks"];

    private static IEnumerable<string> Projects =>
        Directory.GetDirectories(Repo.PathTo("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(file => Path.GetFileNameWithoutExtension(file));

    // The template's package holds files only, and the analyzers and the build tool run in a build.
    private static Assembly[] Libraries =>
        [.. Projects.Except(["Phasor.Templates", "Phasor.Analyzers", "Phasor.Build"]).Select(Assembly.Load)];

    private static Type[] PublicTypes => [.. Libraries.SelectMany(library => library.GetExportedTypes()).Where(type => !type.IsNested)];

    [TestCaseSource(nameof(Projects))]
    public void ProjectReferencesOnlyWhatTheTableAllows(string project)
    {
        var references = XDocument.Load(Repo.PathTo($"src/{project}/{project}.csproj")).Descendants()
            .Where(item => item.Name.LocalName is "ProjectReference" or "PackageReference")
            .Select(item => Path.GetFileName(item.Attribute("Include")!.Value).Replace(".csproj", "", StringComparison.Ordinal));

        Assert.That(references, Is.SubsetOf(Allowed[project]));
    }

    [TestCase("Silk.NET", "Phasor.Renderer.GL")]
    [TestCase("SkiaSharp", "Phasor.Renderer.Canvas")]
    [TestCase("HarfBuzzSharp", "Phasor.Shaping")]
    [TestCase("SDL3", "Phasor.Platform.Sdl")]
    public void OneProjectTalksToEachNativeLibrary(string binding, string owner)
    {
        var users = Libraries.Where(
            library => library.GetReferencedAssemblies().Any(used => used.Name!.StartsWith(binding, StringComparison.Ordinal)));

        Assert.That(users.Select(library => library.GetName().Name), Is.EqualTo(new[] { owner }));
    }

    [Test]
    public void NamespaceIsThePackagesName()
    {
        // A game names Core's types and the options of Run with `using Phasor;` alone.
        var strays = PublicTypes.Where(type => type.Assembly.GetName().Name switch
        {
            "Phasor.Core" => type.Namespace is not ("Phasor" or "Phasor.Rendering" or "Phasor.Platform"),
            "Phasor.Hosting" => type.Namespace is not ("Phasor" or "Phasor.Hosting"),
            var package => type.Namespace != package,
        });

        Assert.That(strays, Is.Empty);
    }

    [Test]
    public void NoPublicTypeSharesItsName()
    {
        var namespaceParts = Allowed.Keys.Append("Phasor.Rendering").SelectMany(name => name.Split('.'));
        var framework = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Where(file => !file.Contains(".Native", StringComparison.Ordinal))
            .SelectMany(file => Assembly.Load(Path.GetFileNameWithoutExtension(file)).GetExportedTypes())
            .Where(type => !type.IsNested && ImplicitUsings.Contains(type.Namespace))
            .Select(SimpleName).ToHashSet();
        var ours = PublicTypes.Select(type => (type.Namespace, Name: SimpleName(type))).Distinct().Select(type => type.Name).ToArray();

        Assert.That(framework, Does.Contain("Timer").And.Contain("HttpClient"));
        Assert.That(ours, Is.Unique);
        Assert.That(ours.Intersect(namespaceParts.Concat(framework)), Is.Empty);
    }

    [Test]
    public void OnlyWhatBelongsToTheWholeProcessIsMutableAndStatic()
    {
        // The calls to JavaScript are generated, and keep what they have bound.
        var mutable = Libraries.SelectMany(library => library.GetTypes())
            .Where(type => !type.FullName!.Contains('<', StringComparison.Ordinal)) // The compiler's caches of lambdas.
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => !field.IsInitOnly && !field.IsLiteral)
            .Where(field => field.FieldType.Name != "JSFunctionBinding" && field.DeclaringType!.Name != "__GeneratedInitializer");

        Assert.That(
            mutable.Select(field => $"{field.DeclaringType!.Name}.{field.Name}"),
            Is.EquivalentTo(["SdlVideo.Users", "X11ConnectionWatch.OnLost", "X11ConnectionWatch.PreviousHandler", "CodeEdits.Applied"]));
    }

    [Test]
    public void NoLibraryLetsAnotherSeeItsInternals() => Assert.That(
        Libraries.Where(library => library.IsDefined(typeof(System.Runtime.CompilerServices.InternalsVisibleToAttribute))), Is.Empty);

    /// <summary>The mark comes with the analyzers, whose warnings fail the build.</summary>
    [TestCase("IsTrimmable")]
    [TestCase("IsAotCompatible")]
    public void EveryLibraryIsMarked(string mark) => Assert.That(
        Libraries.Where(library => !library.GetCustomAttributes<AssemblyMetadataAttribute>().Any(a => a.Key == mark && a.Value == "True")),
        Is.Empty);

    private static string SimpleName(Type type) => type.Name.Split('`')[0];
}
