namespace Phasor.Tests;

public sealed class ParticleTests : GLFixture
{
    [Test]
    public void FlowIsTheSameAtAnyFrameRate([Values(30, 60, 144)] int rate)
    {
        using var game = Games.With();
        var emitter = game.Scene.Add.Particles(
            0,
            0,
            "box",
            new() { Frequency = 70, Quantity = 2, Lifespan = 500, Speed = 100, Angle = 0, GravityY = 150, AccelerationY = 50 });

        game.FrameRate = rate;
        game.Advance(1000);

        var expected =
            Enumerable.Range(8, 7).SelectMany(birth => Enumerable.Repeat(1 - 0.07f * birth, 2)).Select(age => (100 * age, 100 * age * age));
        Assert.That(
            emitter.Particles.ToArray().Select(particle => (particle.Position.X, particle.Position.Y)), Is.EqualTo(expected).Within(0.01));
    }

    [Test]
    public void EachTraitIsFixedRandomOrEased()
    {
        using var game = Games.With();
        game.Game.Textures.AddSpriteSheet("sheet", new PixelBuffer(4, 1), new() { FrameWidth = 1 });
        var eased = game.Scene.Add.Particles(0, 0, "sheet", new()
        {
            Emitting = false,
            Speed = ParticleValue.Eased(100, 0),
            Angle = ParticleValue.Eased(0, 180),
            GravityX = ParticleValue.Eased(0, 80),
            Scale = ParticleValue.Eased(1, 5, Ease.QuadIn),
            Alpha = ParticleValue.Eased(1, 0.6f),
            Rotate = ParticleValue.Eased(0, 90),
            Tint = ParticleTint.Eased([0xff0000, 0x00ff00, 0x0000ff]),
            Frames = [3, 2, 1],
            FrameMode = ParticleFrameMode.OverLife,
        }).Explode(1);
        var random = game.Scene.Add.Particles(0, 0, "sheet", new()
        {
            Emitting = false,
            Lifespan = (250, 1250),
            Speed = (10, 20),
            Scale = (2, 4),
            Tint = ParticleTint.Random(0xff0000, 0x00ff00),
            Frames = [0, 1, 2, 3],
        }).Explode(4000);

        game.Advance(500);

        var one = eased.Particles[0];
        var many = random.Particles.ToArray();
        Assert.That(one.Velocity, Near.To(10, 50, 0.01f));
        Assert.That(new[] { one.Scale, Angles.ToDegrees(one.Rotation), one.FrameIndex }, Is.EqualTo(new[] { 2, 45, 1 }).Within(0.01));
        Assert.That(one.Color, Near.ToColor(new(0, 255, 0, 204), 2));
        Assert.That(many, Has.Length.EqualTo(3000).Within(100));
        Assert.That(many.Select(particle => particle.Velocity.Length()), Has.All.InRange(9.99, 20.01));
        Assert.That(
            many.CountBy(p => (p.FrameIndex, p.Color, p.Scale < 3, p.Velocity.X < 0)).Select(kind => kind.Value),
            Has.Exactly(32).InRange(60, 130),
            "The traits are independent.");
    }

    [Test]
    public void ZonesDecideWhereParticlesAreBornAndDie()
    {
        using var game = Games.With();
        Vector2[] Born(EmitZone zone, int count) =>
            [
                .. game.Scene.Add.Particles(0, 0, "box", new() { Emitting = false, EmitZone = zone }).Explode(count, new(100, 0))
                    .Particles.ToArray().Select(p => p.Position),
            ];
        var deaths = new List<float>();
        var emitter = game.Scene.Add.Particles(
            50, 0, "box", new() { SpeedX = 600, StopAfter = 3, DeathZones = [DeathZone.OnEnter(new Rectangle(145, -9, 99, 18))] });
        emitter.ParticleDied += e => deaths.Add(e.Particle.Position.X);
        var done = emitter.WhenDone();

        game.Advance(300);

        Assert.That(
            Born(EmitZone.Random(new Circle(0, 0, 9)), 99).Select(at => Vector2.Distance(at, new(100, 0))),
            Has.All.AtMost(9).And.Some.LessThan(5));
        Assert.That(
            Born(EmitZone.Edge(new EllipseCurve(0, 0, 9)), 99).Select(at => Vector2.Distance(at, new(100, 0))),
            Has.All.EqualTo(9).Within(1e-3));
        Assert.That(
            Born(EmitZone.Edge(new Line(0, 0, 2, 0), 3, yoyo: true), 6).Select(at => at.X),
            Is.EqualTo(new[] { 100, 101, 102, 101, 100, 101 }));
        Assert.That(deaths, Has.Exactly(3).Items.And.All.EqualTo(100).Within(0.01));
        Assert.That((done.Outcome, emitter.Emitting), Is.EqualTo(((bool?)true, false)));
    }

    [Test]
    public void WellHoldsAParticleInOrbitAndBoundsBounceIt()
    {
        using var game = Games.With();
        var orbiting = game.Scene.Add.Particles(100, 0, "box", new() { Emitting = false, Lifespan = 9000, SpeedY = 200 }).Explode(1);
        var bouncing = game.Scene.Add.Particles(
            0,
            0,
            "box",
            new() { Emitting = false, Lifespan = 9000, SpeedX = 100, Bounds = new(-500, -9, 600, 18), Bounce = 0.5f }).Explode(1);
        orbiting.GravityWells.Add(new() { Power = 400 });

        game.Advance(5000);

        Assert.That(orbiting.Particles[0].Position + orbiting.Position, Near.To(100 * Angles.ToDirection(10), 1));
        Assert.That(bouncing.Particles[0].Position, Near.To(-100, 0, 0.1f));
    }

    [Test]
    public void TrailOfAFastObjectHasNoGapsAndEndsWithIt()
    {
        using var game = Games.With(new State { Update = (s, _) => s.Children.GetByName("jet")?.X += 100 });
        var jet = game.Scene.Add.Container().SetName("jet").SetAngle(90);
        var trail = game.Scene.Add.Particles(0, 5, "box", new() { Frequency = 1000.0 / 240 }).StartFollow(jet, new(7, 0));

        game.Step(2);
        jet.Destroy();
        game.Step(2);

        Assert.That(
            trail.Particles.ToArray().Select(p => (p.Position.X, p.Position.Y)),
            Is.EqualTo(Enumerable.Range(0, 8).Select(i => (25f * i, 2f))).Within(0.01));
    }

    [Test]
    public void ParticlesNeverTouchTheGamesDiceAndRespectTheirLimit()
    {
        using var game = Games.With();
        var emitter =
            game.Scene.Add.Particles(0, 0, "box", new() { Quantity = 40, MaxAliveParticles = 100, Speed = (0, 9), Duration = 100 });

        game.Advance(200);

        Assert.That(
            (emitter.Particles.Length, emitter.Emitting, game.Game.Random.NextBits()),
            Is.EqualTo((100, false, new RandomSource(0).NextBits())));
        Assert.That(() => new ParticleConfig { Lifespan = (0, 5) }, Throws.ArgumentException.With.Message.Contains("Lifespan"));
    }

    [Test]
    public void ParticleIsDrawnScaledTurnedAndTintedUnderItsEmitter()
    {
        using var game = NewGame(64, 64);
        game.Game.Textures.Add("bar", new PixelBuffer(4, 2, Color.White));
        game.Scene.Add.Particles(10, 10, "bar", new() { Emitting = false, Scale = 2, Rotate = 90, Tint = 0xff0000, Alpha = 0.8f })
            .SetScale(2).SetAlpha(0.5f).Explode(1, new(10, 5));

        var picture = game.Snapshot();

        Assert.That((picture.BoundsOf(), picture[30, 20]), Is.EqualTo((new Rectangle(26, 12, 8, 16), new Color(102, 0, 0))));
    }
}
