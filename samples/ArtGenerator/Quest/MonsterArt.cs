using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>The enemies and their master.</summary>
internal static class MonsterArt
{
    private const string Bones = """
        ...jiiiij...
        ..jiiiiiij..
        .jiiiiiiijI.
        .ji##ii##jI.
        .ji#qii#qjI.
        .Ijii##ijII.
        ..IjiiijII..
        ...i#i#i#...
        ...IjIjIj...
        ..PppPPppP..
        ...ijIIji...
        ...#MIIM#...
        ...jiIIij...
        ...PpppPP...
        ...P.pP.P...
        """;

    private const string Skull = """
        ..x...xz...z..
        ..z..zzzy..y..
        .zzyzzqqyyyyY.
        .zzzzzrRyyyyY.
        .YyyyyyyyYYYY.
        .jiiiiiiiijjI.
        jiiiiiiiiiijjI
        ji###iiij###jI
        ji####ij####jI
        ji####ij####jI
        Iji##i##i##jII
        .Ijiii##ijjII.
        ...jiiiijjI...
        ...i#i#i#j#...
        """;

    private static readonly string[] Wings =
    [
        "oo...... pooo.... Ppppoo.. .PpPppo. .P.PPppo ....P.Pp",
        "........ ........ ..oooo.. ooppppoo pPpPpPpp P..P..Pp",
        "........ ........ ........ .....ooo ...ooppp ..oppPpP .opPpP.. .pP.P... .P......",
    ];

    public static Clip Slime() => new("move", 110, 6, frame =>
    {
        float squash = ((float[])[0, 1, -1, -1, 0, 1.5f])[frame];
        int hop = ((int[])[0, 0, 1, 4, 3, 0])[frame];
        float middle = 18 + squash - hop;
        int eyes = (int)middle - 1;
        var body = new Canvas(24, 24).Ball(12, middle, 7.5f + squash, 6.5f - squash, Water, 2.2f)
            .Ball(12, middle - 6 + squash, 2, 2, Water, 3)
            .Paste(7, eyes - 3, ".ii i..").Paste(9, eyes, "#....# #....# ..BB..");
        return new Canvas(24, 24).Box(0, 0, 24, 23 - hop, (x, y) => body[x, y]).Outlined();
    });

    public static Clip Bat() => new("move", 80, 4, frame =>
    {
        int beat = frame == 3 ? 1 : frame;
        var wing = Canvas.Parse(Wings[beat]);
        return new Canvas(24, 24).Paste(1, 7 - beat, wing).Paste(15, 7 - beat, wing.Flipped())
            .Paste(8, 7 - beat, ".o....o. .op..pp. .oooopp. oopppppP opzppzpP ppppppPP .PiPPiP. ..PPPP.. ..P..P..").Outlined();
    });

    public static Clip Skeleton() => new("move", 140, 4, frame =>
    {
        int stride = ((int[])[1, 0, -1, 0])[frame];
        int top = 4 + Math.Abs(stride);
        return new Canvas(24, 24).Paste(8, 19 - Math.Max(0, stride), ".j .I .j ij").Paste(13, 19 - Math.Max(0, -stride), "j I j ji")
            .Paste(6, top, Bones).Paste(4, top + 10 + stride, ".wvw. wvvwW wvnwW wwwWW .WWW.")
            .Paste(15, top + 3 - stride, "....l ...ln ...ln ...ln ...lw ...ln ...ln j.YyyY .jiw. ...W.").Outlined();
    });

    /// <summary>A crowned lich, who raises his hands to gather a spell and brings them down to cast it.</summary>
    public static Clip[] Boss() =>
    [
        new("move", 150, 6, frame => Lich(frame, ((int[])[0, 0, 1, 2, 2, 1])[frame], hands: 0, fire: 0)),
        new("windup", 90, 4, frame => Lich(frame, 0, hands: -9 - frame % 2, fire: 3.5f + frame % 2)),
        new("attack", 90, 4, frame => Lich(frame, 3, hands: 6, fire: 5 - frame % 2 * 2)),
    ];

    private static Canvas Lich(int frame, int sink, int hands, float fire)
    {
        var canvas = new Canvas(48, 48).Box(0, 16 + sink, 48, 30 - sink, (x, y) =>
        {
            float across = MathF.Abs(x - 23.5f);
            float half = 9 + y * 0.25f;
            if (across > half || y > 26 - sink + 2.5f * MathF.Sin(x * 1.1f + frame * MathF.PI / 3))
                return default;
            return across < 2 + y * 0.1f ? Red[y < 9 ? 0 : 1] : across < 3.5f + y * 0.1f ? Gold[x < 24 ? 2 : 1]
                : Purple.Tone(1.7f - (x - 24) * 0.04f - y * 0.02f + 0.7f * MathF.Sin(across / half * 13));
        });
        var arm = new Canvas(48, 48).Line(11, 21 + sink, 6, 25 + sink + hands, Purple[1], 5)
            .Line(11, 21 + sink, 6, 25 + sink + hands, Purple[2], 3);
        arm.Paste(4, 27 + sink + hands, ".jiij. jiiiij i.ij.j j.jI.I").Paste(8, 11 + sink, "i... ij.. .ij. .jiI ..jI ..jI")
            .Ball(14, 19 + sink, 6, 4, Stone).Line(9, 22 + sink, 17, 22 + sink, Gold[2]);
        var spell = new Canvas(48, 48);
        if (fire > 0)
        {
            spell.Oval(6, 22 + sink + hands, fire + 1.4f, fire + 2, (u, v) => (float.Hypot(u, v) + MathF.Sin(u * 9 + frame) / 9) switch
            {
                < 0.35f => Ivory[4],
                < 0.55f => Purple[4],
                < 0.8f => Purple[3],
                _ => Purple[3].WithAlpha(0.5f),
            });
        }

        string eye = fire > 0 ? "xx xz" : "qz rq";
        return canvas.Paste(0, 0, arm.Outlined()).Paste(0, 0, arm.Outlined().Flipped()).Ball(24, 13 + sink, 10, 9, Red, 1)
            .Paste(20, 17 + sink + (fire > 0 ? 1 : 0), "j#j#j#I# IjjjjIII")
            .Paste(16, 2 + sink, new Canvas(16, 16).Paste(1, 1, Skull).Outlined())
            .Paste(20, 11 + sink, eye).Paste(26, 11 + sink, eye).Paste(22, 23 + sink, ".zz. zicy zcby .yY.").Outlined()
            .Paste(0, 0, spell).Paste(0, 0, spell.Flipped());
    }
}
