using Phasor.Renderer.Canvas;

namespace Phasor.Tests;

[Parallelizable]
public sealed class ImageFormatTests
{
    private const string Drawing = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10">""";

    private Encoders _tools = null!;

    [SetUp]
    public void Start() => _tools = new();

    [TearDown]
    public void Stop() => _tools.Dispose();

    [TestCase("cwebp -lossless -exact in.png -o out")]
    [TestCase("ffmpeg -i in.png -c qoi -f image2 out")]
    public void LosslessFormatsGiveTheVeryPixels(string command)
    {
        var picture = PixelBuffer.Generate(
            61, 37, (x, y) => x > 50 ? 0x336699 : new Color((byte)(x * y), (byte)(3 * x), (byte)y, (byte)(255 - y / 9 * 60)));

        Assert.That(PixelBuffer.Decode(Convert(picture, command)).GapTo(picture), Is.Zero);
    }

    [Test]
    public void LossyWebpIsAsItsOwnDecoderGivesIt([Values] bool hasAlpha)
    {
        var picture = PixelBuffer.Generate(
            70, 45, (x, y) => new((byte)(x * y), (byte)(3 * x), (byte)(5 * y), (byte)(hasAlpha ? 3 * x : 255)));
        byte[] file = Convert(picture, "cwebp -q 70 in.png -o out");
        _tools.Run("dwebp out -o back.png");

        Assert.That(PixelBuffer.Decode(file).GapTo(PixelBuffer.Decode(File.ReadAllBytes(_tools["back.png"]))), Is.Zero);
    }

    [TestCase(8, new byte[] { 2, 1, 0, 3, 2, 0, 1, 0, 0, 0, 0, 2, 1, 0, 4, 2, 0, 1 }, " bbbbrrbkr")]
    [TestCase(4, new byte[] { 5, 0x12, 0, 0, 0, 5, 0x01, 0x22, 0x10, 0, 0, 1 }, "krbbrrbrbr")]
    public void RunLengthBmp(int bits, byte[] runs, string expected)
    {
        var picture = PixelBuffer.Decode(RunLengthBmpOf(bits, runs));

        string shown = string.Concat(
            picture.All.Select(pixel => pixel.Color switch { { A: 0 } => ' ', { R: 255 } => 'r', { B: 255 } => 'b', _ => 'k' }));

        Assert.That(shown, Is.EqualTo(expected));
    }

    // Where the stored top left and top right come to lie, of the corners in reading order.
    [TestCase(1, 0, 1)]
    [TestCase(2, 1, 0)]
    [TestCase(3, 3, 2)]
    [TestCase(4, 2, 3)]
    [TestCase(5, 0, 2)]
    [TestCase(6, 1, 3)]
    [TestCase(7, 3, 1)]
    [TestCase(8, 2, 0)]
    public void JpegIsTurnedAsItsExifSays(byte orientation, int redCorner, int greenCorner)
    {
        byte[] plain = PixelBuffer.Generate(64, 32, (x, y) => y >= 16 ? 0x0000ff : x < 32 ? 0xff0000 : 0x00ff00).EncodeJpeg(100);
        byte[] tiff = orientation % 2 == 0
            ? [.. "MM"u8, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0]
            : [.. "II"u8, 42, 0, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0];

        var picture = PixelBuffer.Decode([.. plain[..2], 0xFF, 0xE1, 0, 30, .. "Exif\0\0"u8, .. tiff, .. plain[2..]]);

        Color Corner(int corner) => picture[corner % 2 * (picture.Width - 1), corner / 2 * (picture.Height - 1)];
        Assert.That(picture.Width, Is.EqualTo(orientation < 5 ? 64 : 32));
        Assert.That(Math.Max(Pictures.Gap(Corner(redCorner), 0xff0000), Pictures.Gap(Corner(greenCorner), 0x00ff00)), Is.LessThan(4));
    }

    [TestCase("gif", -1)]
    [TestCase("gif", 2)]
    [TestCase("webp", -1)]
    public void AnAnimatedImagePlaysItsFrames(string format, int repeat)
    {
        // A block moves over a clear ground, so that a frame which is not cleared would leave a trail.
        static PixelBuffer FrameAt(int i) =>
            PixelBuffer.Generate(24, 8, (x, y) => x / 4 == i && y > 1 ? 0xff0000 : y == 0 ? (Color)0x0000ff : default);
        for (int i = 0; i < 5; i++)
            FrameAt(i).SavePng(_tools[$"{i}.png"]);
        _tools.Run(format == "gif"
            ? $"ffmpeg -r 20 -i %d.png -vf split[a][b];[a]palettegen[p];[b][p]paletteuse -loop {Math.Max(0, repeat)} -f gif out"
            : "img2webp -d 50 0.png 1.png 2.png 3.png 4.png -o out");
        var files = new MemorySource().With("it", File.ReadAllBytes(_tools["out"]));

        using var game = Loads.From(files, load => load.AnimatedImage("it", "it"));
        var sprite = game.Scene.Add.Sprite(0, 0, "it").Play("it");
        game.Advance(175);

        var animation = game.Scene.Anims["it"];
        Assert.That(animation.Frames.Select((frame, i) => frame.ToPicture().GapTo(FrameAt(i))), Is.EqualTo(new int[5]));
        Assert.That((sprite.Frame.Index, animation.Duration, animation.Timing.Repeat), Is.EqualTo((3, 250.0, (int?)repeat)));
        Assert.That(PixelBuffer.Decode(File.ReadAllBytes(_tools["out"])).GapTo(FrameAt(0)), Is.Zero);
    }

    [Test]
    public void AGifDisposesOfAFrameAsItSays([Values(1, 2, 3)] int disposal)
    {
        // One pixel of a colour, at a column.
        static byte[] Dot(byte column, int color, int disposal) =>
            [0x21, 0xF9, 4, (byte)(disposal << 2), 0, 0, 0, 0, 0x2C, column, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, (byte)(0x44 | color << 3), 1, 0];
        byte[] gif = [.. "GIF89a"u8, 2, 0, 1, 0, 0x80, 0, 0, 255, 0, 0, 0, 0, 255, .. Dot(0, 0, 1), .. Dot(0, 1, disposal),
            .. Dot(1, 0, 1), 0x3B];

        using var game = Loads.From(new MemorySource().With("it", gif), load => load.AnimatedImage("it", "it"));

        var frames = game.Scene.Textures["it"].Frames;
        Color left = disposal switch { 1 => 0x0000ff, 2 => default(Color), _ => 0xff0000 };
        Assert.That(
            (frames[2].GetPixel(0, 0), frames[2].GetPixel(1, 0), frames[0].Layout.Duration),
            Is.EqualTo((left, (Color)0xff0000, (double?)100)));
    }

    [TestCase(null, null, 1, 20, 10)]
    [TestCase(200, null, 1, 200, 100)]
    [TestCase(null, 30, 2, 120, 60)]
    [TestCase(40, 40, 1, 40, 40)]
    public void AnSvgIsDrawnAtTheChosenSize(int? width, int? height, float scale, int columns, int rows)
    {
        var files = new MemorySource().With("it.svg", Drawing + """<rect x="10" width="10" height="10" fill="red" opacity="0.6"/></svg>""");

        using var game = Loads.From(files, load => load.Svg("it", "it.svg", new() { Width = width, Height = height, Scale = scale }));

        var expected = PixelBuffer.Generate(columns, rows, (x, _) => x >= columns / 2 ? new(255, 0, 0, 153) : default);
        Assert.That(game.Scene.Textures["it"].BaseFrame.ToPicture().GapTo(expected), Is.Zero);
    }

    [Test]
    public void AnSvgShowsNoFileThatItLinksTo()
    {
        new PixelBuffer(4, 4, Color.White).SavePng(_tools["private.png"]);
        var files = new MemorySource().With(
            "it.svg", $"""{Drawing}<image href="{new Uri(_tools["private.png"])}" width="10" height="10"/></svg>""");

        using var game = Loads.From(files, load => load.Svg("it", "it.svg"));

        Assert.That(game.Scene.Textures["it"].BaseFrame.ToPicture().Ink, Is.Zero);
    }

    [TestCase("<svg", "Its XML is wrong")]
    [TestCase("<map/>", "begins with <map>")]
    [TestCase("""<svg xmlns="http://www.w3.org/2000/svg" width="99999" height="5"/>""", "MaxImageSide")]
    public void ABadSvgSaysWhy(string text, string message) =>
        Assert.That(Loads.Refusal(new MemorySource().With("it.svg", text), load => load.Svg("it", "it.svg")), Does.Contain(message));

    /// <summary>Five by two pixels, of black, red and blue.</summary>
    internal static byte[] RunLengthBmpOf(int bits, byte[] runs)
    {
        int[] header = [0, 0, 66, 40, 5, 2, 1 | bits << 16, bits == 8 ? 1 : 2, 0, 0, 0, 3, 0, 0, 0xff0000, 0x0000ff];
        return [.. "BM"u8, .. header.SelectMany(BitConverter.GetBytes), .. runs];
    }

    private byte[] Convert(PixelBuffer picture, string command)
    {
        picture.SavePng(_tools["in.png"]);
        _tools.Run(command);
        return File.ReadAllBytes(_tools["out"]);
    }
}
