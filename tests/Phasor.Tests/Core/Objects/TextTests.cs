namespace Phasor.Tests;

public sealed class TextTests : GLFixture
{
    /// <summary>Each letter is a square of 8 pixels, in a cell of 10.</summary>
    private static readonly TextStyle Squares = new() { Font = "squares", Size = 10 };

    [Test]
    public void WhiteTextHasNoDarkRim()
    {
        using var game = NewGame(200, 80, Color.White);
        game.Scene.Add.Text(3.3f, 3.3f, "Rims?").SetScale(3.3f).SetAngle(2);

        Assert.That(game.Snapshot().All.Min(pixel => Math.Min(pixel.Color.R, Math.Min(pixel.Color.G, pixel.Color.B))), Is.AtLeast(254));
        Assert.That(game.Game.Stats.Quads, Is.EqualTo(5));
    }

    [Test]
    public void EachCharacterIsDrawnOrShowsOneBox()
    {
        using var game = WithFonts();
        var text = game.Scene.Add.Text(0, 0, "", Squares with { FallbackFonts = ["east"] });
        (int Quads, double Ink) Show(string characters)
        {
            text.Text = characters;
            double ink = Math.Round(game.Snapshot().Ink);
            return (game.Game.Stats.Quads, ink);
        }

        var box = Show("\U0001D11E");

        Assert.That(Show("a中😀"), Is.EqualTo((3, 3 * 64d)));
        Assert.That(box, Is.EqualTo((1, box.Ink)).And.Not.EqualTo((1, 0d)));
        Assert.That((Show("語"), Show("\ud83d")), Is.EqualTo((box, Show("\ufffd"))));
        Assert.That(Show("😀\ufe0f\u200d"), Is.EqualTo((1, 64d)), "Selectors and joiners have no look of their own.");
        Assert.That(Show("Ж"), Is.Not.EqualTo(box), "The default font comes last.");
    }

    [TestCase("aa bb  cc", 50, "aa bb|cc")]
    [TestCase("aa bb cc", 49, "aa|bb|cc")]
    [TestCase("aaaaaaa b", 30, "aaa|aaa|a b")]
    [TestCase("aa-bb", 40, "aa-|bb")]
    [TestCase("a\r\nb\rc\n\n", 99, "a|b|c||")]
    [TestCase("a\u00a0a b", 30, "a\u00a0a|b")]
    [TestCase("中中中。中", 30, "中中|中。中")]
    [TestCase("ab", 0, "a|b")]
    public void WrapsBetweenWords(string characters, float width, string lines)
    {
        using var game = WithFonts();

        Assert.That(
            string.Join(
                '|', game.Scene.Add.Text(0, 0, characters, Squares with { WrapWidth = width, FallbackFonts = ["east"] }).GetLines()),
            Is.EqualTo(lines));
    }

    [TestCase(TextAlign.Left, 0, 20, 0)]
    [TestCase(TextAlign.Center, 10, 30, 5)]
    [TestCase(TextAlign.Right, 20, 40, 10)]
    [TestCase(TextAlign.Justify, 0, 40, 0)]
    public void AlignsItsLines(TextAlign align, float first, float second, float third)
    {
        using var game = WithFonts();
        var text = game.Scene.Add.Text(0, 0, "a b cccc", Squares with { WrapWidth = 50, FixedWidth = 50, Align = align });

        Assert.That(
            new[] { 0, 2, 4 }.Select(index => text.GetCharacterBounds(index).X), Is.EqualTo(new[] { first, second, third }).Within(1e-3));
    }

    [Test]
    public void MeasuresWithSpacingPaddingKerningAndTabs()
    {
        using var game = WithFonts();
        var text = game.Scene.Add.Text(
            0, 0, "abc\nb", Squares with { LetterSpacing = 2, LineSpacing = 3, Padding = new(5, 1), StrokeThickness = 2 });
        var plain = game.Scene.Add.Text(0, 0, "。。", Squares with { Font = "east" });

        Assert.That(text.Size, Near.To(34 + 12, 23 + 4));
        Assert.That(text.GetCharacterBounds(5), Near.To(new Rectangle(16, 15, 0, 10)));
        Assert.That(plain.Width, Is.EqualTo(18).Within(1e-3));
        plain.Kerning = false;
        Assert.That(plain.Width, Is.EqualTo(20).Within(1e-3));
        Assert.That(game.Scene.Add.Text(0, 0, "", Squares with { MaxLines = 1 }).Measure("a\tb\nc"), Near.To(50, 10));
    }

    [Test]
    public void DefaultFontKernsAndKeepsItsDigitsOfOneWidth()
    {
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0).SetFontSize(100);

        Assert.That(text.Measure("AV").X, Is.LessThan(text.Measure("A").X + text.Measure("V").X - 2));
        Assert.That(text.Measure("111").X, Is.EqualTo(text.Measure("808").X).Within(1e-3));
    }

    [Test]
    public void StrokeShadowAndBackgroundLieAroundTheLetters()
    {
        using var game = WithFonts();
        game.Scene.Add.Text(10, 10, "a", Squares with
        {
            Size = 20,
            Color = 0xff0000,
            StrokeColor = 0x00ff00,
            StrokeThickness = 4,
            Shadow = new(30, 0, 0xffffff),
            Background = 0x0000ff,
            Padding = new(3),
        });

        var picture = game.Snapshot();

        Assert.That(picture.BoundsOf(color => color == 0xff0000), Is.EqualTo(new Rectangle(17, 15, 16, 16)));
        Assert.That(picture.BoundsOf(color => color == 0x00ff00), Is.EqualTo(new Rectangle(15, 13, 20, 20)));
        Assert.That(picture.BoundsOf(color => color == 0x0000ff), Is.EqualTo(new Rectangle(10, 10, 30, 30)));
        Assert.That(picture.BoundsOf(color => color == 0xffffff), Is.EqualTo(new Rectangle(45, 13, 20, 20)));
    }

    [Test]
    public void BlurSpreadsAShadowAndKeepsItsInk()
    {
        using var game = WithFonts();
        game.Scene.Add.Text(30, 30, "a", Squares with { Size = 20, Color = default, Shadow = new(0, 0, Color.White, Blur: 6) });

        var picture = game.Snapshot();

        Assert.That(picture.Ink, Is.EqualTo(256).Within(2).Percent);
        Assert.That(picture.BoundsOf().Width, Is.InRange(28, 38));
    }

    [Test]
    public void EdgesStayWithinTwoPixelsAtAnyZoom([Values(1, 2, 3.3f, 7.7f)] float zoom)
    {
        using var game = WithFonts();
        game.Scene.Add.Text(0.3f, 0.3f, "a", Squares);
        game.Step();
        game.Scene.Cameras.Main.SetOrigin(0).SetZoom(zoom);

        var picture = game.Snapshot();

        Assert.That(picture.Ink, Is.EqualTo(64 * zoom * zoom).Within(2).Percent);
        Assert.That(picture.BoundsOf().Width - picture.BoundsOf(color => color.R == 255).Width, Is.AtMost(float.IsInteger(zoom) ? 0 : 4));
    }

    [Test]
    public void TextSurvivesTheAtlasGrowingAndBeingEmptied()
    {
        using var game = NewGame(120, 40);
        game.Scene.Add.Text(2, 2, "Still here");
        var before = game.Snapshot();

        // Large glyphs are painted only where they are in view.
        var huge = game.Scene.Add.Text(0, -150, "W").SetAlpha(0.001f);
        int mostTextures = 0;

        for (int size = 300; size < 380; size++)
        {
            // Sizes that follow each other sooner are taken for a glide, and share their glyphs.
            game.Step(3);
            huge.FontSize = size;
            Assert.That(game.Snapshot().Pixels.SequenceEqual(before.Pixels), $"At size {size}.");
            mostTextures = Math.Max(mostTextures, Renderer.TextureCount);
        }

        Assert.That(mostTextures, Is.InRange(3, 16));
    }

    [Test]
    [SetCulture("de-DE")]
    public void SetsItsTextFromSpansAndInterpolations()
    {
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0);

        Assert.That(text.SetText($"{1234.5,8:N1} {"a".AsSpan()}").Text, Is.EqualTo(" 1,234.5 a"));
        Assert.That(
            text.SetText("a longer text than it has had room for".AsSpan(2)).Text, Is.EqualTo("longer text than it has had room for"));
        Assert.That(
            () => text.SetStyle(new() { Font = "titel" }), Throws.TypeOf<AssetException>().With.Message.Contains("No font \"titel\""));
    }

    private TestGame WithFonts() => NewGame(
        new GameConfig
        {
            Width = 100,
            Height = 100,
            Assets = new MemorySource().With("a.ttf", TinyFont.Of(" -abc\u00a0")).With("b.TTF", TinyFont.Of("。中😀", kerning: 200)),
        },
        new()
        {
            Preload = s =>
            {
                s.Load.Font("squares", "a.ttf");
                s.Load.Font("east", "b.TTF");
            },
        });
}
