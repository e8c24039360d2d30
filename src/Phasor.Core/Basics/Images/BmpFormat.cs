using System.Buffers.Binary;

namespace Phasor;

internal sealed class BmpFormat() : ImageFormat("BMP")
{
    public override bool Matches(ReadOnlySpan<byte> file) => file.StartsWith("BM"u8);

    // A negative height means that the rows run from the top.
    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => HasShortHeader(file)
        ? (Little16(file, 18), Little16(file, 20))
        : ((int)Little32(file, 18), Math.Abs((long)(int)Little32(file, 22)));

    public override void CheckWhole(ReadOnlySpan<byte> file)
    {
        if (!HasShortHeader(file) && Little32(file, 30) is not (0 or 3))
            throw new InvalidDataException("The BMP file is compressed. Save it without compression, or as PNG.");

        var (width, height) = ReadSize(file);
        long rowBits = width * Little16(file, HasShortHeader(file) ? 24 : 28);
        long paddedRow = (rowBits + 31) / 32 * 4;
        Slice(file, Little32(file, 10), paddedRow * (height - 1) + (rowBits + 7) / 8);
    }

    // The decoder looks for the masks of a 56-byte header after it, and not in it. It reads the longer form rightly.
    public override byte[] ForDecoder(byte[] file)
    {
        const int Short = 56;
        const int Long = 108;
        const int End = 14 + Short;
        if (Little32(file, 14) != Short || file.Length < End)
            return file;

        byte[] widened = [.. file.AsSpan(0, End), .. new byte[Long - Short], .. file.AsSpan(End)];
        widened[14] = Long;
        BinaryPrimitives.WriteUInt32LittleEndian(widened.AsSpan(10), (uint)Little32(file, 10) + Long - Short);
        return widened;
    }

    private bool HasShortHeader(ReadOnlySpan<byte> file) => Little32(file, 14) == 12;
}
