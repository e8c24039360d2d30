namespace Gallery;

public sealed class CastShadows : Scene
{
    protected override void Preload() => Load.Image("wall", "wall.png", normalMap: "wall-normals.png");

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "wall").SetTileScale(0.6f).SetLighting();
        Lights.AmbientColor = 0x181c32;

        foreach (var at in new Circle(270, 225, 120).GetPoints(7))
            Lights.AddShadow(new Circle(0, 0, 15), Add.Circle(at.X, at.Y, 15, Palette.Mist).SetLighting());
        var star = Add.Star(540, 280, 5, 22, 48, Palette.Mist).SetLighting();
        Lights.AddShadow(Polygon.Star(default, 5, 22, 48), star);
        Lights.AddShadow(Add.Rectangle(610, 150, 70, 20, Palette.Mist).SetAngle(-25).SetLighting());
        Tweens.Add(star, new() { Angle = 360, Duration = 12_000, Repeat = -1 });

        var lamp = Lights.AddLight(280, 215, 400, Palette.Amber, intensity: 2.6f, z: 70);
        lamp.ShadowSoftness = 8;
        Input.PointerMove += e => lamp.Position = e.WorldPosition;

        var beam = Lights.AddConeLight(770, 30, 700, angle: 138, coneAngle: 50, Palette.Sky, intensity: 6);
        Tweens.Add(beam, new() { Angle = 165, Duration = 4000, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        Add.Rectangle(400, 432, 800, 36, Palette.Night.WithAlpha(0.85f));
        Add.Caption(400, 432, "The lamp follows the pointer and casts soft shadows. The beam casts hard ones.").SetColor(Color.White);
    }
}
