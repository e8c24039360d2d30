using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>What the hero carries, and the small pictures of the HUD and the particles.</summary>
internal static class ItemArt
{
    public static IEnumerable<(string Name, Canvas Picture)> All() =>
    [
        ("heart", Icon(11, 10, ".qqr.rrr. qiqrrrrrR qqrrrrrrR rrrrrrrRR .rrrrrRR. ..rrrRR.. ...rRR... ....R....")),
        ("heart-empty", Icon(11, 10, ".mmm.mmm. mMMMmMMMm mMMMMMMMm mMMMMMMMm .mMMMMMm. ..mMMMm.. ...mMm... ....m....")),
        ("coin", Icon(10, 10, "..zzzy.. .zxxzzy. zxzyyzyY zxzyxzyY zzzyxzyY yzzzzzyY .yyyyyY. ..YYYY..")),
        ("sword", Icon(16, 16, """
            ...........iil ..........iiln .........iilnm ........iilnm. .......iilnm.. ......iilnm... ..z..iilnm....
            ..zziilnm..... ...zzlnm...... ...wzym....... ..wvWyyY...... .wvW..YY...... zzW........... yY............
            """)),
        ("shield", Icon(16, 16, """
            llllllllnnnn lcccczybbbBm lcccczybbbBm lcccczybbbBm lzzzzxzyyyYm lyyyyzyYYYYm lcbbbzybbBBm
            ncbbbzybbBBm .nbbbzybBBm. .nbbbzybBBm. ..nbbzyBBm.. ...nbzyBm... ....nmmm....
            """)),
        ("potion", new Canvas(16, 16).Ball(8, 10, 5.4f, 5, Water, 4).Ball(8, 10.5f, 4.4f, 3.8f, Red, 2.4f)
            .Paste(5, 1, "..vw.. ..wW.. llllnn .lccn. .lccn.").Paste(5, 8, ".i i.").Outlined()),
        ("key", Icon(16, 16, """
            ..xzzy........ .xzyyzy....... xzY..zzxzzzzzy zzY..zyyyyyyyY .zzzzyY..zy.zY ..yyYY...zY.zY .........yY.yY
            """)),
        ("amulet", new Canvas(16, 16).Paste(3, 1, "..zyzyzy.. .y......z. z........y y........z .z......y. ..y....z..")
            .Ball(8, 10, 4.6f, 4.6f, Gold, 2.8f).Ball(8, 10, 3, 3, Water, 2.4f).Paste(6, 8, ".i i.").Outlined()),
        ("spark", Canvas.Parse("..i.. ..i.. iiiii ..i.. ..i..")),
        ("leaf", Canvas.Parse("..hhh .hhhg hhhgg hggG. G....")),
        ("orb", new Canvas(10, 10).Oval(5, 5, 5, 5, Red[0]).Oval(5, 5, 4, 4, Red[2]).Oval(5, 5, 3, 3, Pink[3])
            .Oval(5, 5, 2, 2, Ivory[4])),
        ("shadow", new Canvas(14, 6).Oval(7, 3, 7, 3, Shadow)),
    ];

    private static Canvas Icon(int width, int height, string drawing)
    {
        var picture = Canvas.Parse(drawing);
        return new Canvas(width, height).Paste((width - picture.Width) / 2, (height - picture.Height) / 2, picture).Outlined(0.9f);
    }
}
