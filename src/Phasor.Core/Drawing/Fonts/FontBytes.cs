using System.Buffers.Binary;

namespace Phasor;

/// <summary>Part of a font file. Every read is checked, and one past its end is a damaged font.</summary>
/// <param name="bytes">The part.</param>
/// <param name="table">The table that it belongs to, for messages.</param>
internal readonly struct FontBytes(ReadOnlyMemory<byte> bytes, string table)
{
    public int Length => bytes.Length;

    public ReadOnlySpan<byte> Span => bytes.Span;

    public InvalidDataException Damaged(string how) => new($"The font is damaged: its {table} {how}.");

    public byte U8(long at) => Read(at, 1)[0];

    public ushort U16(long at) => BinaryPrimitives.ReadUInt16BigEndian(Read(at, 2));

    public short S16(long at) => (short)U16(at);

    public uint U32(long at) => BinaryPrimitives.ReadUInt32BigEndian(Read(at, 4));

    public FontBytes From(long at) => Part(at, Length - at);

    public FontBytes Part(long at, long length, string? name = null)
    {
        Read(at, length);
        return new(bytes.Slice((int)at, (int)length), name ?? table);
    }

    /// <summary>The place of the last of some sorted records whose 16-bit key is not above a number; -1 if there is none.</summary>
    public int FindRecord(long first, int count, int size, int key)
    {
        int low = 0;
        int high = count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = U16(first + (long)middle * size) <= key ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    private ReadOnlySpan<byte> Read(long at, long length) =>
        at >= 0 && length >= 0 && at + length <= Length ? Span.Slice((int)at, (int)length) : throw Damaged("points past its own end");
}
