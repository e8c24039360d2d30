namespace Phasor.Tests;

/// <summary>The fixed bounds on what is drawn: each is drawn at its bound, and refused one past it.</summary>
public sealed class DrawingBoundTests : GLFixture
{
    [Test]
    public void GlyphOfEndlessPartsIsCutShort([Values(1, 200)] int partsOfEach)
    {
        using var game = NewGame(40, 20);
        byte[] font = TinyFont.Of("ABCDEFZ", partsOf: glyph => glyph <= 6 ? [.. Enumerable.Repeat(glyph % 6 + 1, partsOfEach), 7] : []);
        game.Scene.Add.Text(0, 0, "AZ", new() { Size = 10 }).Font = Font.FromBytes(font);

        Assert.That(Allocation.Of(() => game.Step()), Is.LessThan(50 << 20));
        Assert.That(game.Snapshot()[15, 4], Is.EqualTo(Color.White));
    }

    [Test]
    public void MasksMayBe64Deep()
    {
        using var game = NewGame(4, 1);
        var mask = new GeometryMask(game.Scene, new Rectangle(0, 0, 3, 1));
        GameObject outermost = game.AddBlock(0, 0, 4, 1, Color.White);
        void Wrap() => outermost = game.Scene.Add.Container(0, 0, outermost).SetMask(mask);

        for (int depth = 0; depth < 64; depth++)
            Wrap();
        Assert.That(game.Snapshot().Ink, Is.EqualTo(3));

        Wrap();
        Assert.That(() => game.Step(), Throws.InvalidOperationException.With.Message.Contains("64 deep"));
    }

    [Test]
    public void ShaderMayHave13TexturesOfItsOwn()
    {
        using var game = NewGame(1, 1);
        Pipeline Summing(int count) => game.Scene.Pipelines.Add($"{count}", new()
        {
            Fragment = $"uniform sampler2D own[{count}]; vec4 shade(vec4 color) {{ return vec4(0.0, 0.0, 0.0, 1.0)"
                + string.Concat(Enumerable.Range(0, count).Select(i => $" + texture(own[{i}], vec2(0.5))")) + "; }",
        });
        Texture[] reds = [.. Enumerable.Range(1, 13).Select(red => Texture.FromPixels("red", new(1, 1, new Color((byte)red, 0, 0))))];

        game.AddBlock(0, 0, 1, 1, Color.White);
        game.Scene.DefaultPipeline = Summing(13).SetUniform("own", reds);

        Assert.That(game.Snapshot().Pixels[0].R, Is.EqualTo(Enumerable.Range(1, 13).Sum()));
        Assert.That(() => Summing(14), Throws.TypeOf<PhasorException>().With.Message.Contains("more than 13 textures"));
    }

    [Test]
    public void PathOfHundredsOfHugeCurvesIsDrawnInLittleMemory([Values] bool asEllipses)
    {
        using var game = NewGame(20, 20);
        var path = new CurvePath(0, 10);
        for (int curve = 0; curve < 300; curve++)
            path.Add(asEllipses ? new EllipseCurve(0, 10, 1e7f, 0.001f) : new CubicBezierCurve(0, 10, 1e6f, 10, 0, 10, 20, 10));
        game.Scene.Add.Graphics().LineStyle(2, Color.White).StrokeCurve(path);

        Assert.That(Allocation.Of(() => game.Step()), Is.LessThan(150 << 20));
        Assert.That(game.Snapshot().Ink, Is.EqualTo(40).Within(1));
    }
}
