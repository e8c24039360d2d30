namespace Gallery;

public sealed class Parallax : Scene
{
    private static readonly (string Name, float Bottom, float Speed)[] Depths =
        [("clouds", 200, 8), ("mountains", 350, 16), ("hills", 400, 45), ("woods", 450, 110), ("ground", 450, 260)];

    private readonly List<(TileSprite Strip, float Speed)> _strips = [];

    protected override void Preload()
    {
        Load.Atlas("robot", "robot.json");
        foreach (var (name, _, _) in Depths)
            Load.Image(name, $"{name}.png");
    }

    protected override void Create()
    {
        Add.Graphics().FillGradientStyle(0x3b2a7a, 0x3b2a7a, 0xffa07a, 0xffa07a).FillRect(0, 0, 800, 330).FillStyle(0xffe3a3)
            .FillCircle(590, 150, 44);
        foreach (var (name, bottom, speed) in Depths)
            _strips.Add((Add.TileSprite(0, bottom, 800, Textures[name].Height, name).SetOrigin(0, 1), speed));

        Anims.CreateFromAseprite("robot");
        Add.Sprite(220, 380, "robot").SetOrigin(0.5f, 1).Play("run");
    }

    protected override void Update(GameTime time)
    {
        foreach (var (strip, speed) in _strips)
            strip.TilePositionX += speed * time.DeltaSeconds;
    }
}
