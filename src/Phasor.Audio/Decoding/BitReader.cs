using System.Buffers.Binary;
using System.Numerics;

namespace Phasor.Audio;

/// <summary>Reads bits, the highest first. Past the end they are 0.</summary>
internal ref struct BitReader(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;

    /// <summary>In bits.</summary>
    public int Position;

    public readonly bool IsPastEnd => Position > 8L * _bytes.Length;

    /// <summary>The next 32 bits.</summary>
    public readonly uint Peek()
    {
        int at = Position >> 3;
        ulong window = 0;
        if (at + 8 <= _bytes.Length)
            window = BinaryPrimitives.ReadUInt64BigEndian(_bytes[at..]);
        else
        {
            for (int i = at; i < _bytes.Length; i++)
                window |= (ulong)_bytes[i] << (56 - 8 * (i - at));
        }

        return (uint)(window << (Position & 7) >> 32);
    }

    /// <param name="count">From 0 to 32.</param>
    public int Read(int count)
    {
        int value = (int)((ulong)Peek() >> (32 - count));
        Position += count;
        return value;
    }

    public bool ReadFlag() => Read(1) == 1;

    /// <param name="count">From 0 to 33.</param>
    public long ReadSigned(int count)
    {
        long value = count > 32 ? (long)Read(1) << 32 | (uint)Read(32) : (uint)Read(count);
        return count == 0 ? 0 : value << (64 - count) >> (64 - count);
    }

    /// <summary>Counts the zeros before the next 1.</summary>
    public int ReadUnary()
    {
        int start = Position;
        while (Peek() == 0 && !IsPastEnd)
            Position += 32;
        Position += BitOperations.LeadingZeroCount(Peek()) + 1;
        return Position - start - 1;
    }
}
