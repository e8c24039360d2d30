namespace Phasor.Tests;

/// <summary>What lies beyond a camera's bounds never shows.</summary>
public sealed class CameraBoundsTests : GLFixture
{
    [Test]
    public void ResizeOrZoomInAPauseKeepsBoundsAndTarget([Values] bool pausesGame)
    {
        var config = new GameConfig { Width = 80, Height = 60, Background = Color.White, Scale = new() { Mode = ScaleMode.Resize } };
        using var game = NewGame(config);
        game.AddBlock(0, 0, 500, 300, Color.Black);
        var hero = game.Scene.Add.Zone(250, 295, 1, 1);
        var camera = game.Scene.Cameras.Main.SetBounds(0, 0, 500, 300).StartFollow(hero);
        if (pausesGame)
            game.Game.Pause();
        else
            game.Scene.Scenes.Pause();
        game.Step();

        game.ResizeWindow(160, 120);
        Assert.That(game.Game.Snapshot().Ink, Is.Zero);
        Assert.That(camera.GetScreenPoint(hero.Position).X, Is.EqualTo(80));

        camera.Zoom = 0.5f;
        game.Step();
        Assert.That(game.Game.Snapshot().Ink, Is.Zero);
    }

    [TestCase(500, 300, false)]
    [TestCase(500, 60, true)]
    [TestCase(80, 60, false)]
    public void ShakeAtTheEdgeStaysInsideAndStillShakes(int width, int height, bool rounds)
    {
        using var game = NewGame(new GameConfig { Width = 80, Height = 60, Background = 0xff0000, RoundPixels = rounds });
        game.AddBlock(0, 0, width, height, Color.Black);
        game.AddBlock(30, 20, 10, 10, 0x00ff00);
        game.Scene.Cameras.Main.SetBounds(0, 0, width, height).Shake(500, 0.1f);

        HashSet<Vector2> places = [];
        for (int frame = 0; frame < 20; frame++)
        {
            game.Step();
            var picture = game.Game.Snapshot();
            Assert.That(picture.Ink, Is.Zero);
            places.Add(picture.BoundsOf().TopLeft);
        }

        Assert.That(places, Has.Count.GreaterThan(5));
    }
}
