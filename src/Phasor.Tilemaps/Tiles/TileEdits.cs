using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>
/// Changes a layer's tiles. The index -1 empties a cell. An area is in cells and defaults to the whole map; what is off the map is
/// ignored.
/// </summary>
public static class TileEdits
{
    extension(TilemapLayer layer)
    {
        /// <summary>Puts a tile in a cell.</summary>
        public Tile PutTileAt(int index, int x, int y, TileFlips flips = default)
        {
            layer.Store[x, y] = new(index, flips);
            return new(layer, x, y);
        }

        /// <summary>Puts a copy of a tile in a cell, with all that has been set on it.</summary>
        public Tile PutTileAt(Tile tile, int x, int y) => Put(layer, x, y, Take(tile));

        /// <summary>Puts a tile in the cell at a world point.</summary>
        public Tile PutTileAtWorld(int index, Vector2 point) =>
            layer.WorldToTile(point) is var (x, y) ? layer.PutTileAt(index, x, y) : default;

        /// <summary>Puts rows of tiles, from a cell to the right and down.</summary>
        public void PutTilesAt(IEnumerable<IEnumerable<int>> rows, int x, int y)
        {
            foreach (var (down, row) in rows.Index())
            {
                foreach (var (right, index) in row.Index())
                    layer.PutTileAt(index, x + right, y + down);
            }
        }

        /// <summary>Empties a cell.</summary>
        public void RemoveTileAt(int x, int y) => layer.PutTileAt(-1, x, y);

        /// <summary>Puts one tile in every cell of an area.</summary>
        public void Fill(int index, PixelRect? area = null) => Rewrite(layer, area, _ => index);

        /// <summary>Copies an area so that its first cell lands on another. The two may overlap.</summary>
        public void Copy(PixelRect area, int toX, int toY)
        {
            foreach (var (x, y, contents) in layer.GetTilesWithin(area).Select(tile => (tile.X, tile.Y, Take(tile))).ToList())
                Put(layer, x + toX - area.X, y + toY - area.Y, contents);
        }

        /// <summary>Gives every tile of one index another, and keeps its flips.</summary>
        public void ReplaceByIndex(int index, int newIndex, PixelRect? area = null)
        {
            foreach (var tile in layer.GetTilesWithin(area).Where(tile => tile.Index == index))
                layer.PutTileAt(newIndex, tile.X, tile.Y, tile.Flips);
        }

        /// <summary>Gives the tiles of each of two indexes the other, and keeps their flips.</summary>
        public void SwapByIndex(int first, int second, PixelRect? area = null)
        {
            foreach (var tile in layer.GetTilesWithin(area).Where(tile => tile.Index == first || tile.Index == second))
                layer.PutTileAt(tile.Index == first ? second : first, tile.X, tile.Y, tile.Flips);
        }

        /// <summary>Deals the tiles of an area out again.</summary>
        public void Shuffle(RandomSource random, PixelRect? area = null)
        {
            var dealt = layer.GetTilesWithin(area).Select(Take).ToArray();
            random.Shuffle(dealt);
            foreach (var (place, tile) in layer.GetTilesWithin(area).Index())
                Put(layer, tile.X, tile.Y, dealt[place]);
        }

        /// <summary>Puts one of some indexes in each cell of an area. By default they are those that the area has now.</summary>
        public void Randomize(RandomSource random, PixelRect? area = null, IEnumerable<int>? indexes = null) => layer.WeightedRandomize(
            random, (indexes ?? layer.GetTilesWithin(area).Select(tile => tile.Index).Distinct()).Select(index => (index, 1f)), area);

        /// <summary>Puts one of some indexes in each cell of an area, each as often as its weight says.</summary>
        public void WeightedRandomize(RandomSource random, IEnumerable<(int Index, float Weight)> choices, PixelRect? area = null)
        {
            var listed = choices.ToArray();
            var (indexes, weights) = (listed.Select(choice => choice.Index).ToArray(), listed.Select(choice => choice.Weight).ToArray());
            Rewrite(layer, area, _ => random.WeightedPick(indexes, weights));
        }
    }

    private static (Gid Gid, TileExtras Extras) Take(Tile tile) => (new(tile.Index, tile.Flips), tile.Extras);

    private static Tile Put(TilemapLayer layer, int x, int y, (Gid Gid, TileExtras Extras) contents)
    {
        layer.Store[x, y] = contents.Gid;
        return new(layer, x, y) { Extras = contents.Extras };
    }

    private static void Rewrite(TilemapLayer layer, PixelRect? area, Func<Tile, int> indexFor)
    {
        foreach (var tile in layer.GetTilesWithin(area))
            layer.PutTileAt(indexFor(tile), tile.X, tile.Y);
    }
}
