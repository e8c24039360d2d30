using Phasor;
using static ArtGenerator.Quest.Palette;

namespace ArtGenerator.Quest;

/// <summary>Paints the land of a level, and plants it. Every pattern repeats after two tiles, so that many tiles come out alike.</summary>
internal sealed class OutdoorGround(Plan plan)
{
    private static readonly Noise Wobble = new(1, 32, 5), Patches = new(2, 512, 7);

    public Canvas Paint() => new Canvas(plan.Columns * 16, plan.Rows * 16).Fill(ColorAt);

    public void Plant()
    {
        foreach (var (x, y) in plan.Cells)
        {
            float luck = Hash(x, y, 3);
            if (plan[x, y] == Cover.Woods)
                PlantWoods(x, y, luck);
            else if (DetailAt(x, y, luck) is { } detail)
                plan.Detail.Paste(x * 16, y * 16, detail);
        }
    }

    // A quadratic B-spline over the nine nearest cells rounds the corners of the grid. It gives 0.5 on an edge.
    private static float Share(int x, int y, Func<int, int, bool> isCovered)
    {
        static float Weight(int offset, float t) => offset == 0 ? 0.5f + t * (1 - t) : offset < 0 ? (1 - t) * (1 - t) / 2 : t * t / 2;

        float share = 0;
        for (int row = -1; row <= 1; row++)
        {
            for (int column = -1; column <= 1; column++)
            {
                if (isCovered((x >> 4) + column, (y >> 4) + row))
                    share += Weight(column, ((x & 15) + 0.5f) / 16) * Weight(row, ((y & 15) + 0.5f) / 16);
            }
        }

        return share;
    }

    private static Color Plank(int x, int y, bool isTop, bool isBottom)
    {
        int fromEdge = isTop ? y : isBottom ? y - 10 : -1;
        return fromEdge switch
        {
            0 or 5 => Wood[0],
            > 0 and < 5 when x is > 5 and < 10 => Wood[fromEdge < 3 ? 4 : 2],
            > 0 and < 5 => Wood[4 - fromEdge],
            _ => RuinArt.Blend(Wood, x % 4 == 3 ? 1.7f : 2.8f + Hash(x / 4, 0) * 0.7f),
        };
    }

    private static Color Cobble(int x, int y)
    {
        int along = (x + y / 8 % 2 * 4) & 31;
        int u = along % 8;
        int v = y % 8;
        if (u == 7 || v == 7 || (u is 0 or 6 && v is 0 or 6))
            return Hash(along / 3, y / 3) < 0.2f ? Grass[1] : Ivory[1];
        return RuinArt.Blend(Ivory, 1.6f + Hash(along / 8, y / 8) * 0.7f + (v == 0 ? 0.5f : v == 6 ? -0.3f : 0));
    }

    private bool IsWater(int x, int y) =>
        plan[x, y] == Cover.Pond || (plan[x, y] == Cover.Bridge && plan[x - 1, y] == Cover.Bridge && plan[x + 1, y] == Cover.Bridge);

    private Canvas? DetailAt(int x, int y, float luck)
    {
        bool IsAmid(params Cover[] covers) => Share(x * 16 + 8, y * 16 + 8, (i, j) => covers.Contains(plan[i, j])) > 0.8f;

        int variant = (int)(Hash(x, y, 4) * 8);
        var tile = new Canvas(16, 16);
        return plan[x, y] switch
        {
            Cover.Bridge => tile.Fill((i, j) => Plank(i, j, plan[x, y - 1] != Cover.Bridge, plan[x, y + 1] != Cover.Bridge)),
            Cover.Pond when luck < 0.14f && IsAmid(Cover.Pond) =>
                tile.Paste(variant, 4, variant < 3 ? "...i... .hioih. hhhohhg .gg.gg." : ".hhhh. hhh..g hhhhgg .gggg."),
            Cover.Trail when luck < 0.6f && IsAmid(Cover.Trail) => NatureArt.Pebbles(variant),
            Cover.Lawn when luck < 0.66f && IsAmid(Cover.Lawn, Cover.Woods) =>
                luck < 0.16f + 0.4f * Patches.At(new(y * 40, x * 40)) ? NatureArt.Flowers(variant) : NatureArt.Tufts(variant),
            _ => null,
        };
    }

    private Color ColorAt(int x, int y)
    {
        int u = x & 31;
        int v = y & 31;
        float wobble = Wobble.At(new(u, v)) * 0.07f;
        float blades = (Hash(u, (v + u % 2) / 3 % 11) - 0.5f) * 0.16f;
        float water = Share(x, y, IsWater) + wobble;
        if (water > 0.5f)
        {
            float bank = Share(x, y - 5, IsWater) + wobble;
            if (bank < 0.5f)
                return Wood[bank > 0.42f ? 1 : Hash(u / 2, 0) < 0.3f ? 1 : 2];
            float depth = Math.Min(water, bank);
            bool isRipple = Hash(u / 4, v, 5 + (int)(Hash(x >> 4, y >> 4) * 3)) < 0.025f;
            return depth < 0.55f ? Water[4] : depth < 0.66f ? Water[3] : Water[(depth + wobble < 0.86f ? 2 : 1) + (isRipple ? 1 : 0)];
        }

        if (water > 0.45f)
            return Grass[1];

        // Stones are laid or left out whole, and thin out towards the edge.
        int stoneX = ((x + v / 8 % 2 * 4) & ~7) + 4 - v / 8 % 2 * 4;
        int stoneY = (y & ~7) + 4;
        if (Share(stoneX, stoneY, (i, j) => plan[i, j] == Cover.Paving) > 0.3f + 0.5f * Hash(stoneX & 31, stoneY & 31))
            return Cobble(u, v);

        float soil = Share(x, y, (i, j) => plan[i, j] == Cover.Soil) + wobble;
        if (soil > 0.35f)
            return RuinArt.Blend(Wood, soil < 0.42f || v % 8 > 5 ? 1.3f : v % 8 == 0 || Hash(u, v) < 0.08f ? 2.4f : 2);

        float trail = Share(x, y, (i, j) => plan[i, j] is Cover.Trail or Cover.Paving or Cover.Bridge or Cover.Indoors) + wobble + blades;
        if (trail > 0.42f)
            return trail < 0.48f ? Sand[1] : Sand[trail + wobble < 0.72f ? 2 : 3];

        float woods = Share(x, y, (i, j) => plan[i, j] == Cover.Woods) + wobble + blades;
        if (woods > 0.22f)
            return woods > 0.75f ? Grass[0] : woods > 0.42f ? Grass[1] : RuinArt.Blend(Grass, 1.6f);
        float meadow = Share(x, y, (i, j) => Patches.At(new(i * 24, j * 24)) > 0.1f) + blades * 2 + wobble * 2;
        return Grass[trail > 0.3f || meadow > 0.5f ? 3 : 2];
    }

    private void PlantWoods(int x, int y, float luck)
    {
        float left = x + (Hash(x, y, 7) - 0.5f) * 0.6f;
        float top = y + (Hash(x, y, 8) - 0.5f) * 0.4f;
        bool IsClear(int i, int j) => plan[i, j] is not (Cover.Woods or Cover.Pond);

        // A tree just south of open ground would hide the hero, so bushes line that side.
        bool wouldHide = IsClear(x, y - 1) || IsClear(x, y - 2) || IsClear(x - 1, y - 1) || IsClear(x + 1, y - 1);
        bool isEdge = IsClear(x, y - 1) || IsClear(x, y + 1) || IsClear(x - 1, y) || IsClear(x + 1, y);
        if (plan[x - 1, y] == Cover.Pond || plan[x + 1, y] == Cover.Pond || plan[x, y - 1] == Cover.Pond)
        {
            if (isEdge || luck < 0.5f)
                plan.Scenery(luck < 0.2f ? "rock" : "bush", (x, top));
        }
        else if (!wouldHide && y % 2 == 0 && (x + y / 2) % 2 == 0)
        {
            bool isPine = Patches.At(new(x * 24, y * 24)) + luck - 0.5f > 0.15f;
            plan.Scenery(isPine ? "pine" : luck < 0.06f ? "maple" : Hash(x, y, 9) < 0.5f ? "oak" : "oak-2", (left, top + 0.2f));
        }
        else if (isEdge || (wouldHide && luck < 0.4f))
        {
            plan.Scenery(luck > 0.92f ? "rock" : luck > 0.78f ? "berries" : "bush", (left, top));
        }
    }
}
