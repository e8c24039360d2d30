using System.Runtime.CompilerServices;

namespace Phasor.Tests;

[Parallelizable]
public sealed class TranslatedTextTests
{
    private const string Sheet = """
        key,en,de
        play,Play,Spielen
        sword,sword,Schwert
        found,Found: {item},Gefunden: {item}
        score,"{n, plural, one {# point} other {# points}} {share:P1} {who}","{n, plural, one {# Punkt} other {# Punkte}}"
        """;

    [Test]
    public void TextFollowsTheLanguageUntilItIsGivenAString()
    {
        using var game = new Translated(("a.csv", Sheet));
        var scene = game.Scene;
        var found = scene.Add.Text(0, 0, scene.Tr("found", ("item", scene.Tr("sword"))));
        Text[] ended = [.. Enumerable.Range(0, 3).Select(_ => scene.Add.Text(0, 0, scene.Tr("play")))];
        float width = found.Width;
        ended[0].Text = "Play";
        ended[1].SetText("Play");
        ended[2].SetText($"Pla{'y'}");

        scene.Translations.Language = "de";

        Assert.That((found.Text, found.TranslationKey), Is.EqualTo(("Gefunden: Schwert", "found")));
        Assert.That(found.Width, Is.GreaterThan(width));
        Assert.That(ended.Select(text => (text.Text, text.TranslationKey)), Is.All.EqualTo(("Play", (string?)null)));
        Assert.That(ended[0].SetText(scene.Tr("play")).Text, Is.EqualTo("Spielen"));
    }

    [Test]
    public void BitmapTextMadeBeforeItsTableArrivesFollowsWithNoWarning()
    {
        List<string> warnings = [];
        Text early = null!;
        using var game = Games.With(
            new()
            {
                Preload = scene =>
                {
                    scene.Game.Warned += warning => warnings.Add(warning.Message);
                    scene.Load.BitmapFont("arcade", "arcade-font.fnt");
                    scene.Load.Translations("languages.csv");
                    early = scene.Add.Text(0, 0, scene.Tr("continue"));
                },
            },
            new() { Assets = new FileSource(Repo.PathTo(SeedSource.Gallery)), SystemLanguages = ["de"] });
        var bitmap = game.Scene.Add.BitmapText(0, 0, "arcade", game.Scene.Tr("title"));
        Assert.That((early.Text, bitmap.Text), Is.EqualTo(("Quest fortsetzen", "Der Drachenhort")));

        game.Game.Translations.Language = "en";

        Assert.That(bitmap.Text, Is.EqualTo("The Dragon's Hoard"));
        Assert.That(game.Game.Translations.Languages.SelectMany(game.Game.Translations.FindUntranslated), Is.Empty);
        Assert.That(warnings, Is.Empty);
    }

    [Test]
    public void SleepingSceneFollowsAndAStoppedOneLetsGo()
    {
        using var game = new Translated(("a.csv", Sheet));
        var scene = game.Scene;
        var text = new Text(scene, 0, 0, "").SetText(scene.Tr("play"));
        List<string> heard = [];
        scene.Translations.LanguageChanged += translations => heard.Add($"{translations.Language} {text.Text}");
        game.Game.Scenes.Sleep(scene.Key);
        game.Game.Step();

        game.Translations.Language = "de";
        game.Translations.Language = "DE";
        game.Game.Scenes.Stop(scene.Key);
        game.Game.Step();
        game.Translations.Language = "en";

        Assert.That(heard, Is.EqualTo(["de Spielen"]));
        Assert.That((text.IsDestroyed, text.Text), Is.EqualTo((true, "Spielen")));
    }

    [Test]
    public void DestroyedTextIsNotKept()
    {
        using var game = new Translated(("a.csv", Sheet));

        var destroyed = AddAndDestroy(game.Scene);
        game.Game.Step();
        GC.Collect();

        Assert.That(destroyed.IsAlive, Is.False);
    }

    [Test]
    public void LaterTableReplacesTextsUntilItIsUnloaded()
    {
        using var game = new Translated(("a.csv", Sheet));
        var text = game.Scene.Add.Text(0, 0, game.Scene.Tr("play"));
        List<string> heard = [];
        game.Translations.Changed += _ => heard.Add(text.Text);

        game.Load("mod/en.json", """{ "play": "Go" }"""u8.ToArray());
        Assert.That((game.Translations.Unload("./mod/en.json"), game.Translations.Unload("mod/en.json")), Is.EqualTo((true, false)));
        game.Load("mod/en.json", """{ "play": "Again" }"""u8.ToArray());

        Assert.That(heard, Is.EqualTo(["Go", "Play", "Again"]));
    }

    [Test]
    public void WatchedTableReloadsAndABadSaveChangesNothing()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["a.csv"], "key,en\nplay,Play\nold,Old");
        var state = new State { Preload = scene => scene.Load.Translations("a.csv") };
        using var game = TestGame.Watching(new() { Assets = new FileSource(folder.Root), Scenes = { state } });
        var text = game.Scene.Add.Text(0, 0, game.Scene.Tr("play"));
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);

        File.WriteAllText(folder["a.csv"], "key,en\nplay,Start");
        game.Advance(600);
        File.WriteAllText(folder["a.csv"], "key,en\nplay,Start {now");
        game.Advance(600);

        Assert.That((text.Text, game.Game.Translations.Has("old")), Is.EqualTo(("Start", false)));
        Assert.That(warnings, Has.One.Items.And.All.Contains("stays as it was. On line 2"));
    }

    [TestCase("en", "score", "1,500 points 15.0% sword")]
    [TestCase("ja", "score", "1,500 points 15.0% sword")]
    [TestCase("en", "{n} {lost}", "1500 {lost}")]
    [TestCase("en-XA", "play", "⟦Þĺááý~~~⟧")]
    public void ChangingAnArgumentMakesNoGarbage(string language, string key, string last)
    {
        using var game = new Translated(("a.csv", Sheet));
        game.Translations.Language = language;
        var shared = game.Scene.Tr(key, ("n", 0), ("share", 0), ("who", game.Scene.Tr("sword")));
        var text = game.Scene.Add.Text(0, 0, shared);
        void Count()
        {
            for (int n = 1; n <= 1500; n++)
                text.SetArgument("n", n).SetArgument("share", n / 10_000f);
        }

        Count();

        Assert.That(Allocation.Of(Count), Is.Zero);
        Assert.That((text.Text, shared.Arguments[0].Value.ToString()), Is.EqualTo((last, "0")));
    }

    [Test]
    public void MistakesInCodeThrowAtTheCall()
    {
        using var game = new Translated(("a.csv", Sheet));
        var text = game.Scene.Add.Text(0, 0, game.Scene.Tr("found", ("item", 1)));

        Assert.That(() => text.SetArgument("itme", 2), Throws.ArgumentException.With.Message.Contains("It has: \"item\""));
        Assert.That(() => text.SetText("plain").SetArgument("item", 2), Throws.InvalidOperationException);
        Assert.That(() => game.Scene.Tr("found", ("a", 1), ("a", 2)), Throws.ArgumentException.With.Message.Contains("given twice"));
    }

    [Test]
    public void WarningsHandlerMayTranslate()
    {
        using var game = new Translated(("a.csv", Sheet));
        string shown = "";
        game.Game.Game.Warned += _ => shown = game.Scene.Tr("play").ToString();

        Assert.That((game.In("en", "found"), shown), Is.EqualTo(("Found: {item}", "Play")));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddAndDestroy(Scene scene)
    {
        var text = scene.Add.Text(0, 0, scene.Tr("play"));
        text.Destroy();
        return new(text);
    }
}
