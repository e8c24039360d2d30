using Phasor.Rendering;

namespace Phasor.Tests;

public sealed class FontChoiceTests : GLFixture
{
    private const string Cantarell = "/usr/share/fonts/opentype/cantarell/Cantarell-";

    [TestCase(null, 40)]
    [TestCase(100, 10)]
    [TestCase(730, 73)]
    [TestCase(1000, 90)]
    public void VariableFontIsRegularUnlessAWeightIsAskedFor(int? weight, int barWidth)
    {
        using var game = NewGame(120, 120);
        var text = game.Scene.Add.Text(0, 0, "I", new() { Size = 100 });
        text.Font = SystemFonts.Own("tests/fonts/thin-by-default.ttf");
        text.Weight = weight ?? text.Weight;
        Assert.That(game.Snapshot().Ink, Is.EqualTo(100 * barWidth).Within(1));

        text.FontVariations = "\"wght\" 250";

        Assert.That(game.Snapshot().Ink, Is.EqualTo(2500).Within(1));
    }

    [TestCase(400, "Regular")]
    [TestCase(500, "Regular")]
    [TestCase(600, "Bold")]
    [TestCase(350, "Light")]
    [TestCase(900, "Bold")]
    public void FamilyGivesItsNearestWeight(int weight, string member)
    {
        string[] members = ["Bold", "Light", "Regular"];
        var files = members.Aggregate(
            new MemorySource(), (source, name) => source.With(name, Needs.Bytes($"{Cantarell}{name}.otf", "fonts-cantarell")));
        using var game = Games.With(
            new()
            {
                Preload = s =>
                {
                    s.Load.FontFamily("family", "Bold", "Light", "Regular");
                    s.Load.Font("alone", member);
                },
            },
            new() { Assets = files });

        var text = game.Scene.Add.Text(0, 0, "Wander", new() { Font = "family", Weight = weight, Size = 1000 });

        Assert.That(text.Width, Is.EqualTo(game.Scene.Add.Text(0, 0, "Wander", new() { Font = "alone", Size = 1000 }).Width));
    }

    [Test]
    public void FamilyPrefersATrueItalicAndOtherwiseOneIsMadeUp()
    {
        var upright = SystemFonts.Noto("NotoSans-Regular.ttf");
        var italic = SystemFonts.Noto("NotoSans-Italic.ttf");
        using var game = NewGame(120, 150);
        var text = game.Scene.Add.Text(20, 0, "la", new() { Size = 100, Italic = true });
        Color[] Show(Font font)
        {
            text.Font = font;
            return game.Snapshot().Pixels.ToArray();
        }

        Assert.That(Show(Font.Family(upright, italic)).SequenceEqual(Show(italic)));
        text.Text = "l";
        text.Font = upright;
        var slanted = game.Snapshot();
        text.Italic = false;
        var straight = game.Snapshot();

        Assert.That(slanted.BoundsOf().Width - straight.BoundsOf().Width, Is.EqualTo(0.2 * straight.BoundsOf().Height).Within(1.5));
        text.Weight = FontWeight.Bold;
        Assert.That(game.Snapshot().BoundsOf().Width - straight.BoundsOf().Width, Is.EqualTo(4).Within(1));
    }

    [Test]
    public void FaceOfACollectionIsChosenByNameAndABadOneListsThem()
    {
        byte[] file = Needs.Bytes(SystemFonts.PathOf(ScriptSample.CjkFile), "fonts-noto-cjk");

        Assert.That(Font.FromBytes(file, "noto sans cjk sc").Name, Is.EqualTo("Noto Sans CJK SC"));
        Assert.That(
            () => Font.FromBytes(file, 10),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains(
                "no face 10. It has 0 \"Noto Sans CJK JP\", 1 \"Noto Sans CJK KR\""));
    }

    [Test]
    public void GamesLanguageChoosesLetterFormsButThePlayersAloneDoesNot()
    {
        using var game = NewGame(new GameConfig { Width = 60, Height = 80, SystemLanguages = ["zh-CN"] });
        var text = game.Scene.Add.Text(0, 0, "直", new() { Size = 48 });
        Color[] Show(int face)
        {
            text.Font = SystemFonts.Noto(ScriptSample.CjkFile, face);
            return game.Snapshot().Pixels.ToArray();
        }

        var chinese = Show(2);
        Assert.That(Show(0).SequenceEqual(chinese), Is.False);
        game.Game.Translations.Language = "zh-CN";
        Assert.That(game.Snapshot().Pixels.SequenceEqual(chinese));
    }

    [Test]
    public void FeaturesAreSwitchedOnAndOff()
    {
        var layout = new TextLayout();
        var inter = new TextLayoutStyle { Font = SystemFonts.Inter };
        float WidthOf(string digits, string? features) => layout.Run(digits, inter with { FontFeatures = features }).Size.X;

        Assert.That(WidthOf("111", null), Is.LessThan(WidthOf("808", null) - 3));
        Assert.That(WidthOf("111", "tnum"), Is.EqualTo(WidthOf("808", "'tnum' on")));
        Assert.That(layout.Run("fi", new()).Glyphs.Length, Is.EqualTo(1));
        Assert.That(layout.Run("fi", new() { FontFeatures = "-liga" }).Glyphs.Length, Is.EqualTo(2));
        Assert.That(layout.Run("fi", new() { LetterSpacing = 1 }).Glyphs.Length, Is.EqualTo(2));
        Assert.That(
            () => inter with { FontFeatures = "tabular" }, Throws.ArgumentException.With.Message.Contains("\"tabular\" is no setting"));
    }

    [TestCase("a\u0301", 1)]
    [TestCase("a", 0)]
    [TestCase("a\u200D", 0)]
    public void LetterAndItsAccentsComeFromOneFont(string cluster, int font)
    {
        Font[] fonts = [Font.FromBytes(TinyFont.Of(" a")), Font.FromBytes(TinyFont.Of("a\u0301"))];

        var layout = new TextLayout().Run(cluster, new() { Font = fonts[0], FallbackFonts = [fonts[1]] });

        Assert.That(layout.Runs.ToArray().Select(run => run.Font), Is.EqualTo([fonts[font]]));
    }

    [TestCase("😅", true)]
    [TestCase("❤\uFE0F", true)]
    [TestCase("3\uFE0F\u20E3", true)]
    [TestCase("👩🏽\u200D🚀", true)]
    [TestCase("🇧🇷", true)]
    [TestCase("❤", false)]
    [TestCase("3", false)]
    public void EmojiPrefersAColourFontAndADigitDoesNot(string cluster, bool isEmoji)
    {
        var plain = Font.FromBytes(Needs.Bytes("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"));
        var style = new TextLayoutStyle { Font = Font.FromBytes(TinyFont.Of(" ")) };

        foreach (var fallbacks in new Font[][] { [plain, SystemFonts.Emoji], [SystemFonts.Emoji, plain] })
        {
            var layout = new TextLayout().Run(cluster, style with { FallbackFonts = fallbacks });
            Assert.That(layout.Runs.ToArray().Select(run => run.Font), Is.EqualTo([isEmoji ? SystemFonts.Emoji : plain]));
            Assert.That(layout.Glyphs.ToArray().Count(glyph => glyph.Advance > 0), Is.EqualTo(1));
        }
    }

    [Test]
    public void DefaultStyleFillsWhatAStyleLeavesAndItsFallbacksReachOldTexts()
    {
        using var game = Games.With();
        game.Game.Warned += _ => { };
        var early = game.Scene.Add.Text(0, 0, "שלום");
        float boxes = early.Width;
        game.Game.Cache.Fonts.Add("hebrew", SystemFonts.Hebrew);

        game.Game.Texts.DefaultStyle = new() { Size = 30, Color = 0xff0000, FallbackFonts = ["hebrew"] };

        var own = game.Scene.Add.Text(0, 0, "", new TextStyle { Size = 16 } with { Italic = true });
        Assert.That((own.FontSize, own.Color, own.Italic), Is.EqualTo((16f, (Color)0xff0000, true)));
        Assert.That(game.Scene.Add.Text(0, 0).FontSize, Is.EqualTo(30));
        Assert.That((early.FontSize, early.CanDraw("שלום"), early.Width != boxes), Is.EqualTo((16f, true, true)));
        Assert.That(() => game.Game.Texts.DefaultStyle = new() { Font = "hebrwe" }, Throws.TypeOf<AssetException>());
    }

    [Test]
    public void MissingGlyphRaisesOneWarning()
    {
        using var game = Games.With();
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);
        var text = game.Scene.Add.Text(0, 0, "語a語 x\u0591");
        game.Scene.Add.Text(0, 0, "語\u200D\t\u0007\uFE0F");
        Assert.That((text.CanDraw("日"), text.Measure("本").X > 0), Is.EqualTo((false, true)));

        game.Step(3);
        text.Text = "語語";
        game.Step();
        _ = text.Width;

        Assert.That(warnings, Has.One.Items.And.One.Contains("\"語\" (U+8A9E), \"\u0591\" (U+0591), so"));
    }

    [Test]
    public void TallerFallbackMakesOnlyItsOwnLineTaller()
    {
        var layout = new TextLayout().Run("abc\nمرحبا\nabc", new() { FontSize = 20, FallbackFonts = [SystemFonts.Arabic] });

        Assert.That(layout.Lines.ToArray().Select(line => line.Bounds.Height), Is.EqualTo([23, 42, 23]));
        Assert.That(layout.Size.Y, Is.EqualTo(88));
    }

    [Test]
    public void PixelFontIsCrispInAPixelArtGame([Values(10, 13, 17.5f)] float size, [Values(1, 2.5f)] float zoom, [Values] bool isStyled)
    {
        using var game = NewGame(new GameConfig { Width = 200, Height = 80, PixelArt = true }).WithSquares();
        game.Scene.Cameras.Main.SetOrigin(0).SetZoom(zoom);
        var text = game.Scene.Add.Text(3.3f, 2.6f, "abc", new() { Size = size, FixedWidth = 61, Align = TextAlign.Center });
        if (isStyled)
            text.SetStroke(Color.White, 2).Italic = true;

        Assert.That(game.Snapshot().Pixels.ToArray().Distinct(), Is.EquivalentTo([Color.Black, Color.White]));
    }
}
