using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>A list whose memory is used again and again. Unlike those of a List, its calls are all inlined in a browser.</summary>
internal sealed class ScratchList<T> where T : unmanaged
{
    private T[] _items = new T[16];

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

    private void Grow() => Array.Resize(ref _items, 2 * Count);
}
