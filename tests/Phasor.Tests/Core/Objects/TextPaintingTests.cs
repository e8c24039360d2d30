namespace Phasor.Tests;

public sealed class TextPaintingTests : GLFixture
{
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const long Page = 4 << 20;

    [Test]
    public void TextAtRestIsAsSharpAsTextOfThatSize([Values(0.9f, 1.37f, 2.71f)] float zoom, [Values] bool wasSeenBefore)
    {
        using var game = NewGame(120, 60);
        var text = game.Scene.Add.Text(0, 0, "Illimi", new() { Size = 13 * zoom });
        var expected = Trimmed(game.Snapshot());
        text.SetFontSize(13).SetVisible(wasSeenBefore);
        game.Step(3);

        text.SetScale(zoom).SetVisible(true);
        game.Step(wasSeenBefore ? 2 : 0);

        Assert.That(Trimmed(game.Snapshot()), Is.EqualTo(expected));
    }

    [Test]
    public void LargeGlyphsArePaintedOnlyAsTheyComeIntoView()
    {
        using var game = NewGame(200, 200);
        var style = new TextStyle { Size = 500, StrokeThickness = 20 };
        var text = game.Scene.Add.Text(0, -200, Letters, style);

        Assert.That(Allocation.Of(() => game.Step()), Is.LessThan(3 * Page));
        text.X = -text.GetCharacterBounds(22).X;
        Assert.That(game.Snapshot().Ink, Is.GreaterThan(5000));
    }

    [Test]
    public void WideShadowIsPaintedSmallAndKeepsItsPlace([Values] bool pixelArt)
    {
        using var game = NewGame(new GameConfig { Width = 400, Height = 400, PixelArt = pixelArt });
        var text = game.Scene.Add.Text(150, 100, "H", new() { Size = 160 });
        var sharp = game.Snapshot();
        text.Color = default;
        text.Shadow = new(0, 0, Color.White, Blur: 36);
        var blurred = game.Snapshot();

        Assert.That(blurred.Ink, Is.EqualTo(sharp.Ink).Within(3).Percent);
        Assert.That(blurred.BoundsOf().Center, Near.To(sharp.BoundsOf().Center, 4));
        Assert.That(Enumerable.Range(1, 399).Max(x => Math.Abs(blurred[x, 190].R - blurred[x - 1, 190].R)), Is.AtMost(5));

        text.Text = Letters;
        text.LetterSpacing = -100;
        text.Shadow = new(0, 0, Color.White, Blur: 150);
        Assert.That(Allocation.Of(() => game.Step()), Is.LessThan(2 * Page));
    }

    [Test]
    public void AtlasGivesUpItsPagesOnceLittleIsShown()
    {
        using var game = NewGame(600, 600);
        game.Scene.Add.Text(2, 2, "Still here");
        var before = game.Snapshot();
        int CountTextures()
        {
            GC.Collect();
            game.Step();
            return Renderer.TextureCount;
        }

        int few = CountTextures();
        var heap = Letters.Select(letter => game.Scene.Add.Text(0, 0, $"{letter}", new() { Size = 590, StrokeThickness = 9 })).ToList();
        game.Step(3);
        Assert.That(CountTextures(), Is.GreaterThan(few + 8));

        heap.ForEach(text => text.Visible = false);
        game.Step(40);

        Assert.That(CountTextures(), Is.AtMost(few + 1));
        Assert.That(game.Snapshot().Pixels.SequenceEqual(before.Pixels));
    }

    [TestCase(0, 1, 0)]
    [TestCase(255, 0.5f, 128)]
    [TestCase(128, 1, 128)]
    public void StrokeDoesNotShowThroughItsLetter(byte fillAlpha, float alpha, int red)
    {
        using var game = NewGame(60, 130);
        var text = game.Scene.Add.Text(5, 5, "I", new() { Size = 100, Color = 0xff0000, StrokeColor = 0x00ff00, StrokeThickness = 8 });
        var middle = game.Snapshot().BoundsOf().Center;

        text.Color = new(255, 0, 0, fillAlpha);
        text.Alpha = alpha;
        var picture = game.Snapshot();

        Assert.That(picture[(int)middle.X, (int)middle.Y], Near.ToColor(red << 16, 1));
        Assert.That(picture.All.Max(pixel => pixel.Color.G), Is.EqualTo(255 * alpha).Within(1));
    }

    [Test]
    public void NoSeamShowsBetweenLetterAndStroke([Values(1, 0.5f)] float alpha)
    {
        using var game = NewGame(80, 130);
        game.Scene.Add.Text(5.3f, 5, "/", new() { Size = 100, StrokeColor = Color.White, StrokeThickness = 8 }).SetAlpha(alpha)
            .SetAngle(alpha == 1 ? 3 : 0);

        var picture = game.Snapshot();

        foreach (int y in Enumerable.Range(50, 30))
        {
            var row = Enumerable.Range(0, 80).Select(x => picture[x, y].R).Where(red => red > 0).ToArray();
            Assert.That(row[3..^3], Is.Not.Empty.And.All.EqualTo(255 * alpha).Within(2));
        }
    }

    [Test]
    public void DecimalIsWrittenWithoutGarbage()
    {
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0);
        text.SetText($"{1.5m}");

        Assert.That(Allocation.Of(() => text.SetText($"{2.25m:0.0}")), Is.Zero);
        Assert.That(text.Text, Is.EqualTo("2.3"));
    }

    /// <summary>The rows that have ink, since a line's height is rounded before it is scaled.</summary>
    private static Color[] Trimmed(PixelBuffer picture) =>
        picture.Pixels[((int)picture.BoundsOf().Top * picture.Width)..((int)picture.BoundsOf().Bottom * picture.Width)].ToArray();

    [Test]
    public void GlyphOfAScaledPartStaysWithinItsAdvance()
    {
        using var game = NewGame(200, 120);
        var dash = game.Scene.Add.Text(10, 0, "—", new() { Size = 100 });

        var ink = game.Snapshot().BoundsOf(color => color.R > 0);

        Assert.That(ink.Right, Is.InRange(10 + 0.8f * dash.Width, 10 + dash.Width));
    }

    [Test]
    public void SymbolFontIsDrawnByTheKeysThatTypeIt()
    {
        using var game = NewGame(20, 20);
        game.Scene.Add.Text(0, 0, "A", new() { Size = 10 }).Font = Font.FromBytes(TinyFont.Of("A", asSymbols: true));

        Assert.That(game.Snapshot().Ink, Is.EqualTo(64).Within(0.1));
    }
}
