using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Physics;

/// <summary>
/// Finds the boxes that touch a box, at a cost that grows with what is found. It is a hashed grid for each range of sizes, so a few
/// long walls cost nothing among thousands of bullets.
/// </summary>
internal sealed class BroadPhase
{
    // Each level's cells are four times as wide as those of the one before.
    private const int Levels = 16;
    private const int MaxCell = 1_000_000_000;

    private readonly Level[] _levels = new Level[Levels];
    private Entry[] _entries = [];

    // The boxes again, bucket after bucket, and where each bucket begins. Cells side by side have buckets side by side, so a search
    // reads one stretch of memory for each row.
    private BucketItem[] _items = [];
    private int[] _starts = [];
    private int _count, _mask;
    private uint _levelsInUse;

    public void Clear()
    {
        _count = 0;
        _levelsInUse = 0;
    }

    /// <summary>Adds a box. Its index is the number of boxes added before it.</summary>
    public void Add(in Aabb box)
    {
        if (_count == _entries.Length)
            Array.Resize(ref _entries, Math.Max(16, _count * 2));
        _entries[_count++].Box = box;
    }

    /// <summary>Sorts what has been added into its cells.</summary>
    public void Build()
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
        if (_starts.Length < _mask + 2)
            _starts = new int[_mask + 2];
        if (_items.Length < _count)
            _items = new BucketItem[_entries.Length];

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

    public void Query(in Aabb box, List<int> found) => Search(box, 0, int.MaxValue, found);

    /// <summary>Finds the partners of one of the boxes. Called for every box, it gives each touching pair once.</summary>
    public void QueryPartners(int index, List<int> found) => Search(_entries[index].Box, _entries[index].Level, index, found);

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

    /// <param name="box">The area to search.</param>
    /// <param name="firstLevel">The finest level to search.</param>
    /// <param name="before">In that level, the first index to leave out.</param>
    /// <param name="found">Receives the indexes of the boxes.</param>
    private void Search(in Aabb box, int firstLevel, int before, List<int> found)
    {
        found.Clear();
        var entries = _entries;
        for (uint left = _levelsInUse >> firstLevel << firstLevel; left != 0; left &= left - 1, before = int.MaxValue)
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
                    if (i < before && entries[i].Box.Touches(box))
                        found.Add(i);
                }

                continue;
            }

            for (int y = fromY; y <= toY; y++)
            {
                int row = RowOf(y, levelIndex);
                int first = BucketOf(fromX, row);
                int end = first + toX - fromX + 1;
                SearchBuckets(first, Math.Min(end, _mask + 1), row, box, before, found);
                if (end > _mask + 1)
                    SearchBuckets(0, end & _mask, row, box, before, found);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SearchBuckets(int first, int end, int row, in Aabb box, int before, List<int> found)
    {
        var items = _items;
        for (int i = _starts[first], last = _starts[end]; i < last; i++)
        {
            ref readonly var item = ref items[i];
            if (item.Box.Touches(box) & item.Index < before & item.Row == row)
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
