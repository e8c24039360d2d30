namespace Gallery;

public sealed class ObjectFilters : Scene
{
    protected override void Preload()
    {
        Load.Image("jet", "jet.png");
        Load.Image("bumps", "wall-normals.png");
    }

    protected override void Create()
    {
        (string Name, Filter Filter)[] filters =
        [
            ("blur", new BlurFilter()),
            ("glow", new GlowFilter { Color = Palette.Mint, Distance = 14 }),
            ("bloom", new BloomFilter { Strength = 1.3f }),
            ("shadow", new ShadowFilter { Offset = new(10, 14), Color = new(0, 0, 0, 220) }),
            ("pixelate", new PixelateFilter { Size = 6 }),
            ("colour matrix", new ColorMatrixFilter(ColorMatrix.Hue(140).Then(ColorMatrix.Saturation(1.3f)))),
            ("displacement", new DisplacementFilter(Textures["bumps"])),
            ("your own", new ShaderFilter("vec4 shade(vec4 color) { return color * (0.65 + 0.35 * sin(gl_FragCoord.y * 1.5)); }")),
        ];
        foreach (var (i, (name, filter)) in filters.Index())
        {
            int x = 115 + i % 4 * 190;
            int y = 110 + i / 4 * 205;
            Add.Rectangle(x, y + 10, 178, 190, Palette.Slate).SetRounded(14);
            var jet = Add.Image(x, y, "jet").SetAngle(-30).AddFilter(filter);
            Tweens.Add(jet, new() { Angle = 10, Duration = 2500, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
            Add.Caption(x, y + 84, name);
        }
    }
}
