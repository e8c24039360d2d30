namespace Gallery;

public sealed class Loading : Scene
{
    private static readonly string[] Names = ["clouds", "mountains", "hills", "woods", "ground"];

    protected override void Preload()
    {
        Add.Rectangle(200, 40, 400, 12, Palette.Slate).SetOrigin(0, 0.5f);
        var bar = Add.Rectangle(200, 40, 400, 12, Palette.Mint).SetOrigin(0, 0.5f).SetScale(0, 1);
        Load.ProgressChanged += loader => bar.ScaleX = loader.Progress;
        foreach (string name in Names)
            Load.Image(name, $"{name}.png");
    }

    protected override void Create()
    {
        foreach (var (index, name) in Names.Index())
        {
            int x = 150 + 250 * (index % 3) + 125 * (index / 3);
            int y = 150 + 170 * (index / 3);
            Add.Rectangle(x, y, 230, 126, Palette.Slate).SetRounded(12);
            Add.Image(x, y, name).SetScale(MathF.Min(210f / Textures[name].Width, 110f / Textures[name].Height));
            Add.Caption(x, y + 78, $"{name}.png");
        }
    }
}
