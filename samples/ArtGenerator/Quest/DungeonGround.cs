using Phasor;
using static ArtGenerator.Quest.Palette;
using static ArtGenerator.Quest.RuinArt;

namespace ArtGenerator.Quest;

/// <summary>Paints floors, and walls whose faces are two tiles high. It is bright, since the game's lights darken it.</summary>
internal sealed class DungeonGround(Plan plan)
{
    /// <summary>A ring of runes round eight moons, for a circle from -1 to 1.</summary>
    public static Color Sigil(float u, float v)
    {
        float radius = float.Hypot(u, v);
        float angle = MathF.Atan2(v, u);
        bool isRing = radius is > 0.97f or (> 0.8f and < 0.83f);
        bool isRune = radius is > 0.86f and < 0.94f && Hash((int)(angle * 26 + 99), (int)(radius * 30)) < 0.5f;
        float fromMoon = float.Hypot(radius - 0.58f, MathF.IEEERemainder(angle, MathF.PI / 4) * radius);
        bool isMoon = fromMoon is < 0.06f or (> 0.11f and < 0.135f) || (fromMoon > 0.13f && radius is > 0.57f and < 0.59f);
        return isRing || isRune || isMoon ? Purple[3].WithAlpha(0.6f) : Purple[0].WithAlpha(0.5f);
    }

    public Canvas Paint() => new Canvas(plan.Columns * 16, plan.Rows * 16).Fill(ColorAt);

    /// <summary>Adds cracks, moss and rubble, and a worn track from each crate to its plate.</summary>
    public void Weather()
    {
        foreach (var (x, y) in plan.Cells.Where(cell => plan[cell.X, cell.Y] == Cover.Paving))
        {
            if (plan.Detail[x * 16 + 8, y * 16 + 8].A > 0)
                continue;

            float luck = Hash(x, y, 1);
            int shift = (int)(Hash(x, y, 2) * 3) * 3;
            if (luck < 0.3f && (plan.IsSolid(x - 1, y) || plan.IsSolid(x + 1, y) || plan.IsSolid(x, y - 1)))
                plan.Detail.Paste(x * 16 + shift, y * 16 + 3, "..gg..... .gGgg..g. gGGGGg... .GG.GGgg. ....GGG.. .g...G...");
            else if (luck > 0.93f)
                plan.Detail.Paste(x * 16 + shift, y * 16, "..M.. ..M.. .M... .MM.. M..M. ...M. ....M");
            else if (luck > 0.88f)
                plan.Detail.Paste(x * 16 + shift, y * 16 + 7, ".ln..... nnmM.... .MM..nm. .....MM.");
        }

        var plates = plan.Things.Where(thing => thing.Kind == "Plate");
        var paint = Gold[2].WithAlpha(0.6f);
        foreach (var (crate, plate) in plan.Things.Where(thing => thing.Kind == "Crate").Zip(plates))
            plan.Detail.Box(plate.X - 6, plate.Y, 12, crate.Y - plate.Y, (x, y) => x is 1 or 10 && y % 8 < 6 ? paint : default);
    }

    private static Color Violet(Color stone) => Color.Lerp(stone, Purple[1], 0.3f);

    private static Color Flagstone(int x, int y)
    {
        float choice = Hash(x >> 4, y >> 4);
        int width = choice < 0.2f ? 8 : 16;
        int height = choice < 0.45f ? 8 : 16;
        int u = x % width;
        int v = y % height;
        if (u == width - 1 || v == height - 1 || (u == width - 2 && v == height - 2))
            return Blend(Stone, 1);
        float tone = 1.6f + (int)(Hash(x / width, y / height, 3) * 2.4f) / 3f;
        return Blend(Stone, tone + (u == 0 || v == 0 ? 0.33f : Hash((x & 15) / 2, y & 15, (int)(choice * 9)) < 0.04f ? -0.33f : 0));
    }

    private Cover At(int x, int y) => plan[x >> 4, y >> 4];

    private bool IsTop(int x, int y) => At(x, y) == Cover.Rock && At(x, y + 16) == Cover.Rock && At(x, y + 32) == Cover.Rock;

    private static bool IsAllRound(int x, int y, int reach, Func<int, int, bool> test) =>
        test(x - reach, y - reach) && test(x + reach, y - reach) && test(x - reach, y + reach) && test(x + reach, y + reach);

    private Color ColorAt(int x, int y)
    {
        if (IsTop(x, y))
        {
            return !IsAllRound(x, y, 1, IsTop) ? Ink
                : !IsAllRound(x, y, 2, IsTop) ? Violet(Stone[4])
                : !IsAllRound(x, y, 6, IsTop) ? Violet(Blend(Stone, (x & 7) == 7 || (y & 7) == 7 ? 1.7f : 2.7f))
                : !IsAllRound(x, y, 8, IsTop) ? Stone[0] : Ink;
        }

        if (At(x, y) == Cover.Rock)
        {
            if (At(x - 1, y) != Cover.Rock || At(x + 1, y) != Cover.Rock)
                return Ink;

            int down = (y & 15) + (At(x, y + 16) == Cover.Rock ? 0 : 16);
            return down < 2 ? Stone[0] : down > 29 ? Stone[31 - down] : Violet(Brick(x, down, 0.2f - down / 6 * 0.15f));
        }

        var color = At(x, y) switch
        {
            Cover.Pond => Pool(x, y),
            Cover.Carpet when IsAllRound(x, y, 4, (i, j) => At(i, j) == Cover.Carpet) => Carpet(x, y),
            _ => Flagstone(x, y),
        };
        return At(x, y - 5) == Cover.Rock || At(x - 4, y) == Cover.Rock ? Color.Lerp(color, Ink, 0.35f) : color;
    }

    private Color Pool(int x, int y)
    {
        bool IsPool(int i, int j) => At(i, j) == Cover.Pond;

        return !IsAllRound(x, y, 2, IsPool) ? Stone[3] : !IsPool(x, y - 8) ? Brick(x, y & 15, -0.8f) : !IsPool(x, y - 9) ? Water[3]
            : Water[(IsPool(x, y - 14) && IsPool(x - 5, y) ? 1 : 0) + (Hash((x + y * 3) % 32 / 4, y & 31) < 0.05f ? 1 : 0)];
    }

    private Color Carpet(int x, int y)
    {
        bool IsCarpet(int i, int j) => At(i, j) == Cover.Carpet;

        if (!IsAllRound(x, y, 8, IsCarpet))
            return IsAllRound(x, y, 6, IsCarpet) ? Gold[2] : Red[0];
        return Blend(Red, Math.Abs((x & 15) - 7.5f) + Math.Abs((y & 15) - 7.5f) is 5 or 1 ? 1.7f : 1);
    }
}
