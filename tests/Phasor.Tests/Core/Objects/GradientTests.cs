namespace Phasor.Tests;

public sealed class GradientTests : GLFixture
{
    private static readonly ColorRamp Ramp = new((0.1f, 0xff0000), (0.5f, 0x0000ff), (1, Color.White));

    [Test]
    public void EachPixelHasTheRampsColorAtItsPlace([Values] bool isRadial, [Values] bool isDrawn, [Values] bool usesCanvas)
    {
        using var game = Start(usesCanvas);
        var gradient = isRadial ? Gradient.Radial(Ramp, new(0.25f, 0.5f), 0.6f) : Gradient.Linear(Ramp, 45);
        if (isDrawn)
            game.Scene.Add.Graphics().FillGradientStyle(gradient).FillRect(0, 0, 64, 40);
        else
            game.Scene.Add.Gradient(32, 20, 32, 20, gradient).SetScale(2);

        var expected = PixelBuffer.Generate(64, 40, (x, y) =>
        {
            var at = new Vector2((x + 0.5f) / 64, (y + 0.5f) / 40);
            return Ramp.GetColor(isRadial ? Vector2.Distance(at, new(0.25f, 0.5f)) / 0.6f : (at.X + at.Y) / 2);
        });

        Assert.That(game.Snapshot().GapTo(expected), Is.AtMost(3));
    }

    [Test]
    public void ARampFadesToClearWithoutDarkening()
    {
        Assert.That(new ColorRamp(0xff0000, default(Color)).GetColor(0.5f), Is.EqualTo(new Color(255, 0, 0, 128)));
        Assert.That(() => new ColorRamp((0.5f, 0), (0.2f, 0)), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void APointLightAddsItsFalloff([Values] bool usesCanvas)
    {
        using var game = Start(usesCanvas);
        game.AddBlock(0, 0, 64, 40, 0x200020);
        game.Scene.Add.PointLight(32, 20, 0x804000, radius: 30, intensity: 1.5f);

        var expected = PixelBuffer.Generate(64, 40, (x, y) =>
        {
            float level = 1.5f * MathF.Pow(Math.Max(0, 1 - Vector2.Distance(new(x + 0.5f, y + 0.5f), new(32, 20)) / 30), 2);
            return new((byte)(32.5f + 128 * level), (byte)(0.5f + 64 * level), 32);
        });

        Assert.That(game.Snapshot().GapTo(expected), Is.AtMost(4));
    }

    [Test]
    public void ANoiseImageShowsItsSourceAndFollowsAChange()
    {
        using var game = Start(usesCanvas: false);
        var noise = game.Scene.Add.Noise(32, 20, 64, 40, seed: 5);
        game.Snapshot();

        noise.Scroll = new(7, 0);
        noise.Ramp = Ramp;

        var source = new NoiseSource(5);
        var expected = PixelBuffer.Generate(64, 40, (x, y) => Ramp.GetColor((source.Fractal((x + 7) / 64f, y / 64f) + 1) / 2));
        Assert.That(game.Snapshot().GapTo(expected), Is.Zero);
    }

    // Mipmaps would give a pixel's mean, and the formulas are for its middle.
    private TestGame Start(bool usesCanvas)
    {
        var config = new GameConfig { Width = 64, Height = 40, Mipmaps = false };
        return usesCanvas ? Games.With(config: config with { Renderer = RendererKind.Canvas }) : NewGame(config);
    }
}
