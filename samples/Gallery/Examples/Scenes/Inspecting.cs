using Phasor.Physics;

namespace Gallery;

public sealed class Inspecting : Scene
{
    protected override void Create()
    {
        this.Physics.Gravity = new(0, 500);
        this.Physics.Bounds = new(0, 0, 500, Game.Height);
        var balls = this.Physics.AddGroup<CircleShape>(setUp: body => body.SetCircle(28).SetBounce(1).SetCollideWorldBounds());
        for (int i = 0; i < 6; i++)
            balls.Add(Add.Circle(50 + 80 * i, 60 + 50 * i, 28, Palette.Hue(i / 6f)).SetName($"ball {i + 1}"));

        // Any game has it on F12 under --stats.
        var inspector = Game.Inspector;
        inspector.IsOpen = true;
        inspector.ShowsBodies = true;
        inspector.Selected = balls.First();
        Own(() => inspector.IsOpen = inspector.ShowsBodies = false);
    }
}
