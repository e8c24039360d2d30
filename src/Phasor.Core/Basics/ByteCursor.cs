using System.Buffers.Binary;
using System.Text;

namespace Phasor;

/// <summary>Reads the little-endian fields of a part of a file in turn, and says where that is too short for them.</summary>
internal sealed class ByteCursor(byte[] file, string format, int start = 0, int? end = null)
{
    /// <summary>In the whole file.</summary>
    public int Position { get; private set; } = start;

    public int Remaining => (end ?? file.Length) - Position;

    public byte Byte() => Take(1)[0];

    public ushort Word() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public short Short() => (short)Word();

    public int Long() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    /// <summary>UTF-8, after two bytes of length.</summary>
    public string Text() => Encoding.UTF8.GetString(Take(Word()));

    public ArraySegment<byte> Take(long count)
    {
        if (count < 0 || count > Remaining)
            throw Damaged("it is cut short, or a length is wrong");
        Position += (int)count;
        return new(file, Position - (int)count, (int)count);
    }

    /// <summary>Steps over some bytes, and returns a cursor for only those.</summary>
    public ByteCursor Part(long count) => new(file, format, Take(count).Offset, Position);

    public InvalidDataException Damaged(string how) => new($"The {format} file is damaged at byte {Position}: {how}.");
}
