using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>What a cell must be to be listed. With several, it must be them all.</summary>
[Flags]
public enum TileFilter
{
    /// <summary>Every cell, empty ones too.</summary>
    None = 0,

    /// <summary>It holds a tile.</summary>
    NotEmpty = 1,

    /// <summary>It collides.</summary>
    Colliding = 2,

    /// <summary>It has a colliding side that no neighbour covers.</summary>
    InterestingFace = 4,
}

/// <summary>Finds a layer's tiles. An area is in cells, is clipped to the map, and defaults to all of it. Lists go row by row.</summary>
public static class TileQueries
{
    extension(TilemapLayer layer)
    {
        /// <summary>The tile in a cell, or null if that is empty or off the map.</summary>
        public Tile? GetTileAt(int x, int y) => layer.HasTileAt(x, y) ? new(layer, x, y) : null;

        /// <summary>Whether a cell holds a tile.</summary>
        public bool HasTileAt(int x, int y) => !layer.Store[x, y].IsEmpty;

        /// <summary>The tile at a world point, or null.</summary>
        public Tile? GetTileAtWorld(Vector2 point) => layer.WorldToTile(point) is var (x, y) ? layer.GetTileAt(x, y) : null;

        /// <summary>The top-left corner of the box around a cell, in the world. The cell may be off the map.</summary>
        public Vector2 TileToWorld(int x, int y) => Vector2.Transform(layer.Map.Data.Grid.BoxOf(x, y).TopLeft, layer.WorldTransform);

        /// <summary>
        /// The cell at a world point, which may be off the map. With a camera, the layer's parallax and scroll factor count.
        /// </summary>
        public (int X, int Y) WorldToTile(Vector2 point, Camera? camera = null) => layer.Map.Data.Grid.CellAt(layer.ToLocal(point, camera));

        /// <summary>A world point as columns and rows, with their fractions. Any stagger is left aside.</summary>
        public Vector2 WorldToGrid(Vector2 point, Camera? camera = null) => layer.Map.Data.Grid.Roughly(layer.ToLocal(point, camera));

        /// <summary>The cells of an area.</summary>
        public IEnumerable<Tile> GetTilesWithin(
            PixelRect? area = null, TileFilter filter = default) => Walk(layer, layer.Clip(area), filter);

        /// <summary>The cells whose boxes a shape in the world overlaps.</summary>
        public IEnumerable<Tile> GetTilesWithinShape<T>(T shape, TileFilter filter = default) where T : IShape
        {
            var box = shape.Bounds;
            var local = Rectangle.FromPoints(
                layer.ToLocal(box.TopLeft), layer.ToLocal(box.TopRight), layer.ToLocal(box.BottomLeft), layer.ToLocal(box.BottomRight));
            return Walk(layer, layer.Map.Data.Grid.CellsAround(local, layer.Store.Limits), filter)
                .Where(tile => shape.Intersects(tile.Bounds));
        }

        /// <summary>The first cell with an index after passing over some, from the end if asked; or null.</summary>
        public Tile? FindByIndex(int index, int skip = 0, bool reverse = false)
        {
            var matches = layer.GetTilesWithin().Where(tile => tile.Index == index);
            return (reverse ? matches.Reverse() : matches).Skip(skip).Cast<Tile?>().FirstOrDefault();
        }
    }

    private static IEnumerable<Tile> Walk(TilemapLayer layer, PixelRect area, TileFilter filter)
    {
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (int x = area.X; x < area.Right; x++)
            {
                if (new Tile(layer, x, y) is var tile && Passes(tile, filter))
                    yield return tile;
            }
        }
    }

    private static bool Passes(Tile tile, TileFilter filter) =>
        ((filter & TileFilter.NotEmpty) == 0 || !tile.IsEmpty)
        && ((filter & TileFilter.Colliding) == 0 || tile.Collides)
        && ((filter & TileFilter.InterestingFace) == 0 || tile.InterestingFaces != TileSides.None);
}
