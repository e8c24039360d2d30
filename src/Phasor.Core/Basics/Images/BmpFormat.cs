using System.Buffers.Binary;

namespace Phasor;

internal sealed class BmpFormat() : ImageFormat("BMP")
{
    private const int Runs8 = 1, Runs4 = 2;

    public override bool Matches(ReadOnlySpan<byte> file) => file.StartsWith("BM"u8);

    // A negative height means that the rows run from the top.
    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => HasShortHeader(file)
        ? (Little16(file, 18), Little16(file, 20))
        : ((int)Little32(file, 18), Math.Abs((long)(int)Little32(file, 22)));

    public override void CheckWhole(ReadOnlySpan<byte> file)
    {
        if (CompressionOf(file) is Runs8 or Runs4)
            return;
        if (CompressionOf(file) is not (0 or 3))
            throw new InvalidDataException("The BMP file holds a JPEG or a PNG, or has OS/2's compression. Save it as PNG.");

        var (width, height) = ReadSize(file);
        long rowBits = width * Little16(file, HasShortHeader(file) ? 24 : 28);
        long paddedRow = (rowBits + 31) / 32 * 4;
        Slice(file, Little32(file, 10), paddedRow * (height - 1) + (rowBits + 7) / 8);
    }

    public override PixelBuffer Decode(byte[] file, AssetLimits limits) =>
        CompressionOf(file) is Runs8 or Runs4 ? DecodeRuns(file) : base.Decode(WithLongHeader(file), limits);

    // The library has no run-length coding. What the runs jump over stays clear, as in a browser.
    private PixelBuffer DecodeRuns(byte[] file)
    {
        var (width, height) = ReadSize(file);
        var picture = new PixelBuffer((int)width, (int)height);
        bool hasHalves = CompressionOf(file) == Runs4;
        long palette = 14L + Little32(file, 14);
        long x = 0;
        long row = 0;
        for (long at = Little32(file, 10); row < height;)
        {
            int count = Byte(file, at++);
            int value = Byte(file, at++);
            bool isLiteral = count == 0 && value > 2;
            for (int i = 0; i < (isLiteral ? value : count) && x < width; i++, x++)
            {
                int packed = isLiteral ? Byte(file, at + (hasHalves ? i / 2 : i)) : value;
                var entry = Slice(file, palette + 4 * (!hasHalves ? packed : i % 2 == 0 ? packed >> 4 : packed & 15), 3);
                picture[(int)x, (int)((int)Little32(file, 22) < 0 ? row : height - 1 - row)] = new(entry[2], entry[1], entry[0]);
            }

            if (isLiteral)
            {
                at += ((hasHalves ? (value + 1) / 2 : value) + 1) / 2 * 2;
            }
            else if (count == 0)
            {
                // The end of a row, the end of the picture, or a jump.
                x = value == 2 ? x + Byte(file, at++) : 0;
                row = value == 0 ? row + 1 : value == 1 ? height : row + Byte(file, at++);
            }
        }

        return picture;
    }

    // The decoder looks for the masks of a 56-byte header after it, and not in it. It reads the longer form rightly.
    private byte[] WithLongHeader(byte[] file)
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

    private uint CompressionOf(ReadOnlySpan<byte> file) => HasShortHeader(file) ? 0 : Little32(file, 30);

    private bool HasShortHeader(ReadOnlySpan<byte> file) => Little32(file, 14) == 12;
}
