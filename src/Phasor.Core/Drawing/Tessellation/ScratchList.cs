using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>A list whose memory is used again and again. Unlike those of a List, its calls are all inlined in a browser.</summary>
internal sealed class ScratchList<T>(int capacity = 16)
{
    private const int LeastCapacity = 16;

    private T[] _items = capacity > 0 ? new T[capacity] : [];

    /// <summary>Lowering it drops the last items.</summary>
    public int Count { get; set; }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_items, 0, Count);
    }

    public ref T this[int index] => ref _items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item) => Append() = item;

    /// <summary>Adds an item that still holds whatever was there before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Append()
    {
        if (Count == _items.Length)
            Grow();
        return ref _items[Count++];
    }

    /// <summary>Sets the count. Items that are added still hold whatever was there before.</summary>
    public Span<T> Resize(int count)
    {
        if (count > _items.Length)
            Array.Resize(ref _items, Math.Max(LeastCapacity, Math.Max(count, 2 * _items.Length)));
        Count = count;
        return Span;
    }

    /// <summary>Asks for the memory of its items, which are about to be written again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartFetching() => Prefetch.Items(_items, Count);

    private void Grow() => Array.Resize(ref _items, Math.Max(LeastCapacity, 2 * Count));
}
