using Phasor.RigidBodies;

namespace Gallery;

public sealed class Slingshot : Scene
{
    private const float Floor = 410, Reach = 100, Power = 11;

    private static readonly Vector2 Rest = new(150, 290);

    private CircleShape _ball = null!;
    private Graphics _band = null!;

    protected override void Create()
    {
        this.RigidBodies.Gravity = new(0, 700);
        this.RigidBodies.AddBody(Add.Rectangle(-400, Floor, 2400, 40, Palette.Slate).SetOrigin(0), RigidBodyKind.Static);
        for (int storey = 0; storey < 4; storey++)
        {
            for (int bay = 0; bay <= 4 - storey; bay++)
            {
                float x = 470 + 32 * storey + 64 * bay;
                float y = Floor - 66 * storey;
                this.RigidBodies.AddBody(Add.Rectangle(x, y - 28, 14, 56, Palette.Sky).SetRounded(2));
                if (bay < 4 - storey)
                    this.RigidBodies.AddBody(Add.Rectangle(x + 32, y - 61, 63, 10, Palette.Amber).SetRounded(2));
            }
        }

        Add.Rectangle(Rest.X, Floor, 10, Floor - Rest.Y, Palette.Mist).SetOrigin(0.5f, 1);
        _band = Add.Graphics();
        Reload();
    }

    private void Reload()
    {
        _ball = Add.Circle(Rest.X, Rest.Y, 15, Palette.Rose).SetInteractive(handCursor: true);
        _ball.Drag += e =>
        {
            var pull = e.DragPosition - Rest;
            _ball.Position = Rest + pull / MathF.Max(1, pull.Length() / Reach);
            _band.Clear().LineStyle(4, Palette.Mist).StrokePoints([Rest, _ball.Position]);
        };
        _ball.DragEnd += _ => Shoot();
    }

    private void Shoot()
    {
        // A bullet cannot pass through the thin beams, however hard it is shot.
        var body = this.RigidBodies.AddBody(_ball.DisableInteractive(), settings: new() { Density = 0.005f, RollingResistance = 0.2f });
        body.IsBullet = true;
        body.Velocity = (Rest - _ball.Position) * Power;
        _band.Clear();
        Time.DelayedCall(1000, Reload);
    }
}
