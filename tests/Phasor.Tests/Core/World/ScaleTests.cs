using Phasor.Platform;

namespace Phasor.Tests;

public sealed class ScaleTests : GLFixture
{
    [TestCase(ScaleMode.None, "35 35 40 20", 40, 20)]
    [TestCase(ScaleMode.Fit, "0 17 110 55", 40, 20)]
    [TestCase(ScaleMode.Stretch, "0 0 110 90", 40, 20)]
    [TestCase(ScaleMode.Envelop, "0 0 110 90", 40, 20)]
    [TestCase(ScaleMode.Resize, "0 0 110 90", 110, 90)]
    [TestCase(ScaleMode.Expand, "0 0 110 90", 40, 33)]
    [TestCase(ScaleMode.WholeNumber, "15 25 80 40", 40, 20)]
    public void EachModeFillsItsPartOfTheWindow(ScaleMode mode, string drawn, int width, int height)
    {
        using var game = Games.With(config: new() { Width = 40, Height = 20, Scale = new() { Mode = mode } });
        game.Game.Renderer = Renderer;
        game.AddBlock(-500, -500, 1000, 1000, Color.White);

        game.ResizeWindow(110, 90);

        var area = game.Snapshot().BoundsOf(color => color == Color.White);
        Assert.That(
            ($"{area.X} {area.Y} {area.Width} {area.Height}", game.Game.Width, game.Game.Height), Is.EqualTo((drawn, width, height)));
    }

    [Test]
    public void DenseDisplaysChangePixelsButNotPoints()
    {
        using var game = Games.With();
        game.Game.Renderer = Renderer;
        int clicks = 0;
        game.Scene.Add.Zone(400, 300, 4, 4).Click += _ => clicks++;
        game.Scene.Cameras.Add(100, 0, 50, 50).SetBackground(0x00ff00);

        foreach (var (scale, left) in ((float, int)[])[(1, 100), (1.25f, 125), (2, 200)])
        {
            game.ResizeWindow(800, 600, scale);
            game.Send(PlatformEvent.PointerDown(new(400, 300)));
            game.Send(PlatformEvent.PointerUp(new(400, 300)));
            game.Step();
            var picture = game.Game.Snapshot();
            Assert.That((picture.Width, picture[left - 1, 5], picture[left, 5]), Is.EqualTo((8 * left, Color.Black, (Color)0x00ff00)));
        }

        Assert.That(clicks, Is.EqualTo(3));
    }

    [Test]
    public void CentringAndTheGamesSizeCanChange()
    {
        using var game = Games.With(config: new() { Scale = new() { Mode = ScaleMode.None, AutoCenter = CenterMode.Vertically } });
        var scale = game.Scene.Scale;
        var before = Vector2.Zero;
        scale.Resized += e => before = e.PreviousGameSize;

        scale.SetGameSize(400, 200);
        Assert.That((scale.ToWindow(default), before), Is.EqualTo((new Vector2(0, 200), new Vector2(800, 600))));
        scale.Config = new() { Mode = ScaleMode.Envelop };

        Assert.That(scale.VisibleArea, Near.To(new Rectangle(200 / 3f, 0, 800 / 3f, 200)));
    }

    [Test]
    public void SizeIsHeldBetweenItsLimits()
    {
        using var game =
            Games.With(config: new() { Scale = new() { Mode = ScaleMode.Resize, MinSize = new(300, 200), MaxSize = new(900, 700) } });

        game.ResizeWindow(100, 5000);

        Assert.That(game.Scene.Cameras.Main.Viewport.Size, Is.EqualTo(new Vector2(300, 700)));
    }

    [Test]
    public void FullScreenHasItsOwnModeAndItsEvents()
    {
        using var game = Games.With(config: new() { Scale = new() { FullScreenMode = ScaleMode.Resize } });
        var scale = game.Scene.Scale;
        var log = new List<string>();
        scale.EnteredFullScreen += _ => log.Add($"in {game.Game.Width}");
        scale.LeftFullScreen += _ => log.Add($"out {game.Game.Width}");

        for (int i = 0; i < 2; i++)
        {
            scale.ToggleFullScreen();
            game.Step(2);
        }

        Assert.That(string.Join(", ", log), Is.EqualTo("in 1920, out 800"));
    }

    [Test]
    public void MinimisingPausesDrawingAndNothingElse()
    {
        int updates = 0;
        int draws = 0;
        using var game = Games.With(
            new() { Update = (_, _) => updates++, Render = (_, _) => draws++ }, new() { Scale = new() { Mode = ScaleMode.Resize } });

        game.ResizeWindow(0, 0);
        game.Step(3);
        Assert.That((updates, draws, game.Game.Width), Is.EqualTo((4, 0, 800)));
        game.ResizeWindow(800, 600);

        Assert.That(draws, Is.EqualTo(1));
    }
}
