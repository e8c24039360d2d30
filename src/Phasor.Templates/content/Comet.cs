using Phasor;

/// <summary>A ball of fire, with a tail that goes when it does.</summary>
public sealed class Comet : Image
{
    public Comet(Scene scene, float x, float y) : base(scene, x, y, "particles", 3)
    {
        this.SetScale(0.9f).SetTint(0xfff2c0).SetDepth(1);
        var tail = scene.Add.Particles(0, 0, "particles", new()
        {
            Frames = [0],
            Frequency = 4,
            Lifespan = (250, 480),
            Speed = (0, 55),
            Scale = ParticleValue.Eased(1.3f, 0.1f),
            Tint = ParticleTint.Eased([0xffc040, 0xff5a20, 0xb01848]),
        }).StartFollow(this);
        Destroyed += _ => tail.Destroy();
    }
}
