using Phasor.Platform;
using Phasor.RigidBodies;
using Phasor.Tilemaps;
using Phasor.UI;
using Quest;

namespace Phasor.Tests;

public sealed class QuestPlayTests : QuestTest
{
    [Test]
    public void AGamepadPlaysItFromTheTitleToTheEnd()
    {
        Start();
        Game.ConnectGamepad();
        var adviser = new Autopilot();
        List<string> goals = [];

        // The autopilot is only asked what to do. The game itself hears nothing but the gamepad.
        while (Game.Scenes.Find<EndingScene>() is not { IsTold: true } && Game.Game.Time.Frame < 30_000)
        {
            var (move, press) = adviser.Decide(Game.Game);
            move = move == Vector2.Zero ? move : move.Direction * (0.3f + 0.7f * move.Length());
            Game.Send(PlatformEvent.Gamepad(0, GamepadAxis.LeftX, move.X));
            Game.Send(PlatformEvent.Gamepad(0, GamepadAxis.LeftY, move.Y));
            if (ButtonFor(press) is { } button)
            {
                Game.Send(PlatformEvent.Gamepad(0, button, true));
                Game.Send(PlatformEvent.Gamepad(0, button, false));
            }

            Game.Step();
            if (Game.Scenes.Find<WorldScene>() is { } world)
                goals.Add(Hud.GoalOf(world.Progress));
        }

        Assert.That(goals.Distinct().Select(goal => goal[5..]), Is.SupersetOf(["elder", "key", "door", "gate", "boss", "amulet"]));
        Assert.That(Game.Scenes.Get<EndingScene>().Progress.Victories, Is.GreaterThan(15));
        Assert.That(Game.SoundsPlayed, Is.SupersetOf([.. Quest.Assets.Sounds, "village", "forest", "dungeon", "boss"]));
    }

    [Test]
    public void HeadlessAutopilotPrintsTheEndAndExits()
    {
        var result = ChildProcess.Run(Repo.Program("Quest"), ["--autopilot", "--headless", "--renderer", "none"]);

        Assert.That((result.ExitCode, result.Output.Trim(), result.Error), Is.EqualTo((0, "The end", "")));
    }

    [Test]
    public void OnlyTheRoofOverTheHeroHides()
    {
        StartIn("Village", "home");
        var roofs = World.Stage.Map.GetLayer("Roofs");
        int CountHidden() => roofs.FilterTiles(tile => tile.Index >= 0 && tile.Alpha == 0).Count;
        Assert.That(CountHidden(), Is.Zero);

        StandBefore(World.Usables.OfType<Chest>().Single());
        Game.Advance(300);

        Assert.That(roofs.GetTileAtWorld(World.Hero.Position)!.Value.Alpha, Is.Zero);
        Assert.That(CountHidden(), Is.LessThan(roofs.FilterTiles(tile => tile.Index >= 0).Count / 2));
    }

    [Test]
    public void TheSmithSellsWhatIsChosen([Values] bool usesLetters)
    {
        var progress = StartIn("Village", "home", Item.Sword);
        progress.Coins = 30;
        World.Talk("smith", Conversations.Smith);
        Game.Step(3);

        Press(KeyCode.E, usesLetters ? KeyCode.S : KeyCode.Down, usesLetters ? KeyCode.E : KeyCode.Enter, KeyCode.E, KeyCode.E);

        Assert.That((progress.Coins, progress.Done.Contains(Deeds.Sharpened)), Is.EqualTo((5, true)));
        Assert.That(Game.Scenes.Find<Conversation>(), Is.Null);
    }

    [Test]
    public void EnemiesThatSeeAnIdleHeroFellHimAndHeGetsUpPoorer()
    {
        var progress = StartIn("Forest", "village", Item.Sword);
        progress.Coins = 10;
        progress.Health = 3;
        var fallenIn = World;
        Assert.That(World.Foes.OfType<Enemy>().Count(enemy => enemy.IsAlert), Is.Zero);
        World.Hero.Body.Position = World.Foes.First().Position + new Vector2(14, 0);

        Game.RunUntil(() => Game.FindAll<Button>(button => button.Text == "Get up").Count > 0);
        Press(KeyCode.Enter);
        Game.RunUntil(() => World != fallenIn);

        Assert.That((progress.Health, progress.Coins), Is.EqualTo((progress.MaxHealth, 5)));
    }

    [Test]
    public void TheGateHoldsUntilBothPlatesHaveACrate()
    {
        StartIn("Dungeon", "forest", Item.Sword);
        World.Foes.Clear(destroy: true);
        var gate = (RevoluteJoint)World.RigidBodies.World.Joints.Single();
        var crates = World.Puzzle.Crates;
        crates[0].Knock(Vector2.UnitY);
        Game.Advance(300);
        Assert.That(crates[0].Rotation, Is.Not.InRange(-0.2f, 0.2f));

        crates[0].RigidBody.Position = World.Puzzle.FindFreePlate(crates[0].Position)!.Position;
        World.Hero.Body.Position = gate.Second.Position + new Vector2(12, 14);
        Game.Hold(KeyCode.W, 1500);
        Assert.That(World.Hero.Y, Is.GreaterThan(gate.Second.Position.Y));

        crates[1].RigidBody.Position = World.Puzzle.FindFreePlate(crates[1].Position)!.Position;
        Game.Advance(3000);
        Assert.That(gate.Rotation, Is.LessThan(-1.3f));
    }

    [Test]
    public void WalkingAndSwingingAllocateNothing([Values("Village home", "Forest village", "Dungeon forest")] string entrance)
    {
        StartIn(entrance.Split(' ')[0], entrance.Split(' ')[1], Item.Sword);
        void Pace()
        {
            foreach (var key in (ReadOnlySpan<KeyCode>)[KeyCode.D, KeyCode.Space, KeyCode.A, KeyCode.Space])
                Game.Hold(key, 250);
        }

        for (int i = 0; i < 10; i++)
            Pace();

        Assert.That(Allocation.Of(Pace), Is.Zero);
    }

    [Test]
    public void AShortHuntFindsNothing() =>
        Assert.That(BugHunt.Run(() => Config, new() { Runs = 4, Duration = 10_000, FrameTimeout = 60_000 }), Is.Null);

    private static GamepadButton? ButtonFor(string? action) => action switch
    {
        null => null,
        Controls.Attack => GamepadButton.West,
        Controls.Drink => GamepadButton.East,
        UIActions.Next => GamepadButton.DpadDown,
        _ => GamepadButton.South,
    };
}
