using Phasor.RigidBodies;

namespace Gallery;

public sealed class ConcaveSprites : Scene
{
    private static readonly string[] Pictures = ["jet", "cog", "topaz"];

    protected override void Preload()
    {
        Load.Image("jet", "jet.png");
        Load.Image("cog", "cog.png");
        Load.Image("topaz", "gems/topaz.png");
    }

    protected override void Create()
    {
        var physics = this.RigidBodies;
        physics.Gravity = new(0, 700);
        physics.IsDraggable = true;
        physics.AddBounds(new(0, -2000, 800, 2450));
        for (int i = 0; i < 21; i++)
        {
            var image = Add.Image(130 + 135 * (i % 5), 250 - 130 * (i / 5), Pictures[i % 3]).SetAngle(Game.Random.Between(0, 360));
            physics.AddBody(image.SetScale(100 / image.Width), tracesAlpha: true);
        }

        var debug = Add.CheckBox("Show the convex pieces", value: physics.Debug = true).SetAnchor(Anchor.TopLeft, margin: 16);
        debug.Changed += e => physics.Debug = e.Value;
    }
}
