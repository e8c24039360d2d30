namespace Gallery;

public sealed class Fireworks : Scene
{
    protected override void Preload()
    {
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
        Load.Image("hills", "hills.png");
    }

    protected override void Create()
    {
        Add.Graphics().FillGradientStyle(0x070816, 0x070816, 0x2a1f5c, 0x2a1f5c).FillRect(0, 0, 800, 450);
        var shells = Enumerable.Range(0, 6).Select(i => Add.Particles(0, 0, "particles", new()
        {
            Emitting = false,
            Frames = [0],
            Lifespan = (1100, 1900),
            Speed = ParticleValue.Eased((30, 330), 0, Ease.CubicOut),
            GravityY = 45,
            Scale = ParticleValue.Eased(0.24f, 0.08f),
            Stretch = 3,
            RotateToVelocity = true,
            Alpha = ParticleValue.Eased(1, 0, Ease.QuartIn),
            Tint = ParticleTint.Eased([Color.White, Color.FromHsv(i / 6f, 0.7f, 1), Color.FromHsv(i / 6f, 0.9f, 1)], Ease.QuartOut),
        }).SetBlendMode(BlendMode.Add)).ToArray();

        // Each rocket is a particle too, which bursts where it dies.
        var rockets = Add.Particles(0, 0, "particles", new()
        {
            Frames = [0],
            Frequency = 330,
            EmitZone = EmitZone.Random(new Line(110, 430, 690, 430)),
            Lifespan = (750, 1050),
            Angle = (-100, -80),
            Speed = (440, 560),
            GravityY = 420,
            Scale = 0.2f,
            Stretch = 4,
            RotateToVelocity = true,
        });
        int launched = 0;
        rockets.ParticleDied += e => shells[launched++ % shells.Length].Explode(220, e.Particle.Position);
        Input.PointerDown += e => shells[launched++ % shells.Length].Explode(220, e.WorldPosition);

        Add.Image(400, 400, "hills").SetTint(0x3a3560);
    }
}
