using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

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
    private const int PairsInBatch = 200;

    private Level[] _levels = [];
    private Entry[] _entries = [];

    // The boxes again, bucket after bucket, and where each bucket begins. Cells side by side have buckets side by side, so a search
    // reads one stretch of memory for each row.
    private BucketItem[] _items = [];
    private int[] _starts = [];
    private (int, int)[] _pairs = [];
    private int _count, _mask, _scans, _pairCount;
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

    /// <summary>Gives the next batch of the pairs of boxes that touch each other. Each pair comes once.</summary>
    /// <param name="place">How many boxes have been dealt with. Start at 0, and call again until it is their number.</param>
    /// <param name="found">Scratch.</param>
    public ReadOnlySpan<(int One, int Other)> NextPairs(ref int place, List<int> found)
    {
        if (_levelsInUse == 0 && _count > Scans)
            Build();

        _pairCount = 0;
        for (; place < _count && _pairCount < PairsInBatch; place++)
        {
            if (_levelsInUse != 0)
            {
                PairAhead(place, found);
                continue;
            }

            for (int other = 0; other < place; other++)
                AddPair(place, other, _entries[place].Box.Touches(_entries[other].Box));
        }

        return _pairs.AsSpan(0, _pairCount);
    }

    /// <summary>Pairs the box at a place in the order of the cells with those ahead in its own level, and with coarser ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PairAhead(int place, List<int> found)
    {
        ref readonly var item = ref _items[place];
        int levelIndex = item.Row & (Levels - 1);
        ref var level = ref _levels[levelIndex];
        if (_levelsInUse >> levelIndex > 1)
        {
            Search(item.Box, levelIndex + 1, found);
            foreach (int other in found)
                AddPair(item.Index, other, touches: true);
        }

        // A box is no larger than a cell of its level, so it reaches the next column and the next row at most.
        int column = CellOf(item.Box.Min.X, level.CellsPerPixel);
        int toX = Math.Min(CellOf(item.Box.Max.X, level.CellsPerPixel), column + 1);
        int bucket = BucketOf(column, item.Row);
        PairWithBuckets(item, item.Row, place + 1, bucket + toX - column + 1);
        if (RowOf(CellOf(item.Box.Max.Y, level.CellsPerPixel), levelIndex) == item.Row)
            return;

        int fromX = Math.Max(CellOf(ReachFrom(item.Box.Min.X, level.Widest), level.CellsPerPixel), column - 1);
        bucket = BucketOf(fromX, item.Row + Levels);
        PairWithBuckets(item, item.Row + Levels, _starts[bucket], bucket + toX - fromX + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PairWithBuckets(in BucketItem item, int row, int firstPlace, int endBucket)
    {
        PairWithItems(item, row, firstPlace, _starts[Math.Min(endBucket, _mask + 1)]);
        if (endBucket > _mask + 1)
            PairWithItems(item, row, 0, _starts[endBucket & _mask]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PairWithItems(in BucketItem item, int row, int first, int end)
    {
        var limits = LimitsOf(item.Box);
        foreach (ref readonly var other in _items.AsSpan(first, end - first))
            AddPair(item.Index, other.Index, IsWithin(other.Box, limits) & other.Row == row);
    }

    // It is always written, since no processor can predict which pairs touch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPair(int one, int other, bool touches)
    {
        if (_pairCount == _pairs.Length)
            Array.Resize(ref _pairs, Math.Max(4 * Scans, 2 * _pairs.Length));
        _pairs[_pairCount] = (one, other);
        _pairCount += touches ? 1 : 0;
    }

    private void Grow()
    {
        Array.Resize(ref _entries, Math.Max(1, _count * 2));
        if (_entries.Length <= Scans)
            return;

        _levels = new Level[Levels];
        _pairs = new (int, int)[Math.Max(_pairs.Length, PairsInBatch + 56)];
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

    // With the far corner negated, one comparison tests all four sides.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> LimitsOf(in Aabb box) => Vector128.Create(box.Max.X, box.Max.Y, -box.Min.X, -box.Min.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWithin(in Aabb box, Vector128<float> limits) =>
        Vector128.LessThanOrEqual(Vector128.LoadUnsafe(in box.Min.X) * Vector128.Create(1f, 1, -1, -1), limits)
            .ExtractMostSignificantBits() == 15;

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
        var limits = LimitsOf(box);
        foreach (ref readonly var item in _items.AsSpan(first, end - first))
        {
            if (IsWithin(item.Box, limits) && item.Row == row)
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
