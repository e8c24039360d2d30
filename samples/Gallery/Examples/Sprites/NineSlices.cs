namespace Gallery;

public sealed class NineSlices : Scene
{
    protected override void Preload()
    {
        Load.Image("panel", "panel.png");
        Load.Image("bar", "bar.png");
    }

    protected override void Create()
    {
        NineSlice[] panels =
            [Add.NineSlice(210, 165, 170, 110, "panel", borders: 28), Add.NineSlice(590, 165, 170, 110, "panel", borders: 28)];
        panels[1].TileX = panels[1].TileY = true;
        Add.Text(210, 165, "stretched", new() { Size = 24 }).SetOrigin(0.5f);
        Add.Text(590, 165, "tiled", new() { Size = 24 }).SetOrigin(0.5f);
        Tweens.AddEach(panels, new() { Width = 344, Height = 272, Duration = 1600, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });

        // With no top and bottom there are three slices.
        foreach (var (row, color) in new[] { Palette.Rose, Palette.Mint, Palette.Sky }.Index())
        {
            Add.NineSlice(38, 335 + 36 * row, 724, 28, "bar", new(16, 16)).SetOrigin(0, 0.5f).SetTint(Palette.Slate);
            var bar = Add.NineSlice(38, 335 + 36 * row, 32, 28, "bar", new(16, 16)).SetOrigin(0, 0.5f).SetTint(color);
            Tweens.Add(bar, new() { Width = 724, Duration = 2000 + 700 * row, Ease = Ease.QuadInOut, Yoyo = true, Repeat = -1 });
        }
    }
}
