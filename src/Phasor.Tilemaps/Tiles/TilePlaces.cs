using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>
/// Converts between a layer's cells and the world. A cell may be off the map. With a camera, a world point is where that camera
/// shows the cell, so the layer's parallax and scroll factor count.
/// </summary>
public static class TilePlaces
{
    /// <summary>The most corners that a cell has.</summary>
    public const int MaxCorners = 6;

    extension(ITileSource tiles)
    {
        /// <summary>
        /// Converts a cell to a point in world pixels: its top-left corner on an orthogonal map, and its middle on any other.
        /// </summary>
        public Vector2 TileToWorld(int x, int y, Camera? camera = null) => tiles.CurrentLayer is { Grid: var grid } layer
            && grid.Orientation == MapOrientation.Orthogonal
                ? PortableMath.Transform(new Vector2(x, y) * grid.CellSize, layer.GetTransform(camera))
                : tiles.GetTileCenter(x, y, camera);

        /// <summary>The middle of a cell in the world.</summary>
        public Vector2 GetTileCenter(int x, int y, Camera? camera = null) =>
            PortableMath.Transform(tiles.CurrentLayer.Grid.CenterOf(x, y), tiles.CurrentLayer.GetTransform(camera));

        /// <summary>The four or six corners of a cell in the world, clockwise.</summary>
        public Vector2[] GetTileCorners(int x, int y, Camera? camera = null) =>
            tiles.GetTileCorners(x, y, stackalloc Vector2[MaxCorners], camera).ToArray();

        /// <summary>
        /// Writes a cell's corners in the world into a span of <see cref="MaxCorners"/> elements, and returns the part that they fill.
        /// </summary>
        public Span<Vector2> GetTileCorners(int x, int y, Span<Vector2> room, Camera? camera = null) =>
            tiles.CurrentLayer.Grid.CornersOf(x, y, tiles.CurrentLayer.GetTransform(camera), room);

        /// <summary>Converts a point in world pixels to the cell that holds it.</summary>
        public (int X, int Y) WorldToTile(Vector2 point, Camera? camera = null)
        {
            var toLocal = tiles.CurrentLayer.GetInverseTransform(camera);
            var local = PortableMath.Transform(point, toLocal);

            // A cell's own corner must not fall into the cell before by a rounding error.
            float error = 1e-5f + 1e-6f * (local.Length() + toLocal.Translation.Length());
            var grid = tiles.CurrentLayer.Grid;
            return grid.CellAt(local + Vector2.Min(new(error), grid.CellSize / 8));
        }

        /// <summary>Converts a world point to columns and rows, with their fractions. Any stagger is left aside.</summary>
        public Vector2 WorldToGrid(Vector2 point, Camera? camera = null) =>
            tiles.CurrentLayer.Grid.ToGridSpace(PortableMath.Transform(point, tiles.CurrentLayer.GetInverseTransform(camera)));
    }
}
