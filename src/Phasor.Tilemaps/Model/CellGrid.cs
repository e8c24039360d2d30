using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Phasor.Tilemaps;

/// <summary>
/// The cells of one layer, at four bytes each, in square blocks. Only a block that holds a tile takes any room, and a copy shares each
/// block until it writes to it.
/// </summary>
internal sealed class CellGrid
{
    public const int BlockShift = 4;
    public const int BlockSide = 1 << BlockShift;

    private const int Mask = BlockSide - 1;
    private const int SmallSide = 256;

    private readonly Dictionary<long, Block> _blocks = new(new KeyComparer());
    private readonly List<long> _sortedKeys = [];

    /// <summary>The cells around all that have held a tile.</summary>
    public PixelRect Used { get; private set; }

    /// <summary>Goes up with every write.</summary>
    public int Version { get; private set; }

    public IEnumerable<int> Indexes =>
        _blocks.Values.SelectMany(block => block.Cells).Where(gid => !gid.IsEmpty).Select(gid => gid.Index);

    public Gid this[int x, int y]
    {
        get => _blocks.TryGetValue(KeyOf(x, y), out var block) ? block.Cells[SlotOf(x, y)] : default;
        set => WriteRow(x, y, new(in value));
    }

    /// <summary>The cells from one to the right edge of its block. It is empty if the block is.</summary>
    public ReadOnlySpan<Gid> RunFrom(int x, int y) =>
        _blocks.TryGetValue(KeyOf(x, y), out var block) ? block.Cells.AsSpan(SlotOf(x, y), BlockSide - (x & Mask)) : default;

    /// <summary>The <see cref="Version"/> that last changed the block around a cell, or 0 if there is no block.</summary>
    public int VersionAt(int x, int y) => _blocks.GetValueOrDefault(KeyOf(x, y)).Version;

    public void WriteRow(int x, int y, ReadOnlySpan<Gid> cells)
    {
        for (int count; !cells.IsEmpty; x += count, cells = cells[count..])
        {
            count = Math.Min(cells.Length, BlockSide - (x & Mask));
            var bits = MemoryMarshal.Cast<Gid, uint>(cells[..count]);
            int first = bits.IndexOfAnyExcept(0u);
            if (first < 0 && !_blocks.ContainsKey(KeyOf(x, y)))
                continue;

            ref var block = ref CollectionsMarshal.GetValueRefOrAddDefault(_blocks, KeyOf(x, y), out bool exists);
            block = new(!exists ? new Gid[BlockSide * BlockSide] : block.IsShared ? [.. block.Cells] : block.Cells, ++Version, false);
            cells[..count].CopyTo(block.Cells.AsSpan(SlotOf(x, y)));
            if (first >= 0)
                Include(x + first, x + bits.LastIndexOfAnyExcept(0u) + 1, y);
        }
    }

    /// <summary>Writes rows of indexes into a grid that is still empty, a whole block at a time.</summary>
    public void Fill(IReadOnlyList<int[]> rows, int width)
    {
        var band = new int[BlockSide][];
        for (int top = 0; top < rows.Count; top += BlockSide)
        {
            for (int row = 0; row < BlockSide; row++)
                band[row] = top + row < rows.Count ? rows[top + row] : [];
            for (int left = 0; left < width; left += BlockSide)
                FillBlock(band, left, top);
        }
    }

    /// <summary>Moves on, row by row, to a cell of an area that is in a block. Returns false if none is left.</summary>
    public bool SkipToBlock(ref int x, ref int y, PixelRect area)
    {
        while (y < area.Bottom)
        {
            if (x < area.Right && _blocks.ContainsKey(KeyOf(x, y)))
                return true;

            // A body's few cells are stepped through, so that asking for them never sorts a large map's blocks.
            if (Math.Max(area.Width, area.Height) <= SmallSide)
            {
                if ((x | Mask) + 1 < area.Right)
                    x = (x | Mask) + 1;
                else
                {
                    x = area.X;
                    y += 1;
                }
                continue;
            }

            var next = FirstBlockFrom(x, y);
            if (x < area.Right && next.Y == (y & ~Mask) && next.X < area.Right)
            {
                x = next.X;
                return true;
            }

            // A band of rows that has no block in the area is passed over whole, and so are the empty bands after it.
            y = x > area.X ? y + 1 : FirstBlockFrom(int.MinValue, (y | Mask) + 1).Y;
            x = area.X;
        }

        return false;
    }

    /// <summary>A copy to change. This one must not change afterwards.</summary>
    public CellGrid Share()
    {
        var copy = new CellGrid { Used = Used, Version = Version };
        copy._blocks.EnsureCapacity(_blocks.Count);
        foreach (var (key, block) in _blocks)
            copy._blocks[key] = block with { IsShared = true };
        return copy;
    }

    // In the order of the rows.
    private static long KeyOf(int x, int y) => (long)(y >> BlockShift) << 32 | (uint)((x >> BlockShift) ^ int.MinValue);

    private static int SlotOf(int x, int y) => (y & Mask) << BlockShift | x & Mask;

    private (int X, int Y) FirstBlockFrom(int x, int y)
    {
        if (_sortedKeys.Count != _blocks.Count)
        {
            _sortedKeys.Clear();
            _sortedKeys.AddRange(_blocks.Keys);
            _sortedKeys.Sort();
        }

        int place = _sortedKeys.BinarySearch(KeyOf(x, y));
        place = place < 0 ? ~place : place;
        return place < _sortedKeys.Count
            ? (((int)_sortedKeys[place] ^ int.MinValue) << BlockShift, (int)(_sortedKeys[place] >> 32) << BlockShift)
            : (0, int.MaxValue);
    }

    // It runs once for a map, and is over before the JIT would look at it again.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBlock(int[][] band, int left, int top)
    {
        Gid[]? cells = null;
        uint columnsInUse = 0;
        uint rowsInUse = 0;
        for (int y = 0; y < BlockSide; y++)
        {
            var indexes = band[y].AsSpan(Math.Min(left, band[y].Length));
            for (int x = 0; x < Math.Min(indexes.Length, BlockSide); x++)
            {
                if (indexes[x] == -1)
                    continue;
                cells ??= new Gid[BlockSide * BlockSide];
                cells[y << BlockShift | x] = new(indexes[x], default);
                columnsInUse |= 1u << x;
                rowsInUse |= 1u << y;
            }
        }

        if (cells is null)
            return;
        _blocks[KeyOf(left, top)] = new(cells, ++Version, false);
        int from = left + BitOperations.TrailingZeroCount(columnsInUse);
        int to = left + BitOperations.Log2(columnsInUse) + 1;
        Include(from, to, top + BitOperations.TrailingZeroCount(rowsInUse));
        Include(from, to, top + BitOperations.Log2(rowsInUse));
    }

    private void Include(int from, int to, int y)
    {
        var used = Used.IsEmpty ? new(from, y, 1, 1) : Used;
        int left = Math.Min(used.X, from);
        int top = Math.Min(used.Y, y);
        Used = new(left, top, Math.Max(used.Right, to) - left, Math.Max(used.Bottom, y + 1) - top);
    }

    private readonly record struct Block(Gid[] Cells, int Version, bool IsShared);

    // A long hashes as its two halves mixed, which would put every diagonal of blocks in one bucket.
    private sealed class KeyComparer : IEqualityComparer<long>
    {
        public bool Equals(long x, long y) => x == y;

        public int GetHashCode(long key) => (int)((ulong)key * 0x9E3779B97F4A7C15 >> 32);
    }
}
