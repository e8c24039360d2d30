namespace Quest;

/// <summary>Falling leaves above ground, and darkness and torchlight below.</summary>
public static class Atmosphere
{
    private const float TorchBrightness = 1.25f;

    public static void AddTo(WorldScene world)
    {
        foreach (var torch in world.Stage.All("Torch"))
            Kindle(world, torch);
        if (world.Progress.Level is "Dungeon" or "Lair")
            Darken(world);
        else
            AddLeaves(world, world.Stage.Map.Bounds, areaPerLeaf: world.Progress.Level == "Forest" ? 5000 : 16_000);
    }

    public static ParticleEmitter AddLeaves(Scene scene, Rectangle area, float areaPerLeaf) => scene.Add.Particles(0, 0, Assets.Props, new()
    {
        Frames = ["leaf"],
        EmitZone = EmitZone.Random(area),
        Frequency = 4000 * areaPerLeaf / area.Area,
        Lifespan = 4000,
        SpeedX = (-22, -8),
        SpeedY = (8, 18),
        Rotate = ParticleValue.Eased(0, 300),
        Alpha = ParticleValue.Eased(1, 0, new(t => Math.Abs(2 * t - 1) * Math.Abs(2 * t - 1))),
    }).SetDepth(Depths.Effects);

    private static void Darken(WorldScene world)
    {
        var stage = world.Stage;
        stage.Floor.Lit = stage.Actors.Lit = true;
        foreach (var layer in stage.Map.TileLayers)
            layer.Lit = true;
        world.Lights.AmbientColor = 0x4a4870;
        world.Lights.AddTileShadows(stage.Walls);

        // Shadows are the costly part of a light, so only the hero's lantern casts them.
        world.Lights.AddLight(0, -2, radius: 110, color: 0xffe6c0, intensity: 0.7f, z: 40).FollowTarget = world.Hero;
        if (world.Boss is not { } boss)
            return;

        var aura = world.Lights.AddLight(0, -12, radius: 90, color: 0xb070ff, intensity: 0.6f, z: 40);
        aura.FollowTarget = boss;
        aura.CastsShadows = false;
        boss.Own(() => world.Lights.RemoveLight(aura));
    }

    private static void Kindle(WorldScene world, MapObject torch)
    {
        var foot = torch.PivotPosition;
        world.Stage.Actors.Add(world.Add.Sprite(foot.X, foot.Y, "torch").SetOrigin(0.5f, 1).Play("torch-burn"));
        world.Stage.Block(Stage.FootOf(torch));
        world.Add.PointLight(foot.X, foot.Y - 22, 0xff9030, radius: 18, intensity: 0.5f).SetDepth(Depths.Effects);
        var light = world.Lights.AddLight(foot.X, foot.Y - 4, radius: 96, color: 0xffa050, intensity: TorchBrightness, z: 26);
        light.CastsShadows = false;
        var flicker = new NoiseSource(seed: (int)(foot.X + foot.Y));
        world.Events.Update += time => light.Intensity = TorchBrightness + 0.25f * flicker.Perlin(time.Now / 140);
    }
}
