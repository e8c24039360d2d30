using Phasor.RigidBodies;

namespace Gallery;

public sealed class HillCar : Scene
{
    private const float Length = 12_000;

    private readonly List<WheelJoint> _wheels = [];
    private RigidBody _chassis = null!;

    protected override void Create()
    {
        var physics = this.RigidBodies;
        physics.Gravity = new(0, 900);
        Vector2[] hills = [.. Enumerable.Range(0, (int)Length / 20).Select(i => new Vector2(20 * i - 400, HeightAt(20 * i - 400)))];
        physics.World.AddBody(0, 0, RigidBodyKind.Static).AddChain(hills, settings: new() { Friction = 1 });
        var ground = Add.Graphics().FillStyle(Palette.Slate).FillPoints([.. hills, new(hills[^1].X, 900), new(hills[0].X, 900)]);
        ground.LineStyle(4, Palette.Mint).StrokePoints(hills);

        var outline = new Polygon([0, 40, 0, 20, 22, 18, 36, 0, 72, 0, 90, 18, 120, 24, 120, 40]);
        var car = Add.Polygon(200, 220, outline, Palette.Rose);
        _chassis = physics.AddBody(car);
        foreach (float x in (float[])[162, 238])
        {
            var tyre = Add.Container(x, 254, Add.Circle(0, 0, 17, Palette.Mist), Add.Rectangle(0, 0, 26, 5, Palette.Night));
            var wheel = physics.AddEmptyBody(tyre).AddCircle(17, settings: new() { Friction = 1.5f });
            _wheels.Add(physics.World.AddWheelJoint(_chassis, wheel, axis: Vector2.UnitY));
            _wheels[^1].Spring = new(frequency: 4);
            _wheels[^1].Limits = (-12, 12);
        }

        for (int i = 0; i < 40; i++)
            physics.AddBody(Add.Rectangle(900 + 240 * i, HeightAt(900 + 240 * i) - 30, 18, 18, Palette.Amber).SetRounded(3));
        Cameras.Main.StartFollow(car, lerp: 0.1f, offset: new(-120, 20));
    }

    protected override void FixedUpdate(GameTime time)
    {
        bool brakes = Input.Keyboard[KeyCode.Left].IsDown || Input.ActivePointer.IsDown;
        foreach (var wheel in _wheels)
            wheel.Motor = new(speed: brakes ? 0 : 18, strength: 25_000);
        if (_chassis.Position.Y > 1200)
            Scenes.Restart();
    }

    private static float HeightAt(float x) => 320 + 45 * PortableMath.Sin(x / 190) + 14 * PortableMath.Sin(x / 67);
}
