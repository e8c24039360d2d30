namespace Phasor.Tilemaps;

/// <summary>Reads a tileset's Wang sets, as Tiled has saved them since 1.5. Older ones are left out.</summary>
internal static class WangSetReader
{
    private const TileFlips X = TileFlips.Horizontal, Y = TileFlips.Vertical, Swap = TileFlips.Diagonal;

    public static IEnumerable<WangSet> Read(TiledElement tileset)
    {
        var allowed = tileset.Child("transformations");
        foreach (var set in tileset.Child("wangsets")?.Children("wangset") ?? [])
        {
            WangTerrain[] terrains = [.. set.Children("wangcolor").Select(TerrainOf)];
            if (terrains.Length > byte.MaxValue)
                throw set.Error($"It has more than {byte.MaxValue} terrains");
            if (terrains.Length == 0)
                continue;

            var tiles = set.Children("wangtile")
                .Select(tile => (tile.RequiredInteger("tileid", 0, Gid.MaxIndex), MarksOf(tile, terrains.Length)));
            yield return new(set.Text("name") ?? "", set.Choice<WangSetKind>("type") ?? WangSetKind.Mixed, terrains, tiles)
            {
                AllowedFlips = FlipsOf(allowed),
                PrefersUpright = allowed?.Boolean("preferuntransformed") ?? false,
                Properties = PropertyReader.ReadWithClass(set, set.Text("class") ?? ""),
            };
        }
    }

    private static TileFlips[] FlipsOf(TiledElement? allowed) =>
        (allowed?.Boolean("hflip") ?? false, allowed?.Boolean("vflip") ?? false, allowed?.Boolean("rotate") ?? false) switch
        {
            (false, false, false) => [],
            (true, false, false) => [X],
            (false, true, false) => [Y],
            (true, true, false) => [X, Y, X | Y],
            (false, false, true) => [Swap | X, X | Y, Swap | Y],
            _ => [X, Y, X | Y, Swap, Swap | X, Swap | Y, Swap | X | Y],
        };

    private static WangTerrain TerrainOf(TiledElement color) => new(color.Text("name") ?? "")
    {
        Color = color.Color("color") ?? default,
        Probability = (float)(color.Number("probability", min: 0) ?? 1),
        Properties = PropertyReader.ReadWithClass(color),
    };

    private static int[] MarksOf(TiledElement tile, int terrains) => (tile.Text("wangid") ?? "").Split(',') is { Length: 8 } marks
        ? Array.ConvertAll(marks, mark => (int)tile.Parse(mark, "wangid", 0, terrains))
        : throw tile.Error("Its wangid must be eight numbers");
}
