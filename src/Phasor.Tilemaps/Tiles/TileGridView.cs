using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>A cell next to another, from <see cref="TileGridView.GetNeighbors"/>.</summary>
public readonly record struct TileNeighbor
{
    /// <summary>The neighbour's column.</summary>
    public int X { get; internal init; }

    /// <summary>The neighbour's row.</summary>
    public int Y { get; internal init; }

    /// <summary>The direction that leads to the neighbour, as <see cref="MapGrid.GetNeighbor"/> numbers them.</summary>
    public int Direction { get; internal init; }

    /// <summary>Whether the two cells share only a corner.</summary>
    public bool IsDiagonal { get; internal init; }
}

/// <summary>
/// A tile layer as a graph of cells, in any orientation. It always reflects the layer's current state, and no call makes garbage.
/// </summary>
public sealed class TileGridView
{
    /// <summary>The most neighbours that a cell has.</summary>
    public const int MaxNeighbors = 8;

    internal TileGridView(TilemapLayer layer) => Layer = layer;

    /// <summary>The layer that is viewed.</summary>
    public TilemapLayer Layer { get; }

    /// <summary>The layer's grid, which knows directions and step counts.</summary>
    public MapGrid Grid => Layer.Grid;

    /// <summary>The columns and rows of the layer. On an infinite map, those around all the cells that have held a tile.</summary>
    public PixelRect Bounds => Layer.Clip(null);

    /// <summary>
    /// A number that goes up whenever a tile, its flips, rotation or collision, a tileset or the cell size changes, also by a hot reload.
    /// Keep it beside a path, and search again when it differs. Tint, opacity and moving the layer do not count.
    /// </summary>
    public long Version => Layer.Store.Version + Layer.TilesetList.Version;

    /// <summary>The tile in a cell, with its index, properties and collision. A cell that is off the map is empty.</summary>
    public Tile this[int x, int y] => new(Layer, x, y);

    /// <summary>
    /// The <see cref="Version"/> of an area of cells, so that an edit need not rebuild what lies far from it. An edit within 16 cells of
    /// them may change it too.
    /// </summary>
    public long GetVersion(PixelRect cells)
    {
        const int Side = CellGrid.BlockSide;

        int latest = 0;
        cells = cells.Intersection(Layer.Store.Cells.Used);
        for (int y = cells.Y & -Side; y < cells.Bottom; y += Side)
        {
            for (int x = cells.X & -Side; x < cells.Right; x += Side)
                latest = Math.Max(latest, Layer.Store.Cells.VersionAt(x, y));
        }

        return ((Layer.Store.RulesVersion + Layer.TilesetList.Version) << 32) + latest;
    }

    /// <summary>Whether a cell is within <see cref="Bounds"/>.</summary>
    public bool Contains(int x, int y) => Holds(Bounds, x, y);

    /// <summary>Whether a cell is within <see cref="Bounds"/> and collides on no side.</summary>
    public bool IsOpen(int x, int y) => Contains(x, y) && !this[x, y].Collides;

    /// <summary>The centre of a cell in the world.</summary>
    public Vector2 GetCenter(int x, int y) => Layer.GetTileCenter(x, y);

    /// <summary>The cell at a world point, which may be off the map.</summary>
    public (int X, int Y) GetCellAt(Vector2 point) => Layer.WorldToTile(point);

    /// <summary>
    /// Writes a cell's neighbours within <see cref="Bounds"/> into a buffer, clockwise, and returns the part that they fill. They are up
    /// to 4, or 8 with diagonals, and 6 on a hexagonal map. Colliding ones are included.
    /// </summary>
    /// <param name="x">The cell's column.</param>
    /// <param name="y">The cell's row.</param>
    /// <param name="buffer">Room for <see cref="MaxNeighbors"/>.</param>
    /// <param name="diagonals">Whether cells that share only a corner count.</param>
    public Span<TileNeighbor> GetNeighbors(int x, int y, Span<TileNeighbor> buffer, bool diagonals = false)
    {
        if (buffer.Length < MaxNeighbors)
            throw new ArgumentException($"The buffer needs room for TileGridView.MaxNeighbors, which is {MaxNeighbors}.", nameof(buffer));

        var grid = Grid;
        var bounds = Bounds;
        int count = 0;
        for (int direction = 0; direction < grid.DirectionCount; direction++)
        {
            bool isDiagonal = grid.IsDiagonal(direction);
            if (isDiagonal && !diagonals)
                continue;
            var (column, row) = grid.GetNeighbor(x, y, direction);
            if (Holds(bounds, column, row))
                buffer[count++] = new() { X = column, Y = row, Direction = direction, IsDiagonal = isDiagonal };
        }

        return buffer[..count];
    }

    private static bool Holds(PixelRect bounds, int x, int y) => x >= bounds.X && x < bounds.Right && y >= bounds.Y && y < bounds.Bottom;
}
