namespace Gallery;

public sealed class MoreFilters : Scene
{
    protected override void Preload()
    {
        Load.Image("jet", "jet.png");
        Load.Image("wall", "wall.png");
        Load.Tilemap("island", "maps/island.tmx");
    }

    protected override void Create()
    {
        var wipe = new WipeFilter { Angle = 20, Width = 0.25f };
        var shine = new ShineFilter();
        Tweens.Add(wipe, new() { Progress = 1, Duration = 2400, Yoyo = true, Repeat = -1 });
        Tweens.Add(shine, new() { Progress = 1, Duration = 2400, Repeat = -1 });
        (string Name, Filter Filter)[] filters =
        [
            ("barrel", new BarrelFilter { Amount = 0.35f }),
            ("bokeh", new BokehFilter { Radius = 4 }),
            ("tilt-shift", new TiltShiftFilter { Radius = 4 }),
            ("blocky", new BlockyFilter { Size = new(10, 4) }),
            ("gradient map", new GradientMapFilter(new(0x140a40, 0xb02070, Palette.Amber, Color.White))),
            ("quantize", new QuantizeFilter { Steps = 3, Dither = true }),
            ("threshold", new ThresholdFilter { Level = 0.55f }),
            ("colour key", new ColorKeyFilter(0x70c050) { Threshold = 0.2f, Feather = 0.1f }),
            ("blend", new BlendFilter(Textures["wall"]) { BlendMode = BlendMode.Overlay }),
            ("parallel", new ParallelFilters([new BlurFilter { Strength = 2 }]) { BlendMode = BlendMode.Difference }),
            ("wipe", wipe),
            ("shine", shine),
        ];

        // Each shows the same part of a map, which is drawn once.
        var map = Add.Tilemap("island", -330, -250);
        var photo = Textures.AddDynamicTexture("photo", 280, 200);
        foreach (var layer in map.Layers)
            photo.Draw(layer);
        map.Destroy();
        foreach (var (i, (name, filter)) in filters.Index())
        {
            var picture = Add.Image(88 + i % 5 * 156, 66 + i / 5 * 146, "photo").SetScale(0.5f).AddFilter(filter);
            Add.Caption(picture.X, picture.Y + 66, name);
        }

        Add.Image(400, 358, "jet").SetScale(0.9f).AddFilter(new OutlineFilter { Color = Palette.Amber, Width = 4 });
        Add.Caption(400, 424, "outline");
        foreach (var (i, mode) in ((BlendMode[])[BlendMode.Color, BlendMode.Saturation]).Index())
        {
            Add.Image(556 + 156 * i, 358, "photo").SetScale(0.5f);
            Add.Circle(556 + 156 * i, 358, 46, i == 0 ? Palette.Violet : 0x808080).SetBlendMode(mode);
            Add.Caption(556 + 156 * i, 424, $"{mode} mode");
        }
    }
}
