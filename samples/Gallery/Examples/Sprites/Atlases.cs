namespace Gallery;

public sealed class Atlases : Scene
{
    protected override void Preload()
    {
        Load.Atlas("packed by a tool", "gems.json");
        Load.ImageFolder("packed while loading", "gems");
    }

    protected override void Create()
    {
        foreach (var (row, key) in ((string[])["packed by a tool", "packed while loading"]).Index())
        {
            float y = 24 + 212 * row;
            Add.Rectangle(24, y, 752, 190, Palette.Slate).SetOrigin(0).SetRounded(14);
            Add.Text(44, y + 14, $"Frames {key}", new() { Size = 18 });

            // The texture as it is stored: trimmed, and perhaps with frames on their sides.
            var sheet =
                Add.Existing(new Image(this, 756, y + 12, Textures[key].BaseFrame)).SetOrigin(1, 0).SetScale(row == 0 ? 0.4f : 0.16f);
            Add.Graphics().LineStyle(1, Palette.Mist, 0.5f).StrokeShape(sheet.GetBounds());

            foreach (var (index, frame) in Textures[key].Frames.Index())
            {
                var gem = Add.Image(100 + 120 * index, y + 105, key, frame.Name);
                Add.Text(gem.X, y + 168, frame.Name, new() { Size = 14, Color = Palette.Mist }).SetOrigin(0.5f);
                Tweens.Add(gem, new() { Y = TweenValue.By(-6), Delay = 150 * index, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
            }
        }
    }
}
