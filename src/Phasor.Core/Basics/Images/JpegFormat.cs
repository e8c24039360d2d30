namespace Phasor;

internal sealed class JpegFormat() : ImageFormat("JPEG")
{
    private const byte EndOfImage = 0xD9;

    public override bool Matches(ReadOnlySpan<byte> file) => file is [0xFF, 0xD8, ..];

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file)
    {
        long frame = FindMarker(file, static marker => marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC));
        return (Big16(file, frame + 5), Big16(file, frame + 3));
    }

    public override void CheckWhole(ReadOnlySpan<byte> file) => FindMarker(file, static marker => marker == EndOfImage);

    // Segments are stepped over whole, because a thumbnail inside one has markers of its own.
    private long FindMarker(ReadOnlySpan<byte> file, Func<byte, bool> isWanted)
    {
        for (long at = 2; ;)
        {
            int skipped = at < file.Length ? file[(int)at..].IndexOf((byte)0xFF) : -1;
            if (skipped < 0)
                throw Cut(file);

            at += skipped + 1;
            byte marker = Byte(file, at);
            if (isWanted(marker))
                return at + 1;
            if (marker == EndOfImage)
                throw Damaged("it holds no picture");

            bool hasLength = marker is not (0x00 or 0x01 or 0xFF or (>= 0xD0 and <= 0xD8));
            if (hasLength)
                at += 1 + Big16(file, at + 1);
        }
    }
}
