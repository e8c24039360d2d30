using SkiaSharp;

namespace Phasor.Tests;

/// <summary>Each filter against its formula, worked out here for every pixel.</summary>
public sealed class FilterFormulaTests : GLFixture
{
    private const int Side = 32;

    private static readonly Vector4 Black = new(0, 0, 0, 1);

    private static IEnumerable<TestCaseData> Cases()
    {
        static TestCaseData Case(string name, Filter filter, Func<int, int, Vector4> expected) =>
            new TestCaseData(filter, expected).SetArgDisplayNames(name);
        static Vector4 Each(int x, int y, Func<float, float> change) => new(change(At(x, y).X), change(At(x, y).Y), change(At(x, y).Z), 1);
        static Vector4 Kept(int x, int y, float share) => Vector4.Lerp(Black, At(x, y), Math.Clamp(share, 0, 1));

        yield return Case("gradient map", new GradientMapFilter(new(0x000080, 0xffff00)) { Amount = 0.5f }, (x, y) => Vector4.Lerp(
            At(x, y), Vector4.Lerp(
                new(0, 0, 128 / 255f, 1), new(1, 1, 0, 1), Vector4.Dot(At(x, y), new(0.299f, 0.587f, 0.114f, 0))), 0.5f));
        yield return Case("key", new ColorKeyFilter(0x808040) { Threshold = 0.1f, Feather = 0.3f }, (x, y) =>
            Kept(x, y, (Vector4.Distance(At(x, y), new Vector4(128, 128, 64, 255) / 255) - 0.1f) / 0.3f));
        yield return Case("quantize", new QuantizeFilter { Steps = 4 }, (x, y) => Each(x, y, level => MathF.Round(3 * level) / 3));
        yield return Case("dither", new QuantizeFilter { Steps = 2, Dither = true }, (x, y) => Each(x, y, level =>
            level + (((int[])[0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5])[y % 4 * 4 + x % 4] + 0.5f) / 16 >= 1 ? 1 : 0));
        yield return Case("threshold", new ThresholdFilter { Level = 0.2f, Softness = 0.5f, Invert = true }, (x, y) =>
            Each(x, y, level => 1 - Math.Clamp((level - 0.2f) / 0.5f, 0, 1)));
        yield return Case("blocky", new BlockyFilter { Size = new(5, 3), Offset = new(1, 1) }, (x, y) =>
            At(Math.Clamp((x + 4) / 5 * 5 - 2, 0, Side - 1), Math.Clamp((y + 2) / 3 * 3 - 1, 0, Side - 1)));
        yield return Case("wipe", new WipeFilter { Progress = 0.4f, Width = 0.5f, Angle = 90 }, (x, y) =>
            Kept(x, y, ((y + 0.5f) / Side - (0.4f * 1.5f - 0.5f)) / 0.5f));
        yield return Case("wiped", new WipeFilter { Progress = 1, Angle = 130 }, (_, _) => Black);
        yield return Case("revealed", new WipeFilter { Progress = 1, Angle = 130, Reveal = true }, (x, y) => At(x, y));
        yield return Case("shine", new ShineFilter { Progress = 0.5f, Angle = 0, Color = Color.White }, (x, y) =>
            Vector4.Lerp(Vector4.One, At(x, y), GameMath.SmoothStep(Math.Abs((x + 0.5f) / Side - 0.5f), 0, 0.15f)));
        yield return Case("barrel", new BarrelFilter { Amount = -0.1f }, (x, y) =>
        {
            var at = new Vector2(x + 0.5f, y + 0.5f) / 16 - Vector2.One;
            var from = (at * (1 - 0.1f * (at.LengthSquared() - 1)) + Vector2.One) * 16 - new Vector2(0.5f);
            return Vector4.Lerp(
                Black, At(from.X, from.Y), Math.Min(1, 16.5f - Math.Abs(from.X - 15.5f)) * Math.Min(1, 16.5f - Math.Abs(from.Y - 15.5f)));
        });
        yield return Case(
            "parallel",
            new ParallelFilters([new ThresholdFilter()], [new BlurFilter { Strength = 0 }]) { BlendMode = BlendMode.Difference },
            (x, y) => Each(x, y, level => level > 0.5f ? 1 - level : level));
    }

    [TestCaseSource(nameof(Cases))]
    public void ItGives(Filter filter, Func<int, int, Vector4> expected)
    {
        using var game = Filtered(filter);

        Assert.That(game.Snapshot().GapTo(PixelBuffer.Generate(Side, Side, (x, y) => ToColor(expected(x, y)))), Is.AtMost(1));
        Assert.That(game.BytesAllocatedIn(3), Is.Zero);
    }

    [Test]
    public void ABlendedTextureIsAsSkiaBlendsIt([Values("Normal", "Multiply", "Screen", "Hue", "Saturation", "Color",
        "Luminosity")] string mode)
    {
        var top = new PixelBuffer(1, 1, new(40, 200, 120));
        using var game = Filtered(new BlendFilter(Texture.FromPixels("top", top)) { BlendMode = BlendMode.FromName(mode)!.Value });
        using var bitmap = new SKBitmap(1, 1);
        using var canvas = new SKCanvas(bitmap);
        Color Blended(int x, int y)
        {
            var under = ToColor(At(x, y));
            canvas.Clear(new SKColor(under.R, under.G, under.B));
            canvas.DrawColor(new SKColor(40, 200, 120), mode == "Normal" ? SKBlendMode.SrcOver : Enum.Parse<SKBlendMode>(mode));
            var pixel = bitmap.GetPixel(0, 0);
            return new(pixel.Red, pixel.Green, pixel.Blue);
        }

        Assert.That(game.Snapshot().GapTo(PixelBuffer.Generate(Side, Side, Blended)), Is.AtMost(1));
    }

    [Test]
    public void AnOutlineReachesItsWidthFromTheThinnestInk([Values(1, 2)] int zoom)
    {
        using var game = NewGame(40, 40);
        game.Scene.Cameras.Main.Zoom = zoom;
        game.AddBlock(20, 20, 1, 1, 0xff0000).AddFilter(new OutlineFilter { Width = 5, Color = 0x00ff00 });

        var expected = PixelBuffer.Generate(40, 40, (x, y) =>
        {
            float distance = Vector2.Distance(new(x, y), Vector2.Clamp(new(x, y), new(20), new(19 + zoom)));
            return distance == 0 ? 0xff0000 : ToColor(new(0, Math.Clamp(5 * zoom + 1 - distance, 0, 1), 0, 1));
        });

        Assert.That(game.Snapshot().GapTo(expected), Is.AtMost(1));
    }

    [Test]
    public void AnOutlineFadesWithItsObjectAndDoesNotFillIt([Values(0.2f, 0.04f)] float alpha, [Values] bool isContained)
    {
        using var game = NewGame(40, 40);
        var block = game.AddBlock(10, 10, 20, 20, 0x0000ff);
        block.AddFilter(new OutlineFilter { Width = 3, Color = 0xffff00 });
        (isContained ? game.Scene.Add.Container(0, 0, block) : (GameObject)block).Alpha = alpha;

        var picture = game.Snapshot();

        Assert.That((picture[20, 20], picture[8, 20]), Is.EqualTo((ToColor(new(0, 0, alpha, 1)), ToColor(new(alpha, alpha, 0, 1)))));
    }

    [Test]
    public void BokehOfAnEdgeIsTheShareOfADiscBeyondIt([Values] bool isTilted)
    {
        using var game = NewGame(40, 100);
        game.AddBlock(20, 0, 20, 100, Color.White);
        var filter = game.Scene.Cameras.Main.Filters.Add(isTilted ? new TiltShiftFilter() : new BokehFilter());
        filter.Radius = 8;
        filter.Contrast = 0;

        var picture = game.Snapshot();

        static double Beyond(double at) => 1 - (Math.Acos(at) - at * Math.Sqrt(1 - at * at)) / Math.PI;
        var expected = Enumerable.Range(0, 40).Select(x => 255 * Beyond(Math.Clamp((x - 19.5) / 8, -1, 1)));
        Assert.That(Enumerable.Range(0, 40).Select(x => (double)picture[x, 5].R), Is.EqualTo(expected).Within(5));
        Assert.That(picture[19, 50].R == 0 && picture[20, 50].R == 255, Is.EqualTo(isTilted));
    }

    // Linear in both, so that it is exact between texels too.
    private static Vector4 At(float x, float y) =>
        new Vector4(8 * Math.Clamp(x, 0, Side - 1) + 3, 8 * Math.Clamp(y, 0, Side - 1) + 1, 70, 255) / 255;

    private static Color ToColor(Vector4 color) =>
        new((byte)(color.X * 255 + 0.5f), (byte)(color.Y * 255 + 0.5f), (byte)(color.Z * 255 + 0.5f));

    private TestGame Filtered(Filter filter)
    {
        var game = NewGame(Side, Side);
        game.Scene.Textures.Add("ramps", PixelBuffer.Generate(Side, Side, (x, y) => ToColor(At(x, y))));
        game.Scene.Add.Image(Side / 2, Side / 2, "ramps").AddFilter(filter);
        return game;
    }
}
