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

    private readonly Level[] _levels = new Level[Levels];
    private Entry[] _entries = [];
    private int[] _buckets = [];
    private int _count, _mask;
    private uint _levelsInUse;

    public void Clear() => (_count, _levelsInUse) = (0, 0);

    /// <summary>Adds a box, which is known by how many came before it.</summary>
    public void Add(in Box box)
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
            exponents += entry.Level = ExponentOf(entry.Box);

        // The finest cells hold a usual box, whatever units the game has.
        int finest = (int)Math.Ceiling(exponents / (double)Math.Max(1, _count) + 0.25);
        for (int level = 0; level < Levels; level++)
            _levels[level] = new() { CellsPerPixel = MathF.ScaleB(1, -finest - 2 * level), First = -1 };

        _mask = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, _count * 2)) - 1;
        if (_buckets.Length <= _mask)
            _buckets = new int[_mask + 1];
        _buckets.AsSpan(0, _mask + 1).Fill(-1);
        for (int i = 0; i < entries.Length; i++)
            Insert(i, ref entries[i], Math.Clamp((entries[i].Level - finest + 1) / 2, 0, Levels - 1));
    }

    public void Query(in Box box, List<int> found) => Search(box, 0, int.MaxValue, found);

    /// <summary>Finds some of the boxes that touch one of its own. Asked of them all, it gives each pair once.</summary>
    public void QueryPartners(int index, List<int> found) => Search(_entries[index].Box, _entries[index].Level, index, found);

    // The least power of two above its longer side, read from the bits of that float.
    private static int ExponentOf(in Box box) =>
        (BitConverter.SingleToInt32Bits(float.MaxNative(float.MaxNative(box.Size.X, box.Size.Y), 1e-6f)) >> 23) - 126;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(float at, float cellsPerPixel) =>
        float.ConvertToIntegerNative<int>(MathF.Floor(float.ClampNative(at * cellsPerPixel, -1e9f, 1e9f)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(int x, int y, int level) => (x + (int)(((uint)(y + level * 7919) * 0x9E3779B1u) >> 8)) & _mask;

    // A box is in the one cell that holds its top-left corner.
    private void Insert(int index, ref Entry entry, int levelIndex)
    {
        ref var level = ref _levels[levelIndex];
        entry.Level = levelIndex;
        (entry.X, entry.Y) = (CellOf(entry.Box.Min.X, level.CellsPerPixel), CellOf(entry.Box.Min.Y, level.CellsPerPixel));
        ref int bucket = ref _buckets[BucketOf(entry.X, entry.Y, levelIndex)];
        (entry.NextInBucket, bucket) = (bucket, index);
        (entry.NextInLevel, level.First) = (level.First, index);
        (level.Largest, level.Count) = (Vector2.MaxNative(level.Largest, entry.Box.Size), level.Count + 1);
        _levelsInUse |= 1u << levelIndex;
    }

    /// <param name="box">What they must touch.</param>
    /// <param name="firstLevel">The finest to look in.</param>
    /// <param name="before">In that level, the first index to leave out.</param>
    /// <param name="found">Gets their indexes.</param>
    private void Search(in Box box, int firstLevel, int before, List<int> found)
    {
        found.Clear();
        var entries = _entries;
        for (uint left = _levelsInUse >> firstLevel << firstLevel; left != 0; left &= left - 1, before = int.MaxValue)
        {
            int levelIndex = BitOperations.TrailingZeroCount(left);
            ref var level = ref _levels[levelIndex];
            var reach = box.Min - level.Largest * 1.001f - Vector2.Abs(box.Min) * 1e-6f;
            int fromX = CellOf(reach.X, level.CellsPerPixel), toX = CellOf(box.Max.X, level.CellsPerPixel);
            int fromY = CellOf(reach.Y, level.CellsPerPixel), toY = CellOf(box.Max.Y, level.CellsPerPixel);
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
                for (int x = fromX; x <= toX; x++)
                {
                    for (int i = _buckets[BucketOf(x, y, levelIndex)]; i >= 0; i = entries[i].NextInBucket)
                    {
                        ref var entry = ref entries[i];
                        if (entry.Box.Touches(box) & i < before && entry.X == x && entry.Y == y && entry.Level == levelIndex)
                            found.Add(i);
                    }
                }
            }
        }
    }

    private struct Entry
    {
        public Box Box;
        public int X, Y, Level, NextInBucket, NextInLevel;
    }

    private struct Level
    {
        public Vector2 Largest;
        public float CellsPerPixel;
        public int First, Count;
    }
}
