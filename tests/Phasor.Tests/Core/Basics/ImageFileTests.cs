using System.Buffers.Binary;
using StbImageWriteSharp;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class ImageFileTests
{
    private static readonly string[] Formats = ["PNG", "JPEG", "BMP", "TGA", "GIF"];

    [Test]
    public void DecodesEachFormatTheRightWayUp([ValueSource(nameof(Formats))] string format)
    {
        var image = PixelBuffer.Decode(RedOverBlue(format));

        Assert.That((image.Width, image.Height), Is.EqualTo((16, 32)));
        Assert.That(image[3, 2], Near.ToColor(Color.FromRgb(0xff0000), format == "JPEG" ? 3 : 0));
        Assert.That(image[3, 30], Near.ToColor(Color.FromRgb(0x0000ff), format == "JPEG" ? 3 : 0));
    }

    [Test]
    public void FileCutAnywhereIsRefused([ValueSource(nameof(Formats))] string format)
    {
        byte[] file = RedOverBlue(format);
        for (int length = 0; length < file.Length; length++)
        {
            string expected = length < 18 ? "cut short|not known|empty" : $"{format} file is cut short: it ends after {length} bytes";
            Assert.That(() => PixelBuffer.Decode(file[..length]), Throws.TypeOf<InvalidDataException>().With.Message.Match(expected));
        }
    }

    [Test]
    public void FlippedBitInAPngIsNoticed()
    {
        byte[] file = RedOverBlue("PNG");
        file[50] ^= 1;

        Assert.That(() => PixelBuffer.Decode(file), Throws.TypeOf<InvalidDataException>().With.Message.Contains("checksum of its IDAT"));
    }

    [TestCase(16385u, 1u, "16385x1, and the limit is 16384 pixels a side")]
    [TestCase(10000u, 10000u, "MaxImagePixels")]
    [TestCase(uint.MaxValue, uint.MaxValue, "MaxImageSide")]
    [TestCase(0u, 5u, "size 0x5")]
    public void HugeImageIsRefusedFromItsHeaderBeforeMemoryIsTaken(uint width, uint height, string message)
    {
        byte[] file = RedOverBlue("PNG");
        BinaryPrimitives.WriteUInt32BigEndian(file.AsSpan(16), width);
        BinaryPrimitives.WriteUInt32BigEndian(file.AsSpan(20), height);
        InvalidDataException? error = null;

        long bytes = Allocation.Of(() => error = Assert.Throws<InvalidDataException>(() => PixelBuffer.Decode(file)));

        Assert.That(error?.Message, Does.Contain(message));
        Assert.That(bytes, Is.LessThan(500_000));
    }

    [Test]
    public void PngThatUnpacksToFarMoreThanItsSizeIsRefused()
    {
        const int HeaderEnd = 33;
        byte[] file = [.. new PixelBuffer(1, 1).EncodePng()[..HeaderEnd], .. new PixelBuffer(300, 300).EncodePng()[HeaderEnd..]];

        Assert.That(() => PixelBuffer.Decode(file), Throws.TypeOf<InvalidDataException>().With.Message.Contains("far more data than 1x1"));
    }

    [Test]
    public void LimitIsInclusiveInEveryFormat([ValueSource(nameof(Formats))] string format)
    {
        Assert.That(PixelBuffer.Decode(RedOverBlue(format), new() { MaxImageSide = 32, MaxImagePixels = 512 }).Height, Is.EqualTo(32));
        Assert.That(() => PixelBuffer.Decode(RedOverBlue(format), new() { MaxImageSide = 31 }), Throws.TypeOf<InvalidDataException>());
        Assert.That(() => PixelBuffer.Decode(RedOverBlue(format), new() { MaxImagePixels = 511 }), Throws.TypeOf<InvalidDataException>());
    }

    [TestCase("DDS and so on", "It is a DDS texture. Images must be PNG, JPEG, WebP, GIF, QOI, BMP, TGA or Aseprite.")]
    [TestCase("....ftypavif", "It is an AVIF image. Images must be")]
    [TestCase("<?xml version=\"1.0\"?><svg/>", "It is an SVG drawing. On the desktop, add the package")]
    [TestCase("version https://git-lfs.example/spec/v1", "It is a Git LFS pointer")]
    [TestCase("just some words in a file", "Its format is not known. Images must be")]
    public void OtherFormatsAreNamed(string contents, string message) => Assert.That(
        () => PixelBuffer.Decode(System.Text.Encoding.ASCII.GetBytes(contents)),
        Throws.TypeOf<InvalidDataException>().With.Message.StartsWith(message));

    [Test]
    public void PngKeepsStraightAlpha()
    {
        var image = PixelBuffer.Generate(7, 5, (x, y) => new((byte)(x * 30), (byte)(y * 50), 9, (byte)(x * y * 10)));

        Assert.That(PixelBuffer.Decode(image.EncodePng()).Pixels.ToArray(), Is.EqualTo(image.Pixels.ToArray()));
    }

    private static byte[] RedOverBlue(string format)
    {
        var image = PixelBuffer.Generate(16, 32, (_, y) => y < 16 ? 0xff0000 : 0x0000ff);
        byte[] rgba = System.Runtime.InteropServices.MemoryMarshal.AsBytes(image.Pixels).ToArray();
        using var file = new MemoryStream();
        var writer = new ImageWriter();
        Action write = format switch
        {
            "PNG" => () => file.Write(image.EncodePng()),
            "JPEG" => () => writer.WriteJpg(rgba, 16, 32, ColorComponents.RedGreenBlueAlpha, file, 95),
            "BMP" => () => writer.WriteBmp(rgba, 16, 32, ColorComponents.RedGreenBlueAlpha, file),
            "TGA" => () => writer.WriteTga(rgba, 16, 32, ColorComponents.RedGreenBlueAlpha, file),
            _ => () => WriteGif(file),
        };
        write();
        return file.ToArray();
    }

    // With 7-bit colours each code is one byte, and a clear code in every block stops the codes from growing.
    private static void WriteGif(Stream file)
    {
        file.Write([.. "GIF89a"u8, 16, 0, 32, 0, 0x80, 0, 0, 255, 0, 0, 0, 0, 255, 0x2C, 0, 0, 0, 0, 16, 0, 32, 0, 0, 7]);
        for (int row = 0; row < 32; row++)
            file.Write([17, 128, .. Enumerable.Repeat((byte)(row / 16), 16)]);
        file.Write([1, 129, 0, 0x3B]);
    }

    [Test]
    public void BmpWithItsMasksInAShortHeaderIsRead()
    {
        int[] words = [78, 0, 70, 56, 2, 1, 32 << 16 | 1, 3, 8, 0, 0, 0, 0, 0xff, 0xff00, 0xff0000, 0xff << 24];
        byte[] file = [.. "BM"u8, .. words.SelectMany(BitConverter.GetBytes), 10, 20, 30, 255, 40, 50, 60, 128];

        Assert.That(PixelBuffer.Decode(file).Pixels.ToArray(), Is.EqualTo(new Color[] { new(10, 20, 30), new(40, 50, 60, 128) }));
    }
}
