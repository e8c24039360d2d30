using Phasor.Platform;
using TrackBuilder;
using TrackBuilder.Model;

namespace Phasor.Tests;

public sealed class TrackBuilderTests
{
    /// <summary>The game, saying where its window shows two cells, and what is laid after each release.</summary>
    public static Game Probe()
    {
        var game = new Game(BuilderGame.Config with { StorageBackend = new MemoryStorage() });
        game.PostUpdate += time =>
        {
            var from = game.Scale.ToWindow(At(2, 3));
            var to = game.Scale.ToWindow(At(9, 3));
            if (time.Frame == 10)
                Console.WriteLine($"{(int)from.X} {(int)from.Y} {(int)to.X} {(int)to.Y}");
            if (game.Input.MousePointer is { LeftButton.JustUp: true } or { RightButton.JustUp: true })
                Console.WriteLine(
                    string.Join(' ', game.Scenes.Get<EditorScene>().Railway.Laid.Select(square => $"{square.Column},{square.Row}")));
        };
        return game;
    }

    [Test]
    public void RealMouseLaysTrackInARealWindowAndItsRecordingLaysTheSameHeadlessAndInAWindow()
    {
        const string Laid = "2,3 3,3 4,3 5,3 6,3 7,3 8,3 9,3";
        const string Left = "2,3 3,3 4,3 5,3 6,3 7,3 8,3";
        using var display = new VirtualDisplay();
        using var folder = new TempFolder();
        using (var builder = new ChildProcess(Probes.Program, ["tracks", "--record", folder["play.rec"]], display.Environment))
        {
            string window = display.Focus("Phasor Track Builder");
            string[] at = builder.WaitForLine(_ => true).Split(' ');
            string[] MoveTo(int place) => ["mousemove", "--window", window, at[place], at[place + 1]];

            display.Xdotool([.. MoveTo(0), "mousedown", "1", .. MoveTo(2), "mouseup", "1"]);
            Assert.That(builder.WaitForLine(_ => true), Is.EqualTo(Laid));
            display.Xdotool("click", "3");
            Assert.That(builder.WaitForLine(_ => true), Is.EqualTo(Left));
        }

        // The game was killed, so its recording has no end.
        var replayed = ChildProcess.Run(Probes.Program, ["tracks", "--headless", "--renderer", "none", "--replay", folder["play.rec"]]);
        Assert.That((replayed.ExitCode, replayed.Output), Is.EqualTo((0, $"{replayed.Output.Split('\n')[0]}\n{Laid}\n{Left}")));
        Assert.That(replayed.Error, Does.Contain("is cut off after frame"));

        using var shown = new ChildProcess(Probes.Program, ["tracks", "--replay", folder["play.rec"]], display.Environment);
        string[] lines = [.. Enumerable.Range(0, 3).Select(_ => shown.WaitForLine(_ => true))];
        Assert.That(lines[1..], Is.EqualTo([Laid, Left]));
    }

    [Test]
    public void ClicksAndDragsEditAndEachIsOneStepToUndo()
    {
        using var game = Open(out var editor);
        List<int> counts = [];
        Action[] edits =
        [
            () => game.Click(60, 60), () => game.Click(60, 60), () => game.Drag(At(0, 0), At(19, 10)), () => game.Drag(At(0, 0), At(0, 4)),
            () => game.Drag(At(0, 2), At(0, 9), button: PointerButton.Right), () => game.Press(KeyCode.U), () => game.Click(900, 156),
            () => game.Press(KeyCode.R), () => game.Click(900, 700),
        ];

        foreach (var edit in edits)
        {
            edit();
            counts.Add(editor.Railway.Laid.Count);
        }

        Assert.That(string.Join(' ', counts), Is.EqualTo("1 0 30 34 31 34 30 34 34"));
    }

    [Test]
    public void WheelZoomsAboutThePointerAndTheMiddleButtonPans()
    {
        using var game = Open(out var editor);

        game.TurnWheel(220, 340, -5);
        Assert.That((editor.Hovered, editor.Cameras.Main.Zoom > 2), Is.EqualTo(((Square?)new Square(5, 8), true)));
        game.Drag(new(420, 340), new(220, 340), frames: 4, PointerButton.Middle);

        Assert.That((editor.Hovered, editor.Railway.Laid.Count), Is.EqualTo(((Square?)new Square(7, 8), 0)));
    }

    [Test]
    public void DragOntoTheToolbarLaysNothingOutOfSight()
    {
        using var game = Open(out var editor);
        game.TurnWheel(0, 0, -20);

        game.Drag(new(10, 10), new(1030, 10));

        Assert.That(editor.Railway.Laid.Max(square => square.Column), Is.InRange(4, 5));
    }

    [Test]
    public void TrainKeepsItsSpeedTakesEveryBranchAndAllocatesNothing()
    {
        using var game = Open(out var editor);
        game.Drag(At(1, 1), At(9, 1));
        game.Drag(At(5, 1), At(5, 6));
        game.Press(KeyCode.T);
        var coach = editor.Children.OfType<Train>().Single().Children[1];
        var visited = new HashSet<Square>();
        int slowFrames = 0;

        for (int frame = 0; frame < 6000; frame++)
        {
            var before = coach.Position;
            game.Step();
            float speed = Vector2.Distance(before, coach.Position) * 60;
            Assert.That(speed, Is.AtMost(Train.Speed * 1.01f));
            slowFrames += speed < Train.Speed * 0.9f ? 1 : 0;
            visited.Add(BuilderGame.SquareAt(coach.Position));
        }

        Assert.That(slowFrames, Is.InRange(1, 40), "Only a frame in which it turns back should be short.");
        Assert.That(visited, Is.SupersetOf(new Square[] { new(2, 1), new(8, 1), new(5, 5) }).And.SubsetOf(editor.Railway.Laid));
        Assert.That(game.BytesAllocatedIn(600), Is.Zero);
    }

    [Test]
    public void EditingUnderTrainsIsSafe()
    {
        using var game = Open(out var editor);
        var random = new RandomSource(5);

        for (int edit = 0; edit < 1500; edit++)
        {
            editor.History.Set(new(random.Between(0, 5), random.Between(0, 5)), random.Chance(0.7f));
            if (edit % 10 == 0)
                editor.AddTrain();
            game.Step(4);
        }

        Assert.That(editor.Children.OfType<Train>(), Is.Not.Empty);
        game.Press(KeyCode.Delete);
        game.Advance(500);
        Assert.That(editor.Children.OfType<Train>(), Is.Empty);
    }

    [Test]
    public void SavedTrackLoads()
    {
        using var game = Open(out var editor);
        game.Drag(At(1, 1), At(4, 1));

        foreach (var key in (KeyCode[])[KeyCode.S, KeyCode.Delete, KeyCode.L])
            game.Press(key);

        Assert.That(editor.Railway.Laid, Has.Count.EqualTo(4));
    }

    [TestCase(null, "damaged")]
    [TestCase("{", "damaged")]
    [TestCase("[]", "damaged")]
    [TestCase("""{"version":1,"rows":["#"]}""", "damaged")]
    [TestCase("""{"version":2}""", "newer")]
    public void BadFileGivesAMessageAndLeavesTheTrack(string? json, string message)
    {
        using var game = Open(out var editor);
        if (json is null)
            editor.Storage.Backend.Write("track.save", "junk"u8);
        else
            editor.Storage.SetText(TrackStore.Key, json);
        game.Click(60, 60);

        game.Press(KeyCode.L);

        Assert.That(game.Scenes.Get<ToolbarScene>().Message, Does.Contain(message));
        Assert.That(editor.Railway.Laid, Is.EqualTo([new Square(1, 1)]));
    }

    [Test]
    public void LosingTheFocusEndsADrag()
    {
        using var game = Open(out var editor);
        game.Send(PlatformEvent.PointerDown(At(1, 1)));

        game.LoseFocus();
        game.MoveMouse(500, 500);

        Assert.That(editor.Railway.Laid, Has.Count.EqualTo(1));
    }

    private static Vector2 At(int column, int row) => BuilderGame.CenterOf(new(column, row));

    private static TestGame Open(out EditorScene editor)
    {
        var game = new TestGame(BuilderGame.Config);
        editor = game.Scenes.Get<EditorScene>();
        return game;
    }
}
