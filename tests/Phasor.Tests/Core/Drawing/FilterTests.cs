using Phasor.Rendering;

namespace Phasor.Tests;

public sealed class FilterTests : GLFixture
{
    private const int Side = 400, Edge = 200;

    [TestCase(0.8f, 1)]
    [TestCase(4, 1)]
    [TestCase(3, 2)]
    [TestCase(30, 1)]
    public void BlurOfAnEdgeIsTheGaussiansIntegral(float sigma, float zoom)
    {
        using var game = HalfPlane(Color.White, new BlurFilter { StrengthX = sigma, StrengthY = 0 });
        game.Scene.Cameras.Main.Zoom = zoom;

        AssertRow(game, x => Color.Lerp(Color.Black, Color.White, Blurred(x, sigma * zoom)), within: 2);
    }

    [Test]
    public void BlurSpreadsAnObjectEvenlyAndKeepsItsInk()
    {
        using var game = NewGame(60, 60);
        game.AddBlock(20, 20, 20, 20, Color.White).AddFilter(new BlurFilter { Strength = 3 });

        var picture = game.Snapshot();

        Assert.That(picture.Ink, Is.EqualTo(400).Within(1).Percent);
        Assert.That(new[] { picture[30, 17], picture[42, 30], picture[30, 42] }, Is.All.Matches(Near.ToColor(picture[17, 30])));
        Assert.That(picture[17, 30].R, Is.InRange(40, 60));
    }

    [Test]
    public void GlowFollowsItsFormula([Values] bool knockout)
    {
        var glow = new GlowFilter { Color = 0x00ff00, Distance = 12, OuterStrength = 1.5f, InnerStrength = 1, Knockout = knockout };
        using var game = HalfPlane(0xff0000, glow);

        AssertRow(
            game,
            x => x < Edge
                ? Color.Lerp(knockout ? 0 : 0xff0000, 0x00ff00, 1 - Blurred(x, 6))
                : Color.Lerp(Color.Black, 0x00ff00, 1.5f * Blurred(x, 6)),
            within: 3);
    }

    [Test]
    public void ShadowFollowsItsFormula()
    {
        using var game = HalfPlane(0xff0000, new ShadowFilter { Color = new(0, 0, 255, 204), Offset = new(15, 0), Blur = 3 });

        AssertRow(game, x => x < Edge ? 0xff0000 : Color.Lerp(Color.Black, 0x0000ff, 0.8f * Blurred(x - 15, 3)), within: 2);
    }

    [Test]
    public void BloomAddsTheBlurOfWhatIsAboveItsThreshold()
    {
        using var game = HalfPlane(new(204, 102, 0), new BloomFilter { Threshold = 0.6f, Blur = 5, Strength = 0.4f });

        // 0.8 is half way from the threshold to white.
        static float Brightness(int x) => (x < Edge ? 1 : 0) + 0.5f * 0.4f * Blurred(x, 5);
        AssertRow(game, x => Color.FromVector(new(new Vector3(0.8f, 0.4f, 0) * Brightness(x), 1)), within: 2);
    }

    [Test]
    public void VignetteOnACameraAlsoDarkensTheGamesBackground()
    {
        using var game = NewGame(Side, 101, Color.White);
        game.Scene.Cameras.Main.Filters.Add(new VignetteFilter { Radius = 0.1f, Softness = 0.3f, Strength = 0.8f, Color = 0x0000ff });

        static float Share(int x) => 0.8f * GameMath.SmoothStep(MathF.Abs((x + 0.5f) / Side - 0.5f), 0.1f, 0.4f);
        AssertRow(game, x => Color.Lerp(Color.White, 0x0000ff, Share(x)));
    }

    [Test]
    public void EachHalfOfASplitScreenHasTheGamesBackgroundFiltered()
    {
        using var game = NewGame(4, 1, 0xff0000);
        game.AddBlock(0, 0, 1, 1, Color.Black);
        game.Scene.Cameras.Main.Viewport = new(0, 0, 2, 1);
        var right = game.Scene.Cameras.Add(2, 0, 2, 1);
        var inset = game.Scene.Cameras.Add(0, 0, 1, 1).SetScroll(50, 0);
        foreach (var camera in new[] { game.Scene.Cameras.Main, right, inset })
            camera.Filters.Add(new ColorMatrixFilter(ColorMatrix.Negative));

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.EqualTo(new Color[] { 0xffffff, 0x00ffff, 0xffffff, 0x00ffff }));
    }

    [Test]
    public void BackdropThatRunsOffTheScreenDoesNotFadeAtItsEdges()
    {
        using var game = NewGame(16, 16);
        var map = game.Game.Textures.Add("map", new PixelBuffer(1, 1, Color.White));
        game.AddBlock(-50, -50, 100, 100, Color.White).AddFilter(new BlurFilter()).AddFilter(new DisplacementFilter(map));

        Assert.That(game.Snapshot().Pixels.ToArray(), Is.All.EqualTo(Color.White));
    }

    [Test]
    public void PixelateAndDisplacementMoveWholePixels()
    {
        using var game = NewGame(Side, 101);
        game.Game.Textures.Add("ramp", PixelBuffer.Generate(250, 101, (x, _) => new((byte)x, 0, 0)));
        var ramp = game.Scene.Add.Image(3, 0, "ramp").SetOrigin(0).AddFilter(new PixelateFilter { Size = 5 });
        AssertRow(game, x => x is >= 3 and < 253 ? new((byte)((x - 3) / 5 * 5 + 2), 0, 0) : Color.Black, within: 0);

        ramp.Filters[0].Enabled = false;
        ramp.Filters.Add(new DisplacementFilter(Texture.FromPixels("map", new(1, 1, 0x008000))) { Amount = new(255 / 256f * 7, 9) });
        AssertRow(game, x => x is >= 10 and < 260 ? new((byte)(x - 10), 0, 0) : Color.Black);
    }

    [Test]
    public void FiltersAreTweenedAndStayWithinTheirLimits()
    {
        using var game = Games.With();
        var blur = new BlurFilter();
        var glow = new GlowFilter();
        var shadow = new ShadowFilter();
        game.Scene.Tweens.Add(blur, new() { Strength = 0, Duration = 1000, Ease = Ease.BackOut });
        game.Scene.Tweens.Add(glow, new() { Distance = 20, Color = Color.Black, Duration = 700 });
        game.Scene.Tweens.Add(shadow, new() { Offset = new Vector2(1, 9), Duration = 700 });

        game.Advance(700);

        Assert.That((blur.Strength, glow.Distance, glow.Color, shadow.Offset), Is.EqualTo((0f, 20f, Color.Black, new Vector2(1, 9))));
    }

    [Test]
    public void ColorMatricesChainInOrder()
    {
        Color start = new(200, 100, 40);
        var change = ColorMatrix.Saturation(0.5f).Then(ColorMatrix.Contrast(1.2f));
        using var game = HalfPlane(start, new ColorMatrixFilter(change), new ColorMatrixFilter(ColorMatrix.Negative) { Amount = 0.75f });

        // The grey is 116.9; half way there is 158.5, 108.5, 78.5, and the contrast moves those from 127.5.
        Color first = new(165, 105, 69);
        Assert.That(change.Apply(start), Near.ToColor(first));
        Assert.That(game.Snapshot()[50, 50], Near.ToColor(Color.Lerp(first, new(90, 150, 186), 0.75f)));
        Assert.That(ColorMatrix.Hue(120).Then(ColorMatrix.Brightness(0.5f)).Apply(0xff0000), Near.ToColor(0x008000));
        Assert.That((ColorMatrix.Grayscale.Apply(0x00ff00), ColorMatrix.Identity.Apply(start)), Is.EqualTo(((Color)0xb6b6b6, start)));
        Assert.That(ColorMatrix.Sepia.Apply(0x646464), Near.ToColor(new(120, 100, 75)));
    }

    [Test]
    public void OwnFiltersWorkOnAWholeContainer()
    {
        const string Shift = """
            uniform float by;
            uniform float uFilterScale;
            vec4 shade(vec4 color) { return sampleFrame(outTexCoord - vec2(by * uFilterScale * outTexel.x, 0.0)); }
            """;
        using var game = NewGame(20, 1);
        var pair = game.Scene.Add.Container(0, 0, game.AddBlock(0, 0, 1, 1, 0xff0000), game.AddBlock(2, 0, 1, 1, 0x00ff00));
        var twice = new Twice(new Material("shift", Shift).SetUniform("by", 2));
        pair.AddFilter(new ShaderFilter(Shift) { Padding = 3 }.SetUniform("by", 3)).AddFilter(twice);

        var drawn = game.Snapshot().All.Where(pixel => pixel.Color != Color.Black);
        Assert.That(drawn, Is.EqualTo([(7, 0, (Color)0xff0000), (9, 0, 0x00ff00)]));
        Assert.That(() => pair.Filters.Add(new ShaderFilter("vec4 shade(vec4 c) { return d; }")), Throws.TypeOf<PhasorException>());
        Assert.That(pair.Filters.Remove(pair.Filters[1]) ? pair.Filters.Count : 0, Is.EqualTo(1));
    }

    [Test]
    public void TargetsArePooledAndLeaveNothingBehind()
    {
        using var game = NewGame(64, 16);
        var glow = new GlowFilter { Distance = 2 };
        Image[] blocks = [.. Enumerable.Range(0, 8).Select(i => game.AddBlock(i * 8 + 3, 7, 2, 2, Color.White).AddFilter(glow))];
        game.Step();
        int textures = Renderer.TextureCount;

        var picture = game.Snapshot();

        Assert.That(picture.All.Where(pixel => pixel.Color != picture[pixel.X % 8, pixel.Y]), Is.Empty);
        Assert.That(game.BytesAllocatedIn(5), Is.Zero);
        Array.ForEach(blocks, block => block.Filters.Clear());
        game.Step(302);
        Assert.That(textures - Renderer.TextureCount, Is.AtLeast(3), "The idle targets should go.");
    }

    // The share of a pixel's Gaussian weights that falls left of the edge.
    private static float Blurred(int x, float sigma)
    {
        double Weight(int at) => Math.Exp(-0.5 * (at - x) * (at - x) / (sigma * sigma));
        var taps = Enumerable.Range(x - 200, 401).ToArray();
        return (float)(taps.Where(at => at < Edge).Sum(Weight) / taps.Sum(Weight));
    }

    private static void AssertRow(TestGame game, Func<int, Color> expected, int within = 1)
    {
        var picture = game.Snapshot();
        for (int x = game.Scene.Children.Any(child => child.X < 0) ? 100 : 0; x < Side; x++)
            Assert.That(picture[x, 50], Near.ToColor(expected(x), within), $"At {x}");
    }

    private TestGame HalfPlane(Color color, params Filter[] filters)
    {
        var game = NewGame(Side, 101);
        var block = game.AddBlock(-1000, -1000, 1000 + Edge, 2000, color);
        foreach (var filter in filters)
            block.Filters.Add(filter);
        return game;
    }

    private sealed class Twice(Material material) : Filter
    {
        protected override float Reach => 4;

        protected override Texture Apply(FilterContext context, Texture picture) => context.Pass(context.Pass(picture, material), material);
    }
}
