namespace Phasor.Tests;

/// <summary>Builds and publishes a small program with the package's targets. The scripts in .ci/packaged do so from the packages.</summary>
[Parallelizable]
public sealed class PublishingTests
{
    private static readonly string[] Assets = ["assets/level.json", "assets/any.kind", "jet.png", "art/hero.png", "waves.json", "map.csv"];
    private static readonly string[] Others = ["secrets.json", "notes.txt", "tools/keys.xml", "level.dat", "assets/.env", "assets/wip.png"];

    [Test]
    public void OnlyAssetsArePublishedAndABuildWarnsOfTheRest()
    {
        using var folder = new TempFolder();
        foreach (string file in Assets.Concat(Others))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder[file])!);
            File.WriteAllText(folder[file], "");
        }

        File.WriteAllText(folder["Program.cs"], """
            foreach (string path in args)
                new Phasor.FileSource().Open(path)?.Dispose();
            """);
        File.WriteAllText(folder["Game.csproj"], $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <UseAppHost>false</UseAppHost>
                <PhasorAssets>waves.json</PhasorAssets>
                <PhasorAssetExcludes>assets/wip.*</PhasorAssetExcludes>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(Game).Assembly.Location}" />
                <None Update="map.csv" CopyToOutputDirectory="PreserveNewest" />
              </ItemGroup>
              <Import Project="{Repo.PathTo("src/Phasor/buildTransitive/Phasor.targets")}" />
              <!-- The tool that writes them is only in the package. -->
              <Target Name="_PhasorWriteNotices" />
            </Project>
            """);

        var published = ChildProcess.Run(ChildProcess.Dotnet, ["publish", "-o", "out", "--disable-build-servers"], folder: folder.Root);
        var played = ChildProcess.Run(folder["bin/Release/net10.0/Game.dll"], [.. Assets, .. Others, .. Others], folder: folder.Root);

        Assert.That(published.ExitCode, Is.Zero, published.Output);
        var shipped = Directory.GetFiles(folder["out"], "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder["out"], file).Replace('\\', '/'))
            .Where(file => Path.GetExtension(file) is not (".dll" or ".pdb") && !file.StartsWith("Phasor.", StringComparison.Ordinal));
        Assert.That(shipped, Is.EquivalentTo([.. Assets, "Game.deps.json", "Game.runtimeconfig.json"]));
        Assert.That(played.Error.Split('\n').Select(warning => warning.Split('"')[1]), Is.EqualTo(Others));
    }
}
