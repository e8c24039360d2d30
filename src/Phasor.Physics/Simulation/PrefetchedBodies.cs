using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Phasor.Physics;

/// <summary>Enumerates bodies and prefetches those ahead. With tens of thousands, a step would otherwise mostly wait for memory.</summary>
internal ref struct PrefetchedBodies(ReadOnlySpan<Body> bodies)
{
    // A block is 128 bytes.
    private const int BlocksPerBody = 2;

    private readonly ReadOnlySpan<Body> _bodies = bodies;
    private int _index = -1;

    public PrefetchedBodies(List<Body> bodies) : this(CollectionsMarshal.AsSpan(bodies))
    {
    }

    public readonly Body Current => _bodies[_index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PrefetchPairAfter(List<(Body First, Body Second)> pairs, int index)
    {
        int later = index + Prefetch.Ahead / 2;
        if (later >= pairs.Count)
            return;
        Prefetch.Start(pairs[later].First, BlocksPerBody);
        Prefetch.Start(pairs[later].Second, BlocksPerBody);
    }

    public readonly PrefetchedBodies GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        _index++;
        if (_index + Prefetch.Ahead < _bodies.Length)
            Prefetch.Start(_bodies[_index + Prefetch.Ahead], BlocksPerBody);
        return _index < _bodies.Length;
    }
}
