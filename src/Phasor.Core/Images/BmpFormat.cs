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

    private bool HasShortHeader(ReadOnlySpan<byte> file) => Little32(file, 14) == 12;
}
