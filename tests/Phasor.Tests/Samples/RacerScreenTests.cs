using Racer;

namespace Phasor.Tests;

public sealed class RacerScreenTests
{
    /// <summary>A race that is under way, past the title and the countdown.</summary>
    public static TestGame Race(bool autopilot = false, int seed = 1)
    {
        var game = Open(autopilot, seed);
        if (!autopilot)
            game.Press(KeyCode.Enter);
        for (int frame = 0; frame < 200 && !game.Scenes.Get<RaceScene>().IsUnderWay; frame++)
            game.Step();
        return game;
    }

    [Test]
    public void CarWaitsForTheCountdown()
    {
        using var game = Open();
        game.Tap(480, 310);

        game.Hold(KeyCode.Up, 2500);

        Assert.That(game.Scenes.Get<RaceScene>(), Has.Property("Mode").EqualTo(RaceMode.Player).And.Property("Metres").Zero);
    }

    [Test]
    public void PauseStopsTheClock()
    {
        using var game = Race();
        var clock = game.Scenes.Get<RaceScene>().Checkpoints;

        game.Press(KeyCode.Escape);
        game.Advance(5000);
        game.Press(KeyCode.Escape);
        game.Advance(1000);

        Assert.That(clock.SecondsLeft, Is.EqualTo(Checkpoints.StartingSeconds - 1).Within(0.1));
    }

    [Test]
    public void CheckpointsGiveLessAndLessAndNoneOnceTimeIsUp()
    {
        var clock = new Checkpoints(getsHarder: true);
        var bonuses = new List<double>();
        clock.Passed += bonuses.Add;

        foreach (var (metres, seconds) in ((int, int)[])[(399, 10), (400, 5), (800, 20), (1200, 30)])
            clock.Step(metres, seconds);

        Assert.That((string.Join(' ', bonuses), clock.IsOutOfTime), Is.EqualTo(("16 15", true)));
    }

    [Test]
    public void ResultsKeepTheBestAndLeadToAnotherRace()
    {
        using var game = Race();
        IEnumerable<string> Results() => game.FindAll<Text>(text => text.Scene is ResultsScene).Select(text => text.Text);

        game.Hold(KeyCode.Up, 1000);
        game.Advance(23_000);
        int best = BestDistance.Read(game.Game.Storage);
        Assert.That((Results().Contains("A new best!"), best > 10), Is.EqualTo((true, true)));
        game.Press(KeyCode.Enter);
        game.Advance(27_000);

        Assert.That(Results(), Has.Some.StartsWith("Your best is"));
        Assert.That(BestDistance.Read(game.Game.Storage), Is.EqualTo(best));
    }

    [Test]
    public void GamepadAndFingersDrive([Values] bool byTouch)
    {
        using var game = Race();
        var car = game.Scenes.Get<RaceScene>().Car;
        float heading = car.Heading;

        if (byTouch)
        {
            game.Tap(480, 200);
            game.TouchDown(724, 464);
            game.TouchDown(200, 464, finger: 1);
        }
        else
        {
            game.ConnectGamepad();
            game.MoveAxis(GamepadAxis.RightTrigger, 1);
            game.MoveAxis(GamepadAxis.LeftX, 1);
        }

        game.Advance(700);
        Assert.That(car.Heading - heading, Is.GreaterThan(0.5));
    }

    [Test]
    public void AKeyThatIsReboundInTheOptionsDrivesInTheNextRun()
    {
        var storage = new MemoryStorage();
        using (var first = Open(saves: storage))
        {
            first.Click(first.GetText("Options"));
            first.Step();
            first.Click(first.GetText("Controls"));
            first.Click(first.GetText("Up"));
            first.Press(KeyCode.G);
            first.Press(KeyCode.Escape);
        }

        using var game = Open(saves: storage);
        game.Press(KeyCode.Enter);
        game.Hold(KeyCode.Up, 3500);
        Assert.That(game.Scenes.Get<RaceScene>().Metres, Is.Zero);
        game.Hold(KeyCode.G, 1000);

        Assert.That(game.Scenes.Get<RaceScene>().Metres, Is.GreaterThan(3));
    }

    [Test]
    public void HittingATreeShakesTheCameraAndTheGamepad()
    {
        using var game = Race();
        var race = game.Scenes.Get<RaceScene>();
        var trees = race.Children.Where(child => child is { Visible: true, Depth: > Depths.Treetops }).ToList();
        bool HasRunUp(GameObject tree) =>
            trees.All(other => other == tree || Vector2.Distance(other.Position, tree.Position + new Vector2(0, 90)) > 110);
        var tree = trees.Where(HasRunUp).MinBy(child => Vector2.Distance(child.Position, race.Car.Position))!;
        game.ConnectGamepad();
        race.Car.Place(tree.Position + new Vector2(0, 120), -Angles.QuarterTurn);
        game.KeyDown(KeyCode.Up);

        for (int frame = 0; frame < 120 && game.Rumbles.Count == 0; frame++)
            game.Step();

        Assert.That((race.Cameras.Main.Effects.Shake.IsRunning, game.Rumbles.Count, race.Car.Velocity.Y > 0), Is.EqualTo((true, 1, true)));
    }

    private static TestGame Open(bool autopilot = false, int seed = 1, MemoryStorage? saves = null) => new(RacerGame.Config(autopilot) with
    {
        Seed = seed,
        Assets = new FileSource(Repo.PathTo("samples/Racer")),
        StorageBackend = saves ?? new(),
    });
}
