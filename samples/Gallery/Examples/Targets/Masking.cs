namespace Gallery;

public sealed class Masking : Scene
{
    protected override void Preload()
    {
        Load.Image("wall", "wall.png");
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
    }

    protected override void Create()
    {
        TileSprite Wall(float x, Color top, Color bottom) => Add.TileSprite(x, 150, 220, 220, "wall").SetTint(top, top, bottom, bottom);

        var star = new StarShape(this, 150, 150, 6, 60, 108).SetFillStyle(Color.White);
        Tweens.Add(star, new() { Angle = 360, Duration = 12_000, Repeat = -1 });
        Wall(150, Palette.Amber, Palette.Rose).SetMask(star.CreateGeometryMask());

        var hole = new GeometryMask(this, new Circle(400, 150, 62)) { Inverted = true };
        Wall(400, Palette.Mint, Palette.Sky).SetMask(hole);
        Tweens.Add(hole.Source, new() { X = 40, Duration = 1500, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });

        var glow = new Image(this, 650, 150, "particles").SetScale(4.4f);
        Wall(650, Color.White, Palette.Violet).SetMask(glow.CreateBitmapMask());

        var letters = new Text(this, 400, 365, "ANY OBJECT", new() { Size = 110 }).SetOrigin(0.5f);
        var stripes = Add.TileSprite(400, 365, 800, 130, "wall").SetTint(Palette.Sky, Palette.Rose, Palette.Mint, Palette.Amber);
        Events.Update += time => stripes.TilePositionX += 30 * time.DeltaSeconds;
        stripes.SetMask(letters.CreateBitmapMask());

        foreach (var (i, name) in ((string[])["geometry", "inverted", "bitmap"]).Index())
            Add.Caption(150 + 250 * i, 280, name);
    }
}
