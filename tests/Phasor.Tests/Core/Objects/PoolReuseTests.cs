namespace Phasor.Tests;

[Category("Quick")]
public sealed class PoolReuseTests
{
    [Test]
    public void SpriteComesBackWithoutItsAnimationOrChain()
    {
        using var game = Games.With();
        game.Game.Textures.AddSpriteSheet("sheet", new PixelBuffer(8, 1), new() { FrameWidth = 1 });
        game.Game.Anims.Create("a", new() { Texture = "sheet" });
        var pool = game.Scene.Add.Group(() => new Sprite(game.Scene, 0, 0, "sheet"));
        var sprite = pool.Get()!;
        Awaitable first = sprite.Anims.Play("a");
        Awaitable chained = sprite.Anims.Chain("a");

        pool.KillAndHide(sprite);
        pool.Get();
        game.Advance(2000);

        Assert.That(new[] { first.Outcome, chained.Outcome }, Is.All.False);
        Assert.That(sprite.Frame.Index, Is.Zero);
    }

    [Test]
    public void EmitterComesBackAsNew([Values] bool flows)
    {
        using var game = Games.With();
        var pool = game.Scene.Add.Group(() => game.Scene.Add.Particles(0, 0, "box", new() { Emitting = flows }));
        var emitter = pool.Get()!.Explode(10);
        var done = emitter.WhenDone();

        pool.KillAndHide(emitter);
        pool.Get();
        game.Step();

        Assert.That((emitter.Particles.Length, done.Outcome), Is.EqualTo((flows ? 1 : 0, (bool?)false)));
    }

    [Test]
    public void TrailWaitsForAPooledTargetAndDrawsNoStreak([Values(0, 20)] int framesInPool)
    {
        using var game = Games.With();
        var pool = game.Scene.Add.Group(() => new Sprite(game.Scene, 0, 0, "box"));
        var shot = pool.Get(10, 0)!;
        var trail = game.Scene.Add.Particles(0, 0, "box", new() { Frequency = 2, Speed = 0, Lifespan = 9000 }).StartFollow(shot);
        game.Step(2);
        int before = trail.Particles.Length;

        pool.KillAndHide(shot);
        game.Step(framesInPool);
        Assert.That(trail.Particles.Length, Is.EqualTo(before));
        pool.Get(700, 0);
        game.Step();

        Assert.That(trail.Particles[before..].ToArray().Select(particle => particle.Position.X), Is.Not.Empty.And.All.EqualTo(700));
    }
}
