namespace Phasor.Tests;

public sealed class SteadyFrameTests : GLFixture
{
    [Test]
    public void EverythingTogetherIsBatchedAndMakesNoGarbage()
    {
        using var game =
            NewGame(new GameConfig { Width = 200, Height = 100, Assets = new FileSource(Repo.PathTo("samples/Gallery/assets")) }, Busy());

        game.Step(120);
        long bytes = game.BytesAllocatedIn(120);

        Assert.That(bytes, Is.Zero);
        Assert.That(game.Scene.Children.OfType<ParticleEmitter>().Single().Particles.Length, Is.AtLeast(10_000));
        Assert.That(
            game.Game.Stats.DrawCalls,
            Is.EqualTo(Math.Ceiling(game.Game.Stats.Quads / 4096.0)),
            "Only a full chunk should start a new draw call.");
    }

    private static State Busy()
    {
        var score = default(Text)!;
        var lives = default(BitmapText)!;
        var graphics = default(Graphics)!;
        return new()
        {
            Preload = s =>
            {
                s.Load.Atlas("robot", "robot.json");
                s.Load.Image("panel", "panel.png");
                s.Load.BitmapFont("arcade", "arcade-font.fnt");
            },
            Create = s =>
            {
                s.Anims.CreateFromAseprite("robot");
                s.Add.Layer(s.Add.NineSlice(100, 50, 90, 90, "panel", 28), s.Add.Sprite(20, 20, "robot").SetScale(0.2f).Play("run"));
                score = s.Add.Text(0, 0, "", new() { StrokeThickness = 2, Shadow = new(1, 1, Color.Black, 2), WrapWidth = 90 });
                lives = s.Add.BitmapText(0, 50, "arcade", size: 14);
                graphics = s.Add.Graphics();
                s.Tweens.Add(
                    s.Add.Arc(50, 50, 20, 0, 10, 0xff0000).SetStrokeStyle(2, Color.White),
                    new() { EndAngle = 350, Scale = 2, Yoyo = true, Repeat = -1, Duration = 500 });
                s.Add.Particles(
                    100, 50, "panel", new() { Quantity = 175, Speed = (0, 40), Scale = 0.01f, Alpha = ParticleValue.Eased(1, 0) });
            },
            Update = (_, time) =>
            {
                score.SetText($"Score {time.Frame * 7919:000000} in {time.Now / 1000:0.0} s");
                lives.SetText($"{time.Frame % 100}");
                graphics.Clear().LineStyle(6, Color.White, 0.5f).StrokePoints([new(0, 0), new(90, time.Frame % 60), new(0, 50), new(50, 0)])
                    .FillCircle(9, 9, 5);
            },
            Render = (s, context) =>
            {
                context.Debug.Bounds(score);
                context.Debug.Info(s.Cameras.Main, 0, 0);
                context.Debug.Info(score, 0, 0);
            },
        };
    }
}
