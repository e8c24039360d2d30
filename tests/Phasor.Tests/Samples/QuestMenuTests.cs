using System.Text.Json;
using Phasor.Audio;
using Phasor.UI;
using Quest;
using static Phasor.GamepadButton;

namespace Phasor.Tests;

public sealed class QuestMenuTests : QuestTest
{
    [Test]
    public void AMouseAndAFingerBeginAGameDrinkAPotionAndLeave([Values] bool isTouch)
    {
        Action<string[]> choose = isTouch ? Tap : Click;
        Start();
        choose(["Credits", "Back", "Options", "Screen shake", "Back", "Play", "New journey 2"]);
        Game.TypeText("Ada");
        choose(["Begin"]);
        var progress = Game.RunUntilScene<WorldScene>().Progress;
        progress.Add(Item.Potion);
        progress.Health = 1;

        choose(["Bag"]);
        if (isTouch)
            Game.Swipe(Game.PointOn(Game.Get("slot 2")), Game.PointOn(Game.Get("portrait")));
        else
            Game.DragOnto(Game.Get("slot 2"), Game.Get("portrait"), frames: 6);
        choose(["Back", "Pause", "Save and leave"]);
        Game.RunUntilScene<TitleScene>();

        var saved = SaveSlots.Load(Game.Game.Storage, 1)!;
        Assert.That((saved.Name, saved.Health, saved.Has(Item.Potion)), Is.EqualTo(("Ada", 17, false)));
        Assert.That(Settings.Of(Game.Game).Shake, Is.False);
    }

    [Test]
    public void KeysSetOptionsThatOutliveTheGame()
    {
        var config = Config with { StorageBackend = new MemoryStorage() };
        Start(config);
        Press(KeyCode.Down, KeyCode.Enter, KeyCode.Down, KeyCode.Right, KeyCode.Down, KeyCode.Down, KeyCode.Left);
        Press(KeyCode.PageDown, KeyCode.Down, KeyCode.Left, KeyCode.Enter, KeyCode.T, KeyCode.Escape);

        Start(config);

        var actions = Game.Game.Input.Actions;
        Assert.That(Game.Game.Translations.Language, Is.EqualTo("de"));
        Assert.That(Game.Game.Sound.Music.Volume, Is.EqualTo(0.5f).Within(1e-4));
        Assert.That(Controls.Rebindable.Count(name => actions[name].Bindings.Contains(KeyCode.T)), Is.EqualTo(1));
    }

    [Test]
    public void AGamepadTypesANameAndUnequipsTheSword()
    {
        Start();
        Game.ConnectGamepad();
        Press(South, South, South, South, South, GamepadButton.Start);
        var progress = Game.RunUntilScene<WorldScene>().Progress;
        progress.Add(Item.Sword);

        Press(North);
        Game.Get<Slot>("slot 0").Focus();
        Press(South, DpadRight, South);
        Assert.That(progress.Items[Progress.WeaponSlot], Is.EqualTo(Item.Sword), "The shield hand takes no sword.");
        Press(DpadRight, South, East, West);

        Assert.That(progress.Name, Has.Length.EqualTo(2));
        Assert.That((progress.Items[Progress.WeaponSlot], progress.Has(Item.Sword)), Is.EqualTo((Item.None, true)));
        Assert.That(Game.SoundsPlayed, Does.Not.Contain("swing"));
    }

    [Test]
    public void AShrineSavesTheGameAndASlotCanBeDeleted()
    {
        var config = Config with { StorageBackend = new MemoryStorage() };
        Start(config);
        Press(KeyCode.Enter, KeyCode.Enter, KeyCode.Enter);
        var shrine = Game.RunUntilScene<WorldScene>().Usables.OfType<Shrine>().Single();
        World.Progress.Add(Item.Shield);
        StandBefore(shrine);
        Press(KeyCode.E);

        Start(config);
        Press(KeyCode.Enter, KeyCode.Enter);
        Assert.That(Game.RunUntilScene<WorldScene>().Progress.Items[Progress.ShieldSlot], Is.EqualTo(Item.Shield));
        Game.Step();
        Assert.That(World.Nearby, Is.TypeOf<Shrine>());

        Start(config);
        Press(KeyCode.Enter, KeyCode.Right, KeyCode.Enter, KeyCode.Right, KeyCode.Enter);
        Assert.That(SaveSlots.Load(Game.Game.Storage, 0), Is.Null);
    }

    [Test]
    public void UnreadableSavesAndSettingsDoNotStopTheGame()
    {
        var config = Config with { StorageBackend = new MemoryStorage() };
        Start(config).Storage.SetText("slot1", "{ \"Coins\": \"many\" }");
        Game.Game.Storage.SetText("settings", "[");

        Start(config);
        Click("Play");

        Assert.That(Game.GetText("This save cannot be read").Visible);
    }

    [Test]
    public void ThePauseMenuMufflesTheMusic()
    {
        // The second difference of the samples is mostly their treble. Each run hears the same bar.
        float TrebleAfter(KeyCode first, KeyCode second)
        {
            StartIn("Village", "home");
            Press(first, second);
            Game.Listen(1500);
            float[] samples = Game.Listen(500);
            return Enumerable.Range(2, samples.Length - 4).Sum(i => Math.Abs(samples[i - 2] - 2 * samples[i] + samples[i + 2]));
        }

        float clear = TrebleAfter(KeyCode.X, KeyCode.X);

        Assert.That(TrebleAfter(KeyCode.X, KeyCode.Escape), Is.Positive.And.LessThan(0.4 * clear));
        Assert.That(TrebleAfter(KeyCode.Escape, KeyCode.Escape), Is.EqualTo(clear).Within(10).Percent);
    }

    [Test]
    public void EveryLanguageHasEveryKeyAndTheFontsHaveItsLetters()
    {
        var title = Start();
        var translations = Game.Game.Translations;
        Assert.That(translations.Languages, Is.EqualTo(["en", "de", "ja", "ar"]));
        foreach (string language in translations.Languages)
        {
            Assert.That(translations.FindUntranslated(language), Is.Empty, language);
            translations.Language = language;
            using var table = JsonDocument.Parse(File.ReadAllText(Repo.PathTo($"samples/Quest/assets/lang/{language}.json")));
            var keys = table.RootElement.EnumerateObject()
                .SelectMany(group => group.Value.EnumerateObject().Select(entry => $"{group.Name}.{entry.Name}"));
            foreach (string key in keys)
            {
                string[] words = ["name", "place", "time", "attack", "drink", "control", "verb"];
                string[] numbers = ["number", "count", "coins", "potion", "sharpening"];
                var values = words.Select(name => (name, (TextValue)"A")).Concat(numbers.Select(name => (name, (TextValue)3))).ToArray();

                // Bad markup and a missing glyph each raise a warning.
                var text = title.Add.RichText(0, 0, translations.Tr(key, values));
                Assert.That(text.Width, Is.Positive, key);
                text.Destroy();
            }
        }
    }
}
