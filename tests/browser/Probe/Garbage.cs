using Phasor.Audio;
using Phasor.Physics;

namespace Probe;

/// <summary>A little of everything, which prints what each twenty frames have allocated, between them as well.</summary>
internal sealed class Garbage : Scene
{
    private Graphics _drawing = null!;
    private long _bytes;

    protected override void Preload()
    {
        Load.Image("jet", "assets/jet.png");
        Load.Audio("coin", "assets/coin.wav");
    }

    protected override void Create()
    {
        var jet = Add.Sprite(200, 100, "jet").SetInteractive();
        Tweens.Add(jet, new() { Angle = 90, Duration = 500, Yoyo = true, Repeat = -1 });
        Add.Text(10, 10, "Steady");
        Add.Particles(100, 200, "jet", new() { Lifespan = 100, Speed = 50, Scale = 0.1f });
        var body = this.Physics.AddBody(Add.Image(50, 50, "jet")).SetVelocity(200, 90).SetBounce(1).SetCollideWorldBounds();
        this.Physics.AddCollider(body, this.Physics.AddBody(Add.Image(300, 250, "jet")).SetCollideWorldBounds());
        this.Sound.Play("coin", new() { Loop = true, Rate = 1.1f });
        _drawing = Add.Graphics();
    }

    protected override void Update(GameTime time)
    {
        _drawing.Clear().LineStyle(3, Color.White).StrokeCircle(200, 150, 20 + time.Frame % 10);
        if (time.Frame % 20 != 0)
            return;

        Console.WriteLine($"garbage {GC.GetAllocatedBytesForCurrentThread() - _bytes}");
        _bytes = GC.GetAllocatedBytesForCurrentThread();
    }
}
