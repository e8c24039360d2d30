using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A display list's objects, sorted as they are drawn. It is a copy, so the order depends only on depth, y and list position,
/// never on earlier sorts, and the list may change while it is being drawn.
/// </summary>
internal sealed class DrawOrder(int capacity)
{
    private const int LeastForRadix = 128;

    private GameObject[] _objects = new GameObject[capacity], _byY = [];
    private ulong[] _keys = [];
    private int _count;

    public ReadOnlySpan<GameObject> Objects => new(_objects, 0, _count);

    /// <summary>Makes room as children are added, so that the first frame which shows them allocates nothing.</summary>
    public void Reserve(int count)
    {
        if (count > _objects.Length)
            Array.Resize(ref _objects, count);
    }

    public void Clear()
    {
        Array.Clear(_objects, 0, _count);
        _count = 0;
    }

    public void Rebuild(ReadOnlySpan<GameObject> items, bool byDepth, bool byY)
    {
        if (items.Length < _count)
            Array.Clear(_objects, items.Length, _count - items.Length);

        _count = items.Length;
        if (byY && items.Length > 0)
        {
            if (_byY.Length < items.Length)
                _byY = new GameObject[_objects.Length];
            Sort(items, byY: true, _byY);
            items = _byY.AsSpan(0, _count);
        }

        if (byDepth && !IsInDepthOrder(items))
            Sort(items, byY: false, _objects);
        else
            items.CopyTo(_objects);
        Array.Clear(_byY, 0, byY ? _count : 0);
    }

    public static void Draw(ReadOnlySpan<GameObject> items, DrawContext context)
    {
        bool hasPipeline = context.PipelineUse.Pipeline is not null;
        for (int i = 0; i < items.Length; i++)
        {
            var item = items[i];
            if (Prefetch.IsSupported && i + Prefetch.Ahead < items.Length)
                Prefetch.Start(items[i + Prefetch.Ahead]);
            if (hasPipeline || item.Has(ObjectFlags.NotDrawn | ObjectFlags.Styled))
                EffectDrawing.DrawIfShown(item, context);
            else if (OperatingSystem.IsBrowser())
                i = item.DrawRun(context, items, i);
            else
                item.Draw(context);
        }
    }

    public static bool IsInDepthOrder(ReadOnlySpan<GameObject> items)
    {
        for (int i = 1; i < items.Length; i++)
        {
            if (items[i].Depth < items[i - 1].Depth)
                return false;
        }

        return true;
    }

    // Maps a float to an integer of the same order. Adding 0 first makes -0 equal to 0.
    private static uint Sortable(float depth)
    {
        int bits = BitConverter.SingleToInt32Bits(depth + 0f);
        return (uint)(bits ^ (bits >> 31 | int.MinValue));
    }

    /// <summary>Sorts by the high halves, a byte at a time, and returns whichever span they have ended in.</summary>
    private static Span<ulong> RadixSort(Span<ulong> keys, Span<ulong> spare)
    {
        Span<int> places = stackalloc int[256];
        for (int shift = 32; shift < 64; shift += 8)
        {
            places.Clear();
            foreach (ulong key in keys)
                places[(byte)(key >> shift)]++;
            if (places[(byte)(keys[0] >> shift)] == keys.Length)
                continue;

            int next = 0;
            foreach (ref int place in places)
            {
                int count = place;
                place = next;
                next += count;
            }

            foreach (ulong key in keys)
                spare[places[(byte)(key >> shift)]++] = key;

            var sorted = spare;
            spare = keys;
            keys = sorted;
        }

        return keys;
    }

    private void Sort(ReadOnlySpan<GameObject> items, bool byY, Span<GameObject> objects)
    {
        if (_keys.Length < 2 * items.Length)
            _keys = new ulong[2 * _objects.Length];

        // With the list position in its low half every key differs, so any sort is a stable one.
        var keys = _keys.AsSpan(0, items.Length);
        for (int i = 0; i < keys.Length; i++)
            keys[i] = (ulong)Sortable(byY ? items[i].SortY : items[i].Depth) << 32 | (uint)i;
        if (keys.Length < LeastForRadix)
            keys.Sort();
        else
            keys = RadixSort(keys, _keys.AsSpan(keys.Length, keys.Length));

        for (int i = 0; i < keys.Length; i++)
            objects[i] = items[(int)keys[i]];
    }
}
