namespace Phasor.RigidBodies;

/// <summary>Structs that keep their index for life. All of a world's state is in pools, so saving it is copying them.</summary>
internal sealed class Pool<T> where T : struct
{
    private readonly List<int> _free = [];
    private T[] _items = new T[16];

    /// <summary>One more than the highest index that has been used.</summary>
    public int Length { get; private set; }

    public int Count => Length - _free.Count;

    /// <summary>The reference holds only until the next <see cref="Add"/>.</summary>
    public ref T this[int index] => ref _items[index];

    public int Add(in T item)
    {
        int index = _free is [.., var spare] ? spare : Length++;
        if (_free.Count > 0)
            _free.RemoveAt(_free.Count - 1);
        Reserve(index + 1);
        _items[index] = item;
        return index;
    }

    public void Reserve(int length)
    {
        if (length <= _items.Length)
            return;

        Array.Resize(ref _items, Math.Max(length, 2 * _items.Length));
        _free.EnsureCapacity(_items.Length);
    }

    public void Remove(int index)
    {
        _items[index] = default;
        _free.Add(index);
    }

    public void CopyFrom(Pool<T> other)
    {
        Reserve(other.Length);
        other._items.AsSpan(0, other.Length).CopyTo(_items);
        _items.AsSpan(other.Length, Math.Max(0, Length - other.Length)).Clear();
        Length = other.Length;
        _free.ReplaceWith(other._free);
    }
}

internal static class Lists
{
    public static void ReplaceWith<T>(this List<T> list, List<T> other)
    {
        list.Clear();
        list.AddRange(other);
    }

    /// <summary>Makes sure of room in a scratch array, whose contents may be lost.</summary>
    public static void Reserve<T>(ref T[] scratch, int length)
    {
        if (scratch.Length < length)
            scratch = new T[Math.Max(length, 2 * scratch.Length)];
    }
}
