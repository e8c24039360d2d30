using System.IO.Compression;
using System.Text;

namespace Phasor;

internal sealed class PngFormat() : ImageFormat("PNG")
{
    private const int SignatureLength = 8;
    public override bool Matches(ReadOnlySpan<byte> file) => file is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) =>
        Slice(file, 12, 4).SequenceEqual("IHDR"u8) ? (Big32(file, 16), Big32(file, 20)) : throw Damaged("it does not begin with a header");

    public override void CheckWhole(ReadOnlySpan<byte> file)
    {
        using var packed = new MemoryStream();
        for (long at = SignatureLength; ;)
        {
            long length = Big32(file, at);
            var chunk = Slice(file, at + 4, 4 + length);
            uint checksum = Big32(file, at + 8 + length);

            // Like browsers, forgive a wrong checksum on an optional chunk, whose name begins in lower case.
            if (char.IsAsciiLetterUpper((char)chunk[0]) && Crc32.Of(chunk) != checksum)
                throw Damaged($"the checksum of its {Encoding.ASCII.GetString(chunk[..4])} chunk at byte {at} is wrong");
            if (chunk.StartsWith("IDAT"u8))
                packed.Write(chunk[4..]);
            if (chunk.StartsWith("IEND"u8))
                break;
            at += 12 + length;
        }

        // A pixel takes at most 8 bytes, and a row one more in each of up to 7 passes. Some programs leave a little over.
        var (width, height) = ReadSize(file);
        if (UnpacksToMoreThan(packed, height * (8 * width + 7) + (1 << 16)))
            throw Damaged($"it holds far more data than {width}x{height} pixels take");
    }

    // The decoder would unpack all that there is, whatever size the header gave.
    private bool UnpacksToMoreThan(MemoryStream packed, long limit)
    {
        packed.Position = 0;
        using var unpacked = new ZLibStream(packed, CompressionMode.Decompress);
        Span<byte> block = stackalloc byte[16384];
        try
        {
            while (limit >= 0 && unpacked.Read(block) is var count and > 0)
                limit -= count;
            return limit < 0;
        }
        catch (InvalidDataException)
        {
            throw Damaged("its pixels cannot be unpacked");
        }
    }
}
