using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Phasor.Tilemaps;

namespace Platformer;

/// <summary>Darkens a level, and lights it by its torches. The hero, coins and dangers stay bright, so that play is fair.</summary>
public static class Torchlight
{
    private const float Brightness = 2.6f;

    private static readonly ParticleConfig Embers = new()
    {
        Frames = [Assets.Glow],
        Frequency = 130,
        Lifespan = (600, 1300),
        SpeedX = (-16, 16),
        SpeedY = (-70, -30),
        Scale = ParticleValue.Eased(0.24f, 0),
        Tint = 0xffb040,
    };

    public static void AddTo(Scene scene, Stage stage, Hero hero)
    {
        var map = stage.Map;
        var lights = scene.Lights;
        stage.Ground.Lit = map.GetLayer<ImageLayer>("Backdrop/wall").Lit = true;
        lights.AmbientColor = 0x484e78;
        lights.AddTileShadows(stage.Ground);

        // Every light in view costs, and one with shadows costs more. So the torches stand far apart, and this one casts none.
        var aura = lights.AddLight(0, -28, radius: 190, color: 0x9fc4ff, intensity: 0.9f, z: 60);
        aura.FollowTarget = hero;
        aura.CastsShadows = false;

        foreach (var torch in map.CreateFromObjects(new() { Class = "torch" }))
            Kindle(scene, torch.Position - new Vector2(0, 14));
        foreach (var goal in stage.Goals)
            Kindle(scene, goal.Position - new Vector2(0, 14));
    }

    private static void Kindle(Scene scene, Vector2 flame)
    {
        var light = scene.Lights.AddLight(flame.X, flame.Y, radius: 340, color: 0xffa550, intensity: Brightness, z: 70);
        scene.Add.Image(flame.X, flame.Y, "bits", Assets.Glow).SetScale(2.2f).SetTint(0x904010).SetBlendMode(BlendMode.Add);
        scene.Add.Particles(flame.X, flame.Y, "bits", Embers).SetBlendMode(BlendMode.Add);

        // Two waves that never line up look like chance, and the torch's place keeps it out of step with the others.
        scene.Events.Update += time =>
        {
            double phase = time.Now / 100 + flame.X;
            light.Intensity = Brightness * (float)(1 + 0.06 * PortableMath.Sin(phase) + 0.04 * PortableMath.Sin(phase * 2.37));
        };
    }
}
