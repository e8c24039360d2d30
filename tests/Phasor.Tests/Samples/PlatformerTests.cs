using Phasor.Physics;
using Phasor.Platform;
using Platformer;

namespace Phasor.Tests;

public sealed class PlatformerTests
{
    private const float Tile = 48;

    // Places in the meadow, in tiles: flat ground, the top of a plank, and the last ground before the first pit.
    private static readonly Vector2 Flat = new(2.5f, 11), Plank = new(12.5f, 6), Ledge = new(24.5f, 10);

    private TestGame _game = null!;

    private LevelScene Level => _game.Scenes.Get<LevelScene>();

    private Body Fox => Level.Hero.Body;

    [TearDown]
    public void Stop() => _game?.Dispose();

    [Test]
    public void KeysPlayItFromTheTitleToTheEndingAndBack()
    {
        Start(null);
        _game.Press(KeyCode.Enter);
        var titles = new List<string>();
        var held = new HashSet<KeyCode>();
        void Set(KeyCode key, bool isDown)
        {
            if (isDown ? held.Add(key) : held.Remove(key))
                _game.Send(isDown ? PlatformEvent.KeyDown(key) : PlatformEvent.KeyUp(key));
        }

        // The autopilot is only asked which keys to press. The game itself hears nothing but the keyboard.
        while (titles.Count < 3 && _game.Scenes.Find<LevelScene>() is { } level)
        {
            var adviser = new Autopilot(level.Stage, level.Hero);
            titles.Add(level.Stage.Title);
            for (int frame = 0; frame < 3000 && _game.Scenes.Find<LevelScene>() == level; frame++, _game.Step())
            {
                var advice = level.IsWon ? default : adviser.Decide();
                Set(KeyCode.Right, advice.Move > 0);
                Set(KeyCode.Left, advice.Move < 0);
                Set(KeyCode.Space, advice.Jump);
                Set(KeyCode.Down, advice.Drop);
            }

            Assert.That((level.IsWon, level.Hearts), Is.EqualTo((true, LevelScene.MostHearts)), titles[^1]);
        }

        Assert.That(titles, Is.EqualTo(["Clover Meadow", "Ember Cave"]));
        Assert.That(_game.Scenes.Get<EndingScene>().Journey.Coins, Is.GreaterThan(15));
        Assert.That(_game.SoundsPlayed, Is.SupersetOf(["meadow", "cave", "jump", "land", "coin", "stomp", "spring", "win"]));
        _game.Press(KeyCode.Space);
        Assert.That(_game.Scene, Is.TypeOf<TitleScene>());
    }

    [Test]
    public void HeadlessAutopilotExitsAfterTheEnding()
    {
        var result = ChildProcess.Run(Repo.Program("Platformer"), ["--autopilot", "--headless", "--renderer", "none"]);

        Assert.That((result.ExitCode, result.Error), Is.EqualTo((0, "")));
    }

    [Test]
    public void HeldJumpClearsThreeTilesAndATapLessThanOne()
    {
        StartAt(Flat);
        float HeightOfJump(int framesHeld)
        {
            float highest = Flat.Y * Tile;
            _game.KeyDown(KeyCode.Space);
            for (int frame = 1; frame < 70; frame++, _game.Step())
            {
                if (frame == framesHeld)
                    _game.Send(PlatformEvent.KeyUp(KeyCode.Space));
                highest = MathF.Min(highest, Fox.Bounds.Bottom);
            }

            return Flat.Y - highest / Tile;
        }

        Assert.That(HeightOfJump(framesHeld: 2), Is.InRange(0.5, 1));
        Assert.That(HeightOfJump(framesHeld: 40), Is.InRange(3, 3.5));
    }

    [TestCase(3, true)]
    [TestCase(9, false)]
    public void JumpWorksOnlyJustAfterALedge(int framesLate, bool jumps)
    {
        StartAt(Ledge);
        _game.KeyDown(KeyCode.Right);
        StepUntil(() => !Fox.OnFloor);

        _game.Step(framesLate);
        _game.KeyDown(KeyCode.Space);

        Assert.That(Fox.VelocityY < 0, Is.EqualTo(jumps));
    }

    [TestCase(30, true)]
    [TestCase(170, false)]
    public void JumpIsRememberedOnlyJustBeforeLanding(float height, bool jumps)
    {
        StartAt(Flat);
        Fox.Reset(Flat.X * Tile, Flat.Y * Tile - 200);
        StepUntil(() => Fox.Bounds.Bottom > Flat.Y * Tile - height);

        _game.KeyDown(KeyCode.Space);
        StepUntil(() => Fox.OnFloor);
        _game.Step();

        Assert.That(Fox.VelocityY < 0, Is.EqualTo(jumps));
    }

    [Test]
    public void DownDropsThroughAPlankButNotTheGround()
    {
        StartAt(Plank);
        Assert.That((Fox.OnFloor, Fox.Bounds.Bottom), Is.EqualTo((true, Plank.Y * Tile)));

        _game.Hold(KeyCode.Down, 1000);

        Assert.That((Fox.OnFloor, Fox.Bounds.Bottom), Is.EqualTo((true, 9 * Tile)));
    }

    [Test]
    public void LandingOnABeetleSquashesItAndBounces()
    {
        StartAt(Flat);
        var beetle = Level.Stage.Enemies.First();
        Fox.Reset(beetle.Body.Center.X + 10, beetle.Body.Bounds.Top - 40);

        StepUntil(() => !beetle.Body.Enabled);
        Assert.That(Fox.VelocityY, Is.EqualTo(-Hero.StompSpeed));
        _game.Advance(500);

        Assert.That((beetle.IsDestroyed, Level.Hearts), Is.EqualTo((true, 3)));
    }

    [TestCase(20.5f, 10, TestName = "BeetleCostsAHeart")]
    [TestCase(26.5f, 12, TestName = "PitCostsAHeart")]
    [TestCase(100.5f, 9, TestName = "SpikesCostAHeart")]
    public void DangerCostsAHeartAndSendsTheHeroBackToTheLastFlag(float x, float y)
    {
        StartAt(new(43.5f, 5));
        Fox.Reset(x * Tile, y * Tile);

        StepUntil(() => Level.Hero.IsHurt);
        _game.Advance(1500);

        Assert.That((Level.Hearts, Level.Hero.IsHurt, Fox.OnFloor), Is.EqualTo((2, false, true)));
        Assert.That(Level.Hero.Position, Near.To(43.5f * Tile, 5 * Tile));
    }

    [Test]
    public void LosingTheLastHeartStartsTheLevelAgain()
    {
        StartAt(new(5.5f, 10));
        var first = Level;
        for (int i = 0; i < LevelScene.MostHearts; i++, _game.Advance(2000))
            Fox.Reset(26.5f * Tile, 14 * Tile);

        Assert.That((first.Hearts, first.Coins), Is.EqualTo((0, 1)));
        Assert.That((Level.Hearts, Level.Coins), Is.EqualTo((3, 0)));
        Assert.That(_game.Scenes.GetStatus<HudScene>(), Is.EqualTo(SceneStatus.Running));
    }

    [Test]
    public void GamepadStartsRunsJumpsAndPauses()
    {
        Start(null);
        _game.ConnectGamepad();
        _game.Press(GamepadButton.South);
        _game.Step(5);

        _game.MoveAxis(GamepadAxis.LeftX, 1);
        _game.Step(10);
        _game.Press(GamepadButton.South);
        Assert.That((Fox.VelocityX, Fox.VelocityY < 0), Is.EqualTo((Hero.RunSpeed, true)));

        _game.Press(GamepadButton.Start);
        var pausedAt = Fox.Position;
        _game.Step(10);
        Assert.That(Fox.Position, Is.EqualTo(pausedAt));
        _game.Press(GamepadButton.Start);
        _game.MoveAxis(GamepadAxis.LeftX, 1);
        Assert.That(Fox.Position, Is.Not.EqualTo(pausedAt));
    }

    [Test]
    public void RunningAndJumpingAllocateNothing([Values(0, 1)] int level)
    {
        Start(new() { Level = level });
        void Frolic()
        {
            foreach (var key in (ReadOnlySpan<KeyCode>)[KeyCode.Right, KeyCode.Space, KeyCode.Left, KeyCode.Space])
                _game.Hold(key, key == KeyCode.Space ? 1000 : 300);
        }

        for (int i = 0; i < 4; i++)
            Frolic();

        Assert.That(Allocation.Of(Frolic), Is.Zero);
    }

    private void Start(Journey? journey) =>
        _game = new(PlatformerGame.Config(journey) with { Assets = new FileSource(Repo.PathTo("samples/Platformer")) });

    private void StartAt(Vector2 tiles)
    {
        Start(new());
        Fox.Reset(tiles.X * Tile, tiles.Y * Tile);
        _game.Step(5);
    }

    private void StepUntil(Func<bool> isDone)
    {
        for (int frame = 0; frame < 300 && !isDone(); frame++)
            _game.Step();
        Assert.That(isDone(), "It never happened.");
    }
}
