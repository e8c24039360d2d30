using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Probe;

/// <summary>Loads noise in every kind of PNG, and as a JPEG, and prints a hash of each picture's straight pixels.</summary>
internal sealed class Images : Scene
{
    private const int Side = 128;

    // Each is a PNG's colour type and bits a sample.
    private static readonly string[] Names = ["6-8", "2-8", "0-8", "4-8", "3-8", "3-4", "0-2", "6-16", "jpeg"];

    protected override void Preload()
    {
        foreach (string name in Names)
            Load.Add(name, name, new HashReader());
    }

    protected override void Create()
    {
        foreach (string name in Names)
            Console.WriteLine($"image {name} {Cache.Of<string>()[name]}");
    }

    public sealed class Source : AssetSource
    {
        public override Stream Open(string path) => new MemoryStream(path.Split('-') is [var type, var bits]
            ? Png(byte.Parse(type, provider: null), byte.Parse(bits, provider: null))
            : PixelBuffer.Generate(Side, Side, (x, y) => new((byte)(x * y), (byte)(3 * x), (byte)(x ^ y))).EncodeJpeg());

        private static byte[] Noise(int count)
        {
            var random = new RandomSource(count);
            return [.. Enumerable.Range(0, count).Select(_ => (byte)random.Between(0, 255))];
        }

        private static byte[] Png(byte type, byte bits)
        {
            int rowLength = 1 + Side * bits * (type switch { 6 => 4, 2 => 3, 4 => 2, _ => 1 }) / 8;
            byte[] rows = Noise(Side * rowLength);
            for (int row = 0; row < Side; row++)
                rows[row * rowLength] = (byte)(row % 5);

            var packed = new MemoryStream();
            using (var packer = new ZLibStream(packed, CompressionLevel.Fastest))
                packer.Write(rows);

            // The desktop ignores the gamma, which a browser would apply.
            byte[] palette = type == 3 ? [.. Chunk("PLTE"u8, Noise(3 << bits)), .. Chunk("tRNS"u8, Noise(1 << bits))] : [];
            return
            [
                0x89, .. "PNG\r\n\x1a\n"u8, .. Chunk("IHDR"u8, [0, 0, 0, Side, 0, 0, 0, Side, bits, type, 0, 0, 0]),
                .. Chunk("gAMA"u8, [0, 1, 0x86, 0xa0]), .. palette, .. Chunk("IDAT"u8, packed.ToArray()), .. Chunk("IEND"u8, []),
            ];
        }

        private static byte[] Chunk(ReadOnlySpan<byte> name, byte[] contents)
        {
            byte[] chunk = [0, 0, 0, 0, .. name, .. contents, 0, 0, 0, 0];
            uint crc = uint.MaxValue;
            foreach (byte next in chunk.AsSpan(4..^4))
            {
                crc ^= next;
                for (int bit = 0; bit < 8; bit++)
                    crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }

            BinaryPrimitives.WriteInt32BigEndian(chunk, contents.Length);
            BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), ~crc);
            return chunk;
        }
    }

    private sealed record HashReader : AssetReader<string>
    {
        public override string Read(AssetFile file) => Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(file.ReadImage().Pixels)));
    }
}
