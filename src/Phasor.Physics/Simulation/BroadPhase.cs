using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Physics;

/// <summary>
/// Finds the boxes that touch a box, at a cost that grows with what is found. It is a hashed grid for each range of sizes, so a few
/// long walls cost nothing among thousands of bullets. It is for boxes that all move, and is built anew in each step.
/// </summary>
internal sealed class BroadPhase
{
    // Each level's cells are four times as wide as those of the one before.
    private const int Levels = 16;
    private const int MaxCell = 1_000_000_000;

    // Building the grid costs about as much as this many looks at every box. So few boxes need none.
    private const int Scans = 8;

    private Level[] _levels = [];
    private Entry[] _entries = [];

    // The boxes again, bucket after bucket, and where each bucket begins. Cells side by side have buckets side by side, so a search
    // reads one stretch of memory for each row.
    private BucketItem[] _items = [];
    private int[] _starts = [];
    private int _count, _mask, _scans;
    private uint _levelsInUse;

    public Aabb this[int index] => _entries[index].Box;

    public void Clear()
    {
        _count = 0;
        _scans = 0;
        _levelsInUse = 0;
    }

    /// <summary>Adds a box. Its index is the number of boxes added before it.</summary>
    public void Add(in Aabb box)
    {
        if (_count == _entries.Length)
            Grow();
        _entries[_count++].Box = box;
    }

    /// <summary>Fills a list with the indexes of the boxes that touch one.</summary>
    public void Query(in Aabb box, List<int> found)
    {
        if (_levelsInUse == 0 && _count > Scans && ++_scans > Scans)
            Build();
        if (_levelsInUse != 0)
        {
            Search(box, 0, found);
            return;
        }

        found.Clear();
        for (int i = 0; i < _count; i++)
        {
            if (_entries[i].Box.Touches(box))
                found.Add(i);
        }
    }

    /// <summary>Gets ready for <see cref="QueryPartners"/>.</summary>
    public void Sort()
    {
        if (_levelsInUse == 0 && _count > Scans)
            Build();
    }

    /// <summary>
    /// Finds partners of the box at a place in the order of the cells, and returns that box's index. Called for every place, it gives each
    /// touching pair once: a box only looks ahead in its own level, and in the coarser ones.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int QueryPartners(int place, List<int> found)
    {
        if (_levelsInUse == 0)
        {
            Query(_entries[place].Box, found);
            found.RemoveRange(found.IndexOf(place), found.Count - found.IndexOf(place));
            return place;
        }

        ref readonly var item = ref _items[place];
        int levelIndex = item.Row & (Levels - 1);
        ref var level = ref _levels[levelIndex];
        found.Clear();
        if (_levelsInUse >> levelIndex > 1)
            Search(item.Box, levelIndex + 1, found);

        // A box is no larger than a cell of its level, so it reaches the next column and the next row at most.
        int column = CellOf(item.Box.Min.X, level.CellsPerPixel);
        int toX = Math.Min(CellOf(item.Box.Max.X, level.CellsPerPixel), column + 1);
        int end = BucketOf(column, item.Row) + toX - column + 1;
        SearchItems(place + 1, _starts[Math.Min(end, _mask + 1)], item.Row, item.Box, found);
        if (end > _mask + 1)
            SearchItems(0, _starts[1], item.Row, item.Box, found);
        if (RowOf(CellOf(item.Box.Max.Y, level.CellsPerPixel), levelIndex) != item.Row)
        {
            int fromX = Math.Max(CellOf(ReachFrom(item.Box.Min.X, level.Widest), level.CellsPerPixel), column - 1);
            SearchRow(item.Row + Levels, fromX, toX, item.Box, found);
        }

        return item.Index;
    }

    private void Grow()
    {
        Array.Resize(ref _entries, Math.Max(1, _count * 2));
        if (_entries.Length <= Scans)
            return;

        _levels = new Level[Levels];
        _items = new BucketItem[_entries.Length];
        _starts = new int[2 * _entries.Length + 1];
    }

    /// <summary>Sorts what has been added into its cells.</summary>
    private void Build()
    {
        var entries = _entries.AsSpan(0, _count);
        long exponents = 0;
        foreach (ref var entry in entries)
        {
            entry.Level = ExponentOf(entry.Box);
            exponents += entry.Level;
        }

        // The finest cells hold a usual box, whatever units the game has.
        int finest = (int)Math.Ceiling(exponents / (double)Math.Max(1, _count) + 0.25);
        for (int level = 0; level < Levels; level++)
            _levels[level] = new() { CellsPerPixel = MathF.ScaleB(1, -finest - 2 * level), First = -1 };

        _mask = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, _count * 2)) - 1;
        var starts = _starts.AsSpan(0, _mask + 2);
        starts.Clear();
        for (int i = 0; i < entries.Length; i++)
            starts[Place(i, ref entries[i], Math.Clamp((entries[i].Level - finest + 1) / 2, 0, Levels - 1))]++;
        for (int bucket = 0, end = 0; bucket < starts.Length; bucket++)
        {
            end += starts[bucket];
            starts[bucket] = end;
        }

        for (int i = 0; i < entries.Length; i++)
            _items[--starts[entries[i].Bucket]] = new(entries[i].Box, entries[i].Row, i);
    }

    // The least power of two above its longer side, read from the bits of that float.
    private static int ExponentOf(in Aabb box) =>
        (BitConverter.SingleToInt32Bits(Larger(Larger(box.Max.X - box.Min.X, box.Max.Y - box.Min.Y), 1e-6f)) >> 23) - 126;

    // This file works on one axis at a time, and clamps by itself. In WebAssembly, a Vector2 goes through memory and a clamp is a call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Larger(float a, float b) => a > b ? a : b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(float at, float cellsPerPixel)
    {
        float cell = MathF.Floor(at * cellsPerPixel);
        return MathF.Abs(cell) < MaxCell ? float.ConvertToIntegerNative<int>(cell) : cell > 0 ? MaxCell : -MaxCell;
    }

    /// <summary>The least corner that a box of some size can have if it reaches a place, and a little less for rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float ReachFrom(float at, float size) => at - size * 1.001f - MathF.Abs(at) * 1e-6f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RowOf(int y, int level) => y * Levels + level;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(int x, int row) => (x + (int)((uint)row * 0x9E3779B1u >> 8)) & _mask;

    // A box is in the one cell that holds its top-left corner.
    private int Place(int index, ref Entry entry, int levelIndex)
    {
        ref var level = ref _levels[levelIndex];
        entry.Level = levelIndex;
        entry.Row = RowOf(CellOf(entry.Box.Min.Y, level.CellsPerPixel), levelIndex);
        entry.NextInLevel = level.First;
        level.First = index;
        level.Widest = Larger(level.Widest, entry.Box.Max.X - entry.Box.Min.X);
        level.Tallest = Larger(level.Tallest, entry.Box.Max.Y - entry.Box.Min.Y);
        level.Count++;
        _levelsInUse |= 1u << levelIndex;
        entry.Bucket = BucketOf(CellOf(entry.Box.Min.X, level.CellsPerPixel), entry.Row);
        return entry.Bucket;
    }

    private void Search(in Aabb box, int firstLevel, List<int> found)
    {
        found.Clear();
        var entries = _entries;
        for (uint left = _levelsInUse >> firstLevel << firstLevel; left != 0; left &= left - 1)
        {
            int levelIndex = BitOperations.TrailingZeroCount(left);
            ref var level = ref _levels[levelIndex];
            int fromX = CellOf(ReachFrom(box.Min.X, level.Widest), level.CellsPerPixel);
            int toX = CellOf(box.Max.X, level.CellsPerPixel);
            int fromY = CellOf(ReachFrom(box.Min.Y, level.Tallest), level.CellsPerPixel);
            int toY = CellOf(box.Max.Y, level.CellsPerPixel);
            if ((toX - fromX + 1L) * (toY - fromY + 1L) > level.Count)
            {
                for (int i = level.First; i >= 0; i = entries[i].NextInLevel)
                {
                    if (entries[i].Box.Touches(box))
                        found.Add(i);
                }

                continue;
            }

            for (int y = fromY; y <= toY; y++)
                SearchRow(RowOf(y, levelIndex), fromX, toX, box, found);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SearchRow(int row, int fromX, int toX, in Aabb box, List<int> found)
    {
        int first = BucketOf(fromX, row);
        int end = first + toX - fromX + 1;
        SearchItems(_starts[first], _starts[Math.Min(end, _mask + 1)], row, box, found);
        if (end > _mask + 1)
            SearchItems(0, _starts[end & _mask], row, box, found);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SearchItems(int first, int end, int row, in Aabb box, List<int> found)
    {
        var items = _items;
        for (int i = first; i < end; i++)
        {
            ref readonly var item = ref items[i];
            if (item.Box.Touches(box) & item.Row == row)
                found.Add(item.Index);
        }
    }

    private readonly struct BucketItem(Aabb box, int row, int index)
    {
        public readonly Aabb Box = box;
        public readonly int Row = row, Index = index;
    }

    private struct Entry
    {
        public Aabb Box;
        public int Level, Row, Bucket, NextInLevel;
    }

    private struct Level
    {
        public float Widest, Tallest, CellsPerPixel;
        public int First, Count;
    }
}
