using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>
/// Finds a layer's tiles. An area is in cells, is clipped to the map, and defaults to all of it. With a camera, the layer is taken to
/// be where that shows it.
/// </summary>
public static class TileQueries
{
    extension(ITileSource tiles)
    {
        /// <summary>The tile in a cell, or null if that is empty or off the map.</summary>
        public Tile? GetTileAt(int x, int y) => tiles.HasTileAt(x, y) ? new(tiles.CurrentLayer, x, y) : null;

        /// <summary>Whether a cell holds a tile.</summary>
        public bool HasTileAt(int x, int y) => !tiles.CurrentLayer.Store[x, y].IsEmpty;

        /// <summary>The tile at a world point, or null.</summary>
        public Tile? GetTileAtWorld(Vector2 point, Camera? camera = null)
        {
            var (x, y) = tiles.WorldToTile(point, camera);
            return tiles.GetTileAt(x, y);
        }

        /// <summary>Whether there is a tile at a world point.</summary>
        public bool HasTileAtWorld(Vector2 point, Camera? camera = null) => tiles.GetTileAtWorld(point, camera) is not null;

        /// <summary>The cells of an area.</summary>
        public TileRange<Rectangle> GetTilesWithin(PixelRect? area = null, TileFilter filter = default) =>
            new(tiles.CurrentLayer, tiles.CurrentLayer.Clip(area), filter);

        /// <summary>The cells that a rectangle of the world overlaps. One that it only touches is left out.</summary>
        public TileRange<Rectangle> GetTilesWithinWorld(Rectangle area, TileFilter filter = default, Camera? camera = null)
        {
            var cell = tiles.CurrentLayer.TileSize;
            float hair = MathF.Min(1e-3f + 1e-6f * area.BottomRight.Length(), MathF.Min(cell.X, cell.Y) / 8);
            var inside = area.Inflate(-MathF.Min(hair, area.Width / 4), -MathF.Min(hair, area.Height / 4));
            return tiles.GetTilesWithinShape(inside, filter, camera);
        }

        /// <summary>The cells that a shape in the world overlaps or touches.</summary>
        public TileRange<T> GetTilesWithinShape<T>(T shape, TileFilter filter = default, Camera? camera = null) where T : IShape
        {
            var layer = tiles.CurrentLayer;
            var area = layer.Grid.CellsAround(shape.Bounds.GetBounds(layer.GetInverseTransform(camera)), layer.Store.Bounds);
            return new(layer, area, filter, (shape, layer.GetTransform(camera)));
        }

        /// <summary>The first cell with an index after passing over some, from the end if asked; or null.</summary>
        public Tile? FindByIndex(int index, int skip = 0, bool reverse = false)
        {
            var cells = tiles.GetTilesWithin(null, index < 0 ? TileFilter.None : TileFilter.NotEmpty);
            int wanted = Guard.NotNegative(skip, nameof(skip));
            if (reverse)
            {
                wanted = -1 - skip;
                foreach (var tile in cells)
                    wanted += tile.Index == index ? 1 : 0;
            }

            foreach (var tile in cells)
            {
                if (tile.Index == index && wanted-- == 0)
                    return tile;
            }

            return null;
        }

        /// <summary>The first cell that a function picks, or null.</summary>
        public Tile? FindTile(Func<Tile, bool> picks, PixelRect? area = null, TileFilter filter = default)
        {
            foreach (var tile in tiles.GetTilesWithin(area, filter))
            {
                if (picks(tile))
                    return tile;
            }

            return null;
        }

        /// <summary>All the cells that a function picks.</summary>
        public List<Tile> FilterTiles(Func<Tile, bool> picks, PixelRect? area = null, TileFilter filter = default) =>
            [.. tiles.GetTilesWithin(area, filter).Where(picks)];

        /// <summary>Hands every cell to a function.</summary>
        public void ForEachTile(Action<Tile> action, PixelRect? area = null, TileFilter filter = default)
        {
            foreach (var tile in tiles.GetTilesWithin(area, filter))
                action(tile);
        }
    }
}
