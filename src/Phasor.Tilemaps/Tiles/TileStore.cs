namespace Phasor.Tilemaps;

/// <summary>The settings of a single tile that differ from the defaults. Few tiles have any.</summary>
internal readonly record struct TileOverrides(float Alpha, Color Tint, float Rotation, TileSides? Sides)
{
    public static TileOverrides None => new(1, Color.White, 0, null);
}

/// <summary>A layer's own cells as the game changes them, with what is rare kept aside.</summary>
/// <param name="cells">The cells.</param>
/// <param name="bounds">Outside these, a write does nothing.</param>
internal sealed class TileStore(CellGrid cells, PixelRect bounds)
{
    private readonly Dictionary<(int, int), TileOverrides> _overrides = [];
    private readonly Dictionary<int, TileSides> _sidesByIndex = [];

    public PixelRect Bounds => bounds;

    public CellGrid Cells => cells;

    /// <summary>Goes up when a cell gets another tile or collides otherwise, but not when it is only tinted.</summary>
    public long Version { get; set; }

    /// <summary>Goes up when all of its cells may have changed at once.</summary>
    public long RulesVersion { get; set; }

    public Gid this[int x, int y]
    {
        get => cells[x, y];
        set
        {
            if (!Contains(x, y))
                return;
            if (cells[x, y] != value || OverridesOf(x, y) is { Sides: not null } or { Rotation: not 0 })
                Version++;
            cells[x, y] = value;
            _overrides.Remove((x, y));
        }
    }

    public bool Contains(int x, int y) => x >= bounds.X && x < bounds.Right && y >= bounds.Y && y < bounds.Bottom;

    /// <summary>The sides on which the tiles of an index collide.</summary>
    public TileSides SidesOf(int index) => _sidesByIndex.GetValueOrDefault(index);

    public void SetSides(int index, TileSides sides)
    {
        if (SidesOf(index) == sides)
            return;
        _sidesByIndex[index] = sides;
        RulesVersion++;
        Version++;
    }

    public void SetFlips(int x, int y, TileFlips flips)
    {
        var flipped = new Gid(cells[x, y].Index, flips);
        if (cells[x, y] == flipped)
            return;
        cells[x, y] = flipped;
        Version++;
    }

    public TileOverrides? OverridesOf(int x, int y) =>
        _overrides.Count > 0 && _overrides.TryGetValue((x, y), out var overrides) ? overrides : null;

    public void SetOverrides(int x, int y, TileOverrides overrides)
    {
        var old = OverridesOf(x, y) ?? TileOverrides.None;
        if (!Contains(x, y) || overrides == old)
            return;

        if (overrides.Sides != old.Sides || overrides.Rotation != old.Rotation)
            Version++;
        if (overrides == TileOverrides.None)
            _overrides.Remove((x, y));
        else
            _overrides[(x, y)] = overrides;

        // Writing the cell again tells whoever keeps a picture of its block.
        cells[x, y] = cells[x, y];
    }
}
