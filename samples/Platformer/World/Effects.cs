using System.Numerics;
using Phasor;
using Phasor.Audio;

namespace Platformer;

/// <summary>What is seen, heard and felt when something happens. Its emitters and sounds are made once, and used again.</summary>
public sealed class Effects(Scene scene)
{
    private readonly Sound _jump = scene.Sound.Add("jump"), _land = scene.Sound.Add("land"), _coin = scene.Sound.Add("coin");
    private readonly Sound _stomp = scene.Sound.Add("stomp"), _spring = scene.Sound.Add("spring"), _hurt = scene.Sound.Add("hurt");
    private readonly Sound _win = scene.Sound.Add("win"), _checkpoint = scene.Sound.Add("win", new() { Rate = 2, Volume = 0.5f });

    private readonly ParticleEmitter _dust = scene.Add.Particles(0, 0, "bits", new()
    {
        Emitting = false,
        Frames = [Assets.Puff],
        Lifespan = (250, 450),
        SpeedX = (-90, 90),
        SpeedY = (-45, -5),
        Scale = ParticleValue.Eased((0.2f, 0.4f), 0),
        Alpha = 0.7f,
    }).SetDepth(Depths.Particles);

    private readonly ParticleEmitter _sparkles = scene.Add.Particles(0, 0, "bits", new()
    {
        Emitting = false,
        Frames = [Assets.Sparkle],
        Lifespan = (350, 750),
        Speed = (60, 210),
        GravityY = 260,
        Scale = ParticleValue.Eased((0.25f, 0.5f), 0),
        Tint = ParticleTint.Eased([0xffffff, 0xffe14a, 0xff9a2b]),
    }).SetDepth(Depths.Particles);

    public void Jump(Vector2 at) => Show(_jump, _dust, 5, at);

    public void Land(Vector2 at) => Show(_land, _dust, 9, at);

    public void Coin(Vector2 at) => Show(_coin, _sparkles, 8, at);

    public void Spring(Vector2 at) => Show(_spring, _dust, 14, at);

    public void Checkpoint(Vector2 at) => Show(_checkpoint, _sparkles, 20, at);

    public void Win(Vector2 at) => Show(_win, _sparkles, 70, at);

    public void Stomp(Vector2 at)
    {
        Show(_stomp, _sparkles, 14, at);
        scene.Input.Gamepads[0].Rumble(80, low: 0.2f, high: 0.5f);
    }

    public void Hurt(Vector2 at)
    {
        Show(_hurt, _dust, 16, at);
        scene.Cameras.Main.Shake(220, 0.01f);
        scene.Input.Gamepads[0].Rumble(250, low: 0.8f, high: 0.4f);
    }

    private static void Show(Sound sound, ParticleEmitter emitter, int count, Vector2 at)
    {
        sound.Play();
        emitter.Explode(count, at);
    }
}
