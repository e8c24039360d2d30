namespace Gallery;

public sealed class Hello : Scene
{
    protected override void Preload()
    {
        Load.Image("stars", "stars.png");
        Load.Image("jet", "jet.png");
    }

    protected override void Create()
    {
        Add.TileSprite(400, 225, 800, 450, "stars");
        var jet = Add.Sprite(400, 300, "jet");
        Add.Text(400, 120, "Hello, Phasor", new() { Size = 64, Color = Palette.Amber }).SetOrigin(0.5f);

        Tweens.Add(jet, new() { Y = 250, Duration = 800, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
    }
}
