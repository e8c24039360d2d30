using Phasor;

namespace ArtGenerator;

/// <summary>The tiles of the cave's sheet, in order.</summary>
internal enum CaveTile { Rock, DeepRock, Bricks, Pillar, Moss, Side, Ceiling, Shade, Tuft, Vine, Crystal, Surface, Water, Gem, Plank }

/// <summary>Pixel art for a cave seen from the side, whose edges are tiles to stack on its rock.</summary>
internal static class CaveArt
{
    public const int Size = 16, Count = (int)CaveTile.Plank + 1;

    private static readonly PixelBuffer Tuft = PixelText.Draw("""
        ...g........y...
        .g.g.g.....ywy..
        .G.gGg..g...y.g.
        .GgGGG.gG...GgG.
        """);

    private static readonly PixelBuffer Crystal = PixelText.Draw("""
        .......w........
        ......wcC.......
        ......wcC....w..
        ..w...wcC...wcC.
        .wcC..ccC...ccC.
        .ccC..ccC..wcC..
        ..ccC.ccC..ccC..
        ..ccCCccCCccCC..
        ..CCCCCCCCCCC...
        """);

    private static readonly PixelBuffer Gem = PixelText.Draw("""
        .....######.....
        ....#wyyyyY#....
        ...#wwyyyyYY#...
        ...#yyYYYYYY#...
        ....#yyyYYY#....
        .....#yyYY#.....
        ......#yY#......
        .......##.......
        ................
        ................
        """);

    public static byte[] Write()
    {
        var sheet = PixelBuffer.Generate(Count * Size, Size, (x, y) => Draw((CaveTile)(x / Size), x % Size, y));
        return new AsepriteWriter(sheet.Width, sheet.Height).Frame().Layer("Tiles").Cel(0, sheet).ToBytes();
    }

    private static int Scatter(int x, int y, int range) => (int)((uint)((x * 73 + y * 151 + x * y * 29 + 7) * 2654435761u) >> 20) % range;

    private static Color Standing(PixelBuffer picture, int x, int y) =>
        y >= Size - picture.Height ? picture[x, y - Size + picture.Height] : default;

    /// <summary>Stones in shifted rows, with a light top edge and dark joints.</summary>
    private static Color Stones(int x, int y, Color joint, Color face, Color edge)
    {
        int along = (x + (y / 4 % 2 == 0 ? 0 : 4) + y / 8) % 8;
        return y % 4 == 3 || along == 7 ? joint : y % 4 == 0 && along < 5 ? edge : Color.Lerp(face, joint, Scatter(x / 4, y / 4, 3) / 9f);
    }

    private static Color Draw(CaveTile tile, int x, int y) => tile switch
    {
        CaveTile.Rock => Stones(x, y, 0x3a2f4d, 0x62507a, 0x7a6794),
        CaveTile.DeepRock => Scatter(x / 2, y / 2, 11) == 0 ? 0x352b47 : 0x2a2239,
        CaveTile.Bricks => Stones(x, y, 0x1c2442, 0x27335a, 0x2d3b68),
        CaveTile.Pillar => x is < 2 or > 13 ? default : (Color)(x < 4 ? 0x35467a : x % 4 == 2 || x > 11 ? 0x222c52 : 0x2c3a68),
        CaveTile.Moss when y == 0 => 0xb4ea70,
        CaveTile.Moss => (y - Scatter(x / 2, 0, 3)) switch { < 2 => 0x6cbf52, 2 => 0x3f8a4a, 3 => 0x2a2239, _ => default(Color) },
        CaveTile.Side => x == 0 ? 0x1a1c33 : x == 1 ? (Color)0x8d7aa8 : default,
        CaveTile.Ceiling => y == 15 ? 0x1a1c33 : y > 12 + Scatter(x / 2, 1, 2) ? (Color)0x352b47 : default,
        CaveTile.Shade => y < 5 || (y < 9 && (x + y) % 2 == 0) ? Color.Black : default,
        CaveTile.Tuft => Standing(Tuft, x, y),
        CaveTile.Vine => x == 7 + y / 3 % 2 ? 0x3f8a4a : y % 4 == 1 && x - y % 8 / 4 * 4 is 5 or 6 ? (Color)0x6cbf52 : default,
        CaveTile.Crystal => Standing(Crystal, x, y),
        CaveTile.Surface => y < 3 + x / 4 % 2 ? default : (Color)(y < 5 ? 0xd8fbff : 0x35a6e8),
        CaveTile.Water => 0x35a6e8,
        CaveTile.Gem => Standing(Gem, x, y),
        _ => y > 4 ? default : (Color)(y == 4 || x % 8 == 7 ? 0x3a2420 : y == 0 ? 0xd09a5c : 0x9a6238),
    };
}
