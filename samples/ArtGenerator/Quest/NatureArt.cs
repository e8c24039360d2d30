using Phasor;
using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>Trees, bushes, rocks and small plants.</summary>
internal static class NatureArt
{
    public static IEnumerable<(string Name, Canvas Picture)> All() =>
    [
        ("oak", Tree(Leaf, 1)), ("oak-2", Tree(Leaf, 5)), ("cherry", Tree(Pink, 3)), ("maple", Tree([Red[0], .. Gold[..4]], 8)),
        ("pine", Pine()), ("bush", Bush(2).Grounded(11)),
        ("berries", Bush(4).Paste(6, 6, "qr rR").Paste(14, 5, "qr rR").Paste(11, 10, "qr rR").Grounded(11)),
        ("rock", new Canvas(20, 16).Ball(9, 8, 7, 6, Stone, 2.5f).Ball(14, 11, 4, 3, Stone, 2.4f).Paste(5, 3, ".hhg hgg. g...")
            .Line(9, 8, 7, 11, Stone[1]).Grounded(10)),
        ("stump", new Canvas(18, 16).Column(4, 5, 10, 8, Wood, 1.6f).Paste(2, 11, ".ww.w..W..WWW ww..wW....W.WW").Oval(9, 5, 5, 3, Wood[4])
            .Oval(9, 5, 3, 1.6f, Wood[3]).Box(8, 4, 2, 1, Wood[4]).Grounded(9)),
        ("mushrooms", new Canvas(16, 14).Paste(1, 2, "..qqrr.. .qiqrir. qqrrrrrR riRrRiRR ..IjI... ..jiI... ..jiI... ..jiI...")
            .Paste(9, 6, ".qir. qrrrR .IjI. ..j.. ..j..").Grounded(7, 2)),
        ("reeds", new Canvas(14, 18).Paste(2, 1, """
            ....w.... ....W.... .w..W.... .W..h..w. .W..h..W. .h..g..W. .h..g..h. .g..g..h.
            h.g.g.g.. h.g.g.g.h .gg.g.g.g .gG.Gg.g. ..GGGGGg. ..GGGGG..
            """).Grounded(5, 2)),
    ];

    /// <summary>A tile with a few flowers of one colour.</summary>
    public static Canvas Flowers(int variant)
    {
        var petals = ((Color[][])[Ivory, Pink, Gold, Blue])[variant % 4];
        var tile = new Canvas(16, 16);
        foreach (var (x, y) in ((int, int)[])[(2, 3 + variant % 3), (10, 1 + variant % 2), (7 + variant % 4, 9)])
        {
            tile.Paste(x, y + 3, "hg. .gg").Box(x, y + 1, 3, 1, petals[4]).Box(x + 1, y, 1, 3, petals[4]).Dot(x + 1, y + 2, petals[3])
                .Dot(x + 2, y + 1, petals[3]).Dot(x + 1, y + 1, Gold[2]);
        }

        return variant < 4 ? tile : tile.Flipped();
    }

    /// <summary>A tile with blades of grass, which are translucent so that they suit any green.</summary>
    public static Canvas Tufts(int variant)
    {
        var tile = new Canvas(16, 16);
        for (int tuft = 0; tuft < 2; tuft++)
        {
            int x = (int)(Hash(variant, tuft, 1) * 11);
            int y = tuft * 8 + (int)(Hash(variant, tuft, 2) * 4);
            var dark = Leaf[1].WithAlpha(0.45f);
            var light = Grass[4].WithAlpha(0.7f);
            tile.Line(x, y + 2, x + 1, y + 3, dark).Line(x + 2, y + 1, x + 2, y + 3, dark).Line(x + 4, y + 2, x + 3, y + 3, dark)
                .Dot(x, y + 1, light).Dot(x + 2, y, light).Dot(x + 4, y + 1, light);
        }

        return tile;
    }

    public static Canvas Pebbles(int variant)
    {
        int x = 2 + variant;
        int y = 3 + variant * 5 % 8;
        return new Canvas(16, 16).Box(x, y + 1, 3, 1, Sand[1]).Box(x, y, 2 + variant % 2, 1, Sand[4]).Box(13 - y, x + 3, 4, 1, Sand[2])
            .Dot(15 - x, 15 - y, Sand[1]);
    }

    private static Canvas Tree(Color[] leaves, int seed)
    {
        var tree = new Canvas(44, 52).Column(18, 30, 8, 18, Wood, 1.7f)
            .Paste(15, 45, "..ww......WW.. .wvw..W...WWW. wwW.wwWW.WW.WW ....wW........")
            .Line(21, 39, 21, 43, Wood[1]).Box(18, 34, 8, 5, Wood[0]);
        return Foliage(tree, 22, 19, 14.5f, 12, 6.6f, leaves, seed).Grounded(17, 6);
    }

    private static Canvas Bush(int seed) => Foliage(new Canvas(24, 20), 12, 10, 6.2f, 4, 4.2f, Leaf, seed);

    // Clumps spiral inwards, so those in the middle overlap the rest. Each is lit by itself, and by its place in the crown.
    private static Canvas Foliage(Canvas canvas, float x, float y, float radiusX, float radiusY, float size, Color[] leaves, int seed)
    {
        canvas.Oval(x, y + 1, radiusX + 1, radiusY + 2, leaves[1]);
        int count = (int)(radiusX * 1.3f);
        for (int clump = count - 1; clump >= 0; clump--)
        {
            var (sin, cos) = MathF.SinCos(clump * 2.4f + seed);
            float reach = MathF.Sqrt((clump + 0.5f) / count);
            float tone = 2.35f - reach * (0.45f * cos + 0.8f * sin);
            float turn = clump;
            canvas.Oval(x + cos * reach * radiusX, y + sin * reach * radiusY, size + 0.6f, size, (u, v) =>
            {
                float edge = float.Hypot(u, v) + 0.12f * MathF.Sin(MathF.Atan2(v, u) * 7 + turn);
                float light = 1.45f - 1.75f * float.Hypot(u + 0.2f, v + 0.45f) + 0.25f * MathF.Sin(u * 9 + turn) * MathF.Sin(v * 8);
                return edge > 0.95f ? default : leaves.Tone(tone + light);
            });
        }

        return canvas;
    }

    private static Canvas Pine()
    {
        var pine = new Canvas(36, 54).Column(15, 40, 6, 11, Wood, 1.4f).Box(15, 42, 6, 4, Wood[0]);
        for (int tier = 3; tier >= 0; tier--)
        {
            float spread = 7.5f + tier * 3;
            int rows = 15 + tier;
            pine.Box(0, 1 + tier * 9, 36, rows + 3, (x, y) =>
            {
                float across = (x - 17.5f) / spread;
                float hem = rows - 4 * across * across + 1.4f * MathF.Sin(x * 1.5f);
                float light = 0.8f + 3.4f * y / rows - 1.3f * across + 0.4f * MathF.Sin(x * 1.5f) - tier * 0.3f;
                return MathF.Abs(across) > (y + 1f) / (rows - 3) || MathF.Abs(across) > 1 || y > hem ? default
                    : Fir.Tone(y > hem - 1.5f ? 1 - across : light);
            });
        }

        return pine.Grounded(14, 5);
    }
}
