using System.Text.Json.Nodes;

namespace Phasor.Tests;

/// <summary>Which folder a game's saves go to. Each game is this program, with the settings that its build would give it.</summary>
[Parallelizable]
public sealed class SaveFolderTests
{
    private TempFolder _folder = null!;

    /// <summary>Prints the best score, and saves another.</summary>
    public static int SwapBest(string best)
    {
        using var game = new Game(new GameConfig());
        Console.WriteLine(game.Storage.GetText("best") ?? "none");
        game.Storage.SetText("best", best);
        return 0;
    }

    [SetUp]
    public void MakeFolder()
    {
        _folder = new();
        Needs.Linux();
    }

    [TearDown]
    public void DeleteFolder() => _folder.Dispose();

    [Test]
    public void GamesOfOneNameHaveTheirOwnSaves()
    {
        string[] seen =
        [
            Play("1", source: "a"), Play("2", source: "b"), Play("3", id: "Mine"), Play("4"),
            Play("5", source: "a"), Play("6", source: "b"), Play("7", id: "Mine", source: "b"), Play("8"),
        ];

        Assert.That(seen, Is.EqualTo(["none", "none", "none", "none", "1", "2", "3", "4"]));
    }

    [TestCase(null, "a")]
    [TestCase("Mine", null)]
    [TestCase("Mine", "a")]
    public void SavesOfTheFirstReleaseAreCopiedOnce(string? id, string? source)
    {
        AddOldSaves();
        File.WriteAllText(_folder["data/Phasor.Tests/theirs.db"], "");

        Assert.That((Play("1", id, source), Play("2"), Play("3", id, source)), Is.EqualTo(("1200", "1200", "1")));

        string own = Directory.GetDirectories(_folder["data"]).Single(folder => folder != _folder["data/Phasor.Tests"]);
        using var game = new Game(new GameConfig { StorageBackend = new FolderStorage(own) });
        Assert.That(game.Storage.Keys, Is.EqualTo(["Player Name", "best", "hero"]));
        Assert.That((game.Storage.GetText("Player Name"), File.Exists($"{own}/theirs.db")), Is.EqualTo(("Zoë", false)));
    }

    [Test]
    public void GameThatGetsAnIdKeepsItsSavesAndANewGameTakesNone()
    {
        AddOldSaves();
        Play("1", source: "a");

        Assert.That((Play("2", id: "Mine", source: "a"), Play("3", id: "New", copiesOldSaves: false)), Is.EqualTo(("1", "none")));
    }

    private void AddOldSaves()
    {
        Directory.CreateDirectory(_folder["data/Phasor.Tests"]);
        foreach (string file in Directory.GetFiles(SaveVersionTests.OldFiles, "*.save"))
            File.Copy(file, _folder[$"data/Phasor.Tests/{Path.GetFileName(file)}"]);
    }

    private string Play(string best, string? id = null, string? source = null, bool copiesOldSaves = true)
    {
        var config = JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(Probes.Program, "runtimeconfig.json")))!;
        var settings = config["runtimeOptions"]!["configProperties"]!;
        settings["Phasor.CopyOldSaves"] = copiesOldSaves;
        if (id is not null)
            settings["Phasor.GameId"] = id;
        if (source is not null)
        {
            Directory.CreateDirectory(_folder[source]);
            File.WriteAllText(_folder[$"{source}/game.cs"], "");
            settings["EntryPointFilePath"] = _folder[$"{source}/game.cs"];
        }

        File.WriteAllText(_folder["game.json"], config.ToJsonString());
        var result = ChildProcess.Run(
            ChildProcess.Dotnet,
            ["exec", "--runtimeconfig", _folder["game.json"], Probes.Program, "swap-best", best],
            new() { ["XDG_DATA_HOME"] = _folder["data"] });
        Assert.That(result.Error, Is.Empty);
        return result.Output;
    }
}
