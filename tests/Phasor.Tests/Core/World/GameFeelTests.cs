using Phasor.Physics;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Parallelizable]
public sealed class GameFeelTests
{
    [Test]
    public void AHitStopTakesItsTimeOutOfTheSceneAtAnyFrameRate([Values(4, 25, 50)] int frame)
    {
        using var game = Games.With();
        double start = game.Scene.Time.Now;
        var stop = game.Scene.HitStop(70);
        var slow = game.Scene.HitStop(110, timeScale: 0.5);
        var real = game.Scene.Time.Delay(90, ignoreTimeScale: true);
        var scaled = game.Scene.Time.Delay(90);

        Run(game, 100, frame);
        Assert.That(
            (stop.Outcome, slow.Outcome, real.Outcome, scaled.Outcome), Is.EqualTo(((bool?, bool?, bool?, bool?))(true, null, true, null)));
        Run(game, 100, frame);

        Assert.That(game.Scene.Time.Now - start, Is.EqualTo(200 - 70 - 20).Within(1e-9));
    }

    [Test]
    public void APressInAHitStopReachesTheNextFixedStepAndAShutdownEndsIt()
    {
        using var game = Games.With();
        int jumps = 0;
        game.Scene.Events.FixedUpdate += _ => jumps += game.Scene.Input.Keyboard[KeyCode.Space].JustDown ? 1 : 0;
        game.Scene.HitStop(100);
        game.Press(KeyCode.Space);
        Assert.That(jumps, Is.Zero);
        game.Advance(200);
        Assert.That(jumps, Is.EqualTo(1));

        var cut = game.Scene.HitStop(100);
        game.Scene.Scenes.Restart();
        game.Step(2);

        Assert.That(cut.Outcome, Is.False);
    }

    [Test]
    public void ShakesAddUpDieAwayAndCanGoOnInAHitStop()
    {
        static float[] Jolts(int blows)
        {
            using var game = Games.With(config: new() { Seed = 1 });
            var camera = game.Scene.Cameras.Main;
            camera.Effects.Shake.IgnoreTimeScale = true;
            game.Scene.HitStop(1000);
            var shake = camera.AddShake(0.01f, 500);
            for (int i = 1; i < blows; i++)
                camera.AddShake(0.01f, 500);
            float Next()
            {
                game.Step();
                return shake.Offset.X / camera.Width;
            }

            float[] jolts = [.. Enumerable.Range(0, 30).Select(_ => Next())];
            Assert.That(shake.Outcome, Is.True);
            return jolts;
        }

        float[] one = Jolts(1);

        Assert.That(
            one.Select((jolt, i) => Math.Abs(jolt) / (0.01f * MathF.Pow(1 - (i + 1) / 30f, 2))).SkipLast(1).Max(), Is.InRange(0.8, 1.001));
        Assert.That(Jolts(3), Is.EqualTo(one.Select(jolt => 3 * jolt)).Within(1e-6));
        Assert.That(Jolts(500).Max(Math.Abs), Is.InRange(0.08, 0.1));
    }

    [Test]
    public void ACameraLooksAheadByItsTargetsSpeed([Values(5, 20)] int frame)
    {
        using var game = Games.With();
        var hero = game.Scene.Add.Zone(0, 0, 1, 1);
        var camera = game.Scene.Cameras.Main.StartFollow(hero);
        camera.LookAhead = new(400, 0);
        game.Scene.Events.Update += time => hero.Position += new Vector2(200) * time.DeltaSeconds;

        Run(game, 4000, frame);

        Assert.That(Vector2.Distance(camera.MidPoint - hero.Position, new(80, 0)), Is.LessThan(0.1));
    }

    [Test]
    public void ACameraKeepsSeveralInView()
    {
        using var game = Games.With(config: new() { Width = 400, Height = 300 });
        List<GameObject> players = [game.Scene.Add.Zone(0, 0, 1, 1), game.Scene.Add.Zone(700, 100, 1, 1)];
        var camera = game.Scene.Cameras.Main.StartFollowAll(players, zoom: (0.25f, 2), padding: 50);
        Assert.That((camera.Zoom, camera.MidPoint), Is.EqualTo((0.5f, new Vector2(350, 50))));

        players[0].Destroy();
        game.Step();
        Assert.That((camera.Zoom, camera.MidPoint), Is.EqualTo((2f, new Vector2(700, 100))));
        players.Clear();

        Assert.That((game.BytesAllocatedIn(3), camera.MidPoint), Is.EqualTo((0L, new Vector2(700, 100))));
    }

    [Test]
    public void KeysMoveACameraAlikeAtAnyFrameRate([Values(4, 50)] int frame, [Values] bool isSmoothed)
    {
        using var game = Games.With();
        var camera = game.Scene.Cameras.Main;
        var keys = game.Scene.Input.Keyboard.CreateCursorKeys();
        CameraKeyControl control = isSmoothed ? new SmoothedKeyControl(camera, keys) : new FixedKeyControl(camera, keys);
        control.ZoomIn = keys.Right;
        game.Scene.Events.Update += control.Update;

        game.Send(Platform.PlatformEvent.KeyDown(KeyCode.Right));
        Run(game, 1000, frame);
        game.Send(Platform.PlatformEvent.KeyUp(KeyCode.Right));
        Run(game, 1000, frame);

        Assert.That(camera.ScrollX, Is.EqualTo(isSmoothed ? 800 - 800 * 800 / 6000.0 + 800 * 800 / 4000.0 : 500).Within(0.05));
        Assert.That(camera.Zoom, Is.EqualTo(1.6).Within(0.001));
    }

    [Test]
    public void ASlideGoesStraightAndStopsAtAMapsEdge()
    {
        using var game = Games.With();
        var map = game.Scene.Add.Tilemap(MapData.Blank(100, 80, 16, 16)).SetWorldBounds();
        var body = game.Scene.Physics.AddBody(game.Scene.Add.Zone(100, 100, 10, 10)).SetVelocity(400, 300);
        body.LinearDrag = 500;

        game.Advance(1500);

        var way = body.Center - new Vector2(100);
        Assert.That((float[])[way.Y / way.X, way.Length() / 250, body.Speed], Is.EqualTo([0.75, 1, 0]).Within(0.02));
        Assert.That((game.Scene.Physics.Bounds, game.Scene.Cameras.Main.Bounds), Is.EqualTo((map.Bounds, (Rectangle?)map.Bounds)));
    }

    private static void Run(TestGame game, int duration, int frame)
    {
        game.FrameRate = 1000.0 / frame;
        game.Step(duration / frame);
    }
}
