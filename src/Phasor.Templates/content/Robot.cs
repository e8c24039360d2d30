using Phasor;
using Phasor.Physics;

/// <summary>The player, who runs along the ground and flies by jet.</summary>
public sealed class Robot : Sprite
{
    private const float Thrust = 2700;
    private readonly ParticleEmitter _jet;

    public Robot(Scene scene) : base(scene, 150, Setup.GroundY - 45, "robot")
    {
        this.SetScale(0.7f).SetDepth(1).Play("run");
        scene.Physics.AddBody(this).SetSize(52, 104).SetOffset(38, 24).SetGravity(0, 1300).SetMaxVelocity(0, 420).SetCollideWorldBounds();
        _jet = scene.Add.Particles(0, 0, "particles", new()
        {
            Emitting = false,
            Frames = [0],
            Quantity = 3,
            Lifespan = (200, 380),
            Angle = (100, 122),
            Speed = (220, 380),
            Scale = ParticleValue.Eased(0.55f, 0.1f),
            Tint = ParticleTint.Eased([0xffffff, 0x4cd8ff, 0x3040ff]),
        }).StartFollow(this, new(-16, 20)).SetBlendMode(BlendMode.Add);
    }

    public void Fly(bool isJetOn)
    {
        this.Body.AccelerationY = isJetOn ? -Thrust : 0;
        _jet.Emitting = isJetOn;
        Angle = this.Body.OnFloor ? 0 : 10 + this.Body.VelocityY / 40;
        this.Play(this.Body.OnFloor ? "run" : "idle", ignoreIfPlaying: true);
    }
}
