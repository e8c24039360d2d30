namespace Phasor.Physics;

/// <summary>Indexes of pairs, sorted by a float key and then by index. Each is packed in a long, which sorts faster than a tuple.</summary>
internal sealed class PairOrder
{
    private readonly List<long> _entries = [];
    private bool _hasKeys;

    public int Count => _entries.Count;

    public void Clear()
    {
        _entries.Clear();
        _hasKeys = false;
    }

    /// <summary>Adds an index, which must be greater than those before it.</summary>
    public void Add(float key, int index)
    {
        // The bits of floats of one sign are in the order of their magnitudes.
        int magnitude = BitConverter.SingleToInt32Bits(MathF.Abs(key));
        _entries.Add((long)(key < 0 ? -magnitude : magnitude) << 32 | (uint)index);
        _hasKeys |= magnitude != 0;
    }

    public void Sort()
    {
        if (_hasKeys)
            _entries.Sort();
    }

    public int IndexAt(int position) => (int)_entries[position];

    /// <summary>Whether the key at a position is other than zero.</summary>
    public bool HasKeyAt(int position) => _entries[position] >> 32 != 0;
}
