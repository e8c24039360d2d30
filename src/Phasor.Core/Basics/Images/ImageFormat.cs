using System.Buffers.Binary;
using StbImageSharp;

namespace Phasor;

/// <summary>Knows enough of one file format to recognise it, read its size and tell whether it is all there.</summary>
internal abstract class ImageFormat(string name)
{
    public string Name => name;

    public abstract bool Matches(ReadOnlySpan<byte> file);

    public abstract (long Width, long Height) ReadSize(ReadOnlySpan<byte> file);

    public abstract void CheckWhole(ReadOnlySpan<byte> file);

    /// <summary>Decodes a file that has been checked; of an animation, the first frame.</summary>
    public virtual PixelBuffer Decode(byte[] file, AssetLimits limits)
    {
        var image = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
        return new(image.Width, image.Height, image.Data);
    }

    /// <summary>Calls a library, whose failures on a bad file are of any kind.</summary>
    public T Explained<T>(Func<T> decode)
    {
        try
        {
            return decode();
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException or IndexOutOfRangeException or OverflowException
            or NotSupportedException or EndOfStreamException)
        {
            throw new InvalidDataException($"The {Name} file is damaged, or uses a rare variant of the format. Save it again.", e);
        }
    }

    public InvalidDataException Damaged(string how) => new($"The {name} file is damaged: {how}.");

    protected InvalidDataException Cut(ReadOnlySpan<byte> file) => new($"The {name} file is cut short: it ends after {file.Length} bytes.");

    protected ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> file, long start, long length) =>
        start + length <= file.Length ? file.Slice((int)start, (int)length) : throw Cut(file);

    protected byte Byte(ReadOnlySpan<byte> file, long at) => Slice(file, at, 1)[0];

    protected ushort Little16(ReadOnlySpan<byte> file, long at) => BinaryPrimitives.ReadUInt16LittleEndian(Slice(file, at, 2));

    protected uint Little32(ReadOnlySpan<byte> file, long at) => BinaryPrimitives.ReadUInt32LittleEndian(Slice(file, at, 4));

    protected ushort Big16(ReadOnlySpan<byte> file, long at) => BinaryPrimitives.ReadUInt16BigEndian(Slice(file, at, 2));

    protected uint Big32(ReadOnlySpan<byte> file, long at) => BinaryPrimitives.ReadUInt32BigEndian(Slice(file, at, 4));
}
