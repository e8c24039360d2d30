using Phasor.UI;

namespace Phasor.Tests;

public sealed class BugHuntTests
{
    private static readonly HuntOptions Short = new() { Seed = 1, Runs = 50, Duration = 10_000 };

    [Test]
    public void ShrinksACrashToTheStepsThatMatterAndItsRecordingReplaysIt()
    {
        using var folder = new TempFolder();

        var bug = BugHunt.Run(ConfigOf(Vault), Short)!;
        bug.Save(folder["bug.rec"]);

        Assert.That(bug.Steps, Has.Count.EqualTo(2));
        Assert.That(bug.Steps[0].ToString(), Is.EqualTo("Press Q"));
        Assert.That(bug.Steps[1].ToString(), Does.Match(@"^Click Rect\w* ""alarm"" at \(\d+, \d+\)$"));
        using var game = TestGame.Replaying(ConfigOf(Vault), folder["bug.rec"]);
        Assert.That(game.ReplayToEnd, Throws.InvalidOperationException.With.Message.EqualTo("The alarm has no sound."));
    }

    [Test]
    public void GivesTheSameOnAnyNumberOfThreads([Values(2, 3)] int seed)
    {
        var bugs = ((int[])[1, 2, 7]).Select(threads => BugHunt.Run(ConfigOf(Vault), Short with { Seed = seed, Threads = threads })!);

        Assert.That(bugs.Select(bug => (bug.TestCode, bug.Report.Frames, bug.Report.Places)).Distinct(), Has.Exactly(1).Items);
    }

    [Test]
    public void FindsKeysThatAreOnlyRead()
    {
        var config = new GameConfig { Scenes = { new State { Update = (s, _) => FailIf(s.Input.Keyboard[KeyCode.F3].IsDown) } } };

        Assert.That(BugHunt.Run(config, Short with { Runs = 1 })!.Steps.Single().ToString(), Does.Contain("F3"));
    }

    [Test]
    public void FindsKeysBehindAHandlerOfAllKeys([Range(0, 4)] int seed)
    {
        var config = ConfigOf(s =>
        {
            int lives = 3;
            s.Input.Keyboard.KeyDown += e => FailIf(e.Code == KeyCode.H && --lives < 0);
        });

        Assert.That(BugHunt.Run(config, new() { Seed = seed })?.Steps, Has.Count.EqualTo(4));
    }

    [Test]
    public void TheWrittenTestCallsTheConfigsFunction()
    {
        var bug = BugHunt.Run(() => Broken.Config)!;

        Assert.That(bug.TestCode, Does.Contain("var config = Broken.Config;"));
    }

    [Test]
    public void RefusesAGameThatIsNotDeterministicInALaterScene([Range(0, 4)] int seed)
    {
        int frames = 0;
        var later = new State { Create = s => s.Add.Rectangle(Interlocked.Increment(ref frames), 0, 1, 1, Color.White) };
        var config = ConfigOf(s => s.Add.Rectangle(9, 9, 9, 9, Color.White).Click += _ => s.Scenes.Start("later"));
        config.Scenes.Add("later", later);

        Assert.That(() => BugHunt.Run(config, new() { Seed = seed, Duration = 300 }), Throws.TypeOf<TestGameException>());
    }

    [Test]
    public void UsesGamepads()
    {
        var bug = BugHunt.Run(ConfigOf(s => s.Input.Actions.Bind("map", GamepadButton.North).Pressed += _ => FailIf(true)), Short)!;

        Assert.That(bug.Steps.Select(step => step.ToString()), Is.EqualTo(["Plug in a gamepad", "Press the gamepad's North"]));
    }

    [Test]
    public void ResizesAndVariesTheFrameLength()
    {
        var config = new GameConfig
        {
            Scenes = { new State { Update = (s, time) => FailIf(time.Delta > 30 && s.Game.Scale.WindowSize.X > 1000) } },
        };

        string steps = string.Join('\n', BugHunt.Run(config, Short with { Runs = 200 })!.Steps).ToUpperInvariant();

        Assert.That(steps, Does.Contain("RESIZE").And.Contain("FRAMES A SECOND"));
    }

    [Test]
    public void DoesNotBlameTheFrameRateForWhatOnlyTakesTime([Range(0, 5)] int seed)
    {
        var config = ConfigOf(async s => FailIf(await s.Time.Delay(25_000)));

        Assert.That(BugHunt.Run(config, new() { Seed = seed })!.Steps.Single().ToString(), Does.Match(@"^Wait 150\d frames$"));
    }

    [Test]
    public void GoesOnFromScenesThatItHasFound()
    {
        var report = new HuntReport();
        var config = new GameConfig { Scenes = { { "room 0", () => new Room(0) }, { "unused", () => new Room(0) } } };

        var bug = BugHunt.Run(config, new() { Runs = 400, Duration = 1000, Progress = latest => report = latest });

        Assert.That(bug?.Exception.Message, Is.EqualTo("The last room is missing."));
        Assert.That(bug!.Steps.Count(step => step.ToString().Contains("door", StringComparison.Ordinal)), Is.EqualTo(Room.Last));
        Assert.That(report.MissedScenes, Is.EqualTo(["unused"]));
        Assert.That(report.Controls, Has.Some.Contains("door"));
    }

    [Test]
    public void ChecksInvariants()
    {
        var config = ConfigOf(
            s => s.Input.Actions.Bind("buy", KeyCode.B).Pressed += _ => s.Registry.Set("gold", s.Registry.Get("gold", 2) - 1));

        var bug = BugHunt.Run(config, new() { Invariants = { game => game.Game.Registry.Get("gold", 2) >= 0 } })!;

        Assert.That(bug.Steps.Select(step => step.ToString()), Has.Exactly(3).Items.And.All.StartsWith("Press B"));
        Assert.That(bug.Exception.Message, Does.StartWith("This does not hold"));
    }

    [Test]
    public void FindsWhereTheGameIsStuck()
    {
        var config = ConfigOf(s => s.Input.Actions.Bind("pause", KeyCode.P).Pressed += _ => s.Registry.Set("frozen", true));

        var bug = BugHunt.Run(config, new() { StuckWhen = { { game => game.Game.Registry.Get("frozen", false), 1000 } } })!;

        Assert.That(bug.Steps.Select(step => step.ToString()), Is.EqualTo(["Press P", "Wait 58 frames"]));
        Assert.That(bug.TestCode, Does.Contain("""game.NeverStuck(game => game.Game.Registry.Get("frozen", false), 1000);"""));
    }

    [Test]
    public void ReportsAFrameThatNeverEnds()
    {
        var release = new TaskCompletionSource();
        var config = ConfigOf(s => s.Input.Actions.Bind("go", KeyCode.G).Pressed += _ => release.Task.Wait());

        var bug = BugHunt.Run(config, Short with { Runs = 1, FrameTimeout = 4000 })!;
        release.SetResult();

        Assert.That(bug.Exception, Is.InstanceOf<TimeoutException>());

        // How far a hang is shrunk depends on how busy the machine is.
        Assert.That(bug.Steps[^1].ToString(), Does.Match(@"(?i)(press|hold) G\b"));
    }

    [Test]
    public void RefusesAGameThatIsNotDeterministic()
    {
        int games = 0;
        var config = ConfigOf(async s =>
        {
            var ghost = s.Add.Rectangle(0, 0, 8, 8, Color.White).SetName("ghost");
            await s.Time.Delay(105);
            ghost.X = Interlocked.Increment(ref games);
        });

        Assert.That(
            () => BugHunt.Run(config, Short),
            Throws.TypeOf<TestGameException>().With.Message.Match("not deterministic.* first differs in frame 7.*ghost.*X was"));
    }

    [Test]
    public void EscapesNamesAndTypedText()
    {
        var config = new GameConfig { Scenes = { () => new Form() } };

        var bug = BugHunt.Run(config, Short with { Runs = 200 })!;

        Assert.That(bug.TestCode, Does.Match("""game.TypeText\("[^;]*\\\\"""));
        Assert.That(bug.TestCode, Does.Not.Contain("\nEvil").And.Not.Contain("\u2028"));
        Assert.That(Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(bug.TestCode).GetDiagnostics(), Is.Empty);
    }

    [Test]
    public void StartsFromTheEndOfARecording()
    {
        using var folder = new TempFolder();
        var config = ConfigOf(async s =>
        {
            await s.Time.Delay(60_000);
            Vault(s);
        });
        using (var game = TestGame.Recording(config, folder["late.rec"]))
            game.Advance(61_000);

        Assert.That(BugHunt.Run(config, Short with { Runs = 4 }), Is.Null);
        var bug = BugHunt.Run(config, Short with { StartFrom = folder["late.rec"] })!;
        bug.Save(folder["bug.rec"]);

        Assert.That(bug.Steps, Has.Count.EqualTo(2));
        using var replay = TestGame.Replaying(config, folder["bug.rec"]);
        Assert.That(replay.ReplayToEnd, Throws.InvalidOperationException);
    }

    [Test]
    public void EachRunHasAnEmptyStore()
    {
        var saves = new MemoryStorage();
        var config = ConfigOf(s =>
        {
            FailIf(s.Storage.Has("played"));
            s.Storage.SetText("played", "yes");
        });

        Assert.That(BugHunt.Run(config with { StorageBackend = saves }, Short with { Runs = 6, Duration = 100 }), Is.Null);
        Assert.That(saves.List(), Is.Empty);
    }

    [Test]
    public void AGameThatFailsAsItStartsNeedsNoSteps() => Assert.That(BugHunt.Run(ConfigOf(_ => FailIf(true)))!.Steps, Is.Empty);

    private static GameConfig ConfigOf(Action<Scene> create) => new() { Scenes = { new State { Create = create } } };

    private static void FailIf(bool isSo, string message = "It broke.")
    {
        if (isSo)
            throw new InvalidOperationException(message);
    }

    private static void Vault(Scene scene)
    {
        bool isArmed = false;
        scene.Input.Actions.Bind("wave", KeyCode.W);
        scene.Input.Actions.Bind("arm", KeyCode.Q).Pressed += _ => isArmed = true;
        scene.Add.Rectangle(500, 300, 12, 12, Color.White).SetName("alarm").Click += _ => FailIf(isArmed, "The alarm has no sound.");
    }

    /// <summary>One of its four doors leads on, and the others back to the start, so play at random hardly ever gets through.</summary>
    private sealed class Room(int number) : Scene
    {
        public const int Last = 8;

        protected override void Create()
        {
            FailIf(number == Last, "The last room is missing.");
            Add.Text(0, 0, $"Room {(char)('A' + number)}");
            for (int door = 0; door < 4; door++)
            {
                int next = door == number % 4 ? number + 1 : 0;
                Add.Rectangle(100 + 100 * door, 300, 10, 10, Color.White).SetName("door").Click += _ => Scenes.Start(() => new Room(next));
            }
        }
    }

    private static class Broken
    {
        public static GameConfig Config => ConfigOf(_ => FailIf(true));
    }

    private sealed class Form : Scene
    {
        protected override void Create()
        {
            var field = Add.TextField();
            field.Name = "\"*/\nEvil\u2028(";
            field.Changed += e => FailIf(e.Value.Contains('\\', StringComparison.Ordinal), $"Bad name:\nEvil {e.Value}");
            Add.Panel(field).SetAnchor(Anchor.Center);
        }
    }
}
