namespace Gallery;

public sealed class Scratching : Scene
{
    protected override void Preload()
    {
        Load.Image("stars", "stars.png");
        Load.Image("wall", "wall.png");
        Load.Image("jet", "jet.png");
        Load.SpriteSheet("particles", "particles.png", new() { FrameWidth = 64 });
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "stars");
        Add.Image(400, 225, "jet").SetScale(2.4f).SetAngle(-22);

        var cover = Add.RenderTexture(400, 225, 800, 450).Repeat(Textures.GetFrame("wall")).Fill(Palette.Night, 0.45f);
        cover.Draw(new Text(this, 30, 24, "Drag to rub the wall away", new() { Size = 28, Color = Palette.Amber }));

        var rubber = new StampConfig { Scale = new(3), BlendMode = BlendMode.Erase };
        Input.PointerMove += e =>
        {
            foreach (var at in e.Pointer.IsDown ? new Line(e.Pointer.PreviousPosition, e.Position).GetPoints(6) : [])
                cover.Stamp("particles", at.X, at.Y, rubber);
        };
    }
}
