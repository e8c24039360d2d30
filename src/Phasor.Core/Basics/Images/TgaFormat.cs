namespace Phasor;

internal sealed class TgaFormat() : ImageFormat("TGA")
{
    private const int HeaderLength = 18;

    // TGA has no signature, so a file counts as one if its palette flag, type and depth make sense together.
    public override bool Matches(ReadOnlySpan<byte> file) =>
        file.Length >= HeaderLength && (file[1], file[2]) is (1, 1 or 9) or (0, 2 or 3 or 10 or 11)
            && file[16] is 8 or 15 or 16 or 24 or 32;

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => (Little16(file, 12), Little16(file, 14));

    public override void CheckWhole(ReadOnlySpan<byte> file)
    {
        var (width, height) = ReadSize(file);
        int pixelBytes = (file[16] + 7) / 8;
        long end = HeaderLength + file[0] + file[1] * Little16(file, 5) * ((file[7] + 7) / 8);
        bool runLengthEncoded = file[2] > 8;
        if (!runLengthEncoded)
            end += width * height * pixelBytes;

        for (long pixels = 0; runLengthEncoded && pixels < width * height;)
        {
            byte packet = Byte(file, end);
            int count = (packet & 0x7F) + 1;
            end += 1 + pixelBytes * (packet >= 0x80 ? 1 : count);
            pixels += count;
        }

        Slice(file, 0, end);
    }
}
