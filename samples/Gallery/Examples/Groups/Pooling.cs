namespace Gallery;

public sealed class Pooling : Scene
{
    private Group<Shot> _shots = null!;
    private Text _count = null!;

    protected override void Preload()
    {
        Load.Image("stars", "stars.png");
        Load.Image("jet", "jet.png");
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "stars");
        _shots = Add.Group(() => new Shot(this), maxSize: 200);
        _count = Add.Text(24, 20, "", new() { Size = 20 }).SetDepth(2);

        var jet = Add.Sprite(130, 170, "jet").SetDepth(1);
        Tweens.Add(jet, new() { Y = 300, Duration = 900, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        Add.Particles(0, 0, "particles", new()
        {
            Quantity = 2,
            Lifespan = 350,
            SpeedX = (-320, -220),
            Scale = ParticleValue.Eased(0.7f, 0),
            Tint = Palette.Sky,
        }).StartFollow(jet, new(-54, 0)).SetBlendMode(BlendMode.Add);

        Time.Every(70, () =>
        {
            for (int barrel = -2; barrel <= 2; barrel++)
                _shots.Get(jet.X + 60, jet.Y)?.SetAngle(7 * barrel).SetTint(Palette.Hue(0.02f + 0.06f * Math.Abs(barrel)));
        });
    }

    protected override void Update(GameTime time)
    {
        foreach (var shot in _shots)
        {
            if (shot is { Active: true, X: > 830 })
                _shots.KillAndHide(shot);
        }

        _count.SetText($"{_shots.ActiveCount} flying, {_shots.Count} ever made");
    }

    private sealed class Shot : Image
    {
        public Shot(Scene scene) : base(scene, 0, 0, "particles", 3) => Scale = new(0.7f, 0.2f);

        protected override void PreUpdate(GameTime time) => Position += Angles.ToDirection(Rotation) * 600 * time.DeltaSeconds;
    }
}
