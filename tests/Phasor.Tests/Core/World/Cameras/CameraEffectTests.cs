namespace Phasor.Tests;

public sealed class CameraEffectTests : GLFixture
{
    [Test]
    public void OriginZeroKeepsTheViewInsideTheBoundsAndCentresOnThePoint()
    {
        using var game = Games.With();
        var camera = game.Scene.Cameras.Main.SetOrigin(0).SetZoom(2);

        Assert.That(camera.CenterOn(1000, 1000).GetWorldPoint(new(400, 300)), Near.To(1000, 1000));
        camera.SetBounds(0, 0, 5000, 5000).SetScroll(-900, -900);
        game.Step();
        Assert.That(camera.WorldView.TopLeft, Near.To(0, 0));
    }

    [Test]
    public void ZoomToMovesEachAxisFromItsOwnValue()
    {
        using var game = Games.With();
        var camera = game.Scene.Cameras.Main.SetZoom(1, 3);

        camera.ZoomTo(5, 1000);
        game.Step(15);

        Assert.That(new Vector2(camera.ZoomX, camera.ZoomY), Near.To(2, 3.5f));
    }

    [Test]
    public void CameraCanStopFollowingAndIgnoringAndBeTweened()
    {
        using var game = Games.With();
        var box = game.Scene.Add.Image(0, 0, "box");
        var camera = game.Scene.Cameras.Main.StartFollow(box).StopFollow().Ignore(box).StopIgnoring(box);

        game.Scene.Tweens.Add(camera, new() { ScrollY = 100, Zoom = 2, Rotation = 1, Alpha = 0.5f, Duration = 100 });
        game.Step(10);

        Assert.That((camera.ScrollY, camera.Rotation, camera.Alpha, camera.Ignores(box)), Is.EqualTo((100f, 1f, 0.5f, false)));
        Assert.That(camera.DisplaySize, Near.To(400, 300));
    }

    [Test]
    public void BadZoomThrowsAtTheCall([Values(0, -1, float.NaN)] float zoom)
    {
        using var game = Games.With();

        Assert.That(() => game.Scene.Cameras.Main.ZoomTo(zoom), Throws.InstanceOf<ArgumentException>());
        Assert.That(() => game.Scene.Cameras.Main.SetZoom(zoom), Throws.InstanceOf<ArgumentException>());
    }

    [Test]
    public void EffectGoesOnUnlessForcedAndItsAwaitSaysWhich()
    {
        using var game = Games.With();
        var camera = game.Scene.Cameras.Main;
        var log = new List<string>();
        camera.Effects.Pan.Started += _ => log.Add("started");
        camera.Effects.Pan.Completed += _ => log.Add("completed");

        game.Scene.Run(async () => log.Add($"first {await camera.Pan(1000, 300, 500)}"));
        game.Step(5);
        camera.Pan(0, 0, 10);
        game.Step(5);
        Assert.That(camera.Effects.Pan.Progress, Is.EqualTo(1 / 3f).Within(1e-4));
        game.Scene.Run(async () => log.Add($"second {await camera.Pan(50, 60, 100, force: true)}"));
        game.Step(10);

        Assert.That(string.Join(", ", log), Is.EqualTo("started, started, first False, completed, second True"));
        Assert.That(camera.MidPoint, Near.To(50, 60));
    }

    [Test]
    public void FadeStaysUntilAllEffectsAreReset()
    {
        using var game = Games.With(config: new() { Width = 20, Height = 20, Background = Color.White });
        game.Game.Renderer = Renderer;
        var camera = game.Scene.Cameras.Main;

        camera.FadeOut(100, 0xff0000);
        game.Step(3);
        Assert.That(game.Snapshot()[5, 5], Near.ToColor(0xff8080));
        game.Step(9);
        Assert.That(game.Snapshot()[5, 5], Near.ToColor(0xff0000));
        Assert.That(camera.FadeOut(100).Alpha, Is.EqualTo(1), "A second fade should not uncover the scene.");
        camera.Shake(1000);
        camera.Effects.Reset();

        Assert.That((game.Snapshot()[5, 5], camera.Effects.Shake.IsRunning), Is.EqualTo((Color.White, false)));
    }

    [Test]
    public void ShakeMovesThePictureButNeitherTheScrollNorTheDice()
    {
        using var game = Games.With(config: new() { Width = 100, Height = 100 });
        game.Game.Renderer = Renderer;
        game.AddBlock(40, 40, 20, 20, Color.White);
        var shake = game.Scene.Cameras.Main.Shake(500, 0.2f);
        game.Step(2);

        Assert.That(shake.Offset.Length(), Is.InRange(2, 29));
        Assert.That(game.Snapshot().BoundsOf(color => color == Color.White).Center, Near.To(new Vector2(50) + shake.Offset, 1));
        Assert.That(
            (game.Scene.Cameras.Main.Scroll, game.Game.Random.NextBits()), Is.EqualTo((Vector2.Zero, new RandomSource(0).NextBits())));
    }

    [Test]
    public void IgnoredLayerIsNeitherDrawnNorHitThroughThatCamera()
    {
        using var game = Games.With(config: new() { Width = 100, Height = 50 });
        game.Game.Renderer = Renderer;
        var block = game.AddBlock(0, 0, 20, 20, Color.White).SetInteractive();
        game.Scene.Cameras.Main.SetViewport(0, 0, 50, 50);
        game.Scene.Cameras.Add(50, 0, 50, 50).Ignore(game.Scene.Add.Layer(block));
        var picture = game.Snapshot();

        Assert.That((picture[5, 5], picture[55, 5]), Is.EqualTo((Color.White, Color.Black)));
        Assert.That((game.Scene.Input.HitTest(new(5, 5)).Count, game.Scene.Input.HitTest(new(55, 5)).Count), Is.EqualTo((1, 0)));
    }

    [Test]
    public void FollowingWithRoundingNeverJitters([Values(1, 3)] int zoom)
    {
        using var game = Games.With(config: new() { Width = 61, Height = 40 });
        game.Game.Renderer = Renderer;
        for (int i = 0; i < 90; i++)
            game.AddBlock(5 * i - 40, -5, 1, 1, 0x00ff00);
        var target = game.AddBlock(0.3f, 0, 3, 3, 0xff0000);
        game.Scene.Cameras.Main.SetZoom(zoom).StartFollow(target, roundPixels: true);
        var place = game.Snapshot().BoundsOf(color => color == 0xff0000);
        var phase = (int?)null;
        int period = 5 * zoom;

        for (int frame = 0; frame < 600; frame++)
        {
            target.X += 37f / 60;
            game.Step();
            var picture = game.Game.Snapshot();
            int now = picture.All.Where(pixel => pixel.Color == 0x00ff00 && pixel.X > 0 && picture[pixel.X - 1, pixel.Y] != 0x00ff00)
                .Min(pixel => pixel.X);
            Assert.That(picture.BoundsOf(color => color == 0xff0000), Is.EqualTo(place));
            Assert.That(
                GameMath.Wrap((phase ?? now) - now, 0, period), Is.AtMost(MathF.Ceiling(37f / 60 * zoom)), "The background stepped back.");
            phase = now;
        }
    }
}
