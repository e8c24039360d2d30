using Phasor.Physics;

namespace Gallery;

public sealed class Bullets : Scene
{
    // That is 100 pixels in each step, against walls that are 4 thick.
    private const float Speed = 6000;

    private static readonly Vector2 Muzzle = new(60, 225);

    private Graphics _sight = null!;
    private Vector2 _aim = Vector2.UnitX;

    protected override void Preload() => Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });

    protected override void Create()
    {
        var walls = this.Physics.AddStaticGroup<GameObject>();
        for (int i = 0; i < 9; i++)
            walls.Add(Add.Rectangle(330 + i * 140 % 420 + i * 12, 45 + i * 45, 4, 62, Palette.Sky));
        walls.Add(Add.Rectangle(784, 225, 32, 450, Palette.Slate));
        walls.Add(Add.Circle(440, 205, 24, Palette.Violet)).Body.SetCircle(24);

        _sight = Add.Graphics();
        Add.Circle(Muzzle.X, Muzzle.Y, 26, Palette.Rose);
        var sparks = Add.Particles(0, 0, "particles", new()
        {
            Emitting = false,
            Frames = [0],
            Lifespan = (300, 700),
            Speed = (30, 170),
            Angle = (110, 250),
            Scale = ParticleValue.Eased(0.3f, 0),
            Tint = Palette.Amber,
        }).SetBlendMode(BlendMode.Add);

        var bullets = this.Physics.AddGroup<GameObject>(() => new Image(this, 0, 0, "particles", 0).SetScale(0.2f));
        this.Physics.AddCollider(bullets, walls, hit =>
        {
            sparks.Explode(12, hit.FirstBody.Center);
            bullets.KillAndHide(hit.First);
        });
        Time.Every(70, () => bullets.Get(Muzzle)!.Body.Velocity = _aim * Speed);
    }

    protected override void Update(GameTime time)
    {
        _aim = Angles.ToDirection(0.27f * (float)PortableMath.Sin(time.Now / 700));

        // The ray passes over the bullets, which are dynamic.
        var still = new QueryFilter { Where = static body => body.Kind == BodyKind.Static };
        if (this.Physics.Raycast(Muzzle, Muzzle + _aim * 900, still) is not { } hit)
            return;

        _sight.Clear().LineStyle(2, Palette.Rose).StrokeShape(new Line(Muzzle, hit.Point))
            .LineStyle(3, Palette.Mint).StrokeShape(new Line(hit.Point, hit.Point + hit.Normal * 30));
    }
}
