namespace Gallery;

public sealed class NormalMaps : Scene
{
    protected override void Preload()
    {
        Load.Image("wall", "wall.png", normalMap: "wall-normals.png");
        Load.Image("cog", "cog.png", normalMap: "cog-normals.png");
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "wall").SetLighting();
        for (int i = 0; i < 3; i++)
        {
            var cog = Add.Image(260 + 140 * i, 225, "cog").SetAngle(15 * i).SetLighting();
            Tweens.Add(cog, new() { Angle = TweenValue.By(i == 1 ? -360 : 360), Duration = 14_000, Repeat = -1 });
        }

        Lights.AmbientColor = 0x1c2038;
        foreach (var (x, color) in new[] { (90, Palette.Rose), (710, Palette.Sky) })
        {
            var light = Lights.AddLight(x, x / 2 + 25, 420, color, intensity: 2.2f, z: 60);
            Tweens.Add(light, new() { Y = 450 - light.Y, Duration = 6000, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        }

        var torch = Lights.AddLight(400, 90, 340, 0xffe2b0, intensity: 1.8f, z: 70);
        Input.PointerMove += e => torch.Position = e.WorldPosition;
    }
}
