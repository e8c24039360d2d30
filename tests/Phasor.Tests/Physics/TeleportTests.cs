using Phasor.Physics;

namespace Phasor.Tests;

/// <summary>What happens when the game moves or changes a body in the middle of a step, or takes it from a pool.</summary>
[Category("Quick")]
public sealed class TeleportTests
{
    [Test]
    public void RespawnedBodyIsNotHurtAgainByWhatItHasLeft()
    {
        using var game = Games.With();
        var hero = game.AddBox(11, 3, 10, 10);
        int lives = 3;
        game.Physics.AddOverlap(hero, game.AddLevel("~~"), _ =>
        {
            lives--;
            hero.GameObject!.SetPosition(300, 300);
        });

        game.Step(2);

        Assert.That(lives, Is.EqualTo(2));
    }

    [Test]
    public void RiderFollowsAFloorThatGlidesDuringAPauseButNotOneThatJumps([Values] bool isTiles, [Values] bool jumps)
    {
        using var game = Games.With();
        game.Physics.Gravity = new(0, 900);
        var hero = game.AddBox(4, 290, 10, 10);
        GameObject floor;
        if (isTiles)
        {
            var layer = game.AddLevel("####").SetPosition(0, 300);
            game.Physics.AddCollider(hero, layer);
            floor = layer;
        }
        else
        {
            var slab = game.AddBox(0, 300, 60, 10, BodyKind.Static);
            game.Physics.AddCollider(hero, slab);
            floor = slab.GameObject!;
        }

        game.Step(10);
        game.Physics.Pause();
        for (int frame = 0; frame < 50; frame++)
        {
            floor.Y -= !jumps ? 3 : frame == 20 ? 150 : 0;
            game.Step();
        }

        game.Physics.Resume();
        game.Step(2);

        Assert.That(hero.OnFloor, Is.EqualTo(!jumps));
        Assert.That(hero.Bounds.Bottom, Is.EqualTo(jumps ? 300 : 150).Within(1));
    }

    [Test]
    public void BodyThatItsContainerCarriesFastIsStillHeardOf()
    {
        using var game = Games.With();
        var blade = game.Scene.Add.Zone(10, 0, 2, 2);
        int hits = 0;
        game.Physics.AddBody(game.Scene.Add.Container(0, 0, blade)).SetVelocity(600, 0);
        game.Physics.AddOverlap(game.Physics.AddBody(blade), game.AddBox(0, -5, 500, 10, BodyKind.Static), _ => hits++);

        game.Step(10);

        Assert.That(hits, Is.EqualTo(10));
    }

    [Test]
    public void TeleportFromAnyCallbackShowsNothingBetween(
        [Values("collided", "exited", "filter", "stepped")] string callback, [Values(BodyKind.Dynamic, BodyKind.Immovable)] BodyKind kind)
    {
        using var game = Games.With();
        game.FrameRate = 144;
        var body = game.AddBox(0, 0, 10, 10, kind).SetVelocity(120, 0);
        var overlap = game.Physics.AddOverlap(body, game.AddBox(11, 0, 1, 10, BodyKind.Static));
        bool Teleport()
        {
            // Reading the body makes it catch up before the step asks it to.
            if (body.Position.X < 100)
                body.GameObject!.X = 5000;
            return body.Position.X > 0;
        }

        if (callback == "collided")
            overlap.Collided += _ => Teleport();
        else if (callback == "exited")
            overlap.Exited += _ => Teleport();
        else if (callback == "filter")
            overlap.Filter = _ => Teleport();
        else
            game.Physics.Stepped += _ => Teleport();

        for (int i = 0; i < 30; i++)
        {
            game.Step();
            Assert.That(body.GameObject!.X, Is.Not.InRange(100, 4999));
        }

        Assert.That(body.Position.X, Is.AtLeast(5000));
    }

    [Test]
    public void FilterMayChangeTheBodyThatIsMoving([Values("freeze", "disable", "move")] string change)
    {
        using var game = Games.With();
        var arrow = game.AddBox(0, 3, 10, 10).SetVelocity(6000, 0);
        game.Physics.AddCollider(arrow, game.AddLevel("  #")).Filter = _ =>
        {
            if (change == "freeze")
                arrow.Kind = BodyKind.Static;
            else if (change == "disable")
                arrow.Enabled = false;
            else
                arrow.Position = new(-50, 3);
            return true;
        };

        game.Step();

        Assert.That(arrow.Position.X, Is.EqualTo(change switch { "freeze" => 22, "disable" => 0, _ => -50 }));
        Assert.That(arrow.GameObject!.TruePosition, Is.EqualTo(arrow.Position));
    }

    [Test]
    public void BodyFromAPoolRemembersNoFloorAndSweepsNothingOnItsWay()
    {
        using var game = Games.With();
        var lifts = game.Physics.AddGroup(() => new Zone(game.Scene, 0, 0, 10, 10), body => body.SetImmovable().SetDirectControl());
        var lift = lifts.Get(0, 0)!;
        var crate = game.AddBox(100, -5, 10, 10);
        var ball = game.AddBox(0, 590, 10, 10).SetGravity(0, 900).SetCollideWorldBounds();
        game.CollideAll();
        game.Step();
        lifts.KillAndHide(lift);
        ball.GameObject!.Active = false;
        game.Step();

        lifts.Get(300, 0);
        ball.GameObject.Active = true;
        Assert.That(ball.OnFloor, Is.False);
        game.Step();

        Assert.That((lift.Body.Center.X, lift.Body.Speed, crate.Position.X), Is.EqualTo((300f, 0f, 100f)));
    }
}
