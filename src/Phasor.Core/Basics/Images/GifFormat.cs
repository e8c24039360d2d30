namespace Phasor;

internal sealed class GifFormat() : ImageFormat("GIF")
{
    private const byte Extension = 0x21, Picture = 0x2C, Trailer = 0x3B;

    public override bool Matches(ReadOnlySpan<byte> file) => file.StartsWith("GIF8"u8);

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => (Little16(file, 6), Little16(file, 8));

    public override void CheckWhole(ReadOnlySpan<byte> file)
    {
        long at = 13 + PaletteLength(Byte(file, 10));
        while (Byte(file, at) is var block and not Trailer)
        {
            at += block switch
            {
                Extension => 2,
                Picture => 11 + PaletteLength(Byte(file, at + 9)),
                _ => throw Damaged($"there is an unknown block at byte {at}"),
            };
            while (Byte(file, at++) is var length and > 0)
                at += length;
        }
    }

    private static int PaletteLength(byte flags) => (flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7));
}
