namespace Phasor.Tilemaps;

/// <summary>What few tiles have.</summary>
internal readonly record struct TileExtras(float Alpha, Color Tint, float Rotation, TileSides? Sides)
{
    public static TileExtras None => new(1, Color.White, 0, null);
}

/// <summary>A layer's own cells as the game changes them, with what is rare kept aside.</summary>
/// <param name="cells">The cells.</param>
/// <param name="limits">Outside these, a write does nothing.</param>
internal sealed class TileStore(CellGrid cells, PixelRect limits)
{
    private readonly Dictionary<(int, int), TileExtras> _extras = [];

    public PixelRect Limits => limits;

    public CellGrid Cells => cells;

    /// <summary>The sides on which the tiles of an index collide, for those that do.</summary>
    public Dictionary<int, TileSides> Colliding { get; } = [];

    public Gid this[int x, int y]
    {
        get => cells[x, y];
        set
        {
            if (!Holds(x, y))
                return;
            cells[x, y] = value;
            _extras.Remove((x, y));
        }
    }

    public bool Holds(int x, int y) => x >= limits.X && x < limits.Right && y >= limits.Y && y < limits.Bottom;

    public void SetFlips(int x, int y, TileFlips flips) => cells[x, y] = new(cells[x, y].Index, flips);

    public TileExtras? ExtrasOf(int x, int y) => _extras.Count > 0 && _extras.TryGetValue((x, y), out var extras) ? extras : null;

    public void SetExtras(int x, int y, TileExtras extras)
    {
        if (!Holds(x, y) || extras == (ExtrasOf(x, y) ?? TileExtras.None))
            return;

        if (extras == TileExtras.None)
            _extras.Remove((x, y));
        else
            _extras[(x, y)] = extras;

        // Writing the cell again tells whoever keeps a picture of its block.
        cells[x, y] = cells[x, y];
    }
}
