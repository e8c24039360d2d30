using Phasor;
using Phasor.Physics;

namespace Bunnymark;

/// <summary>Boxes of 4 by 4 that bounce off each other and the bounds, 5,000 to a screen. Nothing is drawn.</summary>
internal sealed class Bodies : Workload
{
    protected override void Build()
    {
        float spread = MathF.Sqrt(Count / 5000f);
        float width = 800 * spread;
        float height = 600 * spread;
        Textures.Add("box", new PixelBuffer(4, 4, Color.White));
        this.Physics.Bounds = new(0, 0, width, height);
        var boxes = this.Physics.AddGroup<Image>(setUp: body => body.SetBounce(1).SetCollideWorldBounds());
        for (int i = 0; i < Count; i++)
            boxes.Add(Add.Image(width * Next(), height * Next(), "box")).Body.SetVelocity(200 * Next() - 100, 200 * Next() - 100);
        this.Physics.AddCollider(boxes, boxes);
        Cameras.Main.Visible = false;
    }
}
