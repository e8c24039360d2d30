using Phasor.RigidBodies;

namespace Gallery;

public sealed class Sensors : Scene
{
    private int _painted;

    protected override void Create()
    {
        var physics = this.RigidBodies;
        physics.Gravity = new(0, 900);
        AddBelt(x: 290, y: 150, speed: 130);
        AddBelt(x: 480, y: 280, speed: -130);

        var count = Add.Caption(400, 40);
        var gate = Add.Rectangle(440, 240, 50, 64, Palette.Mint.WithAlpha(0.25f)).SetStrokeStyle(2, Palette.Mint).SetDepth(1);
        physics.AddBody(gate, RigidBodyKind.Static, new() { IsSensor = true }).ContactBegan += contact =>
        {
            ((Shape)contact.Second.GameObject!).SetFillStyle(Palette.Mint);
            count.SetText($"The sensor has painted {++_painted}.");
        };

        var trampoline = Add.Rectangle(150, 430, 180, 12, Palette.Rose).SetRounded(6);
        physics.AddBody(trampoline, RigidBodyKind.Static, new() { Bounce = 0.9f, Friction = 0 });
        var pit = physics.World.AddBody(400, 700, RigidBodyKind.Static).AddBox(4000, 100, settings: new() { IsSensor = true });
        pit.ContactBegan += contact => contact.Second.GameObject!.Destroy();
        Time.Every(600, () => physics.AddBody(Add.Rectangle(90, -20, Game.Random.Between(20, 40), 24, Palette.Amber).SetRounded(3)));
    }

    private void AddBelt(float x, float y, float speed)
    {
        var belt = Add.Rectangle(x, y, 500, 16, Palette.Slate).SetRounded(8).SetStrokeStyle(2, Palette.Mist);
        this.RigidBodies.AddBody(belt, RigidBodyKind.Static, new() { SurfaceSpeed = speed, Friction = 1 });
    }
}
