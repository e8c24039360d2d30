using Phasor.Hosting;
using Phasor.Platform;

namespace Phasor.Tests;

[Parallelizable]
public sealed class LanguageChoiceTests
{
    private const string Sheet = "key,en,pt,pt-BR,de\na,A en,A pt,A br,A de\nb,B en,B pt,,\nc,{n:N1} en,,,\nonly.de,,,,Nur";

    [Test]
    public void EachKeyFallsBackByItselfAndIsReportedOnce()
    {
        using var game = new Translated(("a.csv", Sheet));

        for (int i = 0; i < 2; i++)
        {
            Assert.That((game.In("PT_br", "a"), game.In("pt-BR", "b")), Is.EqualTo(("A br", "B pt")));
            Assert.That((game.In("pt-BR", "c", ("n", 1000)), game.In("pt-BR", "only.ed")), Is.EqualTo(("1,000.0 en", "only.ed")));
        }

        Assert.That(game.Translations.MissingKeys, Is.EqualTo(["c", "only.ed"]));
        Assert.That(game.Warnings, Has.Count.EqualTo(2));
        Assert.That(game.Warnings[0], Does.StartWith("\"c\" has no translation into pt-BR"));
        Assert.That(game.Warnings[1], Does.StartWith("There is no text for \"only.ed\"").And.EndWith("Did you mean \"only.de\"?"));
        Assert.That(game.Translations.FindUntranslated("pt-BR"), Is.EqualTo(["c", "only.de"]));
        Assert.That((game.Translations.Has("c"), game.Translations.Has("only.de")), Is.EqualTo((true, false)));
    }

    [Test]
    public void LanguageWithNoTableWarnsOnceForAllItsKeys()
    {
        using var game = new Translated(("a.csv", Sheet));

        Assert.That((game.In("ja", "a"), game.In("ja", "b")), Is.EqualTo(("A en", "B en")));
        Assert.That(game.Warnings, Has.One.Items.And.All.Contains("No table has the language ja"));
    }

    [TestCase("zh-TW", "zh,zh-Hant", "zh-Hant")]
    [TestCase("zh-Hant", "zh-CN,zh-HK,zh-TW", "zh-TW")]
    [TestCase("zh-MO", "zh-TW,zh-HK", "zh-HK")]
    [TestCase("zh-Hans-HK", "zh-HK,zh-CN", "zh-CN")]
    [TestCase("zh-TW", "zh,zh-Hans", "en")]
    [TestCase("zh", "zh-TW,zh-Hans", "zh-Hans")]
    [TestCase("nb-NO", "nn,no", "no")]
    [TestCase("no", "nn,nb", "nb")]
    [TestCase("nn", "nb", "nb")]
    [TestCase("sr_RS.UTF-8@latin", "sr,sr-Latn", "sr-Latn")]
    [TestCase("es-AR", "es,es-MX,es-419", "es-419")]
    [TestCase("es-AR", "es,es-MX", "es-MX")]
    [TestCase("en-AU", "en-GB", "en-GB")]
    [TestCase("en-US", "en-GB", "en")]
    [TestCase("pt-PT", "pt-BR", "pt-BR")]
    [TestCase("pt", "pt-PT,pt-BR", "pt-BR")]
    [TestCase("iw-IL", "he", "he")]
    [TestCase("de-DE-u-co-phonebk", "de", "de")]
    public void NearestRelativeStandsIn(string wanted, string offered, string expected)
    {
        using var game = new Translated(("a.csv", $"key,en,{offered}\nit,en,{offered}"));

        Assert.That(game.In(wanted, "it"), Is.EqualTo(expected));
        Assert.That(game.Translations.FindBest(game.Translations.Languages), Is.EqualTo(expected));
    }

    [TestCase("", "en", "en")]
    [TestCase("de_AT", "de-AT", "de-AT")]
    [TestCase("C ca pt-PT de", "ca", "pt-PT")]
    [TestCase("en-GB de", "en-GB", "en-GB")]
    [TestCase("ja", "ja", "en")]
    public void GameStartsInTheFirstOfTheSystemsLanguagesThatItHas(string system, string withoutTables, string withTables)
    {
        using var game = new Translated(new GameConfig { SystemLanguages = system.Split(' ') });
        Assert.That(game.Translations.Language, Is.EqualTo(withoutTables));

        game.Load("a.csv", "key,pt,de\na,b,c"u8.ToArray());
        Assert.That(game.Translations.Language, Is.EqualTo(withTables));

        game.Translations.Language = "fr";
        game.Translations.UseSystemLanguage();
        Assert.That(game.Translations.Language, Is.EqualTo(withTables));
    }

    [TestCase("de-AT")]
    [TestCase("en", "--headless")]
    [TestCase("pt-BR", "--language", "pt_br")]
    public void HostGivesTheLanguageAndAReplayKeepsItOnAnyMachine(string expected, params string[] flags)
    {
        using var folder = new TempFolder();

        Assert.That(Play("de-AT", [.. flags, "--record", folder["a.rec"]]), Is.EqualTo(expected));
        Assert.That(Play("ja", "--replay", folder["a.rec"], "--language=ko"), Is.EqualTo(expected));
    }

    [Test]
    public void WindowGivesTheDesktopsLanguages()
    {
        using var display = new VirtualDisplay();
        var environment = new Dictionary<string, string>(display.Environment) { ["LANG"] = "pt_BR.UTF-8", ["LANGUAGE"] = "pt_BR:de" };

        var result = ChildProcess.Run(Probes.Program, ["language", "--frames", "0"], environment);

        Assert.That(result.Output, Is.EqualTo("pt-BR de"), result.Error);
    }

    [Test]
    public void GameThatIsSteppedWithoutBootingRecordsItsLanguage()
    {
        var recording = new MemoryStream();
        using (var game = new Game(new GameConfig()))
        {
            game.StartRecording(recording);
            game.Translations.Language = "el";
            game.Step(16);
        }

        using var replayed = new Game(new GameConfig());
        var replay = replayed.StartReplay(new MemoryStream(recording.ToArray()));

        Assert.That((replay.Step(), replayed.Translations.Language, replay.Problem), Is.EqualTo((true, "el", (string?)null)));
    }

    [Test]
    public void WhatIsNoTagIsRefused()
    {
        using var game = new Translated();

        Assert.That(() => game.Translations.Language = "German", Throws.ArgumentException.With.Message.Contains("not a language tag"));
        Assert.That(() => Play("de", "--language=?"), Throws.TypeOf<PhasorException>().With.Message.Contains("--language takes a tag"));
    }

    [Test]
    public void GameKeepsALanguageFlagOfItsOwn()
    {
        var options = RunOptions.Parse(["--language", "elvish"], new GameFlag("--language", "what the elves speak", "NAME"));

        Assert.That((options.Language, options.ValuesOf("--language").Single()), Is.EqualTo(((string?)null, "elvish")));
    }

    [TestCase("de", "Deutsch")]
    [TestCase("ru", "Русский")]
    [TestCase("pt_BR", "Português (Brasil)")]
    [TestCase("de-LU", "Deutsch (LU)")]
    [TestCase("zh-TW", "繁體中文")]
    [TestCase("tlh", "tlh")]
    public void LanguageHasItsOwnName(string language, string name) => Assert.That(Translations.NameOf(language), Is.EqualTo(name));

    /// <returns>The language that the first scene was created in.</returns>
    private static string Play(string system, params string[] flags)
    {
        string seen = "";
        using var game = new Game(8, 8, new() { Create = scene => seen = scene.Translations.Language });
        using var window = new ForeignWindow(system);
        var driver = new FrameDriver(game, RunOptions.Parse(flags));
        driver.Start(new() { Window = window, Storage = new MemoryStorage() });
        driver.Tick(16);
        Assert.That(driver.Replay?.Problem, Is.Null);
        return seen;
    }

    private sealed class ForeignWindow(string language) : GameWindow
    {
        public override (int Width, int Height) PixelSize => (8, 8);

        public override bool IsOffscreen => true;

        public override IReadOnlyList<string> PreferredLanguages => [language];

        public override void PollEvents(List<PlatformEvent> events)
        {
        }

        protected override void Dispose(bool disposing)
        {
        }
    }
}
