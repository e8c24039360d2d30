using System.Numerics;
using System.Xml.Linq;
using Phasor;
using Phasor.Geometry;

namespace ArtGenerator;

/// <summary>What lies behind the Platformer's levels. Each picture repeats sideways, and is saved with an image layer to show it.</summary>
internal static class BackdropArt
{
    private const int Width = 960, Height = 672;

    private static readonly Cobbles Boulders = new(9, Width, 15);
    private static readonly Noise Gaps = new(21, Width, 6), Pits = new(4, Width, 90);

    public static XElement[] Meadow(AssetFolder folder) =>
    [
        Layer(folder, "sky", Wash(0x3f9fee, 0xe2f7f4), 1),
        Layer(folder, "clouds", Clouds(), 0.08f, top: 140),
        Layer(folder, "peaks", Peaks(), 0.16f, top: 262),
        Layer(folder, "hills", Hills(3, 310, 0x93d3a8, 0x72b9a4, treeSize: 9), 0.3f, top: Height - 310),
        Layer(folder, "woods", Hills(8, 240, 0x62b87a, 0x35806a, treeSize: 16), 0.5f, top: Height - 240),
    ];

    public static XElement[] Cave(AssetFolder folder)
    {
        folder.Save("wall-normals", Relief.Normals(Width, Height, point => 6 * GameMath.SmoothStep(Boulders.At(point).Depth, -2, 12)
            + 0.7f * Pits.At(point)));
        return
        [
            Layer(folder, "depths", Wash(0x0b1230, 0x1d5a78), 1),
            Layer(folder, "pillars", Pillars(), 0.45f),
            Layer(folder, "wall", Sketch.Shade(Width, Height, Wall), 1).With(Tmx.NormalMap("wall")),
        ];
    }

    private static XElement Layer(AssetFolder folder, string name, Sketch picture, float parallax, int top = 0)
    {
        var layer = Tmx.Element(
            "imagelayer", ("name", name), ("offsetx", 0), ("offsety", top), ("parallaxx", parallax),
            ("parallaxy", parallax), ("repeatx", 1)).With(Tmx.Image(name, picture));
        folder.Save(name, picture);
        return layer;
    }

    private static Sketch Wash(Color top, Color bottom) => Sketch.Shade(64, Height, point => Color.Lerp(top, bottom, point.Y / 560));

    // Whatever leaves on one side comes in on the other. 
    private static Sketch Repeating(int height, Action<Sketch> draw)
    {
        var sketch = new Sketch(Width, height);
        for (int x = -Width; x <= Width; x += Width)
            sketch.At(x, 0, () => draw(sketch));
        return sketch;
    }

    private static Sketch Clouds() => Repeating(190, sketch =>
    {
        const string Cloud = "M-70 0 a20 20 0 0 1 10 -38 a34 34 0 0 1 62 -16 a26 26 0 0 1 44 18 a18 18 0 0 1 14 36 z";
        foreach (var (x, y, scale) in ((float, float, float)[])[(110, 130, 1.1f), (380, 70, 0.7f), (610, 170, 0.85f), (830, 95, 1)])
            sketch.At(x, y, () => sketch.Gradient(Cloud, Color.White, 0xd5ecfb), scaleX: scale * 1.15f, scaleY: scale);
    });

    private static Sketch Peaks() => Repeating(380, sketch =>
    {
        foreach (var (x, y) in ((float, float)[])[(330, 90), (850, 70), (130, 30), (590, 4)])
        {
            string peak = $"M{x - 380} 380 L{x - 90} {y + 84} L{x - 12} {y + 6} Q{x} {y - 4} {x + 12} {y + 6} L{x + 380} 380 Z";
            sketch.Gradient(peak, 0x86aee0, 0xc4e6ee);
            sketch.Inside(peak, () =>
            {
                sketch.Shape($"M{x - 90} {y - 9} v70 l40 -6 l22 16 l22 -20 l26 22 l20 -18 l50 6 v-70 z", 0xf4fbff);
                sketch.Shape($"M{x} {y} l16 70 l-20 50 l60 260 h400 v-400 z", new(70, 110, 190, 34));
            });
        }
    });

    private static Sketch Hills(int seed, int height, Color top, Color bottom, float treeSize) => Repeating(height, sketch =>
    {
        var shape = new Noise(seed, Width, 5);
        var random = new RandomSource(seed);
        float Crest(float x) => 82 + 36 * shape.At(new(x, 0));
        for (int i = 0; i < 26; i++)
        {
            float x = random.Between(0, Width);
            float size = treeSize * random.FloatBetween(0.7f, 1.2f);
            sketch.Box(x - size, Crest(x) - 2.2f * size, 2 * size, 3.4f * size, Color.Lerp(top, bottom, 0.3f), bottom, size);
        }

        string crest = string.Concat(Enumerable.Range(-1, Width / 4 + 3).Select(i => $"L{4 * i} {Crest(4 * i)} "));
        sketch.Gradient($"M-4 {height} {crest} V{height} Z", top, bottom);
    });

    private static Sketch Pillars() => Repeating(Height, sketch =>
    {
        var random = new RandomSource(12);
        foreach (var color in (Color[])[0x143658, 0x0d2040])
        {
            for (int x = 0; x < Width; x += 80)
            {
                float left = x + random.Between(-30, 30);
                float half = random.Between(26, 50);
                float down = random.Between(180, 380);
                string Spike(float y, float length) =>
                    $"M{left} {y} q{half * 0.7f} {length / 3} {half} {length} q{half * 0.3f} {-length * 0.7f} {half} {-length}";
                sketch.Shape(Spike(0, down) + Spike(Height, -random.Between(170, 330)), color);
            }
        }
    });

    // Whole boulders are left out, so that the depths show through.
    private static Color Wall(Vector2 point)
    {
        var (depth, shade, middle) = Boulders.At(point);
        var color = Color.Lerp(0x2e2a42, Color.Lerp(0x433f5a, 0x524b64, shade), GameMath.Percent(depth, 0.5f, 2.5f));
        return Gaps.At(middle) > 0.22f ? default : color;
    }
}
