using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Phasor.Physics;

/// <summary>Goes through bodies, and asks for those ahead. With tens of thousands, a step would mostly wait for memory.</summary>
internal ref struct BodyWalk(ReadOnlySpan<Body> bodies)
{
    private const int StretchesPerBody = 3;

    private readonly ReadOnlySpan<Body> _bodies = bodies;
    private int _index = -1;

    public BodyWalk(List<Body> bodies) : this(CollectionsMarshal.AsSpan(bodies))
    {
    }

    public readonly Body Current => _bodies[_index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ExpectPairAfter(List<(Body First, Body Second)> pairs, int index)
    {
        int later = index + Prefetch.Ahead / 2;
        if (later >= pairs.Count)
            return;
        Prefetch.Start(pairs[later].First, StretchesPerBody);
        Prefetch.Start(pairs[later].Second, StretchesPerBody);
    }

    public readonly BodyWalk GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (++_index + Prefetch.Ahead < _bodies.Length)
            Prefetch.Start(_bodies[_index + Prefetch.Ahead], StretchesPerBody);
        return _index < _bodies.Length;
    }
}
