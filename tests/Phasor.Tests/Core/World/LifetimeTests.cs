using Phasor.Physics;

namespace Phasor.Tests;

public sealed class LifetimeTests
{
    [Test]
    public void BoundTimersAndTweensEndWithAMembersLife([Values("kill", "deactivate", "destroy")] string end)
    {
        using var game = Games.With();
        var scene = game.Scene;
        var shots = scene.Add.Group(() => new Sprite(scene, 0, 0, "box"));
        var shot = shots.Get()!;
        var timer = scene.Time.DelayedCall(200, () => shots.KillAndHide(shot)).BindTo(shot);
        var tween = scene.Tweens.Add(scene.Cameras.Main, new() { ScrollX = 100, Duration = 200 }).BindTo(shot);
        game.Advance(100);

        if (end == "kill")
            shots.KillAndHide(shot);
        else if (end == "destroy")
            shot.Destroy();
        else
            shot.Active = false;
        var reused = shots.Get()!;
        game.Advance(500);

        Assert.That(reused.Active);
        Assert.That((timer.Outcome, tween.Outcome), Is.EqualTo(((bool?)false, (bool?)false)));
    }

    [Test]
    public void BodyInAPlainGroupStartsEachLifeAtRest()
    {
        using var game = Games.With();
        var shots = game.Scene.Add.Group(() => game.Scene.Physics.AddSprite(0, 0, "box"));
        var shot = shots.Get(100, 100)!;
        shot.Body.VelocityX = 300;
        game.Step();

        shots.KillAndHide(shot);
        shots.Get(200, 200);
        game.Step();

        Assert.That(shot.Position, Is.EqualTo(new Vector2(200, 200)));
    }

    [Test]
    public void LightAndShadowGoWithTheirObjectAlsoIfNothingIsLit([Values] bool isPaused)
    {
        using var game = Games.With();
        var lights = game.Scene.Lights;
        var box = game.Scene.Add.Image(0, 0, "box");
        lights.AddLight().FollowTarget = box;
        lights.AddShadow(box);
        if (isPaused)
            game.Scene.Scenes.Pause();

        box.Destroy();
        game.Step();

        Assert.That((lights.All.Count, lights.ShadowCasters.Count), Is.EqualTo((0, 0)));
    }
}
