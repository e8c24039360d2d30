using Phasor.RigidBodies;

namespace Gallery;

public sealed class RopeBridge : Scene
{
    private const int Planks = 20;
    private const float Left = 120, Height = 230, Pitch = 28;

    protected override void Create()
    {
        var physics = this.RigidBodies;
        physics.Gravity = new(0, 700);
        physics.IsDraggable = true;
        physics.AddBody(Add.Rectangle(0, Height - 5, Left - 4, 230, Palette.Slate).SetOrigin(0), RigidBodyKind.Static);
        physics.AddBody(Add.Rectangle(804 - Left, Height - 5, Left, 230, Palette.Slate).SetOrigin(0), RigidBodyKind.Static);

        // It is hung with some slack, since no rope can carry a load while it is straight.
        static Vector2 Knot(int i) => new(Left + Pitch * i, Height + 0.6f * i * (Planks - i));
        RigidBody? last = null;
        for (int i = 0; i < Planks; i++)
        {
            var span = new Line(Knot(i), Knot(i + 1));
            var board = Add.Rectangle(span.MidPoint.X, span.MidPoint.Y, span.Length - 2, 10, Palette.Amber).SetRounded(3);
            var plank = physics.AddBody(board.SetRotation(span.Rotation), settings: new() { Density = 0.004f });
            plank.LinearDamping = 0.5f;
            physics.World.AddRevoluteJoint(last, plank, span.Start).BreakingForce = 300_000;
            last = plank;
        }

        physics.World.AddRevoluteJoint(null, last!, Knot(Planks));
        for (int i = 0; i < 12; i++)
            Drop(new(200 + 36 * i, -40 * i), size: Game.Random.Between(20, 36));
        Input.Gestures.Tap += tap => Drop(tap.Position, size: 70);
        Add.Caption(400, 426, "Click to drop a boulder.");
    }

    private void Drop(Vector2 at, float size) =>
        this.RigidBodies.AddBody(Add.Polygon(at.X, at.Y, Polygon.Regular(default, 6, size / 1.6f), Palette.Hue(Game.Random.Fraction())));
}
