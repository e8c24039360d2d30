namespace Phasor.Tests;

[Category("Quick")]
public sealed class CameraListTests
{
    [Test]
    public void NameFindsTheLowestCamera()
    {
        using var game = Games.With();
        var cameras = game.Scene.Cameras;
        var lower = cameras.Add(0, 0, 8, 8, "map");
        var upper = cameras.Add(0, 0, 8, 8, "map");

        Assert.That((cameras.GetByName("map"), cameras.GetByName("hud")), Is.EqualTo((lower, (Camera?)null)));
        cameras.Remove(lower);
        Assert.That(cameras.GetByName("map"), Is.SameAs(upper));
    }

    [Test]
    public void EffectOnARemovedCameraEndsAtOnce()
    {
        using var game = Games.With();
        var camera = game.Scene.Cameras.Add(0, 0, 8, 8);
        var outcomes = new List<bool>();
        game.Scene.Run(async () => outcomes.AddRange([await camera.Pan(50, 50), await camera.FadeOut(), await camera.Shake()]));

        game.Step();
        game.Scene.Cameras.Remove(camera);
        game.Step();

        Assert.That(outcomes, Is.EqualTo([false, false, false]));
    }

    [Test]
    public void FirstCameraAfterTheLastWasRemovedIsTheMainOne()
    {
        using var game = Games.With();
        var cameras = game.Scene.Cameras;
        cameras.Remove(cameras.Main);
        Assert.That(cameras.Main, Is.SameAs(cameras.Default));

        var left = cameras.Add(0, 0, 400, 600);
        cameras.Add(400, 0, 400, 600);

        Assert.That(cameras.Main, Is.SameAs(left));
    }
}
