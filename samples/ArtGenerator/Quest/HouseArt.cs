using Phasor;
using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>A timbered house of 8 by 7 tiles, whose doorway is the middle two of its lowest row.</summary>
internal static class HouseArt
{
    public const int Columns = 8, Rows = 7;

    private const int Width = Columns * 16, Height = Rows * 16, Eaves = 70, Sill = Height - 16;

    public static Color Shingle(int x, int y, Color[] ramp, float light)
    {
        int along = x + y / 5 % 2 * 4;
        bool isGap = y % 5 == 4 || (along % 8 == 0 && y % 5 > 0) || (y % 5 == 3 && along % 8 is 1 or 7);
        return RuinArt.Blend(ramp, light + (isGap ? 1.1f : 1.9f + Hash(along / 8, y / 5) * 0.6f + (y % 5 == 0 ? -0.3f : 0)));
    }

    /// <summary>The room, and the foot of the front wall. That is drawn under the hero, whose head overlaps it from outside.</summary>
    public static Canvas Inside(Color[] colors)
    {
        var room = new Canvas(Width, Height)
            .Box(8, 30, Width - 16, Height - 30, (x, y) => RuinArt.Blend(
                Wood, y % 6 == 5 || (x + y / 6 * 13) % 32 == 0 ? 2 : 2.6f + Hash((x + y / 6 * 13) / 32, y / 6) * 0.6f))
            .Paste(8, 6, Wall(Width - 16, 26)).Paste(54, 12, Window()).Box(8, 32, Width - 16, 3, Shadow)
            .Block(42, 54, 44, 30, Gold, 2)
            .Box(44, 56, 40, 26, (x, y) => colors[(Math.Abs(x - 20) + Math.Abs(y - 13)) / 3 % 3 == 0 ? 2 : 1])
            .Block(4, 2, Width - 8, 5, Wood, 1).Block(4, 2, 10, Sill, Wood, 1).Block(Width - 14, 2, 10, Sill, Wood, 1);
        foreach (int left in (int[])[4, 80])
        {
            room.Paste(left, Sill, Wall(44, 8)).Box(left, Sill + 7, 44, 9, (x, y) => RuinArt.Brick(x, y + 2, 0.8f))
                .Block(left, Sill, 44, 3, Wood);
        }

        return room.Block(46, Sill, 4, 16, Wood).Block(78, Sill, 4, 16, Wood).Block(50, Height - 4, 28, 4, Stone, 3)
            .Box(50, Sill, 28, 12, (_, y) => Ink.WithAlpha(0.6f - y / 3 * 0.15f)).Outlined()
            .Box(4, Height - 1, Width - 8, 1, Stone[0]).Box(Width - 3, 8, 3, Height - 8, Shadow);
    }

    /// <summary>The roof and the rest of the front wall.</summary>
    public static Canvas Outside(Color[] colors)
    {
        var house = new Canvas(Width, Sill).Paste(4, Eaves - 4, Wall(Width - 8, Sill - Eaves + 4)).Box(4, Eaves, Width - 8, 5, Shadow);
        foreach (int left in (int[])[15, 93])
        {
            house.Paste(left, 77, Window()).Block(left - 4, 77, 4, 14, colors).Block(left + 20, 77, 4, 14, colors)
                .Block(left, 91, 20, 4, Wood).Paste(left, 88, ".q..i...q..z..i..q.. hrghzhgqrghyghzghrgh gGggGgGggGggGggGggGg");
        }

        house.Box(1, 1, Width - 2, Eaves, (x, y) => Shingle(x, y, colors, y < 18 ? -0.8f : 0.7f - (y - 18) / 5 * 0.09f))
            .Block(1, 17, Width - 2, 4, colors, 3).Block(1, Eaves - 1, Width - 2, 3, Wood).Block(1, 1, 3, Eaves, Wood, 3)
            .Block(Width - 4, 1, 3, Eaves, Wood);

        // A gable over the door breaks up the roof.
        house.Box(32, 38, 64, 44, (x, y) => (y - 10 - Math.Abs(x - 31.5f) * 0.8f) switch
        {
            < -11 => default,
            < -10 => colors[0],
            < 0 => Shingle(y, x, colors, x < 32 ? 0.9f : -0.6f),
            < 3 => Wood[x < 32 ? 3 : 2],
            _ when Math.Abs(x - 31.5f) > 26 => default,
            < 6 => Ivory[1],
            _ => Ivory[3],
        });
        house.Oval(64, 65, 6, 6, Wood[1]).Ball(64, 65, 4, 4, Gold, 3.3f).Box(63, 60, 1, 10, Wood[1]).Box(59, 65, 10, 1, Wood[1])
            .Block(46, 78, 36, 19, Wood).Box(50, 82, 28, 14, (_, y) => Color.Lerp(Ink, Wood[1], y / 4 * 0.2f));
        var chimney = new Canvas(18, 26).Box(2, 5, 14, 20, (x, y) => RuinArt.Brick(x, y, 0.8f)).Block(1, 1, 16, 6, Stone, 3)
            .Box(4, 2, 10, 2, Ink);
        return house.Box(104, 22, 10, 14, Shadow).Paste(92, 8, chimney.Outlined()).Outlined();
    }

    private static Canvas Wall(int width, int height) => new Canvas(width, height).Fill((x, y) =>
        x < 3 || x >= width - 3 ? Wood[x % 3 == 0 ? 2 : 1] : y < 2 ? Wood[1] : Ivory[Hash(x / 3, y / 2) < 0.06f ? 2 : 3]);

    private static Canvas Window() => new Canvas(20, 14).Block(0, 0, 20, 14, Wood, 1)
        .Box(2, 2, 16, 10, (x, y) => x is 7 or 8 || y == 4 ? Wood[2] : Water[(x + y) % 9 < 2 ? 4 : y < 4 ? 2 : 3]);
}
