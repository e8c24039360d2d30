using Phasor.Rendering;
using Phasor.Shaping;

namespace Phasor.Tests;

/// <summary>Counts what the shaper is asked for.</summary>
public sealed class ShapingCostTests : GLFixture
{
    private const string Long = "and then more words than the cache of short runs takes";

    [Test]
    public void UnchangedTextIsNotShapedAgain()
    {
        using var game = Counted(out var work);
        var text = game.Scene.Add.RichText(0, 0, $"one [b]two[/b] {Long}");
        game.Step();
        int shaped = work.Characters;

        text.SetMarkup($"one [b]two[/b] {Long}").SetWrapWidth(50).SetFontSize(20).SetAlign(TextAlign.Right).SetColor(0xff0000);
        game.Step();
        text.SetMarkup($"one [b][color=red]two[/color][/b] {Long}").VisibleCharacters = 3;
        game.Step();

        Assert.That(work.Characters, Is.EqualTo(shaped).And.Positive);
    }

    [Test]
    public void LineAddedToALogIsShapedAlone()
    {
        using var game = Counted(out var work);
        string line = string.Concat(Enumerable.Repeat("a hit", 10));
        var log = game.Scene.Add.Text(0, 0, string.Concat(Enumerable.Repeat($"{line}\n", 100)));
        game.Step();
        int shaped = work.Characters;

        log.Text += line;

        Assert.That((log.LineCount, work.Characters - shaped), Is.EqualTo((101, 100)));
    }

    [Test]
    public void ShortRunsAreRememberedAndAForgottenOneIsShapedRightly()
    {
        var work = new CountingShaper();
        var layout = new TextLayout(work);
        int[] GlyphsOf(string text, string? features = null) =>
            [.. layout.Run(text, new() { FontFeatures = features }).Glyphs.ToArray().Select(glyph => glyph.Id)];
        int[] digits = GlyphsOf("0123456789");
        int[] tied = GlyphsOf("fi");
        Assert.That(GlyphsOf("fi", "-liga"), Is.Not.EqualTo(tied));
        int shaped = work.Characters;
        Assert.That((GlyphsOf("fi"), work.Characters), Is.EqualTo((tied, shaped)));

        // This goes round the cache's memory several times.
        var random = new RandomSource(1);
        var numbers = Enumerable.Range(0, 30_000).Select(_ => $"{1_000_000 + 7 * random.Between(0, 9000)}");
        Assert.That(numbers.Where(number => !GlyphsOf(number).SequenceEqual(number.Select(digit => digits[digit - '0']))), Is.Empty);
    }

    [Test]
    public void WithMoreRunsThanFitManyAreStillRemembered()
    {
        var work = new CountingShaper();
        var layout = new TextLayout(work);
        int before = 0;
        for (int round = 0; round < 5; round++)
        {
            before = work.Characters;
            for (int item = 0; item < 8000; item++)
                layout.Run($"Item {item:00000}", new());
        }

        Assert.That((work.Characters - before) / (8000 * 10f), Is.InRange(0.1, 0.7));
    }

    [Test]
    public void OnlyGlyphsNearTheViewArePaintedAndScrollingBringsTheRest()
    {
        using var game = Counted(out var work);
        string page = string.Concat(Enumerable.Range(0x4E00, 20_000).Select(char.ConvertFromUtf32));
        var text = game.Scene.Add.Text(0, 0, page, new() { Size = 20, WrapWidth = 4000 });
        text.Font = SystemFonts.Noto(ScriptSample.CjkFile);
        game.Step();
        Assert.That(work.Outlines, Is.InRange(70, 200));

        text.SetPosition(-2000, -1450);
        var scrolled = game.Snapshot();
        text.SetPosition(0, 0).SetText(string.Join('\n', Enumerable.Range(50, 8).Select(row => page.Substring(200 * row + 100, 11))));

        Assert.That(scrolled.Pixels.SequenceEqual(game.Snapshot().Pixels));
    }

    [Test]
    public void TweenOfFontSizePaintsAboutAsMuchAsOneOfScaleAndEndsSharp()
    {
        var style = new TextStyle { Size = 40, StrokeThickness = 6, Shadow = new(0, 2, Color.White, Blur: 8) };
        int Paint(Action<Text, float> grow, out PixelBuffer last)
        {
            using var game = Counted(out var work);
            var title = game.Scene.Add.Text(0, 0, "Title", style);
            for (int frame = 0; frame <= 120; frame++)
            {
                grow(title, 1 + frame / 120f);
                game.Step();
            }

            game.Step(3);
            last = game.Snapshot();
            return work.Outlines;
        }

        int byScale = Paint((title, share) => title.SetScale(share), out _);
        int bySize = Paint((title, share) => title.FontSize = 40 * share, out var ended);
        Paint((title, _) => title.FontSize = 80, out var still);

        Assert.That(bySize, Is.LessThan(2 * byScale));
        Assert.That(ended.Pixels.SequenceEqual(still.Pixels));
    }

    [Test]
    public void ChangingScoresAndEffectsMakeNoGarbage()
    {
        using var game = NewGame(200, 200);
        var arabic = game.Scene.Add.Text(0, 0, "", new() { WrapWidth = 60, FontFeatures = "tnum", Language = "ar" });
        arabic.FallbackFonts = [SystemFonts.Arabic];
        var rich = game.Scene.Add.RichText(0, 100);
        game.Game.PostUpdate += time =>
        {
            arabic.SetText($"النقاط {time.Frame % 10} (x)");
            rich.SetMarkup($"[color=gold][url=a]{"[x]"}[/url][/color] [wave amp=2][shake]{time.Frame % 10}[/shake][/wave]");
        };

        Assert.That(game.BytesAllocatedIn(20), Is.Zero);
    }

    private TestGame Counted(out CountingShaper work)
    {
        var shaper = work = new();
        return NewGame(new GameConfig { Width = 200, Height = 200, TextShaper = () => shaper });
    }

    private sealed class CountingShaper : TextShaper
    {
        private readonly HarfBuzzShaper _real = new();

        public int Characters { get; private set; }

        public int Outlines { get; private set; }

        public override ShaperFont Open(byte[] file, int face, ReadOnlySpan<FontSetting> variations) =>
            new CountingFont(this, _real.Open(file, face, variations));

        private sealed class CountingFont(CountingShaper counts, ShaperFont real) : ShaperFont
        {
            public override ReadOnlySpan<ShapedGlyph> Shape(
                scoped ReadOnlySpan<char> context, int start, int length, scoped ShapingOptions options)
            {
                counts.Characters += length;
                return real.Shape(context, start, length, options);
            }

            public override void DrawOutline(int glyph, GlyphCanvas canvas)
            {
                counts.Outlines++;
                real.DrawOutline(glyph, canvas);
            }

            public override bool DrawColor(int glyph, GlyphCanvas canvas) => real.DrawColor(glyph, canvas);
        }
    }
}
