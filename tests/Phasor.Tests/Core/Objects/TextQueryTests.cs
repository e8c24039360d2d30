namespace Phasor.Tests;

[Category("Quick")]
public sealed class TextQueryTests
{
    [Test]
    public void LinesAreCountedOnceTheyAreWrappedAndCut()
    {
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0, "one two\nthree");
        Assert.That(text.LineCount, Is.EqualTo(2));
        Assert.That(text.SetWrapWidth(text.Measure("three").X + 1).LineCount, Is.EqualTo(3));

        text.MaxLines = 1;

        Assert.That(text.LineCount, Is.EqualTo(1));
    }

    [Test]
    public void GridFontHasItsOwnCharactersAndASpace()
    {
        using var game = Games.With();
        var font = BitmapFont.FromGrid(game.Game.Textures.GetFrame("box"), new() { Characters = "A😀", Width = 8, Height = 8 });

        Assert.That("A😀 a".EnumerateRunes().Select(font.HasGlyph), Is.EqualTo([true, true, true, false]));
    }

    [Test]
    public void InterpolatedTextTakesEveryKindOfValueWithItsWidthAndFormat()
    {
        using var game = Games.With();

        var text = game.Scene.Add.Text(0, 0).SetText($"{7,3:00}|{8L,-2}|{0.5f:0.00}|{1.5}|{2.5m}|{"ab".AsSpan(),3}|{KeyCode.A,2}|{"c"}");

        Assert.That(text.Text, Is.EqualTo(" 07|8 |0.50|1.5|2.5| ab| A|c"));
    }
}
