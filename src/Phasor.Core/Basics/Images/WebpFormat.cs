using System.Runtime.InteropServices;
using Sdcb.SimdCodecs.Webp;

namespace Phasor;

internal sealed class WebpFormat() : ImageFormat("WebP")
{
    public override bool Matches(ReadOnlySpan<byte> file) => file.StartsWith("RIFF"u8) && file.Length > 8 && file[8..].StartsWith("WEBP"u8);

    // The first chunk is of the extended format, lossless or lossy.
    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) => Byte(file, 15) switch
    {
        (byte)'X' => ((Little32(file, 24) & 0xFFFFFF) + 1, (Little32(file, 26) >> 8) + 1),
        (byte)'L' => ((Little32(file, 21) & 0x3FFF) + 1, (Little32(file, 21) >> 14 & 0x3FFF) + 1),
        _ => (Little16(file, 26) & 0x3FFF, Little16(file, 28) & 0x3FFF),
    };

    public override void CheckWhole(ReadOnlySpan<byte> file) => Slice(file, 8, Little32(file, 4));

    public override PixelBuffer Decode(byte[] file, AssetLimits limits)
    {
        if (!Decoders.HasWebp)
            throw new InvalidDataException(Decoders.Omitted("webp"));

        var picture = BlankFor(file);
        WebpDecoder.DecodeTo(file, MemoryMarshal.AsBytes(picture.Pixels), 4 * picture.Width);
        return picture;
    }

    public ImageAnimation? ReadAnimation(byte[] file)
    {
        if (!Decoders.HasWebp || WebpDecoder.ReadInfo(file).Format != Sdcb.SimdCodecs.Webp.WebpFormat.Animated)
            return null;

        var decoder = new WebpAnimationDecoder(file);
        return new(decoder.FrameCount, decoder.LoopCount > 0 ? decoder.LoopCount : null, FramesOf(decoder, file));
    }

    private IEnumerable<(PixelBuffer, double)> FramesOf(WebpAnimationDecoder decoder, byte[] file)
    {
        var picture = BlankFor(file);
        foreach (var frame in decoder.Frames)
        {
            if (!Explained(() => decoder.TryDecodeNextFrame(MemoryMarshal.AsBytes(picture.Pixels), out _)))
                throw Damaged($"frame {frame.Index} cannot be decoded");
            yield return (picture, ImageAnimation.Shown(frame.DurationMs));
        }
    }

    private PixelBuffer BlankFor(byte[] file)
    {
        var (width, height) = ReadSize(file);
        return new((int)width, (int)height);
    }
}
