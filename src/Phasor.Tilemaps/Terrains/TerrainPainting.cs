namespace Phasor.Tilemaps;

/// <summary>
/// Autotiling: paints the terrains of a layer's Wang sets, and picks the tiles whose edges and corners fit. A terrain is named alone, or
/// after its set, as in "Ground/Sand". Cells off the map are ignored.
/// </summary>
public static class TerrainPainting
{
    extension(ITileSource tiles)
    {
        /// <summary>Paints a terrain on a cell, and fits its neighbours to it.</summary>
        /// <exception cref="KeyNotFoundException">There is no such terrain. The message lists the near ones.</exception>
        public void PaintTerrain(string terrain, int x, int y) => tiles.PaintTerrain(terrain, [(x, y)]);

        /// <summary>Paints a terrain on an area of cells; by default the whole map.</summary>
        public void PaintTerrain(string terrain, PixelRect? area = null) => tiles.PaintTerrain(terrain, CellsOf(tiles, area));

        /// <summary>Paints a terrain on any cells, which is quicker than one by one.</summary>
        public void PaintTerrain(string terrain, IEnumerable<(int X, int Y)> cells) =>
            Run(tiles.CurrentLayer, terrain, cells, erases: false);

        /// <summary>Takes a terrain off a cell, and fits its neighbours. It is left empty, or as the ground around it.</summary>
        public void EraseTerrain(string terrain, int x, int y) => tiles.EraseTerrain(terrain, [(x, y)]);

        /// <summary>Takes a terrain off any cells.</summary>
        public void EraseTerrain(string terrain, IEnumerable<(int X, int Y)> cells) =>
            Run(tiles.CurrentLayer, terrain, cells, erases: true);

        /// <summary>The terrain that most of a cell's edges and corners have, or null.</summary>
        public WangTerrain? GetTerrainAt(int x, int y)
        {
            var layer = tiles.CurrentLayer;
            if (layer.PaintedCells.TryGetValue((x, y), out var painted) && painted.Tile == layer.Store[x, y])
                return painted.Terrain;

            var tile = layer.GridView[x, y].Definition;
            var set = tile?.Tileset.WangSets.FirstOrDefault(set => set.Tiles.ContainsKey(tile.Id));
            int most = set?.Tiles[tile!.Id].Where(mark => mark > 0).CountBy(mark => mark).OrderByDescending(count => count.Value)
                .FirstOrDefault().Key ?? 0;
            return most > 0 ? set!.Terrains[most - 1] : null;
        }
    }

    private static IEnumerable<(int X, int Y)> CellsOf(ITileSource tiles, PixelRect? area) =>
        tiles.GetTilesWithin(area).Select(tile => (tile.X, tile.Y));

    private static void Run(TilemapLayer layer, string name, IEnumerable<(int X, int Y)> cells, bool erases)
    {
        if (layer.Grid.Orientation == MapOrientation.Hexagonal)
            throw new InvalidOperationException($"{layer} is hexagonal, and a Wang set is for cells with four sides.");

        var all = layer.Tilesets.SelectMany(tileset => tileset.WangTiles)
            .SelectMany(set => set.Set.Terrains.Select((terrain, index) => (Tiles: set, terrain.Name, Number: index + 1)));
        var (tiles, _, number) = all.FirstOrDefault(entry => entry.Name == name || $"{entry.Tiles.Set.Name}/{entry.Name}" == name);
        if (tiles is null)
        {
            throw new KeyNotFoundException(
                $"No terrain \"{name}\". The layer's Wang sets have: {NearNames.List(name, all.Select(entry => entry.Name))}.");
        }

        new TerrainStroke(layer, tiles, number).Run([.. cells.Where(cell => layer.Store.Contains(cell.X, cell.Y))], erases);
    }
}
