using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>The hero and the villagers, in frames of 24 pixels.</summary>
internal static class PeopleArt
{
    private const string Front = """
        ....yzz.y...
        ..yyzzzzyy..
        .yyzzxxzzyy.
        Yyyzyzzyzyyy
        YyyYyyyYyyyY
        YyYsYyYssYyY
        YYsssYssssYY
        SYs#ssss#sYS
        .Ss#ssss#sS.
        ..SSssssSS..
        ..RrrqqrrR..
        ...BRrrrB...
        ...bccRrb...
        ...bbbbRB...
        ...WWzzWW...
        ..BbbbbbbB..
        """;

    private const string Back = """
        ...y.zzy....
        ..yyzzzzyy..
        .yyzzxxzzyy.
        Yyyzzzzzzyyy
        YyyzyzzyzyyY
        YyyyyyyyyyyY
        YYyyYyyYyyYY
        SYYyYYyYYyYS
        .YYYYYYYYYY.
        ..SYYSSYYS..
        ..RrrqqrrR..
        ...BRrrRB...
        ...bbrqbb...
        ...bbRrbB...
        ...WWWRWW...
        ..BbbbbbbB..
        """;

    private const string Side = """
        ...y.yzzy...
        ..yyzzzzzy..
        yyyzzxxzzzy.
        .Yyzzzyzzyyy
        YyyyyyyyYyyY
        YyyyyYyYsYY.
        .YyyYYsssss.
        YYyYSsss#ss.
        .YYYSsss#ss.
        ...YYSSsss..
        ...RrrqqrR..
        ....BRrrR...
        ....bbccb...
        ....Bbbbb...
        ....WWWWz...
        ...BBbbbb...
        """;

    private const string Elder = """
        .....ssss.......
        ...SssssssS...c.
        ..jSssssssSj.cic
        ..ijssssssji.bcb
        ..iiiissiiii..v.
        ..jSs#ss#sSj..w.
        ..jSssSSssSj..w.
        ...iiiiiiii...w.
        ..pjiiJJiijp..w.
        .popjiiiijpppss.
        .popjiiiijpPPSS.
        .ssPpjiijppP..w.
        ..PppPjjPppP..w.
        ..PpppzzpppP..w.
        ..PpopyypppP..w.
        .PPpopyypppPP.W.
        .YyyyyyyyyyyY.W.
        """;

    private const string Smith = """
        .....rqqqrr.......
        ....rqqrrrrRr.....
        ....RRRRRRRR.r....
        ....SWWssWWS......
        ...SSs#ss#sSS.....
        ....WssSSssW......
        ....WwwwwwwW..nlln
        ..jjWwwSSwwWj.mnnm
        .jiijWwwwwWjijMmmM
        .ssIvvWWWWvvIss.w.
        .ssIvvvvvvvwISssw.
        .SsIvvvvvvvwI.Sss.
        .ss.WWWzzWWW....w.
        ....wvvvvvww......
        ....wvwwwvww......
        ....wwwwwwww......
        ....MMM..MMM......
        ...WwwW..WwwW.....
        """;

    private const string Child = """
        ....wvvvww....
        ..rwvvvvvwwr..
        .wrwvwwwvwwrw.
        wvWwwsWwsswWvw
        wwWWssssssWWww
        .W.Ss#ss#sS.W.
        ...Ss#ss#sS...
        ....qssssq....
        ....riiiir....
        ...sqqiiqrs...
        ...sqqqqqrs...
        ...rqqqqrrr...
        ...iijiijij...
        ....WW..WW....
        """;

    public static Clip[] Hero() => [.. Facing("down", Front, 0, 1), .. Facing("up", Back, 0, -1), .. Facing("side", Side, 1, 0)];

    public static IEnumerable<(string Name, Clip[] Clips)> Villagers() =>
        [("elder", [Idle(Elder, 520)]), ("smith", [Idle(Smith, 420)]), ("child", [Idle(Child, 260)])];

    /// <summary>A blade and its trail, which sweep clockwise past the right of the frame's middle.</summary>
    public static Clip Slash() => new("slash", 50, 5, loops: false, draw: frame =>
    {
        float tip = ((float[])[-0.9f, 0.2f, 1, 1.25f, 1.3f])[frame];
        float tail = ((float[])[-1.4f, -1.4f, -1.1f, -0.1f, 0.8f])[frame];
        var trail = new Canvas(48, 48).Oval(24, 24, 23, 23, (u, v) =>
        {
            float along = (MathF.Atan2(v, u) - tail) / (tip - tail);
            float depth = (1 - float.Hypot(u, v)) / ((frame < 3 ? 0.45f : 0.2f) * along);
            return along is <= 0 or > 1 || depth > 1 ? default : depth < 0.5f ? Ivory[4] : Blue[4].WithAlpha(depth < 0.8f ? 0.9f : 0.5f);
        });
        var (sin, cos) = MathF.SinCos(tip);
        var blade = new Canvas(48, 48).Line(23 + 9 * cos, 23 + 9 * sin, 23 + 19 * cos, 23 + 19 * sin, Stone[4], 2)
            .Line(23.5f + 8 * cos - 2 * sin, 23.5f + 8 * sin + 2 * cos, 23.5f + 8 * cos + 2 * sin, 23.5f + 8 * sin - 2 * cos, Gold[3]);
        return frame == 4 ? trail : trail.Paste(0, 0, blade.Outlined(0.6f));
    });

    private static Clip[] Facing(string name, string body, int x, int y)
    {
        int[] strides = [1, 1, 0, -1, -1, 0];
        int[] sinks = [1, 0, 0, 1, 0, 0];
        int[] lunges = [-1, 2, 2, 1];
        return
        [
            new($"idle-{name}", 480, 2, frame => Pose(body, x, y, stride: 0, sink: frame, lunge: 0)),
            new($"walk-{name}", 90, 6, frame => Pose(body, x, y, strides[frame], sinks[frame], lunge: 0)),
            new($"attack-{name}", 60, 4, frame => Pose(body, x, y, stride: frame == 0 ? 0 : 1, sink: 1, lunges[frame]), loops: false),
        ];
    }

    private static Canvas Pose(string body, int facingX, int facingY, int stride, int sink, int lunge)
    {
        var canvas = new Canvas(24, 24);
        int left = 6 + facingX * lunge;
        int top = 4 + sink + facingY * lunge / 2;
        if (facingX != 0)
        {
            canvas.Paste(11 - 2 * stride, 19, "JJ JJ WW WWW").Paste(11 + 2 * stride, 19, "II jI ww wvw");
            canvas.Paste(left - 1, top + 10, stride == 0 ? "...r ..rR ..rR ...R" : sink == 0 ? "rq.r .Rrr" : "..qr rrR.");
            canvas.Paste(left, top, body);
            return (lunge > 0 ? canvas.Paste(left + 6, top + 11, "ccccss BBBBSs") : canvas.Paste(left + 5 - stride, top + 12, "cc BB ss"))
                .Outlined();
        }

        canvas.Paste(8, 19 - Math.Max(0, stride) * 2, ".jI .jI .ww wvw").Paste(13, 19 - Math.Max(0, -stride) * 2, "jI jI ww wwW");
        canvas.Paste(left, top, body).Paste(left + 9, top + 11 - Math.Max(0, stride), "b. bB sS SS");
        return (lunge > 0
            ? canvas.Paste(left + 1, top + 11 + Math.Min(0, facingY * 3), facingY > 0 ? "cb. cbb .bss ..SS" : "ss sS cb cb")
            : canvas.Paste(left + 1, top + 11 - Math.Max(0, -stride), ".c cb ss SS")).Outlined();
    }

    // All but the three lowest rows sink, which reads as a breath.
    private static Clip Idle(string drawing, int milliseconds) => new("idle", milliseconds, 2, sink =>
    {
        var still = new Canvas(24, 24).Stand(12, 23, Canvas.Parse(drawing));
        return new Canvas(24, 24).Fill((x, y) => still[x, y < 20 ? y - sink : y]).Outlined();
    });
}
