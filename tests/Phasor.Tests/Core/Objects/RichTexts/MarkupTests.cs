namespace Phasor.Tests;

public sealed class MarkupTests : GLFixture
{
    [TestCase("a[colr=red]b", "[colr=red] at line 1, column 2 is not known")]
    [TestCase("a\nb[b]c", "[b] at line 2, column 2 is never closed")]
    [TestCase("[b][i]a[/b][/i]", "[/b] at line 1, column 8 comes while [i] is open")]
    [TestCase("a[/u]", "[/u] at line 1, column 2 closes nothing")]
    [TestCase("a [b c", "[b c at line 1, column 3 has no closing bracket")]
    [TestCase("[]", "[] at line 1, column 1 is not known")]
    [TestCase("[color=rde]a[/color]", "needs a colour such as red or #ffcc00 where it has \"rde\"")]
    [TestCase("[size=0]a[/size]", "needs a number from 1 to 4096")]
    [TestCase("[size]a[/size]", "needs a value")]
    [TestCase("[b=1]a[/b]", "takes no value")]
    [TestCase("[font=square]a[/font]", "names no font that is loaded. Loaded: \"squares\"")]
    [TestCase("[img=bx]", "names no texture that is loaded")]
    [TestCase("[img=box frame=7]", "names a frame that \"box\" lacks")]
    [TestCase("[wave height=3]a[/wave]", "has no setting \"height\". It takes amp=, freq=")]
    [TestCase("[pause=NaN]", "needs a number")]
    public void MistakeNamesTheTagAndItsPlaceAndLosesNothing(string markup, string message)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.RichText(0, 0, "[b]a[/b]");

        Assert.That(() => text.SetMarkup(markup), Throws.TypeOf<FormatException>().With.Message.Contains(message));
        Assert.That((text.Text, text.Markup), Is.EqualTo(("a", "[b]a[/b]")));
    }

    [Test]
    public void TagsMayBe64Deep()
    {
        using var game = Games.With();
        static string Nest(int depth) =>
            $"{string.Concat(Enumerable.Repeat("[u]", depth))}a{string.Concat(Enumerable.Repeat("[/U]", depth))}";

        Assert.That(game.Scene.Add.RichText(0, 0, Nest(64)).Text, Is.EqualTo("a"));
        Assert.That(() => game.Scene.Add.RichText(0, 0, Nest(65)), Throws.TypeOf<FormatException>().With.Message.Contains("limit"));
    }

    [TestCase("[b]x")]
    [TestCase("][/url][img=box]")]
    [TestCase("[lb][rb]")]
    [TestCase("")]
    public void PlayersTextStaysText(string name)
    {
        var files = new MemorySource().With("en.json", """{ "hi": "[url={name}]a{name}[/url]" }""");
        using var game = Games.With(new() { Preload = s => s.Load.Translations("en.json") }, new() { Assets = files });
        var add = game.Scene.Add;
        object boxed = name;

        foreach (var text in new[]
        {
            add.RichText(0, 0, $"[url={name}]a{name}[/url]"),
            add.RichText(0, 0).SetMarkup($"[url={boxed}]a{name.AsSpan()}[/url]"),
            add.RichText(0, 0, game.Scene.Tr("hi", ("name", name))),
            add.RichText(0, 0, $"{game.Scene.Tr("hi", ("name", name))}"),
            add.RichText(0, 0, $"{game.Scene.Tr("hi", ("name", name)):markup}"),
            add.RichText(0, 0, "[url=" + RichText.Escape(name) + "]a" + RichText.Escape(name) + "[/url]"),
        })
        {
            Assert.That((text.Text, text.GetLinkAt(new(2, 8))), Is.EqualTo(("a" + name, name)));
        }

        Assert.That(add.RichText(0, 0).SetText(name).Text, Is.EqualTo(name));
    }

    [TestCase("ab\u202E")]
    [TestCase("ab\u2069\u202E")]
    [TestCase("אב")]
    public void NameNeverTurnsItsSentenceRound(string name)
    {
        var files = new MemorySource().With("en.json", """{ "hit": "{name}, 12 cd" }""");
        using var game = Games.With(new() { Preload = s => s.Load.Translations("en.json") }, new() { Assets = files }).WithSquares();

        foreach (var text in new[] { game.Scene.Add.RichText(0, 0, $"{name}, 12 cd"),
            game.Scene.Add.Text(0, 0, game.Scene.Tr("hit", ("name", name))) })
            Assert.That(",12cd".Select(letter => text.GetCharacterBounds(text.Text.IndexOf(letter)).X), Is.EqualTo([20, 40, 50, 70, 80]));
    }

    [Test]
    public void ValueKeepsItsOwnDirectionInARightToLeftSentence()
    {
        var files = new MemorySource().With("he.json", """{ "it": "אב {name} {change}" }""");
        using var game = Games.With(new() { Preload = s => s.Load.Translations("he.json") }, new() { Assets = files }).WithSquares();
        game.Game.Translations.Language = "he";

        var text = game.Scene.Add.Text(0, 0, game.Scene.Tr("it", ("name", "c."), ("change", -2)));

        Assert.That("-2c.".Select(letter => text.GetCharacterBounds(text.Text.IndexOf(letter)).X), Is.EqualTo([0, 10, 30, 40]));
    }

    [Test]
    public void ClickBesideALinkGoesThroughUnlessTheTextHasHandlersOfItsOwn()
    {
        using var game = Games.With().WithSquares();
        List<string> clicked = [];
        game.AddBlock(0, 0, 50, 50, Color.White).Click += _ => clicked.Add("panel");
        var text = game.Scene.Add.RichText(0, 0, "a[url=link]b[/url]");
        text.LinkClicked += link => clicked.Add(link.Url);

        game.Click(5, 5);
        game.Click(15, 5);
        text.Click += _ => clicked.Add("text");
        game.Click(5, 5);

        Assert.That(clicked, Is.EqualTo(["panel", "link", "text"]));
    }

    [Test]
    public void TranslationThatDropsAnArgumentIsReportedWithItsLine()
    {
        List<string> warnings = [];
        using var game = Games.With(config: new() { Assets = new MemorySource().With("t.csv", "key,en,de\nhi,Hi {name},Hallo %s") });
        game.Game.Warned += warning => warnings.Add(warning.Message);

        game.Scene.Load.Translations("t.csv");
        game.Step(2);

        Assert.That(warnings, Has.One.Items.And.One.Contains("lacks the argument {name}").And.One.Contains("t.csv"));
    }

    [Test]
    public void ValueNeverNamesATagUnlessItIsTrusted()
    {
        using var game = Games.With();
        var text = game.Scene.Add.RichText(0, 0);
        string tag = "br";

        Assert.That(text.SetMarkup($"[{tag}] [ {tag}] [/{tag}] [Lv{7}]").Text, Is.EqualTo("[br] [ br] [/br] [Lv7]"));
        Assert.That(text.SetMarkup($"[lb]{tag,3}] [{tag:markup}]{tag,-3}{1.5:0.00}").Text, Is.EqualTo("[ br] \nbr 1.50"));
    }

    [Test]
    public void TranslationWithBadMarkupIsShownAsItIsWithOneWarning()
    {
        var files = new MemorySource().With("t.csv", "key,en,de\nhi,[b]Hi[/b],[b]Hallo");
        using var game = Games.With(new() { Preload = s => s.Load.Translations("t.csv") }, new() { Assets = files });
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);
        var text = game.Scene.Add.RichText(0, 0, game.Scene.Tr("hi"));

        string[] shown = [.. "de en de".Split(' ').Select(language => (game.Game.Translations.Language = language, text.Text).Text)];

        Assert.That(shown, Is.EqualTo(["[b]Hallo", "Hi", "[b]Hallo"]));
        Assert.That(warnings, Has.One.Items.And.One.Contains("\"hi\" in de").And.One.Contains("[b] at line 1"));
    }

    [Test]
    public void EachTagPaintsItsOwnLettersInOneDrawCall()
    {
        using var game = NewGame(200, 60).WithSquares();
        game.Game.Textures.Add("gem", new PixelBuffer(4, 8, 0x00ffff));
        game.Game.Texts.Styles["big"] = new() { Size = 20, Color = 0xffff00 };
        var text = game.Scene.Add.RichText(
            0,
            0,
            "[color=red]a[/color][BIG]a[/big][bgcolor=blue] [/bgcolor][img=gem height=16] "
            + "[outline=lime width=2]a[/outline][color=#f0f][u] [/u][/color]a");

        var picture = game.Snapshot();

        Rectangle Of(Color wanted) => picture.BoundsOf(color => color == wanted);
        Assert.That(text.Size, Is.EqualTo(new Vector2(88, 21)));
        Assert.That(Of(0xff0000), Is.EqualTo(new Rectangle(1, 8, 8, 8)));
        Assert.That(Of(0xffff00), Is.EqualTo(new Rectangle(12, 0, 16, 16)));
        Assert.That(Of(0x0000ff), Is.EqualTo(new Rectangle(30, 8, 10, 10)));
        Assert.That(Of(0x00ffff), Is.EqualTo(new Rectangle(40, 5, 8, 16)));
        Assert.That(Of(0x00ff00), Is.EqualTo(new Rectangle(58, 7, 10, 10)));
        Assert.That(Of(0xff00ff), Is.EqualTo(new Rectangle(68, 17, 10, 1)));
        Assert.That(game.Game.Stats.DrawCalls, Is.EqualTo(1));
    }

    [Test]
    public void ColourDoesNotBreakJoiningOrKerningButDoesBreakALigature()
    {
        using var game = NewGame(300, 140);
        var text = game.Scene.Add.RichText(0, 0, "AV مرحبا", new() { Size = 60 });
        text.FallbackFonts = [SystemFonts.Arabic];
        var plain = game.Snapshot();

        text.SetMarkup("A[color=white]V[/color] م[color=white]رح[/color]با");
        Assert.That(game.Snapshot().Pixels.SequenceEqual(plain.Pixels));

        text.SetMarkup("f[color=lime]i[/color]");
        Assert.That(game.Snapshot().Pixels.Contains((Color)0x00ff00));
    }

    [Test]
    public void OwnEffectMovesAndColoursLettersWithTheirOutlineAndNothingReflows()
    {
        using var game = NewGame(60, 60).WithSquares();
        game.Game.Texts.Effects["drop"] = (ref letter) =>
        {
            letter.Offset += new Vector2(0, letter.GetParameter("by", 0) * (letter.Index + 1) / letter.Count);
            letter.Color = 0xff0000;
        };
        var text = game.Scene.Add.RichText(0, 0, "a[drop by=30][outline=lime width=2]ab[/outline][/drop]");

        var picture = game.Snapshot();

        Assert.That(picture.BoundsOf(color => color == 0xff0000), Is.EqualTo(new Rectangle(11, 15, 18, 23)));
        Assert.That(picture.BoundsOf(color => color == 0x00ff00), Is.EqualTo(new Rectangle(10, 14, 20, 25)));
        Assert.That(text.Size, Is.EqualTo(new Vector2(30, 10)));
    }

    [TestCase("wave")]
    [TestCase("shake")]
    [TestCase("rainbow")]
    [TestCase("fade in=1000")]
    public void BuiltInEffectRunsOnTheScenesTime(string tag)
    {
        using var game = NewGame(80, 50);
        game.Scene.Add.RichText(4, 8, $"[{tag:markup}]abc[/{tag.Split(' ')[0]:markup}]", new() { Size = 28 });
        game.Advance(100);
        var early = game.Snapshot();
        game.Advance(100);
        var later = game.Snapshot();

        game.Scene.TimeScale = 0;
        game.Advance(100);

        Assert.That(later.Pixels.SequenceEqual(early.Pixels), Is.False);
        Assert.That(later.Pixels.SequenceEqual(game.Snapshot().Pixels));
    }

    [Test]
    public void FadeTrailsOff()
    {
        using var game = NewGame(40, 10).WithSquares();
        game.Scene.Add.RichText(0, 0, "[fade]aaaa[/fade]");

        var picture = game.Snapshot();

        Assert.That(
            Enumerable.Range(0, 4).Select(letter => picture[10 * letter + 5, 4].R), Is.EqualTo(new[] { 255, 191, 128, 64 }).Within(1));
    }

    [Test]
    public void LinkIsHoveredAndClickedInAContainerUnderAZoomedCamera()
    {
        using var game = NewGame(200, 100).WithSquares();
        var text = game.Scene.Add.RichText(10, 0, "a[url=one]b[/url][url=two words]cd[/url]");
        var box = game.Scene.Add.Container(0, 10, text);
        game.Scene.Cameras.Main.SetOrigin(0).SetZoom(2);
        List<string> seen = [];
        text.LinkHoverColor = 0xff0000;
        text.LinkOver += link => seen.Add($"over {link.Url}");
        text.LinkOut += link => seen.Add($"out {link.Url}");
        text.LinkClicked += link => seen.Add($"click {link.Url}");

        game.Click(30, 30);
        game.Click(50, 30);
        Assert.That((game.Snapshot()[50, 30], text.Input!.Cursor), Is.EqualTo(((Color)0xff0000, Cursor.Hand)));
        game.Drag(new(50, 30), new(62, 30));
        box.X = 10;
        game.Step(2);
        text.VisibleCharacters = 1;
        game.Click(62, 30);

        Assert.That(seen, Is.EqualTo(["over one", "click one", "out one", "over two words", "out two words", "over one", "out one"]));
        Assert.That((text.HoveredLink, text.Input.Cursor), Is.EqualTo(((string?)null, (Cursor?)null)));
    }
}
