using Phasor.Physics;

namespace Gallery;

public sealed class Platforms : Scene
{
    private Body _hero = null!;

    protected override void Create()
    {
        var physics = this.Physics;
        physics.Gravity = new(0, 1400);
        physics.Debug = true;
        _hero = physics.AddBody(Add.Rectangle(620, 150, 24, 36, Palette.Rose)).SetCollideWorldBounds();

        Vector2[] hills = [new(0, 390), new(130, 390), new(250, 310), new(330, 310), new(500, 400), new(690, 400), new(800, 340)];
        Add.Graphics().FillStyle(Palette.Slate).FillShape(new Polygon([.. hills, new(800, 450), new(0, 450)]));
        physics.AddCollider(_hero, physics.AddChain(hills));

        foreach (var at in (Vector2[])[new(80, 290), new(180, 200), new(330, 130)])
            physics.AddCollider(_hero, physics.AddStaticBody(Add.Rectangle(at.X, at.Y, 110, 12, Palette.Sky)).SetOneWay());

        // With direct control a tween's motion is the body's, so the platform has a velocity like any other.
        var lift = Add.Rectangle(620, 300, 110, 16, Palette.Amber);
        physics.AddCollider(_hero, physics.AddBody(lift, BodyKind.Immovable).SetDirectControl().SetOneWay());
        Tweens.Add(lift, new() { X = 480, Y = 150, Duration = 2200, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });

        Add.Caption(400, 28, "Left and Right run, Up jumps, and Down drops through a platform.");
    }

    protected override void FixedUpdate(GameTime time)
    {
        var keys = Input.Keyboard;
        _hero.VelocityX = (keys[KeyCode.Right].IsDown ? 220 : 0) - (keys[KeyCode.Left].IsDown ? 220 : 0);
        if (keys[KeyCode.Up].JustDown && _hero.OnFloor)
            _hero.VelocityY = -580;
        if (keys[KeyCode.Down].JustDown)
            _hero.DropThrough();
    }
}
