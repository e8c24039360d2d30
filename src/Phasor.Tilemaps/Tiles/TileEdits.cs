using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>
/// Changes a layer's tiles. The index -1 empties a cell. An area is in cells and defaults to the whole map; what is off the map is
/// ignored. With a camera, the layer is taken to be where that shows it.
/// </summary>
public static class TileEdits
{
    extension(ITileSource tiles)
    {
        /// <summary>Puts a tile in a cell.</summary>
        public Tile PutTileAt(int index, int x, int y, TileFlips flips = default) =>
            new TileContents(new(index, flips), TileOverrides.None).PutAt(tiles, x, y);

        /// <summary>Puts a copy of a tile in a cell, with all that has been set on it.</summary>
        public Tile PutTileAt(Tile tile, int x, int y) => TileContents.Of(tile).PutAt(tiles, x, y);

        /// <summary>Puts a tile in the cell at a world point.</summary>
        public Tile PutTileAtWorld(int index, Vector2 point, Camera? camera = null)
        {
            var (x, y) = tiles.WorldToTile(point, camera);
            return tiles.PutTileAt(index, x, y);
        }

        /// <summary>Puts a copy of a tile in the cell at a world point.</summary>
        public Tile PutTileAtWorld(Tile tile, Vector2 point, Camera? camera = null)
        {
            var (x, y) = tiles.WorldToTile(point, camera);
            return tiles.PutTileAt(tile, x, y);
        }

        /// <summary>Puts a row of tiles, from a cell to the right.</summary>
        public void PutTilesAt(IEnumerable<int> row, int x, int y) => tiles.PutTilesAt([row], x, y);

        /// <summary>Puts rows of tiles, from a cell to the right and down.</summary>
        public void PutTilesAt(IEnumerable<IEnumerable<int>> rows, int x, int y) =>
            PutAll(tiles, rows.Select(row => row.Select(index => new TileContents(new(index, default), TileOverrides.None))), x, y);

        /// <summary>Puts copies of rows of tiles, from a cell to the right and down. All are read before any is written.</summary>
        public void PutTilesAt(IEnumerable<IEnumerable<Tile>> rows, int x, int y) =>
            PutAll(tiles, rows.Select(row => row.Select(TileContents.Of)), x, y);

        /// <summary>Empties a cell, and returns the index that it had.</summary>
        public int RemoveTileAt(int x, int y)
        {
            int index = tiles.CurrentLayer.Store[x, y].Index;
            tiles.PutTileAt(-1, x, y);
            return index;
        }

        /// <summary>Empties the cell at a world point, and returns the index that it had.</summary>
        public int RemoveTileAtWorld(Vector2 point, Camera? camera = null)
        {
            var (x, y) = tiles.WorldToTile(point, camera);
            return tiles.RemoveTileAt(x, y);
        }

        /// <summary>Puts one tile in every cell of an area.</summary>
        public void Fill(int index, PixelRect? area = null)
        {
            foreach (var tile in tiles.GetTilesWithin(area, index < 0 ? TileFilter.NotEmpty : TileFilter.None))
                tiles.PutTileAt(index, tile.X, tile.Y);
        }

        /// <summary>Copies an area so that its first cell lands on another. The two may overlap.</summary>
        public void Copy(PixelRect area, int toX, int toY)
        {
            // Going against the way that it moves reads each cell before that is written over.
            var layer = tiles.CurrentLayer;
            var from = tiles.CurrentLayer.Clip(area);
            for (int row = 0; row < from.Height; row++)
            {
                for (int column = 0; column < from.Width; column++)
                {
                    int x = toX > area.X ? from.Right - 1 - column : from.X + column;
                    int y = toY > area.Y ? from.Bottom - 1 - row : from.Y + row;
                    layer.PutTileAt(new Tile(layer, x, y), x + toX - area.X, y + toY - area.Y);
                }
            }
        }

        /// <summary>Gives every tile of one index another, and keeps its flips.</summary>
        public void ReplaceByIndex(int index, int newIndex, PixelRect? area = null)
        {
            foreach (var tile in tiles.GetTilesWithin(area, index < 0 ? TileFilter.None : TileFilter.NotEmpty))
            {
                if (tile.Index == index)
                    tiles.PutTileAt(newIndex, tile.X, tile.Y, tile.Flips);
            }
        }

        /// <summary>Gives the tiles of each of two indexes the other, and keeps their flips.</summary>
        public void SwapByIndex(int first, int second, PixelRect? area = null)
        {
            foreach (var tile in tiles.GetTilesWithin(area, first < 0 || second < 0 ? TileFilter.None : TileFilter.NotEmpty))
            {
                if (tile.Index == first || tile.Index == second)
                    tiles.PutTileAt(tile.Index == first ? second : first, tile.X, tile.Y, tile.Flips);
            }
        }

        /// <summary>Shuffles the tiles of an area.</summary>
        public void Shuffle(RandomSource random, PixelRect? area = null)
        {
            var cells = tiles.GetTilesWithin(area);
            var dealt = cells.Select(TileContents.Of).ToArray();
            random.Shuffle(dealt);
            foreach (var (place, tile) in cells.Index())
                dealt[place].PutAt(tiles, tile.X, tile.Y);
        }

        /// <summary>Puts one of some indexes in each cell of an area. By default they are those that the area has now.</summary>
        public void Randomize(RandomSource random, PixelRect? area = null, IEnumerable<int>? indexes = null) => tiles.WeightedRandomize(
            random, (indexes ?? tiles.GetTilesWithin(area).Select(tile => tile.Index).Distinct()).Select(index => (index, 1f)), area);

        /// <summary>Puts one of some indexes in each cell of an area, each as often as its weight says.</summary>
        public void WeightedRandomize(RandomSource random, IEnumerable<(int Index, float Weight)> choices, PixelRect? area = null)
        {
            var listed = choices.ToArray();
            int[] indexes = listed.Select(choice => choice.Index).ToArray();
            float[] weights = listed.Select(choice => choice.Weight).ToArray();
            foreach (var tile in tiles.GetTilesWithin(area))
                tiles.PutTileAt(random.WeightedPick(indexes, weights), tile.X, tile.Y);
        }
    }

    private static void PutAll(ITileSource tiles, IEnumerable<IEnumerable<TileContents>> rows, int x, int y)
    {
        foreach (var (down, row) in rows.Select(row => row.ToList()).ToList().Index())
        {
            foreach (var (right, contents) in row.Index())
                contents.PutAt(tiles, x + right, y + down);
        }
    }

    private readonly record struct TileContents(Gid Gid, TileOverrides Overrides)
    {
        public static TileContents Of(Tile tile) => new(new(tile.Index, tile.Flips), tile.Overrides);

        public Tile PutAt(ITileSource tiles, int x, int y)
        {
            tiles.CurrentLayer.Store[x, y] = Gid;
            return new(tiles.CurrentLayer, x, y) { Overrides = Overrides };
        }
    }
}
