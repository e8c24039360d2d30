namespace Gallery;

public sealed class ParticleForces : Scene
{
    protected override void Preload()
    {
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
        Load.SpriteSheet("planets", "planets.png", new() { FrameWidth = 128 });
    }

    protected override void Create()
    {
        var source = new QuadraticBezierCurve(40, 30, 0, 110, 70, 170);
        var planet = Add.Image(440, 235, "planets", 3).SetScale(0.7f).SetDepth(1);
        Add.Graphics().LineStyle(4, Palette.Mint, cap: LineCap.Round).StrokeCurve(source);

        var stream = Add.Particles(0, 0, "particles", new()
        {
            Frames = [0],
            Quantity = 14,
            Lifespan = 6500,
            EmitZone = EmitZone.Random(source),
            DeathZones = [DeathZone.OnEnter(new Circle(planet.Position, 42))],
            SpeedX = (95, 120),
            SpeedY = (-34, -24),
            Scale = (0.07f, 0.16f),
            Stretch = 2.5f,
            RotateToVelocity = true,
            Tint = ParticleTint.Eased([Palette.Mint, Palette.Sky, Palette.Violet, Palette.Rose, Palette.Amber, Color.Transparent]),
        }).SetBlendMode(BlendMode.Add);

        stream.GravityWells.Add(new() { Position = planet.Position, Power = 800 });
        stream.FastForward(5000);
    }
}
