using System.Buffers.Binary;

namespace Phasor;

internal sealed class JpegFormat() : ImageFormat("JPEG")
{
    private const byte EndOfImage = 0xD9;

    public override bool Matches(ReadOnlySpan<byte> file) => file is [0xFF, 0xD8, ..];

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file)
    {
        long frame = FindMarker(file, static marker => marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC));
        long width = Big16(file, frame + 5);
        long height = Big16(file, frame + 3);
        return OrientationOf(file) >= 5 ? (height, width) : (width, height);
    }

    public override void CheckWhole(ReadOnlySpan<byte> file) => FindMarker(file, static marker => marker == EndOfImage);

    public override PixelBuffer Decode(byte[] file, AssetLimits limits)
    {
        var stored = base.Decode(file, limits);
        int orientation = OrientationOf(file);
        bool isOnItsSide = orientation >= 5;
        bool mirrorsX = orientation is 2 or 3 or 7 or 8;
        bool mirrorsY = orientation is 3 or 4 or 6 or 7;
        Color At(int x, int y) => stored[mirrorsX ? stored.Width - 1 - x : x, mirrorsY ? stored.Height - 1 - y : y];
        return orientation == 1 ? stored
            : isOnItsSide ? PixelBuffer.Generate(stored.Height, stored.Width, (x, y) => At(y, x))
            : PixelBuffer.Generate(stored.Width, stored.Height, At);
    }

    /// <summary>How the camera was held, from 1 to 8, by the first directory of the Exif data.</summary>
    private int OrientationOf(ReadOnlySpan<byte> file)
    {
        for (long at = 2; Byte(file, at) == 0xFF && Byte(file, at + 1) is >= 0xE0 or 0xDB or 0xC4; at += 2 + Big16(file, at + 2))
        {
            var segment = Slice(file, at + 2, Big16(file, at + 2));
            if (Byte(file, at + 1) == 0xE1 && segment.IndexOf("Exif\0\0"u8) == 2)
                return FindOrientation(segment[8..]);
        }

        return 1;
    }

    private static int FindOrientation(ReadOnlySpan<byte> tiff)
    {
        const int OrientationTag = 0x112;

        // Damaged Exif data is no reason to refuse the picture, so what lies beyond it reads as 0.
        static int Word(ReadOnlySpan<byte> tiff, int at) => at + 2 > tiff.Length ? 0
            : tiff[0] == 'M' ? BinaryPrimitives.ReadUInt16BigEndian(tiff[at..])
            : BinaryPrimitives.ReadUInt16LittleEndian(tiff[at..]);

        int directory = Word(tiff, 4) | Word(tiff, 6);
        for (int i = 0, entry = directory + 2; i < Word(tiff, directory); i++, entry += 12)
        {
            if (Word(tiff, entry) == OrientationTag && Word(tiff, entry + 8) is >= 1 and <= 8)
                return Word(tiff, entry + 8);
        }

        return 1;
    }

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
