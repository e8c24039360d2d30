using System.Buffers;

namespace Phasor;

/// <summary>Scratch memory from the shared pool, which holds whatever was last written to it.</summary>
internal readonly ref struct PooledArray<T>(int length) where T : unmanaged
{
    private readonly T[] _array = ArrayPool<T>.Shared.Rent(length);

    public Span<T> Span => _array.AsSpan(0, length);

    public void Dispose() => ArrayPool<T>.Shared.Return(_array);
}
