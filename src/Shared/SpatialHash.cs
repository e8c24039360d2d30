using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>
/// Finds the boxes that touch a box. Adding, moving or removing one takes constant time, so what stays still costs nothing. There is a
/// hashed grid for each range of sizes, and a box is in the one cell that holds its top-left corner. The caller numbers the boxes.
/// </summary>
internal sealed class SpatialHash
{
    // Each level's cells are four times as wide as those of the one before.
    private const int Levels = 16;
    private const int MaxCell = 50_000_000;

    private readonly Level[] _levels = new Level[Levels];

    // Links are ids plus one, so that a cleared array is empty.
    private Item[] _items = [];
    private int[] _heads = new int[16];
    private int _end, _finest, _countAtLayout;
    private uint _levelsInUse;

    public int Count { get; private set; }

    /// <summary>The side of the finest cells, which hold a usual box.</summary>
    public float CellSize => MathF.ScaleB(1, _finest);

    /// <summary>The corners of a box around all that it holds, which may be larger than it need be.</summary>
    public (Vector2 Min, Vector2 Max) Extent { get; private set; }

    /// <summary>Makes room for the ids below a number.</summary>
    public void Reserve(int ids)
    {
        if (ids <= _items.Length)
            return;

        Array.Resize(ref _items, ids);
        if (ids <= _heads.Length)
            return;
        _heads = new int[BitOperations.RoundUpToPowerOf2((uint)ids)];
        LayOut();
    }

    public void Clear()
    {
        Array.Clear(_items, 0, _end);
        _end = 0;
        Count = 0;
        LayOut();
    }

    public bool Contains(int id) => (uint)id < (uint)_end && _items[id].Previous != 0;

    public (Vector2 Min, Vector2 Max) BoxOf(int id) => (_items[id].Min, _items[id].Max);

    /// <summary>Adds a box, or moves it.</summary>
    public void Set(int id, Vector2 min, Vector2 max)
    {
        if (id >= _items.Length)
            Reserve(Math.Max(id + 1, 2 * _items.Length));
        Remove(id);
        _end = Math.Max(_end, id + 1);
        _items[id].Min = min;
        _items[id].Max = max;
        Link(id);
        if (++Count > 2 * _countAtLayout)
            LayOut();
    }

    public void Remove(int id)
    {
        if (!Contains(id))
            return;

        ref var item = ref _items[id];
        if (item.Previous > 0)
            _items[item.Previous - 1].Next = item.Next;
        else
            _heads[BucketOf(item.Column, item.Row)] = item.Next;
        if (item.Next > 0)
            _items[item.Next - 1].Previous = item.Previous;
        item.Previous = 0;
        Count--;
    }

    /// <summary>Gives a box an id that is not in use.</summary>
    public void Renumber(int id, int newId)
    {
        if (newId >= _items.Length)
            Reserve(2 * newId);
        var item = _items[id];
        _items[id].Previous = 0;
        _items[newId] = item;
        _end = Math.Max(_end, newId + 1);
        if (item.Previous > 0)
            _items[item.Previous - 1].Next = newId + 1;
        else
            _heads[BucketOf(item.Column, item.Row)] = newId + 1;
        if (item.Next > 0)
            _items[item.Next - 1].Previous = newId + 1;
    }

    /// <summary>Appends the ids of the boxes that touch one, in no particular order.</summary>
    public void Query(Vector2 min, Vector2 max, List<int> found)
    {
        var (least, most) = Extent;
        if (Count == 0 || max.X < least.X || max.Y < least.Y || min.X > most.X || min.Y > most.Y)
            return;

        int before = found.Count;
        long cellsLeft = _end;
        for (uint left = _levelsInUse; left != 0; left &= left - 1)
        {
            int index = BitOperations.TrailingZeroCount(left);
            ref var level = ref _levels[index];
            int fromX = CellOf(ReachFrom(min.X, level.Widest), level.CellsPerPixel);
            int fromY = CellOf(ReachFrom(min.Y, level.Tallest), level.CellsPerPixel);
            int toX = CellOf(max.X, level.CellsPerPixel);
            int toY = CellOf(max.Y, level.CellsPerPixel);
            cellsLeft -= (toX - fromX + 1L) * (toY - fromY + 1L);
            if (cellsLeft < 0)
            {
                found.RemoveRange(before, found.Count - before);
                QueryEach(min, max, found);
                return;
            }

            for (int y = fromY; y <= toY; y++)
            {
                for (int x = fromX; x <= toX; x++)
                    QueryCell(x, y * Levels + index, min, max, found);
            }
        }
    }

    // The least power of two above its longer side, read from the bits of that float.
    private static int ExponentOf(in Item item) =>
        (BitConverter.SingleToInt32Bits(MathF.Max(MathF.Max(item.Max.X - item.Min.X, item.Max.Y - item.Min.Y), 1e-3f)) >> 23) - 126;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(float at, float cellsPerPixel)
    {
        float cell = MathF.Floor(at * cellsPerPixel);
        return MathF.Abs(cell) < MaxCell ? float.ConvertToIntegerNative<int>(cell) : cell > 0 ? MaxCell : -MaxCell;
    }

    /// <summary>The least corner that a box of some size can have if it reaches a place, and a little less for rounding.</summary>
    private static float ReachFrom(float at, float size) => at - size * 1.001f - MathF.Abs(at) * 1e-6f;

    private int BucketOf(int column, int row) => (column + (int)((uint)row * 0x9E3779B1u >> 8)) & (_heads.Length - 1);

    private void QueryCell(int column, int row, Vector2 min, Vector2 max, List<int> found)
    {
        var items = _items;
        for (int link = _heads[BucketOf(column, row)]; link > 0; link = items[link - 1].Next)
        {
            ref var item = ref items[link - 1];
            if (item.Touches(min, max) & item.Column == column & item.Row == row)
                found.Add(link - 1);
        }
    }

    private void QueryEach(Vector2 min, Vector2 max, List<int> found)
    {
        for (int id = 0; id < _end; id++)
        {
            if (_items[id].Previous != 0 && _items[id].Touches(min, max))
                found.Add(id);
        }
    }

    private void Link(int id)
    {
        ref var item = ref _items[id];
        int index = Math.Clamp((ExponentOf(item) - _finest + 1) / 2, 0, Levels - 1);
        ref var level = ref _levels[index];
        level.Widest = MathF.Max(level.Widest, item.Max.X - item.Min.X);
        level.Tallest = MathF.Max(level.Tallest, item.Max.Y - item.Min.Y);
        Extent = _levelsInUse == 0 ? (item.Min, item.Max) : (Vector2.Min(Extent.Min, item.Min), Vector2.Max(Extent.Max, item.Max));
        _levelsInUse |= 1u << index;

        item.Column = CellOf(item.Min.X, level.CellsPerPixel);
        item.Row = CellOf(item.Min.Y, level.CellsPerPixel) * Levels + index;
        ref int head = ref _heads[BucketOf(item.Column, item.Row)];
        item.Previous = -1;
        item.Next = head;
        if (head > 0)
            _items[head - 1].Previous = id + 1;
        head = id + 1;
    }

    /// <summary>Sizes the cells to the boxes, whatever units the game has, and files them all again.</summary>
    private void LayOut()
    {
        long exponents = 0;
        for (int id = 0; id < _end; id++)
            exponents += Contains(id) ? ExponentOf(_items[id]) : 0;

        _countAtLayout = Count;
        _finest = (int)Math.Ceiling(exponents / (double)Math.Max(1, Count) + 0.25);
        _levelsInUse = 0;
        for (int level = 0; level < Levels; level++)
            _levels[level] = new() { CellsPerPixel = MathF.ScaleB(1, -_finest - 2 * level) };
        Array.Clear(_heads);
        for (int id = 0; id < _end; id++)
        {
            if (Contains(id))
                Link(id);
        }
    }

    private struct Item
    {
        public Vector2 Min, Max;
        public int Column, Row, Next;

        // -1 for the first of a bucket, and 0 for an id that is not in use.
        public int Previous;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool Touches(Vector2 min, Vector2 max) => Min.X <= max.X & min.X <= Max.X & Min.Y <= max.Y & min.Y <= Max.Y;
    }

    private struct Level
    {
        public float Widest, Tallest, CellsPerPixel;
    }
}
