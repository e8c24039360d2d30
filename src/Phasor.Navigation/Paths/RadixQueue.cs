using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Navigation;

/// <summary>
/// A priority queue for keys that never fall below the last one taken, as in A*. Of equal keys the newest comes first, so a search
/// heads straight on across open ground, where many routes cost the same.
/// </summary>
internal sealed class RadixQueue
{
    // An entry's bucket is the highest bit in which its key differs from the last one taken.
    private readonly (long Key, int Node)[][] _buckets = [.. Enumerable.Range(0, 64).Select(_ => Array.Empty<(long, int)>())];
    private readonly int[] _counts = new int[64];
    private ulong _filled;
    private long _last;

    public void Clear()
    {
        Array.Clear(_counts);
        _filled = 0;
        _last = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(long key, int node)
    {
        key = Math.Max(key, _last);
        int bucket = 64 - BitOperations.LeadingZeroCount((ulong)(key ^ _last));
        ref var entries = ref _buckets[bucket];
        int count = _counts[bucket]++;
        if (count == entries.Length)
            Array.Resize(ref entries, Math.Max(256, 2 * count));
        entries[count] = (key, node);
        _filled |= 1ul << bucket;
    }

    public bool TryPop(out int node)
    {
        bool hasOne = _counts[0] > 0 || Refill();
        node = hasOne ? _buckets[0][--_counts[0]].Node : -1;
        return hasOne;
    }

    private bool Refill()
    {
        _filled &= ~1ul;
        if (_filled == 0)
            return false;

        int bucket = BitOperations.TrailingZeroCount(_filled);
        var entries = _buckets[bucket].AsSpan(0, _counts[bucket]);
        _counts[bucket] = 0;
        _filled &= ~(1ul << bucket);
        long least = long.MaxValue;
        long most = 0;
        foreach (var entry in entries)
        {
            least = Math.Min(least, entry.Key);
            most = Math.Max(most, entry.Key);
        }

        // On a grid of even costs, a bucket's keys are often all the same.
        _last = least;
        if (least == most && _buckets[0].Length >= entries.Length)
        {
            entries.CopyTo(_buckets[0]);
            _counts[0] = entries.Length;
            return true;
        }

        foreach (var (key, node) in entries)
            Push(key, node);
        return true;
    }
}
