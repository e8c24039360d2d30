using System.Buffers;

namespace Phasor;

/// <summary>What <c>foreach</c> uses on a <see cref="DisplayList"/>. It walks a borrowed copy, so the list may change.</summary>
public struct DisplayListEnumerator : IDisposable
{
    private readonly DisplayList _list;
    private GameObject[] _copy;
    private int _count;
    private int _index = -1;

    internal DisplayListEnumerator(DisplayList list, ReadOnlySpan<GameObject> items)
    {
        _list = list;
        _count = items.Length;
        _copy = ArrayPool<GameObject>.Shared.Rent(_count);
        items.CopyTo(_copy);
    }

    /// <summary>The object that the enumerator has reached.</summary>
    public readonly GameObject Current => _copy[_index];

    internal readonly ReadOnlySpan<GameObject> Copy => _copy.AsSpan(0, _count);

    /// <summary>Goes to the next object that is still in the list.</summary>
    public bool MoveNext()
    {
        while (++_index < _count)
        {
            if (_list.Contains(Current))
                return true;
        }

        return false;
    }

    /// <summary>Returns the borrowed copy of the list.</summary>
    public void Dispose()
    {
        Array.Clear(_copy, 0, _count);
        ArrayPool<GameObject>.Shared.Return(_copy);
        _copy = [];
        _count = 0;
    }
}
