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

    public ushort U16(long at) => BinaryPrimitives.ReadUInt16BigEndian(Read(at, 2));

    public short S16(long at) => (short)U16(at);

    public uint U32(long at) => BinaryPrimitives.ReadUInt32BigEndian(Read(at, 4));

    public float Fixed(long at) => (int)U32(at) / 65536f;

    public FontBytes Part(long at, long length, string? name = null)
    {
        Read(at, length);
        return new(bytes.Slice((int)at, (int)length), name ?? table);
    }

    private ReadOnlySpan<byte> Read(long at, long length) =>
        at >= 0 && length >= 0 && at + length <= Length ? Span.Slice((int)at, (int)length) : throw Damaged("points past its own end");
}
