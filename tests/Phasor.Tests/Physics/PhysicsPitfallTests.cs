using Phasor.Physics;

namespace Phasor.Tests;

[Parallelizable]
public sealed class PhysicsPitfallTests
{
    [Test]
    public void JumpIsTheSameAtEveryFrameRate()
    {
        List<Vector2> Jump(int rate)
        {
            using var game = Games.With();
            game.FrameRate = rate;
            game.Physics.Gravity = new(0, 900);
            var body = game.AddBox(100, 580, 20, 20).SetVelocity(37, -400).SetCollideWorldBounds();
            var places = new List<Vector2>();
            game.Physics.Stepped += _ => places.Add(body.Position);
            game.Advance(1500);
            return places[..88];
        }

        Assert.That(new[] { 30, 144, 240 }.Select(Jump), Is.All.EqualTo(Jump(60)));
        Assert.That(Jump(60).Min(place => place.Y), Is.InRange(490, 497));
    }

    [Test]
    public void MotionDoesNotStutterAndATeleportShowsNothingBetween([Values("update", "body", "callback")] string how)
    {
        using var game = Games.With();
        game.FrameRate = 144;
        var sprite = game.Physics.AddSprite(0, 0, "box");
        sprite.Body.VelocityX = 144;
        game.Step(6);
        float Gain() => -sprite.X + Stepped(game, () => sprite.X);

        Assert.That(Enumerable.Range(0, 300).Select(_ => Gain()), Is.All.EqualTo(1).Within(0.01));
        Assert.That(sprite.Body.Center.X - sprite.X, Is.InRange(0.01, 2.41), "The body is at the true position.");

        if (how == "callback")
            game.Physics.AddOverlap(sprite, game.AddBox(sprite.X + 22, -5, 10, 10, BodyKind.Static), _ => sprite.X = 5000);
        else if (how == "body")
            sprite.Body.Center = new(5000, 0);
        else
            sprite.X = 5000;
        float[] shown = [.. Enumerable.Range(0, 12).Select(_ => Stepped(game, () => sprite.X))];
        Assert.That(shown, Has.None.InRange(400, 4999).And.Some.AtLeast(5000));
    }

    [Test]
    public void FastBodyStopsAtTheFaceWithOneCallback([Values] bool tiles, [Values] bool round, [Values(0, 1)] float bounce)
    {
        for (int offset = 0; offset < 100; offset++)
        {
            using var game = Games.With();
            var bullet = game.AddBox(offset * 1.003f, 14, 4, 4).SetVelocity(6000, 0).SetBounce(bounce);
            if (round)
                bullet.SetCircle(2);
            List<float> hits = [];
            string row = new string('.', 20) + "#";
            if (tiles)
                game.Physics.AddCollider(bullet, game.AddTiles(16, 16, [row, row, row]), _ => hits.Add(bullet.Position.X));
            else
                game.Physics.AddCollider(bullet, game.AddBox(320, 0, 2, 48, BodyKind.Static), _ => hits.Add(bullet.Position.X));

            game.Step(8);

            Assert.That(hits, Is.EqualTo([316]).Within(0.005), $"From {offset}");
            Assert.That(bullet.Velocity, Near.To(-6000 * bounce, 0));
        }
    }

    [Test]
    public void WalkerStaysOnTheFloorOverJoinsAndSlopes(
        [Values(160, -160, 33, 420)] float speed, [Values(10, 16, 23)] float width, [Values] bool round)
    {
        using var game = Games.With();
        game.Physics.Gravity = new(0, 900);
        var layer = game.AddLevel(
            @"      /##\      /\    ",
            @"     /####\    /##\   ",
            @"    /######\/\/####\  ",
            @"######################").SetPosition(800, 0);
        var floor = game.Physics.AddStaticGroup<Zone>();
        for (int i = 0; i < 50; i++)
            floor.Add(game.Scene.Add.Zone(i * 16, 48, 16, 16).SetOrigin(0));
        var hero = game.AddBox(speed > 0 ? 0 : 1128, 48 - width - 3, width, width);
        (round ? hero.SetCircle(width / 2) : hero).SlidesOnSlopes = false;
        game.Physics.AddCollider(hero, floor);
        game.Physics.AddCollider(hero, layer);
        game.Step(10);

        float highest = 48;
        for (int step = 0; step < 1120 / MathF.Abs(speed) * 60; step++)
        {
            float from = hero.Position.X;
            hero.VelocityX = speed;
            game.Step();
            Assert.That((hero.OnFloor, hero.OnWall), Is.EqualTo((true, false)), $"At {hero.Position}");
            Assert.That(hero.Position.X - from, Is.EqualTo(speed / 60).Within(0.02), $"At {hero.Position}");
            highest = MathF.Min(highest, hero.Bounds.Bottom);
            if (step % 17 != 0)
                continue;

            var resting = hero.SetVelocity(0).Position;
            game.Step(5);
            Assert.That(hero.Position, Near.To(resting, 0.011f), "It should not slide at rest.");
        }

        Assert.That(highest, Is.EqualTo(0).Within(0.02));
    }

    [Test]
    public void BallRollsOverJoinsWithoutABump()
    {
        using var game = Games.With();
        game.Physics.Gravity = new(0, 900);
        var ball = game.Physics.AddBody(new Circle(10, 8, 8)).SetVelocity(157, 0);
        game.Physics.AddCollider(ball, game.AddTiles(16, 16, ["", new('#', 60)]));

        for (int i = 0; i < 300; i++)
        {
            game.Step();
            Assert.That((ball.Velocity, ball.Blocked), Is.EqualTo((new Vector2(157, 0), BodySides.Down)));
            Assert.That(ball.Center.Y, Is.EqualTo(8).Within(0.05));
        }
    }

    [Test]
    public void BodyInAContainerIsWhereItsSpriteShows()
    {
        using var game = Games.With();
        var sprite = game.Scene.Add.Sprite(10, 0, "box");
        var container = game.Scene.Add.Container(100, 100, sprite).SetScale(2);
        var body = game.Physics.AddBody(sprite);
        Assert.That((body.Center, body.Size), Is.EqualTo((new Vector2(120, 100), new Vector2(80, 40))));

        container.Angle = 90;
        body.VelocityX = 60;
        game.Step(60);

        Assert.That(body.Center, Near.To(160, 120, 0.01f));
        Assert.That(sprite.TruePosition, Near.To(10, -30, 0.01f));
    }

    [TestCase(false, 1, 4, 1, -60, 40)]
    [TestCase(false, 1, 4, 0, 20, 20)]
    [TestCase(true, 2, 2, 1, 0, 100)]
    [TestCase(true, 1, 1, 0, 50, 50)]
    public void HeadOnHitKeepsMomentum(bool round, float mass, float otherMass, float bounce, float after, float otherAfter)
    {
        using var game = Games.With();
        Body[] both = [game.AddBox(0, 0, 20, 20).SetMass(mass).SetVelocity(100, 0), game.AddBox(30, 0, 20, 20).SetMass(otherMass)];
        Array.ForEach(both, body => (round ? body.SetCircle(10) : body).SetBounce(bounce));
        game.CollideAll();

        game.Step(20);

        Assert.That(both.Select(body => body.VelocityX), Is.EqualTo([after, otherAfter]).Within(1e-3));
    }

    [Test]
    public void ImmovableBodyStaysOnItsWayAndBouncesOthersOff([Values] bool round)
    {
        using var game = Games.With();
        var bat = game.AddBox(0, 0, 20, 20, BodyKind.Immovable).SetVelocity(100, 0);
        var ball = game.AddBox(31, 0, 20, 20).SetBounce(1);
        if (round)
            Array.ForEach([bat, ball], body => body.SetCircle(10));
        game.CollideAll();

        game.Step(60);

        Assert.That((bat.Velocity, ball.Velocity), Is.EqualTo((new Vector2(100, 0), new Vector2(200, 0))));
        Assert.That(bat.Position, Near.To(100, 0));
    }

    private static T Stepped<T>(TestGame game, Func<T> read)
    {
        game.Step();
        return read();
    }
}
