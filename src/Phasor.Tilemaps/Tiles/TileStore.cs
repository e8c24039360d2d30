namespace Phasor.Tilemaps;

/// <summary>The settings of a single tile that differ from the defaults. Few tiles have any.</summary>
internal readonly record struct TileOverrides(float Alpha, Color Tint, float Rotation, TileSides? Sides)
{
    public static TileOverrides None => new(1, Color.White, 0, null);
}

/// <summary>A layer's own cells as the game changes them, with what is rare kept aside.</summary>
/// <param name="cells">The cells.</param>
/// <param name="limits">Outside these, a write does nothing.</param>
internal sealed class TileStore(CellGrid cells, PixelRect limits)
{
    private readonly Dictionary<(int, int), TileOverrides> _overrides = [];

    public PixelRect Bounds => limits;

    public CellGrid Cells => cells;

    /// <summary>The sides on which the tiles of an index collide, for those that do.</summary>
    public Dictionary<int, TileSides> Colliding { get; } = [];

    public Gid this[int x, int y]
    {
        get => cells[x, y];
        set
        {
            if (!Contains(x, y))
                return;
            cells[x, y] = value;
            _overrides.Remove((x, y));
        }
    }

    public bool Contains(int x, int y) => x >= limits.X && x < limits.Right && y >= limits.Y && y < limits.Bottom;

    public void SetFlips(int x, int y, TileFlips flips) => cells[x, y] = new(cells[x, y].Index, flips);

    public TileOverrides? OverridesOf(int x, int y) =>
        _overrides.Count > 0 && _overrides.TryGetValue((x, y), out var overrides) ? overrides : null;

    public void SetOverrides(int x, int y, TileOverrides overrides)
    {
        if (!Contains(x, y) || overrides == (OverridesOf(x, y) ?? TileOverrides.None))
            return;

        if (overrides == TileOverrides.None)
            _overrides.Remove((x, y));
        else
            _overrides[(x, y)] = overrides;

        // Writing the cell again tells whoever keeps a picture of its block.
        cells[x, y] = cells[x, y];
    }
}
