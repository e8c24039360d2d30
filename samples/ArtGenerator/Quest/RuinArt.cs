using Phasor;
using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>The stonework and machinery of the dungeon.</summary>
internal static class RuinArt
{
    public static IEnumerable<(string Name, Canvas Picture)> All() =>
    [
        ("pillar", Pillar(4).Block(1, 1, 16, 5, Stone, 3).Column(3, 6, 12, 2, Stone, 1).Grounded(9)),
        ("pillar-broken", Pillar(22).Paste(3, 19, "lln......... lllnn...lln. nlhhlnnllnnm .nhgg.nnnm.. ..g.........").Grounded(9)),
        ("grave", new Canvas(16, 20).Ball(8, 7, 5, 5, Stone, 2.8f).Column(3, 7, 10, 9, Stone, 2.4f).Block(1, 15, 14, 3, Stone)
            .Paste(6, 6, ".M. MMM .M. .M. .M.").Paste(2, 13, ".g. ghg gGg").Grounded(8)),
        ("bones", new Canvas(20, 12).Paste(2, 2, ".jiij. jiiiiI j#i#jI IiijI. .jIj..").Paste(10, 5, ".....ij ...jiI. ijjI... .I.....")
            .Grounded(9, 2)),
        ("crystal", new Canvas(16, 20).Paste(2, 2, """
            .....i...... ....iop..... ....iopP.... ...oiopP.... ...ooopP..i. ...ooopP.iop i..ooopP.oop op.ooopPoopP
            oopPoopPoopP oopPoopPopP. .opPoppPopP. .ppPpppPpP.. .mnnmmnmmMM. mmmMmmMMMMMM
            """).Grounded(8)),
        ("banner", new Canvas(14, 26)
            .Box(2, 2, 10, 22, (x, y) => y > 17 + Math.Abs(x - 4.5f) ? default : x is 0 or 9 ? Gold[1] : Red[x < 6 ? 2 : 1])
            .Box(1, 1, 12, 2, Wood[3]).Paste(4, 8, "z.zz.z zzzzyy yyyyyY").Outlined()),
        ("crypt", Crypt()), ("door", Door()), ("shrine", Shrine()), ("chest", Chest(isOpen: false)), ("chest-open", Chest(isOpen: true)),
        ("crate", new Canvas(16, 16).Box(0, 0, 16, 16, Wood[0]).Block(1, 1, 14, 14, Wood, 3)
            .Box(3, 3, 10, 10, (x, _) => Wood[x % 3 == 0 ? 1 : 2])
            .Line(3, 3, 11, 11, Wood[3], 2).Line(11, 3, 3, 11, Wood[4], 2).Paste(1, 1, "ln n").Paste(13, 1, "ln .m").Paste(1, 13, "n nm")
            .Paste(13, 13, ".m mM")),
        ("plate", Plate(Gold, 1)), ("plate-down", Plate(Water, 2)),
        ("gate", new Canvas(48, 8).Block(1, 2, 46, 4, Wood, 3)
            .Box(1, 1, 46, 6, (x, y) => x % 7 is 1 or 2 ? Stone[y < 2 ? 4 : 4 - x % 7] : default)
            .Ball(4, 4, 3.2f, 3.2f, Gold, 2.6f).Outlined()),
    ];

    /// <summary>A pixel of a brick wall that repeats every 32 pixels.</summary>
    public static Color Brick(int x, int y, float light)
    {
        int row = y / 6;
        int along = (x + row % 2 * 5 + row * 8) % 32;
        int start = along < 11 ? 0 : along < 22 ? 11 : 22;
        float tone = y % 6 == 5 || along == start ? 0.4f : y % 6 == 0 ? 2.5f : 1.5f + Hash(start, row) * 0.7f;
        return Blend(Stone, tone + light);
    }

    /// <summary>A tone of a ramp in thirds, for large surfaces where whole steps would be harsh.</summary>
    public static Color Blend(Color[] ramp, float tone)
    {
        tone = Math.Clamp(MathF.Round(tone * 3) / 3, 0, 4);
        return Color.Lerp(ramp[(int)tone], ramp.Tone((int)tone + 1), tone % 1);
    }

    public static Clip Torch() => new("burn", 100, 6, frame =>
    {
        var stand = new Canvas(16, 32).Column(7, 17, 2, 11, Stone, 1.5f).Paste(4, 27, "..nmmM.. .nmmmMM. nm.mM.MM")
            .Paste(3, 14, "zzzyyyyyYY .yyyyyYYY. ..YYYYWW..").Grounded(6, 2);
        float phase = frame * MathF.PI / 3;
        return stand.Box(0, 1, 16, 13, (x, y) =>
        {
            float lean = MathF.Sin(phase + y * 0.6f) * (12 - y) * 0.14f;
            float heat = 4.4f * MathF.Sin((y + MathF.Cos(2 * phase)) * 0.17f) - MathF.Abs(x - 7.5f - lean);
            return heat < 0.3f ? default : heat < 1.2f ? Red[3] : heat < 2.2f ? Gold[2] : heat < 3.1f ? Gold[3] : Gold[4];
        }).Dot(5 + frame * 5 % 7, 5 - frame, Gold[3]);
    });

    private static Canvas Pillar(int top) => new Canvas(18, 40).Column(3, top, 12, 34 - top, Stone, 2.5f)
        .Box(3, top, 12, 34 - top, (x, _) => x % 3 == 2 ? Shadow : default).Block(1, 33, 16, 5, Stone);

    private static Canvas Chest(bool isOpen)
    {
        var chest = new Canvas(20, 22).Block(2, 12, 16, 8, Red, 1).Box(2, 19, 16, 1, Gold[1]).Box(2, 12, 2, 8, Gold[2])
            .Box(16, 12, 2, 8, Gold[1]);
        if (isOpen)
            chest.Block(2, 2, 16, 7, Gold).Box(4, 4, 12, 5, Red[0]).Block(2, 9, 16, 5, Gold, 3).Box(4, 10, 12, 3, Ink);
        else
            chest.Block(2, 6, 16, 8, Gold).Box(4, 6, 12, 6, (_, y) => Red[y == 1 ? 3 : y < 4 ? 2 : 1]).Paste(8, 11, "xzzy z##y z#yy yyyY");
        return chest.Grounded(10);
    }

    private static Canvas Plate(Color[] glow, int top) => new Canvas(16, 16).Box(0, 0, 16, 16, Stone[0]).Box(1, 3, 14, 12, Stone[1])
        .Block(1, top, 14, 11 + top, Stone, 4 - top).Oval(8, top * 2 + 4.5f, 4.5f, 4, glow[top])
        .Oval(8, top * 2 + 4.5f, 3, 2.6f, glow[top + 2]);

    private static Canvas Door()
    {
        var padlock = new Canvas(10, 12).Paste(1, 1, "..nlln.. .n....m. .n....m. xzzzzzzy zzz##yyY zzz##yyY zzzy#yyY yyyYYYYY");
        var door = new Canvas(48, 32).Fill((x, y) => Brick(x, y, 0.6f)).Oval(24, 16, 22, 15, Stone[4]).Box(2, 16, 44, 16, Stone[3]);
        return door.Box(5, 3, 38, 29, (x, y) => y < 13 && float.Hypot((x - 18.5f) / 19, (y - 13) / 13f) > 1 ? default
                : x is 0 or 18 or 19 or 37 || y == 28 ? Ink : y is 9 or 22 ? Stone[x % 4 == 1 ? 4 : 2] : y is 10 or 23 ? Stone[0]
                : Wood[x % 5 == 3 ? 1 : 2])
            .Paste(19, 13, padlock.Outlined());
    }

    private static Canvas Shrine() => new Canvas(24, 36).Block(2, 29, 20, 5, Stone).Column(7, 21, 10, 9, Stone, 2.6f)
        .Block(4, 18, 16, 4, Stone, 3)
        .Paste(10, 24, ".cc. c..c .cc.")
        .Box(6, 1, 12, 16, (x, y) => Math.Abs(x - 5.5f) > (y < 6 ? y + 1 : (16 - y) * 0.55f) ? default
            : Water[(x < 6 ? 3 : 2) + (y < 6 ? 1 : x is < 3 or > 8 ? -1 : 0)])
        .Grounded(12);

    private static Canvas Crypt()
    {
        var crypt = new Canvas(112, 76).Box(2, 28, 108, 48, (x, y) => Brick(x, y, y < 8 ? -0.6f : 0.2f))
            .Box(2, 2, 108, 24, (x, y) => (Math.Abs(x - 53.5f) * 0.4f - y) switch
            {
                > 0 => default,
                > -2 => Stone[4],
                > -4 => Stone[3],
                > -6 => Stone[0],
                _ => Brick(x, y, 0),
            }).Block(1, 24, 110, 5, Stone, 3).Oval(56, 52, 25, 21, Stone[3]).Box(31, 52, 50, 24, Stone[3]).Oval(56, 52, 21, 18, Ink)
            .Box(35, 52, 42, 24, (_, y) => y < 10 ? Ink : Blend(Stone, (y - 10) / 4 * 0.7f + (y % 4 == 2 ? 0.6f : -0.3f)))
            .Paste(51, 12, ".jiiiiiij. jiiiiiiijI j##iiij##I j#oiiij#oI Ijii##ijII .IjiiijII. ..j#j#j#..");
        foreach (int x in (int[])[12, 86])
            crypt.Column(x, 29, 14, 42, Stone, 2.8f).Block(x - 2, 29, 18, 4, Stone, 3).Block(x - 2, 70, 18, 6, Stone, 3);
        for (int x = 2; x < 110; x += 2)
        {
            int length = (int)(Hash(x, 0) * 22 * MathF.Abs(MathF.Sin(x * 0.055f - 3.08f)));
            crypt.Box(x, 24, 2, length, (i, y) => Leaf[y > length - 3 ? 1 : 2 + (i + y / 2 + x / 2) % 2]);
        }

        return crypt.Outlined();
    }
}
