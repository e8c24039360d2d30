namespace Gallery;

public sealed class Campfire : Scene
{
    private const int Glow = 0, Smoke = 2, Dot = 3;

    protected override void Preload()
    {
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
        Load.Image("stars", "stars.png");
        Load.Image("woods", "woods.png");
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "stars");
        Add.Image(400, 340, "woods");
        Add.Image(400, 350, "particles", Glow).SetScale(11, 7).SetTint(0xff6a2a).SetAlpha(0.45f).SetBlendMode(BlendMode.Add);
        Add.Graphics().LineStyle(20, 0x4a2a22, cap: LineCap.Round).LineBetween(340, 398, 455, 376)
            .LineStyle(20, 0x663a2a, cap: LineCap.Round).LineBetween(345, 376, 460, 398);

        var rising = new ParticleConfig { Angle = (-100, -80), EmitZone = EmitZone.Random(new Ellipse(0, 0, 70, 14)) };
        Add.Particles(400, 290, "particles", rising with
        {
            Frames = [Smoke],
            Frequency = 90,
            Lifespan = 4000,
            Speed = (45, 70),
            GravityX = 14,
            Scale = ParticleValue.Eased(0.9f, 3.2f),
            Rotate = ParticleValue.Eased((0, 360), (90, 450)),
            Tint = ParticleTint.Eased([new(120, 70, 70, 0), new(90, 80, 110, 70), new(70, 72, 110, 35), new(70, 72, 110, 0)]),
        });

        Add.Particles(400, 372, "particles", rising with
        {
            Frames = [Glow],
            Quantity = 3,
            Lifespan = (700, 1300),
            Speed = (30, 90),
            GravityY = -190,
            Scale = ParticleValue.Eased((0.7f, 1.1f), 0.25f),
            Alpha = ParticleValue.Eased(0.5f, 0, Ease.QuadIn),
            Tint = ParticleTint.Eased([0x903010, 0xff6a1a, 0xe0381a, 0x801428]),
        }).SetBlendMode(BlendMode.Add);

        Add.Particles(400, 350, "particles", rising with
        {
            Frames = [Dot],
            Frequency = 60,
            Lifespan = (1200, 2400),
            Speed = (80, 170),
            Angle = ParticleValue.Eased((-115, -65), (-20, -150)),
            Scale = ParticleValue.Eased((0.1f, 0.2f), 0),
            Tint = Palette.Amber,
        }).SetBlendMode(BlendMode.Add);
    }
}
