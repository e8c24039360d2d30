namespace Phasor.Tests;

[Category("Quick")]
public sealed class ParticleEdgeTests
{
    [Test]
    public void BouncesKeepTheirShareOfEnergyAtAnyFrameRate([Values(30, 60, 144)] int rate, [Values(1, 0.5f)] float bounce)
    {
        using var game = Games.With();
        var config = new ParticleConfig { Emitting = false, Lifespan = 20_000, GravityY = 900, Bounds = new(-9, -900, 18, 1000) };
        var emitter = game.Scene.Add.Particles(0, 0, "box", config with { Bounce = bounce }).Explode(1);

        game.FrameRate = rate;
        game.Advance(8000);

        var particle = emitter.Particles[0];
        Assert.That(100 - particle.Position.Y + particle.Velocity.LengthSquared() / 1800, Is.EqualTo(bounce == 1 ? 100 : 0).Within(0.05));
    }

    [Test]
    public void ShorterFrequencyTakesEffectAtOnce()
    {
        using var game = Games.With();
        var emitter = game.Scene.Add.Particles(0, 0, "box", new() { Frequency = 1000 });
        game.Step(2);

        emitter.Config = emitter.Config with { Frequency = 10 };
        game.Step(30);

        Assert.That(emitter.Particles.Length, Is.EqualTo(50));
    }

    [Test]
    public void DestroyedEmitterRaisesNothingMore()
    {
        using var game = Games.With();
        var emitter = game.Scene.Add.Particles(0, 0, "box", new() { Emitting = false, Lifespan = 50 }).Explode(5);
        int events = 0;
        emitter.Completed += _ => events++;
        emitter.ParticleDied += _ =>
        {
            events++;
            emitter.Destroy();
        };

        game.Step(10);

        Assert.That(events, Is.EqualTo(1));
    }

    [Test]
    public void RangeThatRunsBackwardsIsTakenForAMistake() =>
        Assert.That(() => new ParticleConfig { Alpha = (1, 0) }, Throws.ArgumentException.With.Message.Contains("ParticleValue.Eased"));

    [Test]
    public void DriftingParticlesGoExactlyAsThoseThatAreAskedAboutZones([Values(0, 1, 2)] int seed)
    {
        Particle[] After(DeathZone[] zones)
        {
            using var game = Games.With(config: new() { Seed = seed });
            var emitter = game.Scene.Add.Particles(0, 0, "box", new()
            {
                Quantity = 5,
                Lifespan = (100, 900),
                Speed = (0, 300),
                GravityY = 200,
                Alpha = ParticleValue.Eased(1, 0),
                Bounds = new Rectangle(-60, -40, 100, 90),
                DeathZones = zones,
            });
            game.Step(90);
            return emitter.Particles.ToArray();
        }

        Assert.That(After([]), Has.Length.GreaterThan(99).And.EqualTo(After([DeathZone.OnEnter(new Circle(999, 999, 1))])));
    }
}
