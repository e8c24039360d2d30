namespace Phasor.Tests;

[Category("Quick")]
public sealed class SceneTweenTests
{
    [Test]
    public void FormsOfTheDesignRun()
    {
        using var game = new TestGame(new GameConfig { Scenes = { () => new Forms() } });
        var scene = game.Scenes.Get<Forms>();

        game.Advance(1050);
        Assert.That(scene.Cameras.Main.Zoom, Is.EqualTo(2));
        Assert.That(
            scene.Children.Select(coin => (coin.Y, coin.Alpha)), Is.EqualTo(new[] { (60f, 0f), (60f, 0f), (62f, 0.05f) }).Within(1e-3));
        Assert.That(scene.RpmWhenDone, Is.Null);

        game.Advance(950);
        Assert.That(scene.RpmWhenDone, Is.EqualTo(6000));
    }

    [Test]
    public void VectorsColoursAndAnglesGlide()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(0, 0, "box").SetTint(0xff0000).SetAngle(350);
        var other = game.Scene.Add.Image(0, 0, "box").SetAngle(350);

        game.Scene.Tweens.Add(
            box, new() { Position = new Vector2(100, 40), Scale = 3, Tint = 0x0000c8, Angle = TweenValue.ShortestTurnTo(10) });
        game.Scene.Tweens.Add(
            other, new() { Tint = new Color(55, 255, 255, 55), Angle = 10, Scale = TweenValue.Through(1, new Vector2(4, 2), 1) });
        game.Advance(500);

        Assert.That((box.Position, box.Scale, box.Tint), Is.EqualTo((new Vector2(50, 20), new Vector2(2), new Color(128, 0, 100))));
        Assert.That((other.Tint, other.Scale), Is.EqualTo((new Color(155, 255, 255, 155), new Vector2(4, 2))));
        Assert.That(new[] { box.Angle, other.Angle }, Is.EqualTo(new[] { 360, 180 }).Within(1e-3));
    }

    [Test]
    public void FrameSwitchesWhenItsTimeIsOver()
    {
        using var game = Games.With();
        game.Game.Textures.AddSpriteSheet("cards", new PixelBuffer(30, 10), new() { FrameWidth = 10 });
        var card = game.Scene.Add.Image(0, 0, "cards");
        game.Scene.Tweens.Chain(card, new()
        {
            Tweens =
            [
                new() { Frame = 2, Duration = 100, Yoyo = true }, new() { Frame = "1", Duration = 100 },
                new() { Frame = game.Game.Textures["box"].BaseFrame, Duration = 100 },
            ],
        });

        game.FrameRate = 10;
        var shown = Enumerable.Range(0, 4).Select(_ =>
        {
            game.Step();
            return card.Frame.ToString();
        });

        Assert.That(shown, Is.EqualTo(new[] { "cards/2", "cards/0", "cards/1", "box" }));
        Assert.That(
            () => game.Scene.Tweens.Add(card, new() { Frame = "ace" }),
            Throws.TypeOf<AssetException>().With.Message.Contains("no frame \"ace\""));
    }

    [TestCase(true, new[] { false, true, false, true })]
    [TestCase(false, new[] { false, true, true, true })]
    public void FlipChangesOverAtEachYoyoAndRepeat(bool yoyo, bool[] expected)
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(0, 0, "box");
        game.Scene.Tweens.Add(box, new() { FlipX = true, X = 9, Y = 9, Duration = 100, Yoyo = yoyo, Repeat = 1 });

        var flips = Enumerable.Range(0, 4).Select(part =>
        {
            game.Advance(part == 0 ? 50 : 100);
            return box.FlipX;
        });

        Assert.That(flips, Is.EqualTo(expected));
    }

    [Test]
    public void DestroyingAnObjectEndsItsTweensInEveryScene()
    {
        using var game = new TestGame(new GameConfig { Scenes = { { "level", new State() }, { "hud", new State() } } });
        game.Scenes.Launch("hud");
        game.Step();
        var level = game.Scenes.Get("level");
        var hud = game.Scenes.Get("hud");
        var doomed = level.Add.Container();
        var other = level.Add.Container();
        Tween[] own = [level.Tweens.Add(doomed, new() { X = 9, Persist = true }), hud.Tweens.Add(doomed, new() { Y = 9 })];
        var shared = level.Tweens.AddEach([doomed, other], new() { Alpha = 0 });

        doomed.Destroy();
        game.Advance(1000);

        Assert.That(own.Append(level.Tweens.Add(doomed, new() { X = 1 })).Select(tween => tween.Outcome), Has.All.False);
        Assert.That(hud.Tweens.Chain().Add(doomed, new() { X = 1 }).Add(other, new() { X = 1 }).HasEnded, Is.False);
        Assert.That((shared.Outcome, doomed.Alpha, other.Alpha, level.Tweens.Count), Is.EqualTo(((bool?)true, 1f, 0f, 0)));
    }

    [Test]
    public void SceneTimeScaleSlowsTweensThatDoNotIgnoreIt()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Container();
        game.Scene.TimeScale = 0.25;
        game.Scene.Tweens.Add(box, new() { X = 1000 });
        game.Scene.Tweens.Add(box, new() { Y = 1000, IgnoreTimeScale = true });

        game.Advance(400);

        Assert.That(box.Position, Near.To(100, 400));
    }

    [Test]
    public void RandomValuesFollowTheSeedAndLeaveTheGamesDiceAlone()
    {
        static (float Tweened, ulong Roll) Play(long seed, bool tween)
        {
            using var game = Games.With(config: new() { Seed = seed });
            var box = game.Scene.Add.Container();
            if (tween)
                game.Scene.Tweens.Add(box, new() { X = TweenValue.Random(0, 1000), Duration = 0 });
            game.Step();
            return (box.X, game.Game.Random.NextBits());
        }

        var first = Play(1, true);

        Assert.That(first.Tweened, Is.EqualTo(Play(1, true).Tweened).And.Not.EqualTo(Play(2, true).Tweened));
        Assert.That(first.Roll, Is.EqualTo(Play(1, false).Roll));
    }

    private sealed class Motor
    {
        public float Rpm { get; set; }
    }

    private sealed class Forms : Scene
    {
        public float? RpmWhenDone { get; private set; }

        protected override void Create()
        {
            var motor = new Motor();
            List<Image> coins = [.. Enumerable.Range(0, 3).Select(_ => Add.Existing(new Image(this, 0, 100, Textures.White.BaseFrame)))];

            Tweens.Add(Cameras.Main, new() { Zoom = 2, Duration = 500 });
            Tweens.AddEach(coins, new() { Y = TweenValue.By(-40), Alpha = 0, Delay = Stagger.Each(50) });
            var rpm = new TweenProperty<Motor>(m => m.Rpm, (m, v) => m.Rpm = v);
            Run(async () =>
            {
                await Tweens.Add(motor, new() { [rpm] = 6000, Duration = 2000 });
                RpmWhenDone = motor.Rpm;
            });
        }
    }
}
