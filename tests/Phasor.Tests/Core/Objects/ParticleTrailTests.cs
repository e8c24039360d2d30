using Phasor.Physics;

namespace Phasor.Tests;

public sealed class ParticleTrailTests : GLFixture
{
    [TestCase("position", 700)]
    [TestCase("reset", 40)]
    [TestCase("wrap", 0)]
    public void TeleportLeavesNoParticlesOnTheWay(string how, float jump)
    {
        using var game = Games.With();
        var ship = game.Scene.Physics.AddSprite(790, 100, "box");
        var trail = game.Scene.Add.Particles(0, 0, "box", new() { Frequency = 2, Lifespan = 2000 }).StartFollow(ship);
        game.Step(5);

        if (how == "position")
            ship.X -= jump;
        else if (how == "reset")
            ship.Body.Reset(ship.X - jump, 100);
        ship.Body.WrapsAroundWorld = true;
        ship.Body.VelocityX = how == "wrap" ? 240 : 0;
        game.Step(15);

        Assert.That(ship.X, Is.LessThan(760));
        Assert.That(trail.Particles.ToArray().Where(particle => particle.Position.X > ship.X + 1 && particle.Position.X < 789), Is.Empty);
    }

    [TestCase(0, 1)]
    [TestCase(1, 0)]
    [TestCase(0.5f, 1)]
    public void TrailIsDrawnOnWhatItFollowsWhateverTheirScrollFactors(float targetFactor, float emitterFactor)
    {
        using var game = NewGame(80, 60);
        game.Game.Textures.Add("dot", new PixelBuffer(4, 4, 0xff0000));
        var target = game.AddBlock(50, 40, 8, 8, 0x00ff00).SetOrigin(0.5f).SetScrollFactor(targetFactor);
        game.Scene.Add.Particles(0, 0, "dot").SetScrollFactor(emitterFactor).StartFollow(target);
        game.Scene.Cameras.Main.SetScroll(20, 10);

        game.Step(3);

        var picture = game.Snapshot();
        Assert.That(picture.BoundsOf(color => color.R > 0).Center, Is.EqualTo(picture.BoundsOf(color => color.G > 0).Center));
    }
}
