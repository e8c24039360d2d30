using System.Buffers.Binary;
using System.Text;

namespace Phasor;

/// <summary>Reads part of a web font from front to back. A read past its end is a damaged font.</summary>
/// <param name="bytes">The part.</param>
/// <param name="name">What it is, for messages.</param>
internal sealed class FontCursor(ArraySegment<byte> bytes, string name)
{
    private int _position;

    public InvalidDataException Damaged(string how) => new($"The font is damaged: its {name} {how}.");

    public ArraySegment<byte> Take(long count)
    {
        if (count < 0 || count > bytes.Count - _position)
            throw Damaged("ends too soon");

        var taken = bytes.Slice(_position, (int)count);
        _position += (int)count;
        return taken;
    }

    public FontCursor Skip(long count)
    {
        Take(count);
        return this;
    }

    public byte U8() => Take(1)[0];

    public ushort U16() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));

    public uint U32() => BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    public string Tag() => Encoding.Latin1.GetString(Take(4));

    /// <summary>WOFF2's 255UInt16.</summary>
    public int ShortNumber() => U8() switch
    {
        253 => U16(),
        254 => 506 + U8(),
        255 => 253 + U8(),
        byte small => small,
    };

    /// <summary>WOFF2's UIntBase128.</summary>
    public uint LongNumber()
    {
        long value = 0;
        byte digit;
        do
        {
            digit = U8();
            value = 128 * value + (digit & 127);
            if (value > uint.MaxValue || (value == 0 && digit == 128))
                throw Damaged("has a length that is no valid number");
        }
        while (digit >= 128);
        return (uint)value;
    }
}
