namespace Gallery;

public sealed class Followers : Scene
{
    protected override void Preload()
    {
        Load.Image("stars", "stars.png");
        Load.Image("jet", "jet.png");
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
    }

    protected override void Create()
    {
        var path = new CurvePath(400, 225)
            .CubicBezierTo(new(560, 20), new(740, 40), new(740, 225)).CubicBezierTo(new(740, 410), new(560, 430), new(400, 225))
            .CubicBezierTo(new(240, 20), new(60, 40), new(60, 225)).CubicBezierTo(new(60, 410), new(240, 430), new(400, 225));
        Add.TileSprite(400, 225, 800, 450, "stars");
        Add.Graphics().LineStyle(2, Palette.Mist, 0.25f).StrokeCurve(path);

        for (int i = 0; i < 5; i++)
        {
            var jet = Add.Follower(path, 400, 225, "jet").SetScale(0.55f).SetDepth(1);
            jet.StartFollow(new() { Speed = 240, RotateToPath = true, StartAt = i / 5f, Repeat = -1 });

            var trail =
                new ParticleConfig { Frequency = 8, Scale = ParticleValue.Eased(0.45f, 0), Tint = Color.FromHsv(i / 5f, 0.75f, 0.6f) };
            Add.Particles(0, 0, "particles", trail).StartFollow(jet, new(-54, 0)).SetBlendMode(BlendMode.Add);
        }
    }
}
