using Phasor;
using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>What stands in the village and in its houses.</summary>
internal static class FurnitureArt
{
    public static IEnumerable<(string Name, Canvas Picture)> All() =>
    [
        ("well", Well()), ("barrel", Barrel()), ("shelf", Shelf()), ("forge", Forge()), ("stall", Stall()),
        ("fence", new Canvas(16, 18).Paste(0, 0, new Canvas(16, 18).Block(0, 6, 16, 2, Wood, 3).Block(0, 11, 16, 2, Wood, 3)
            .Block(6, 3, 4, 13, Wood, 3).Grounded(5, 2))),
        ("sign", new Canvas(18, 20).Column(8, 2, 3, 16, Wood).Block(1, 4, 16, 9, Wood, 3)
            .Paste(4, 6, ".......W.. WWWWWWWWW. WWWWWWWWW. .......W..")
            .Grounded(6, 2)),
        ("lamp", new Canvas(14, 36).Column(6, 10, 2, 22, Stone, 1).Block(4, 30, 6, 4, Stone)
            .Paste(3, 1, "...mM... ..mmMM.. mmmmMMMM .MzxxzM. .MzxxzM. .MyzzyM. .MyyyyM. .mmMMMM. ..MMMM..").Grounded(6, 2)),
        ("table", new Canvas(26, 20).Block(3, 12, 3, 6, Wood, 1).Block(20, 12, 3, 6, Wood, 1).Block(1, 3, 24, 11, Wood, 3)
            .Box(1, 13, 24, 1, Wood[1])
            .Box(9, 3, 8, 12, Ivory[3]).Paste(10, 4, ".rqhg. rrrggG bccccb .BbbB.").Paste(20, 1, "z x i j y").Grounded(13)),
        ("stool", new Canvas(12, 12).Box(3, 6, 2, 4, Wood[1]).Box(7, 6, 2, 4, Wood[1]).Ball(6, 4, 4.5f, 3, Wood, 3).Grounded(5, 2)),
        ("bed", new Canvas(20, 30).Block(1, 1, 18, 27, Wood).Block(3, 5, 14, 9, Ivory, 3).Block(5, 6, 10, 4, Ivory, 4)
            .Block(2, 13, 16, 12, Blue)
            .Box(2, 13, 16, 2, Blue[4]).Box(3, 16, 14, 8, (x, y) => (x / 2 + y / 2) % 2 == 0 ? Blue[3] : default).Grounded(10, 2)),
        ("anvil", new Canvas(20, 18).Column(5, 11, 10, 5, Wood)
            .Paste(1, 3, "....llllllllllln llllnnnnnnnnnnnm .mmmmmmmmmmmmmmM ...MMmmmmmmMMM..")
            .Paste(5, 7, "..mmmMM.. ..mmmMM.. nnnmmmmMM mmmmmMMMM")
            .Grounded(9)),
        ("pot", new Canvas(14, 16).Ball(7, 9, 5.5f, 5, Red, 2.6f).Oval(7, 4, 4, 2, Red[4]).Oval(7, 4, 2.5f, 1, Red[0])
            .Box(3, 9, 8, 1, Ivory[3])
            .Grounded(7)),
        ("hay", new Canvas(22, 18).Box(2, 3, 18, 13, (x, y) => x is 4 or 13 ? Wood[y < 5 ? 2 : 1]
            : Gold.Tone((y < 5 ? 3.3f : 1.9f) + Hash((x + y) / 3, y) - 0.5f)).Paste(1, 2, "..z......x.......z.. z..................z")
            .Grounded(12)),
        ("scarecrow", new Canvas(22, 28).Column(10, 16, 2, 10, Wood).Box(1, 13, 20, 2, Gold[3]).Block(4, 12, 14, 4, Blue)
            .Block(7, 12, 8, 9, Blue).Paste(7, 17, ".qr..... .rr..... ........ wwwwwwww z.yz.y.z").Ball(11, 9, 4, 4, Ivory, 3)
            .Paste(5, 2, "....zzzy.... ...zzzzyy... ...rrrrRR... zzzzzyyyyyYY ............ ............ ....#..#....").Grounded(6, 2)),
        ("cabbage", new Canvas(14, 12).Ball(7, 7, 5.5f, 3.5f, Leaf, 2.4f).Ball(7, 5, 3, 3, Grass, 3.8f).Grounded(6, 2)),
        ("pumpkin", new Canvas(14, 13).Ball(7, 7, 5.5f, 4, Red, 3.2f).Paste(4, 2, "...gh. ..Gg.. .r..r. r....r r....r .r..r.")
            .Grounded(7, 2)),
    ];

    private static Canvas Well()
    {
        var well = new Canvas(30, 38).Oval(15, 30, 11, 5.5f, Stone[1]).Box(4, 24, 22, 10, (x, y) =>
            y > 7 && x is < 3 or > 18 ? default : Stone.Tone(y % 3 == 2 || (x + y / 3 * 3) % 6 == 0 ? 1 : 3 - x / 14f));
        well.Oval(15, 24, 11, 5, Stone[4]).Oval(15, 24, 8, 3, Stone[0]).Oval(15, 25.5f, 6, 1.5f, Water[1])
            .Column(4, 10, 2, 15, Wood).Column(24, 10, 2, 15, Wood).Box(6, 14, 18, 1, Wood[2]).Paste(13, 15, "..j. ..j. nmmM vwwW vwwW");
        return well.Box(1, 2, 28, 10, (x, y) => Math.Abs(x - 13.5f) > 11 + y / 3 ? default : HouseArt.Shingle(x, y, Red, 0))
            .Grounded(15, 4);
    }

    private static Canvas Barrel() => new Canvas(16, 20).Column(3, 4, 10, 14, Wood).Column(2, 6, 12, 10, Wood).Column(2, 8, 12, 1, Stone)
        .Column(2, 14, 12, 1, Stone).Oval(8, 4.5f, 5.5f, 3, Wood[4]).Oval(8, 4.5f, 4, 2, Wood[2]).Grounded(8);

    private static Canvas Shelf()
    {
        var shelf = new Canvas(26, 30).Block(1, 1, 24, 27, Wood);
        Color[][] covers = [Red, Blue, Leaf, Gold, Purple];
        for (int row = 0; row < 3; row++)
        {
            shelf.Box(3, 4 + row * 8, 20, 6, Wood[0]);
            for (int book = 0; book < 6; book++)
            {
                int shorter = (int)(Hash(book, row) * 3);
                shelf.Column(3 + book * 3 + row % 2, 4 + row * 8 + shorter, 3, 6 - shorter, covers[(book * 2 + row) % 5]);
            }
        }

        return shelf.Grounded(13, 2);
    }

    private static Canvas Forge() => new Canvas(28, 34)
        .Box(1, 1, 26, 31, (x, y) => y < 12 && x is < 6 or > 19 ? default : RuinArt.Brick(x, y, 0.4f)).Block(1, 13, 26, 3, Stone, 3)
        .Oval(14, 25, 8, 7, Ink).Ball(14, 27, 6, 4, Red, 3).Ball(14, 27, 3.5f, 3, Gold, 3.6f).Block(3, 29, 22, 3, Stone).Grounded(14, 2);

    private static Canvas Stall()
    {
        var stall = new Canvas(44, 40).Column(3, 10, 2, 27, Wood).Column(39, 10, 2, 27, Wood).Block(3, 25, 38, 12, Wood)
            .Block(2, 24, 40, 5, Wood, 3).Box(4, 32, 36, 1, Wood[1]);
        for (int fruit = 0; fruit < 12; fruit++)
            stall.Ball(8 + fruit * 2.2f + fruit / 4 * 2, 25 - fruit % 2 * 2, 2.2f, 2.2f, fruit < 4 ? Red : fruit < 8 ? Gold : Grass, 2.8f);
        return stall.Box(1, 2, 42, 15, (x, y) => y == 14 && x % 6 is 0 or 5 ? default
            : x / 6 % 2 == 0 ? Red[y > 10 ? 1 : y > 8 ? 3 : 2] : Ivory[y > 10 ? 2 : y > 8 ? 4 : 3]).Grounded(22, 4);
    }
}
