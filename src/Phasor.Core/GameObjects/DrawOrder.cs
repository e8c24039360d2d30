using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// A display list's objects in the order they are drawn. It is a copy, so the order depends only on depth and list position,
/// never on earlier sorts, and the list may change while it is being drawn.
/// </summary>
internal sealed class DrawOrder
{
    private GameObject[] _objects = [];
    private ulong[] _keys = [];
    private int _count;

    /// <summary>Makes room as children are added, so that the first frame which shows them allocates nothing.</summary>
    public void Reserve(int capacity) => Array.Resize(ref _objects, capacity);

    public void Rebuild(ReadOnlySpan<GameObject> items, bool byDepth)
    {
        if (items.Length < _count)
            Array.Clear(_objects, items.Length, _count - items.Length);

        _count = items.Length;
        if (byDepth && !IsInDepthOrder(items))
            Sort(items);
        else
            items.CopyTo(_objects);
    }

    public void Draw(DrawContext context)
    {
        bool hasPipeline = context.PipelineUse.Pipeline is not null;
        foreach (var item in new ReadOnlySpan<GameObject>(_objects, 0, _count))
        {
            if (hasPipeline || item.Has(ObjectFlags.NotDrawn | ObjectFlags.Styled))
                StyledDrawing.DrawIfShown(item, context);
            else
                item.Draw(context);
        }
    }

    private static bool IsInDepthOrder(ReadOnlySpan<GameObject> items)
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

    private void Sort(ReadOnlySpan<GameObject> items)
    {
        if (_keys.Length < items.Length)
            _keys = new ulong[_objects.Length];

        // With the list position in its low half every key differs, so any sort is a stable one.
        var keys = _keys.AsSpan(0, items.Length);
        for (int i = 0; i < keys.Length; i++)
            keys[i] = (ulong)Sortable(items[i].Depth) << 32 | (uint)i;
        keys.Sort();
        for (int i = 0; i < keys.Length; i++)
            _objects[i] = items[(int)keys[i]];
    }
}
