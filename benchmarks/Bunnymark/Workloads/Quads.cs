using System.Numerics;
using Phasor;
using Phasor.Geometry;

namespace Bunnymark;

/// <summary>Particles that outlive the run, and bounce about the screen.</summary>
internal sealed class Particles : Workload
{
    protected override void Build() => Add.Particles(0, 0, AddBunnyTexture(), new()
    {
        Emitting = false,
        Lifespan = 1e9f,
        Speed = (0, 350),
        Bounds = new Rectangle(0, 0, 800, 600),
        MaxAliveParticles = Count,
    }).Explode(Count, new(400, 300));
}

/// <summary>A blitter's quads, which move as the sprites do.</summary>
internal sealed class Bobs : Workload
{
    private Blitter _blitter = null!;
    private Vector2[] _velocities = [];

    protected override void Build()
    {
        _blitter = Add.Blitter(0, 0, AddBunnyTexture());
        _velocities = new Vector2[Count];
        foreach (ref var velocity in _velocities.AsSpan())
        {
            _blitter.Create(800 * Next(), 600 * Next());
            velocity = NextVelocity();
        }
    }

    protected override void Update(GameTime time)
    {
        var bobs = _blitter.Bobs;
        float seconds = time.DeltaSeconds;
        for (int i = 0; i < bobs.Length; i++)
            bobs[i].Position = Bounce(bobs[i].Position, ref _velocities[i], seconds);
    }
}

/// <summary>A static sprite layer, whose members swing to and fro by themselves.</summary>
internal sealed class GpuSprites : Workload
{
    protected override void Build()
    {
        var layer = Add.SpriteGpuLayer(AddBunnyTexture(), Count);
        for (int i = 0; i < Count; i++)
            layer.AddMember(new() { X = Swing(800), Y = Swing(600) });
    }

    private GpuMotion Swing(float side) =>
        new(side * Next(), side * Next(), 1000 + (int)(2000 * Next())) { Ease = Phasor.Tweens.Ease.SineInOut, Yoyo = true };
}
