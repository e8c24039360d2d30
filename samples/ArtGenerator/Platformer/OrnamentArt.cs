using System.Numerics;
using Phasor;

namespace ArtGenerator;

/// <summary>The Platformer's still things of many sizes, as a collection of images: its plants, crystals, lift and goals.</summary>
internal static class OrnamentArt
{
    // Each is drawn around the middle of its bottom edge.
    public static (string Name, string Class, int Width, int Height, Action<Sketch> Draw)[] All { get; } =
    [
        ("tree", "", 176, 216, Tree), ("bush", "", 96, 44, Bush), ("flowers", "", 48, 32, Flowers), ("grass", "", 40, 20, Grass),
        ("crystals", "", 48, 44, Crystals), ("toadstools", "", 40, 28, Toadstools), ("stalactites", "", 48, 60, Stalactites),
        ("lift", "lift", 96, 24, Lift), ("cave-mouth", "goal", 240, 176, CaveMouth), ("ember", "goal", 96, 120, Ember),
    ];

    public static void Save(AssetFolder folder)
    {
        var tileset = Tmx.Tileset("ornaments", All.Max(item => item.Width), All.Max(item => item.Height), All.Length, 0);
        foreach (var (id, (name, kind, width, height, draw)) in All.Index())
        {
            var sketch = new Sketch(width, height);
            sketch.At(width / 2f, height, () => draw(sketch));
            tileset.Add(Tmx.Element("tile", ("id", id), ("type", kind)).With(Tmx.Image($"ornaments/{name}", sketch)));
            folder.Save($"ornaments/{name}", sketch);
        }

        folder.Save("ornaments.tsx", tileset);
    }

    private static void Foliage(Sketch sketch, params (float X, float Y, float Radius)[] clumps)
    {
        foreach (var (x, y, radius) in clumps)
            sketch.Circle(new(x, y), radius + 2, 0x2a7040);
        foreach (var (x, y, radius) in clumps)
        {
            sketch.Box(x - radius, y - radius, 2 * radius, 2 * radius, 0x74cc52, 0x389048, radius);
            sketch.At(x, y, () => sketch.Outline("M-18 -10 q4 -11 16 -12", 3, 0xa4e46c), scaleX: radius / 30, scaleY: radius / 30);
        }
    }

    private static void Tree(Sketch sketch)
    {
        sketch.Inked("M-19 0 Q-7 -14 -9 -70 L-30 -104 L-22 -108 L0 -84 L20 -112 L28 -106 L10 -68 Q8 -14 20 0 Z", 0x6b402b, 0xa06a44);
        Foliage(sketch, (0, -170, 42), (-44, -142, 36), (46, -144, 36), (-22, -118, 28), (22, -122, 30));
        foreach (var apple in (Vector2[])[new(-48, -132), new(8, -168), new(52, -140), new(14, -112)])
            sketch.Circle(apple, 5, 0xff5d55);
    }

    private static void Bush(Sketch sketch) => Foliage(sketch, (0, -16, 25), (-27, -6, 18), (27, -7, 18));

    private static void Flowers(Sketch sketch)
    {
        foreach (var (x, y, color) in ((float, float, Color)[])[(-14, -16, 0xffffff), (1, -24, 0xff7aa8), (15, -13, 0xffffff)])
        {
            sketch.Line(new(x * 0.7f, 0), new(x, y), 2, 0x2f7d3b);
            for (int petal = 0; petal < 5; petal++)
                sketch.At(x, y, () => sketch.Circle(new(0, -3.8f), 3, color), petal * 72);
            sketch.Circle(new(x, y), 2.4f, 0xffc21a);
        }
    }

    private static void Grass(Sketch sketch) =>
        sketch.Gradient("M-12 0 L-17 -13 L-7 -5 L-5 -19 L1 -6 L8 -16 L8 -4 L17 -10 L12 0 Z", 0x7fd14e, 0x2f7d3b);

    private static void Crystals(Sketch sketch)
    {
        foreach (var (angle, scale) in ((float, float)[])[(-32, 0.65f), (30, 0.75f), (-3, 1)])
        {
            sketch.At(angle / 6, 3, () =>
            {
                sketch.Gradient("M-5 0 L-8 -32 L0 -45 L8 -32 L5 0 Z", 0xa8f6ff, 0x2a6fd6);
                sketch.Shape("M0 0 V-45 L8 -32 L5 0 Z", new(20, 40, 140, 90));
            }, angle, scale, scale);
        }
    }

    private static void Toadstools(Sketch sketch)
    {
        foreach (var (x, scale) in ((float, float)[])[(-6, 1), (11, 0.62f)])
        {
            sketch.At(x, 0, () =>
            {
                sketch.Box(-2.5f, -16, 5, 16, 0xd8cfe8, 0x6f6590, 2);
                sketch.Gradient("M-12 -14 C-11 -29 11 -29 12 -14 Z", 0xff9ee0, 0xb845c0);
                sketch.Circle(new(-3, -20), 2, 0xffe8fa);
            }, scaleX: scale, scaleY: scale);
        }
    }

    private static void Stalactites(Sketch sketch) =>
        sketch.Gradient("M-22 -60 L-14 -30 L-8 -50 L1 -2 L10 -48 L15 -36 L22 -60 Z", 0x3a3450, 0x6a628a);

    private static void Lift(Sketch sketch)
    {
        sketch.Inked("M-34 -10 h68 l-8 8 h-52 z", 0x5d6788);
        sketch.Inked("M-42 -22 h84 q4 0 4 4 v4 q0 4 -4 4 h-84 q-4 0 -4 -4 v-4 q0 -4 4 -4", 0xffdf6b, 0xf09a1f);
        for (int x = -36; x < 36; x += 16)
            sketch.Shape($"M{x} -11 l6 -10 h6 l-6 10 z", new(70, 34, 28, 150));
    }

    private static void CaveMouth(Sketch sketch)
    {
        sketch.Inked("M-116 0 L-104 -66 L-74 -96 L-52 -148 L6 -172 L62 -146 L82 -98 L108 -64 L116 0 Z", 0xb4aec8, 0x6f688c);
        sketch.Outline("M-74 -96 L-56 -84 M62 -146 L44 -120 L52 -104 M108 -64 L84 -52 M-104 -66 L-82 -44", 2.5f, 0x5f587c);
        sketch.Inked("M-54 -146 L6 -172 L64 -144 Q44 -132 30 -144 Q12 -128 -6 -142 Q-30 -126 -54 -146", 0x9be05a, 0x4aa843);
        sketch.Inked("M-44 0 C-52 -128 52 -128 44 0 Z", 0x120e22, 0x3a2440);
        Foliage(sketch, (-92, -8, 20), (-68, -2, 14), (88, -5, 18));
    }

    private static void Ember(Sketch sketch)
    {
        sketch.Circle(new(0, -72), 26, new(255, 170, 60, 190), blur: 9);
        sketch.Inked("M-26 -2 L-17 -12 V-24 L-24 -32 H24 L17 -24 V-12 L26 -2 Z", 0xb9b0c8, 0x5f587c);
        sketch.Inked("M0 -40 L-26 -76 L-14 -96 H14 L26 -76 Z", 0xffe46b, 0xff4a1f);
        sketch.Outline("M-25 -76 H25 M0 -42 L-10 -76 L0 -95 L10 -76 Z", 1.5f, new(255, 250, 220, 200));
    }
}
