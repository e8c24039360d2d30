namespace Gallery;

public sealed class AsepriteFiles : Scene
{
    private static readonly (string Key, string Tag, AsepriteConfig Layers)[] Looks =
    [
        ("as saved", "idle", new()),
        ("hatless", "walk", new() { HiddenLayers = ["Hats", "Staff", "Glow"] }),
        ("in a helmet", "walk", new() { Layers = ["Cape", "Feet", "Body", "Hats/Helmet"] }),
        ("casting", "cast", new()),
    ];

    protected override void Preload()
    {
        Load.Image("ground", "ground.png");
        foreach (var (key, _, layers) in Looks)
            Load.Aseprite(key, "mage.aseprite", layers);
    }

    protected override void Create()
    {
        Add.Graphics().FillGradientStyle(Palette.Night, Palette.Night, 0x4a3a8f, 0x4a3a8f).FillRect(0, 0, 800, 380);
        Add.Image(400, 410, "ground");
        Add.Caption(400, 70).SetText("One .aseprite file: its layers, tags, frame times and slices");
        foreach (var (place, (key, tag, _)) in Looks.Index())
        {
            Textures[key].Filter = TextureFilter.Nearest;
            Anims.CreateFromAseprite(key, prefix: key);

            // The pivot of its slice is at its feet.
            var mage = Add.Sprite(115 + 180 * place, 380, key).SetScale(8).Play(key + tag);
            Add.Text(mage.X, 420, key, new() { Size = 18, Color = Palette.Mist }).SetOrigin(0.5f);
        }
    }
}
