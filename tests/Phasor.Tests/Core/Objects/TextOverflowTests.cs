namespace Phasor.Tests;

public sealed class TextOverflowTests : GLFixture
{
    [TestCase("aa\u00ADbb\u00ADcc", 50, "aa\u00ADbb-|cc")]
    [TestCase("aa\u00ADbb\u00ADcc", 49, "aa-|bb\u00ADcc")]
    [TestCase("aa\u00ADbb", 40, "aa\u00ADbb")]
    [TestCase("aa\u200Bbb\u2060 cc", 30, "aa\u200B|bb\u2060|cc")]
    [TestCase("a 1,2.3", 50, "a|1,2.3")]
    public void BreaksAsUnicodeSays(string characters, float width, string lines)
    {
        using var game = Games.With().WithSquares();

        Assert.That(string.Join('|', game.Scene.Add.Text(0, 0, characters, new() { WrapWidth = width }).GetLines()), Is.EqualTo(lines));
    }

    [Test]
    public void HyphenIsDrawnOnlyWhereTheLineBreaksAndNoLigatureHidesTheChance()
    {
        using var game = NewGame(200, 60);
        var text = game.Scene.Add.Text(0, 0, "Kauf\u00ADleute");
        text.WrapWidth = text.Measure("Kaufleu").X;
        var broken = game.Snapshot();

        text.Text = "Kauf-\nleute";

        Assert.That(broken.Pixels.SequenceEqual(game.Snapshot().Pixels));
    }

    [TestCase("ここまでのデータをセーブしちゃった。人々は「はい」", "ーゃっ。々」", "「")]
    [TestCase("老人对我说“钥匙就在井里”値段は￥500に", "”", "“￥")]
    [TestCase("เกมใหม่เริ่มแล้วทำไมไม่มาเล่น", "ำาะิ่้", "เแโใไ")]
    public void ScriptsWithNoSpacesStrandNothing(string characters, string neverFirst, string neverLast)
    {
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0, characters);
        text.FallbackFonts = [SystemFonts.Noto("NotoSansThai-Regular.ttf"), SystemFonts.Noto(ScriptSample.CjkFile)];

        for (int width = 64; width < 140; width += 4)
        {
            string[] lines = text.SetWrapWidth(width).GetLines();
            Assert.That(text.Width, Is.AtMost(width));
            Assert.That(lines.Where(line => neverFirst.Contains(line[0]) || neverLast.Contains(line[^1])), Is.Empty);
        }
    }

    [TestCase("aaaa", null, null, "aaaa")]
    [TestCase("aaaaa\nb", null, null, "aaa…|b")]
    [TestCase("aa bb cc", 40f, 2, "aa|bb…")]
    [TestCase("aaaa bb", 40f, 1, "aaa…")]
    [TestCase("a\n", 40f, 1, "a")]
    [TestCase("aa bbbb", null, null, "aa…")]
    public void EllipsisEndsWhatIsCut(string characters, float? wrapWidth, int? maxLines, string lines)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(
            0, 0, characters, new() { FixedWidth = 40, WrapWidth = wrapWidth, MaxLines = maxLines, Overflow = TextOverflow.Ellipsis });

        Assert.That(string.Join('|', text.GetLines()), Is.EqualTo(lines));
        Assert.That(text.Overflows, Is.EqualTo(lines.Contains('…')));
    }

    [TestCase("aa", null, 10)]
    [TestCase("aaaaa", null, 8)]
    [TestCase("aaaaa b", 40f, 8)]
    [TestCase("aaa bbb ccc", 40f, 6.5f)]
    [TestCase("aaaaaaaaaaaaaaaaaaaa", null, 6)]
    public void ShrinksToTheLargestSizeThatFits(string characters, float? wrapWidth, float size)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(
            0, 0, characters, new() { FixedWidth = 40, FixedHeight = 20, WrapWidth = wrapWidth, Overflow = TextOverflow.Shrink });

        Assert.That(text.ShownFontSize, Is.EqualTo(size).Within(0.25));
        Assert.That((text.Size, text.FontSize, text.Overflows), Is.EqualTo((new Vector2(40, 20), 10f, size == 6)));
    }

    [Test]
    public void ClipCutsAtTheEdgeInOneBatchAlsoWhenRotated([Values] bool isBitmap, [Values(0, 90)] float angle)
    {
        using var game = NewGame(100, 100).WithSquares();
        var cells = game.Game.Textures.Add("cells", new PixelBuffer(10, 10, Color.White)).BaseFrame;
        game.Game.Cache.BitmapFonts.Add("cells", BitmapFont.FromGrid(cells, new() { Characters = "a", Width = 10, Height = 10 }));
        TextObject text = isBitmap ? game.Scene.Add.BitmapText(50, 50, "cells") : game.Scene.Add.Text(50, 50);
        text.SetText("aaaa\naaaa\naaaa").SetAngle(angle);
        text.FixedWidth = 25;
        text.FixedHeight = 14;
        text.Overflow = TextOverflow.Clip;

        Assert.That(game.Snapshot().Ink, Is.EqualTo(isBitmap ? 25 * 14 : 20 * 12).Within(0.5));
        Assert.That((game.Game.Stats.DrawCalls, text.Overflows), Is.EqualTo((1, true)));
    }

    [Test]
    public void LinesStandWithinAFixedHeightAndWhatSticksOutIsStillDrawn()
    {
        using var game = NewGame(100, 100).WithSquares();
        var text = game.Scene.Add.Text(0, 0, "a", new() { FixedHeight = 50, VerticalAlign = 1 });
        Assert.That(game.Snapshot().BoundsOf(), Is.EqualTo(new Rectangle(1, 40, 8, 8)));

        text.SetText(string.Concat(Enumerable.Repeat("a\n", 30))).Y = 250;

        Assert.That(game.Snapshot().Ink, Is.EqualTo(10 * 64).Within(0.5));
    }
}
