namespace Phasor;

/// <summary>The Quite OK Image format, whose decoder is shorter than a library's download would be worth.</summary>
internal sealed class QoiFormat() : ImageFormat("QOI")
{
    private const int HeaderLength = 14, LongestRun = 62;

    public override bool Matches(ReadOnlySpan<byte> file) => file.StartsWith("qoif"u8);

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => (Big32(file, 4), Big32(file, 8));

    public override void CheckWhole(ReadOnlySpan<byte> file) =>
        Slice(file, HeaderLength, Big32(file, 4) * (long)Big32(file, 8) / LongestRun);

    public override PixelBuffer Decode(byte[] file, AssetLimits limits)
    {
        var picture = new PixelBuffer((int)Big32(file, 4), (int)Big32(file, 8));
        Span<Color> seen = stackalloc Color[64];
        var color = Color.Black;
        long at = HeaderLength;
        for (var rest = picture.Pixels; !rest.IsEmpty;)
        {
            int code = Byte(file, at++);
            int low = code & 63;
            color = code switch
            {
                < 0x40 => seen[low],
                < 0x80 => Shifted(color, (low >> 4) - 2, (low >> 2 & 3) - 2, (low & 3) - 2),
                < 0xC0 => Shifted(color, low - 40 + (Byte(file, at) >> 4), low - 32, low - 40 + (Byte(file, at++) & 15)),
                < 0xFE => color,
                _ => new(Byte(file, at++), Byte(file, at++), Byte(file, at++), code == 0xFF ? Byte(file, at++) : color.A),
            };
            seen[(3 * color.R + 5 * color.G + 7 * color.B + 11 * color.A) % 64] = color;
            int count = code is >= 0xC0 and < 0xFE ? Math.Min(low + 1, rest.Length) : 1;
            rest[..count].Fill(color);
            rest = rest[count..];
        }

        return picture;
    }

    private static Color Shifted(Color color, int red, int green, int blue) =>
        new((byte)(color.R + red), (byte)(color.G + green), (byte)(color.B + blue), color.A);
}
