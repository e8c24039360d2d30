namespace Phasor.Tests;

[Category("Quick")]
public sealed class TypewriterTests
{
    [Test]
    public void KeepsItsPaceAndPausesAtAnyFrameRate([Values(10, 50, 100)] int rate)
    {
        using var game = Games.With().WithSquares();
        game.FrameRate = rate;
        var text = game.Scene.Add.RichText(0, 0, "a\u0301[pause=300]b, [speed=0.5]c[/speed][pause=100]");
        var typewriter = text.Typewriter;
        typewriter.Speed = 10;
        typewriter.PunctuationPause = 400;
        List<(string, double)> shown = [];
        typewriter.CharacterShown += typed => shown.Add((text.Text.Substring(typed.Index, typed.Length), Math.Round(game.Game.Time.Now)));
        typewriter.PageShown += _ => shown.Add(("end", Math.Round(game.Game.Time.Now)));

        typewriter.Start();
        game.Advance(2000);

        Assert.That(shown, Is.EqualTo([("a\u0301", 100d), ("b", 500d), (",", 600d), (" ", 900d), ("c", 1100d), ("end", 1200d)]));
        Assert.That((typewriter.Outcome, text.VisibleCharacters), Is.EqualTo(((bool?)true, (int?)null)));
    }

    [Test]
    public void OneButtonSkipsAndTurnsPagesAndNothingReflows([Values] bool byHeight)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.RichText(
            0, 0, "aa bb cc[page]dd[page]", new() { WrapWidth = 40, MaxLines = byHeight ? null : 2, FixedHeight = byHeight ? 25 : null });
        bool? ended = null;
        game.Scene.Run(async () => ended = await text.Typewriter.Start());
        List<string> pages = [];

        Assert.That(text.PageCount, Is.EqualTo(3));
        do
        {
            game.Step(2);
            string early = string.Join('|', text.GetLines());
            Assert.That((text.Typewriter.IsTyping, text.Typewriter.Advance(), text.Typewriter.IsTyping), Is.EqualTo((true, true, false)));
            game.Advance(500);
            Assert.That(string.Join('|', text.GetLines()), Is.EqualTo(early));
            Assert.That((ended, text.Typewriter.IsWaiting), Is.EqualTo(text.Page == 2 ? (true, false) : ((bool?)null, true)));
            pages.Add(early);
        }
        while (text.Typewriter.Advance());

        Assert.That(pages, Is.EqualTo(["aa|bb", "cc", "dd"]));
    }

    [Test]
    public void NewSizeWhileItWaitsKeepsTheReadersPlaceAndLetsItEnd([Values(20, 80, 500)] float width)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.RichText(0, 0, "aa aa bb bb cc cc dd dd", new() { WrapWidth = 50, MaxLines = 1 });
        var run = text.Typewriter.Start();
        run.Advance();
        run.Advance();
        run.Advance();

        text.WrapWidth = width;
        game.Advance(1000);
        Assert.That(text.GetLines(), Has.One.Contains("bb"));
        for (int press = 0; press < 12; press++)
            run.Advance();

        Assert.That((run.Outcome, text.GetLines()[0][^2..]), Is.EqualTo(((bool?)true, "dd")));
    }

    [Test]
    public void SameLineAgainBeginsWholeOnItsFirstPage()
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.RichText(0, 0, "ab[page]\ncd");
        text.Typewriter.Start().Skip();
        text.Typewriter.NextPage();
        Assert.That(text.GetLines(), Is.EqualTo(["cd"]));

        text.SetMarkup("ab[page]\ncd");

        Assert.That((text.Page, text.VisibleCharacters, text.Typewriter.Outcome), Is.EqualTo((0, (int?)null, (bool?)false)));
    }

    [TestCase("a. b", 1)]
    [TestCase("\"a.\" b", 1)]
    [TestCase("(a?!) b", 1)]
    [TestCase("「a。」b", 1)]
    [TestCase("1.2 b", 0)]
    public void PausesOnceAfterASentence(string words, int pauses)
    {
        using var game = Games.With();
        game.Game.Warned += _ => { };
        var run = game.Scene.Add.RichText(0, 0, words).Typewriter.Start();
        run.PunctuationPause = 1000;
        while (!run.HasEnded)
            game.Step();

        Assert.That(game.Game.Time.Now, Is.EqualTo(25 * words.Length + 1000 * pauses).Within(17));
    }

    [TestCase("markup")]
    [TestCase("text")]
    [TestCase("stop")]
    [TestCase("destroy")]
    public void GivesFalseWhenCutShortFromItsOwnHandler(string how)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.RichText(0, 0, "abcd");
        int shown = 0;
        text.Typewriter.Speed = 1000;
        text.Typewriter.CharacterShown += _ =>
        {
            shown++;
            Action cut = how switch
            {
                "markup" => () => text.SetMarkup("[b]dd[/b]"),
                "text" => () => text.Text = "",
                "stop" => text.Typewriter.Stop,
                _ => text.Destroy,
            };
            cut();
        };

        var run = text.Typewriter.Start();
        game.Step(3);

        Assert.That((run.Outcome, shown), Is.EqualTo(((bool?)false, 1)));
        Assert.That(text.VisibleCharacters, Is.EqualTo(how is "markup" or "text" ? null : (int?)1));
    }

    [Test]
    public void HoldsStillWhileItOrItsSceneIsPaused()
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.RichText(0, 0, "abcd");
        text.Typewriter.Start().IsPaused = true;
        game.Advance(500);
        text.Typewriter.IsPaused = false;
        game.Game.Pause();
        game.Advance(500);
        Assert.That(text.VisibleCharacters, Is.Zero);

        game.Game.Resume();
        game.Advance(50);

        Assert.That(text.VisibleCharacters, Is.EqualTo(2));
    }

    [Test]
    public void GoesOnWhenTheLanguageChanges([Values(1, 100, 3000)] int switchAt, [Values("en", "de")] string first)
    {
        var files = new MemorySource().With("t.csv", "key,en,de\nhi,abcd abcd[page]abcd,[b]cc[/b]");
        using var game = Games.With(new() { Preload = s => s.Load.Translations("t.csv") }, new() { Assets = files }).WithSquares();
        game.Game.Translations.Language = first;
        var text = game.Scene.Add.RichText(0, 0, game.Scene.Tr("hi"));
        var run = text.Typewriter.Start();
        game.Advance(switchAt);

        game.Game.Translations.Language = first == "en" ? "de" : "en";
        for (int press = 0; press < 3; press++)
        {
            game.Advance(500);
            run.NextPage();
        }

        Assert.That((run.Outcome, text.VisibleCharacters), Is.EqualTo(((bool?)true, (int?)null)));
        Assert.That(text.Text, Is.EqualTo(first == "en" ? "cc" : "abcd abcd\fabcd"));
    }
}
