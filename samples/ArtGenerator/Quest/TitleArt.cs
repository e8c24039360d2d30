using Phasor;
using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>The hero looks over the forest at dusk, towards a tower. The middle is quiet, to leave room for a menu.</summary>
internal static class TitleArt
{
    private static readonly Color[] Sky =
        [0x1f1d47, 0x292558, 0x382e6b, 0x4f377b, 0x6e4185, 0x954d88, 0xbd5c84, 0xdf757b, 0xf29a78, 0xfac486];

    private static readonly Noise Ridges = new(4, 320, 9), Crags = new(5, 320, 41);

    public static Canvas Draw(IReadOnlyDictionary<string, Canvas> props)
    {
        var title = new Canvas(320, 180).Fill((x, y) => y < 48 && Hash(x, y) < 0.005f
            ? Color.Lerp(Sky[5], Ivory[4], Hash(y, x) * (1 - y / 70f))
            : Sky.Tone(y / 12.5f + ((x + y) % 2 - 0.5f) * 0.25f));
        title.Oval(262, 82, 33, 33, Gold[4].WithAlpha(0.12f)).Oval(262, 82, 27, 27, Gold[4].WithAlpha(0.2f))
            .Oval(262, 82, 22, 22, 0xffe9b5);
        foreach (var (x, y) in ((int, int)[])[(40, 58), (112, 80), (214, 66), (300, 46), (296, 92)])
            Cloud(title, x, y);
        Mountains(title, 108, 20, 0x9a5c8e, 0);
        Mountains(title, 122, 15, 0x684a83, 100);
        Tower(title, 262, 112);
        Firs(title, 136, 9, 0x463f73);
        Firs(title, 152, 14, 0x2d3560);
        Firs(title, 174, 21, 0x1c2a4a);

        var hill = new Canvas(320, 180).Fill((x, y) =>
        {
            float depth = y - 146 - MathF.Pow(Math.Max(0, x - 50) / 17f, 2) + Hash(x, 0) * 2;
            return depth < 0 ? default : RuinArt.Blend(Grass, depth < 2 ? 4 : 2.4f - depth / 12 + Hash(x, y / 3) * 0.4f);
        });
        hill.Stand(4, 150, props["pine"]).Stand(26, 154, props["oak"]).Stand(48, 153, props["pillar-broken"]).Stand(8, 166, props["bush"])
            .Stand(100, 166, props["rock"]).Paste(36, 158, NatureArt.Flowers(0)).Paste(66, 160, NatureArt.Flowers(1));
        return title.Fill((x, y) => hill[x, y].Times(0xb0a0c8))
            .Stand(74, 153, PeopleArt.Hero().Single(clip => clip.Name == "walk-side").Frames[1]);
    }

    private static void Cloud(Canvas title, int x, int y)
    {
        for (int puff = 0; puff < 7; puff++)
        {
            title.Oval(
                x + (puff - 3) * 9, y + Hash(puff, x) * 5, 15, 4.5f - Math.Abs(puff - 3),
                (_, v) => Sky.Tone(y / 12.5f + (v > 0.3f ? 2 : 1)));
        }
    }

    private static void Mountains(Canvas title, int level, int height, Color color, int seed) => title.Fill((x, y) =>
    {
        float Top(int at) => level - height * (0.7f - 2 * MathF.Abs(Ridges.At(new(at, seed)))) * 0.7f - 2 * Crags.At(new(at, seed));

        int slant = x + (int)((y - Top(x)) * 0.6f * Crags.At(new(y * 2, seed)));
        bool isLit = Top(slant + 3) > Top(slant - 3) && y < Top(x) + 12;
        return y < Top(x) ? default : isLit ? Color.Lerp(color, Sky[8], 0.22f) : color;
    });

    private static void Tower(Canvas title, int x, int foot)
    {
        Color stone = 0x392c5c;
        title.Oval(x, foot + 22, 36, 28, stone).Box(x - 18, foot - 12, 36, 14, (i, j) => j < 2 && i % 4 > 1 ? default : stone);
        foreach (var (offset, half, height) in ((int, int, int)[])[(0, 5, 40), (-13, 3, 22), (12, 3, 28)])
        {
            title.Box(x + offset - half, foot - height, half * 2, height, stone).Box(x + offset - 1, foot - height + 5, 2, 3, Pink[3])
                .Box(x + offset - 8, foot - height - 14, 16, 14, (i, j) =>
                    Math.Abs(i - 7.5) < (half + 2) * (j + 1) / 14f ? stone : default);
        }
    }

    private static void Firs(Canvas title, int level, int height, Color color)
    {
        for (int x = -4; x < 324; x += height / 3)
        {
            int top = level - height + (int)(Ridges.At(new(x, level)) * 6 + Hash(x, level) * height * 0.5f);
            title.Box(x - height, top, height * 2, 180 - top, (i, j) => Math.Abs(i - height) <= j * 0.3f + j % 4 * 0.4f ? color : default);
        }
    }
}
