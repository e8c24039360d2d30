namespace Phasor.Tilemaps;

/// <summary>The cells of one layer, at four bytes each. Only blocks that hold a tile take any room.</summary>
internal sealed class CellGrid
{
    private const int Shift = 4, Mask = (1 << Shift) - 1;

    private readonly Dictionary<long, Gid[]> _blocks = [];

    /// <summary>The cells around all that have held a tile.</summary>
    public PixelRect Used { get; private set; }

    public IEnumerable<int> Indexes => _blocks.Values.SelectMany(block => block).Where(gid => !gid.IsEmpty).Select(gid => gid.Index);

    public Gid this[int x, int y]
    {
        get => _blocks.TryGetValue(KeyOf(x, y), out var block) ? block[SlotOf(x, y)] : default;
        set
        {
            if (!_blocks.TryGetValue(KeyOf(x, y), out var block))
            {
                if (value.IsEmpty)
                    return;
                _blocks[KeyOf(x, y)] = block = new Gid[1 << 2 * Shift];
            }

            block[SlotOf(x, y)] = value;
            if (!value.IsEmpty)
                Include(x, y);
        }
    }

    public CellGrid Clone()
    {
        var copy = new CellGrid { Used = Used };
        foreach (var (key, block) in _blocks)
            copy._blocks[key] = [.. block];
        return copy;
    }

    // A long hashes as its two halves mixed, which would put every diagonal of blocks in one bucket.
    private static long KeyOf(int x, int y) => (x >> Shift) * 0x9E3779B1L + (y >> Shift);

    private static int SlotOf(int x, int y) => (y & Mask) << Shift | x & Mask;

    private void Include(int x, int y)
    {
        var used = Used.IsEmpty ? new(x, y, 1, 1) : Used;
        int left = Math.Min(used.X, x), top = Math.Min(used.Y, y);
        Used = new(left, top, Math.Max(used.Right, x + 1) - left, Math.Max(used.Bottom, y + 1) - top);
    }
}
