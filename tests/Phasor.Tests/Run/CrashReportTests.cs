namespace Phasor.Tests;

/// <summary>What a player is left with when a published game fails.</summary>
public sealed class CrashReportTests
{
    private static readonly string[] Unattended = ["--renderer", "none", "--frames", "600"];

    public static int Probe(string how, string folder, string[] flags)
    {
        AppContext.SetSwitch("Phasor.CrashReports", true);
        void Fail(Scene scene)
        {
            if (how == "key")
                scene.Add.Image(0, 0, "hreo");
            else if (how == "thread")
                new Thread(() => throw new InvalidOperationException("the worker's bug")).Start();
            else
                throw new InvalidOperationException($"the game's bug, roll {scene.Game.Random.Between(0, int.MaxValue)}");
        }

        var game = new Game(new GameConfig
        {
            Title = "Crasher",
            StorageBackend = new FolderStorage(folder),
            CrashRecordingBytes = how == "long" ? 4096 : 1 << 20,
            Scenes =
            {
                new State
                {
                    Create = scene => scene.Storage.GetText("diary"),
                    Update = (scene, time) => (time.Frame == 5 ? Fail : (Action<Scene>?)null)?.Invoke(scene),
                    Shutdown = _ => Console.WriteLine("shut down"),
                },
            },
        });
        try
        {
            return game.Run(flags);
        }
        catch (InvalidOperationException) when (how == "caught")
        {
            return 7;
        }
    }

    [TestCase("bug", "InvalidOperationException: the game's bug")]
    [TestCase("key", "AssetException: No texture \"hreo\"")]
    [TestCase("thread", "InvalidOperationException: the worker's bug")]
    public void AnErrorLeavesALogWithTheStackAndTheVersions(string how, string cause)
    {
        using var folder = new TempFolder();

        var result = Run(how, folder, Unattended);

        string log = Directory.GetFiles(folder["crashes"], "*.txt").Single();
        Assert.That((result.ExitCode, result.Output), Is.EqualTo((1, "shut down")));
        Assert.That(result.Error, Does.Contain(log).And.Contain("CrashReportTests.cs:line"));
        Assert.That(File.ReadAllText(log), Does.Contain(cause).And.Contain("CrashReportTests.cs:line").And.Match(@"Phasor: +0\.\d"));
    }

    [Test]
    public void ItsRecordingReplaysToTheSameErrorAndOnlyTenAreKept()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["crashes"]);
        for (int i = 0; i < 12; i++)
        {
            File.WriteAllText(folder[$"crashes/crash-{i}.txt"], "");
            File.SetLastWriteTimeUtc(folder[$"crashes/crash-{i}.txt"], new(2020, 1, 1 + i));
        }

        string first = Run("bug", folder, Unattended).Error.Split('\n')[0];
        var replay = Run("bug", folder, ["--renderer", "none", "--replay", Directory.GetFiles(folder["crashes"], "*.rec").Single()]);

        Assert.That(replay.Error, Does.StartWith(first).And.Contain("roll"));
        Assert.That(Directory.GetFiles(folder["crashes"], "*.txt"), Has.Length.EqualTo(10).And.None.EndsWith("crash-2.txt"));
    }

    [Test]
    public void ARecordingStopsAtItsSizeAndTheLogSaysSo()
    {
        using var folder = new TempFolder();
        using (var writer = new Game(new GameConfig { StorageBackend = new FolderStorage(folder.Root) }))
            writer.Storage.SetText("diary", new string('a', 5000));

        Run("long", folder, Unattended);

        Assert.That(new DirectoryInfo(folder["crashes"]).GetFiles("*.rec").Single().Length, Is.InRange(50, 4096));
        Assert.That(File.ReadAllText(Directory.GetFiles(folder["crashes"], "*.txt").Single()), Does.Contain("ends before the error"));
    }

    [Test]
    public void AnErrorThatTheProgramCatchesIsItsOwnAffair()
    {
        using var folder = new TempFolder();

        Assert.That(Run("caught", folder, Unattended).ExitCode, Is.EqualTo(7));
        Assert.That(folder["crashes"], Does.Not.Exist);
    }

    [Test]
    public void ThePlayerSeesABoxAndTheLogNamesTheDriver()
    {
        using var display = new VirtualDisplay();
        using var folder = new TempFolder();
        using var game = new ChildProcess(Probes.Program, ["report", "bug", folder.Root], display.Environment);
        Assert.That(() => Directory.Exists(folder["crashes"]), Is.True.After(120).Seconds.PollEvery(50).MilliSeconds);

        display.ConfirmBox("Crasher");

        Assert.That(game.Finish().ExitCode, Is.EqualTo(1));
        Assert.That(File.ReadAllText(Directory.GetFiles(folder["crashes"], "*.txt").Single()), Does.Match("Graphics: .*OpenGL [34]"));
    }

    private static ProcessResult Run(string how, TempFolder folder, string[] flags) =>
        ChildProcess.Run(Probes.Program, ["report", how, folder.Root, .. flags]);
}
