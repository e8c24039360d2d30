using Phasor.Rendering;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class TextLayoutTests
{
    [Test]
    public void LayoutWithNoGameEqualsThatOfAText()
    {
        const string Words = "The quick brown fox\njumps";
        var layout = new TextLayout().Run(Words, new() { FontSize = 20, WrapWidth = 110, Align = TextAlign.Right, LineSpacing = 3 });

        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0, Words, new() { Size = 20, WrapWidth = 110, Align = TextAlign.Right, LineSpacing = 3 });
        Assert.That(layout.Lines.ToArray().Select(line => Words[line.Characters]), Is.EqualTo(["The quick ", "brown fox", "jumps"]));
        Assert.That(layout.Size, Is.EqualTo(text.Size));
        foreach (var glyph in layout.Glyphs)
            Assert.That(glyph.Position.X, Is.EqualTo(text.GetCharacterBounds(glyph.Index).X));
    }

    [Test]
    public void RunsEndWhereTheFontOrTheLineChanges()
    {
        const string Words = "ab \u2603\u2603 cd ef";
        var symbols = Font.FromBytes(Needs.Bytes("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"));
        var style = new TextLayoutStyle { FallbackFonts = [symbols] };
        float width = new TextLayout().Run(Words.AsSpan()[..^1], style).Size.X;

        var layout = new TextLayout().Run(Words, style with { WrapWidth = width });

        var runs = layout.Runs.ToArray().Select(run => (run.Font, run.Glyphs, run.Line));
        Assert.That(runs, Is.EqualTo(new (FontFace, Range, int)[]
        {
            (Font.Default, 0..3, 0), (symbols, 3..5, 0), (Font.Default, 5..9, 0), (Font.Default, 9..11, 1),
        }));
    }

    [Test]
    public void RunningAgainMakesNoGarbage()
    {
        var style = new TextLayoutStyle { WrapWidth = 60 };
        var layout = new TextLayout().Run("one two three four", style);

        Assert.That(Allocation.Of(() => layout.Run("four three two one", style)), Is.Zero);
    }

    [Test]
    public void BadStyleIsRefused()
    {
        Assert.That(() => new TextLayout().Run("a", default), Throws.ArgumentException.With.Message.Contains("new()"));
        Assert.That(() => new TextLayoutStyle { FontSize = 0 }, Throws.TypeOf<ArgumentOutOfRangeException>());
    }
}
