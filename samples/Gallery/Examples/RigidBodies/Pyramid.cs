using Phasor.RigidBodies;

namespace Gallery;

public sealed class Pyramid : Scene
{
    private const int Rows = 14;
    private const float Side = 24, Floor = 420;

    protected override void Create()
    {
        var physics = this.RigidBodies;
        physics.Gravity = new(0, 900);
        physics.IsDraggable = true;
        physics.AddBounds(new(0, -2000, 800, 2000 + Floor));
        Add.Rectangle(0, Floor, 800, 30, Palette.Slate).SetOrigin(0);
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < Rows - row; column++)
            {
                float x = 320 + (Side + 1) * (column + row / 2f);
                physics.AddBody(Add.Rectangle(x, Floor - Side * (row + 0.5f), Side, Side, Palette.Hue(row / 18f)).SetRounded(3));
            }
        }

        var ball = physics.AddBody(Add.Circle(50, Floor - 26, 26, Color.White)).SetMass(25);
        Time.DelayedCall(700, () => ball.Velocity = new(900, -330));
        Input.Gestures.Tap += tap => physics.World.Explode(tap.Position, radius: 130, impulse: 500);
    }
}
