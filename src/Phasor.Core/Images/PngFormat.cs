using System.Text;

namespace Phasor;

internal sealed class PngFormat() : ImageFormat("PNG")
{
    private const int SignatureLength = 8;
    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    public override bool Matches(ReadOnlySpan<byte> file) => file is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    public override (long Width, long Height) ReadSize(ReadOnlySpan<byte> file) =>
        Slice(file, 12, 4).SequenceEqual("IHDR"u8) ? (Big32(file, 16), Big32(file, 20)) : throw Damaged("it does not begin with a header");

    public override void CheckWhole(ReadOnlySpan<byte> file)
    {
        for (long at = SignatureLength; ;)
        {
            long length = Big32(file, at);
            var chunk = Slice(file, at + 4, 4 + length);
            uint checksum = Big32(file, at + 8 + length);

            // Like browsers, forgive a wrong checksum on an optional chunk, whose name begins in lower case.
            if (char.IsAsciiLetterUpper((char)chunk[0]) && Crc(chunk) != checksum)
                throw Damaged($"the checksum of its {Encoding.ASCII.GetString(chunk[..4])} chunk at byte {at} is wrong");
            if (chunk.StartsWith("IEND"u8))
                return;
            at += 12 + length;
        }
    }

    private static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte next in bytes)
            crc = CrcTable[(byte)(crc ^ next)] ^ (crc >> 8);
        return ~crc;
    }

    private static uint CrcOfByte(int value)
    {
        uint crc = (uint)value;
        for (int bit = 0; bit < 8; bit++)
            crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        return crc;
    }
}
