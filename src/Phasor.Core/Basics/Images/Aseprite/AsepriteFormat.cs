namespace Phasor;

internal sealed class AsepriteFormat() : ImageFormat("Aseprite")
{
    public static bool IsOne(ReadOnlySpan<byte> file) => file is [_, _, _, _, 0xE0, 0xA5, _, _, _, _, _, _, 8 or 16 or 32, 0, ..];

    public override bool Matches(ReadOnlySpan<byte> file) => IsOne(file);

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => (Little16(file, 8), Little16(file, 10));

    public override void CheckWhole(ReadOnlySpan<byte> file) => Slice(file, 0, Little32(file, 0));

    public override PixelBuffer Decode(byte[] file, AssetLimits limits) => new AsepritePainter(new(file, limits), limits).Paint(0);
}
