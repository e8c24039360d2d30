namespace Phasor.Tests;

/// <summary>The browser's tests also hold every glyph of <c>paints.ttf</c> against Chromium's own picture of it.</summary>
public sealed class ColorGlyphTests : GLFixture
{
    [TestCase('A', 50, 50, 0xff00ff)]
    [TestCase('B', 50, 50, 0xff0000)]
    [TestCase('B', 50, 7, 0x000000)]
    [TestCase('C', 12, 85, 0xff0000)]
    [TestCase('C', 88, 50, 0x0000ff)]
    [TestCase('E', 60, 80, 0x0000ff)]
    [TestCase('P', 25, 30, 0x3366b3)]
    [TestCase('P', 50, 50, 0xc28f4d)]
    [TestCase('R', 50, 50, 0xb87a29)]
    [TestCase('R', 75, 60, 0x000000)]
    public void LayersGradientsAndBlendsHaveTheirColours(char glyph, int x, int y, int expected)
    {
        using var game = NewGame(100, 100);
        var text = game.Scene.Add.Text(0, 0, $"{glyph}", new() { Size = 100, Color = 0x00ff00 });
        text.Font = SystemFonts.Own("tests/fonts/paints.ttf");
        game.Step();

        text.Color = 0xff00ff;

        Assert.That(game.Snapshot()[x, y], Near.ToColor(expected, 2));
    }

    [Test]
    public void BitmapInApplesFormatLiesWhereItsFontSays()
    {
        using var game = NewGame(100, 100);
        game.Scene.Add.Text(0, 0, "A", new() { Size = 100 }).Font = SystemFonts.Own("tests/fonts/sbix.ttf");

        Assert.That(game.Snapshot().BoundsOf(color => color == 0xff8000), Is.EqualTo(new Rectangle(10, 40, 60, 40)));
    }

    [Test]
    public void EmojiKeepsItsColoursFadesWithTheTextAndCastsAPlainShadow()
    {
        using var game = NewGame(140, 70);
        var text = game.Scene.Add.Text(0, 0, "🍎", new() { Size = 48, Color = 0x0000ff, Shadow = new(70, 0, 0x00ff00) });
        text.FallbackFonts = [SystemFonts.Emoji];
        var solid = game.Snapshot();
        Assert.That(solid[30, 36], Has.Property("R").GreaterThan(200).And.Property("B").LessThan(100));
        Assert.That(solid[100, 36], Is.EqualTo((Color)0x00ff00));
        Assert.That(game.Game.Stats.DrawCalls, Is.EqualTo(1));

        text.Color = text.Color.WithAlpha(0.5f);

        Assert.That(game.Snapshot()[30, 36].R, Is.EqualTo(solid[30, 36].R / 2).Within(2));
    }
}
