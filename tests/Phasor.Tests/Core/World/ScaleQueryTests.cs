namespace Phasor.Tests;

[Category("Quick")]
public sealed class ScaleQueryTests
{
    [TestCase(CenterMode.None, 0)]
    [TestCase(CenterMode.Vertically, 0)]
    [TestCase(CenterMode.Horizontally, 300)]
    public void WindowPointsLeadBackToTheScreen(CenterMode center, float bar)
    {
        using var game = Games.With(config: new() { Scale = new() { AutoCenter = center } });
        game.ResizeWindow(1000, 300, displayScale: 3);
        var scale = game.Scene.Scale;

        Assert.That((scale.Width, scale.Height, scale.Center), Is.EqualTo((800, 600, new Vector2(400, 300))));
        Assert.That(scale.PixelScale, Near.To(1.5f, 1.5f));
        Assert.That(scale.FromWindow(new(bar + 10, 20)), Near.To(20, 40));
    }

    [Test]
    public void FullScreenIsStartedAndStoppedOnceHoweverOftenItIsAskedFor()
    {
        using var game = Games.With();
        var scale = game.Scene.Scale;
        var log = new List<string>();
        scale.EnteredFullScreen += _ => log.Add($"entered {scale.WindowSize.X}");
        scale.LeftFullScreen += _ => log.Add($"left {scale.WindowSize.X}");

        foreach (var ask in (Action[])[scale.StartFullScreen, scale.StartFullScreen, scale.StopFullScreen, scale.StopFullScreen])
        {
            ask();
            game.Step(2);
        }

        Assert.That(log, Is.EqualTo(["entered 1920", "left 800"]));
    }
}
