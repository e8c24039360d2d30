using System.Text.Json.Serialization;

namespace Phasor.Tests;

/// <summary>Saves across updates of a game and of Phasor: versions, migrations and backups.</summary>
public sealed partial class SaveVersionTests
{
    private Game _game = null!;

    internal static string OldFiles => Repo.PathTo("tests/Phasor.Tests/Core/Assets/written-by-0.1.0");

    private static SaveSchema<Progress> Third =>
        new(SaveJson.Default.Progress, save => save.Rename("Coins", "Gold"), save => save["Gold"] = (int)save["Gold"]! * 10);

    private Storage Storage => _game.Storage;

    [SetUp]
    public void MakeGame() => _game = new(new GameConfig { StorageBackend = new MemoryStorage() });

    [TearDown]
    public void DisposeOfGame() => _game.Dispose();

    [TestCase("""{"Coins":7,"Pets":null}""", "$ has \"Coins\"")]
    [TestCase("""{"gold":7}""", "$ has \"gold\"")]
    [TestCase("""{"Gold":7,"Pets":{"Rex":[{"$type":"dog","Years":3}]}}""", "$.Pets.Rex[0] has \"Years\"")]
    [TestCase("""{"Gold":7,"Home":{"Left":1,"Y":2}}""", "$.Home has \"Left\"")]
    public void RenamedPropertyThrowsAndTheSaveStays(string json, string place)
    {
        Storage.SetText("slot", json);

        Assert.That(
            () => Storage.GetJson("slot", SaveJson.Default.Progress), Throws.TypeOf<StorageException>().With.Message.Contains(place));
        Assert.That(Storage.GetText("slot"), Is.EqualTo(json));
    }

    [TestCase("""{"Gold":7}""")]
    [TestCase("""{"Gold":7,"Home":null,"Pets":{"Rex":[{"$type":"dog","Age":3}]},"Removed":1}""")]
    public void AddedOrRemovedPropertyNeedsNoMigration(string json)
    {
        Storage.SetText("slot", json);

        Assert.That(Storage.GetJson("slot", SaveJson.Default.Progress)!.Gold, Is.EqualTo(7));
    }

    [TestCase("""{"Coins":7}""", 70)]
    [TestCase("""{"$version":2,"$value":{"Gold":7}}""", 70)]
    [TestCase("""{"$version":3,"$value":{"Gold":7}}""", 7)]
    public void SaveGoesThroughTheMigrationsThatItHasNotHad(string json, int gold)
    {
        Storage.SetText("slot", json);

        var progress = Storage.GetJson("slot", Third)!;
        Assert.That((progress.Gold, Storage.GetText("slot")), Is.EqualTo((gold, json)));

        Storage.SetJson("slot", progress, Third);
        Assert.That(Storage.GetJson("slot", Third)!.Gold, Is.EqualTo(gold));
    }

    [Test]
    public void OlderGameNeitherReadsNorOverwritesANewerSave()
    {
        Storage.SetJson("slot", new() { Gold = 7 }, Third);

        Assert.That(
            () => Storage.GetJson("slot", SaveJson.Default.Progress), Throws.TypeOf<StorageException>().With.Message.Contains("newer"));
        Assert.That(() => Storage.SetJson("slot", new(), SaveJson.Default.Progress), Throws.TypeOf<StorageException>());
        Assert.That(Storage.GetJson("slot", Third)!.Gold, Is.EqualTo(7));
    }

    [Test]
    public void MigrationThatFailsIsNamed()
    {
        Storage.SetText("slot", "{}");

        Assert.That(() => Storage.GetJson("slot", Third), Throws.TypeOf<StorageException>().With.Message.Contains("version 2 to 3"));
    }

    [Test]
    public void ReplacedValueCanBeGotBackAndThatUndone()
    {
        Storage.SetText("slot", "first");
        Assert.That(Storage.RestorePrevious("slot"), Is.False);
        Storage.SetText("slot", "second");
        Storage.SetText("slot", "second");

        Assert.That((Storage.RestorePrevious("slot"), Storage.GetText("slot")), Is.EqualTo((true, "first")));
        Assert.That((Storage.RestorePrevious("slot"), Storage.GetText("slot")), Is.EqualTo((true, "second")));
        Assert.That(Storage.Keys, Is.EqualTo(["slot"]));

        Storage.Remove("slot");
        Assert.That(Storage.Backend.List(), Is.Empty);
    }

    [Test]
    public void BackupOutlivesADamagedSave()
    {
        Storage.Damaged += _ => { };
        Storage.SetText("slot", "first");
        Storage.SetText("slot", "second");
        Storage.Backend.Write("slot.save", "junk"u8);

        Assert.That((Storage.Has("slot"), Storage.RestorePrevious("slot"), Storage.GetText("slot")), Is.EqualTo((false, true, "first")));
    }

    [Test]
    public void SaveOfTheFirstReleaseOpensWithAllThatItHolds()
    {
        Storage.Backend.Write("hero.save", File.ReadAllBytes(Path.Combine(OldFiles, "hero.save")));

        var hero = Storage.GetJson("hero", SaveJson.Default.OldHero)!;

        Assert.That((hero.Name, hero.Level, hero.Tint), Is.EqualTo(("Ada", 4, new Color(1, 2, 3, 4))));
        Assert.That((hero.Reach, hero.Room), Is.EqualTo((new Circle(1, 2, 3), new PixelRect(1, 2, 3, 4))));
        Assert.That((hero.Frame.Name, hero.Blend), Is.EqualTo(("run", BlendMode.Add)));
    }

    [Test]
    public void RecordingOfTheFirstReleaseGivesEachReadItsAnswer()
    {
        List<string?> seen = [];
        void Update(Scene scene, GameTime time)
        {
            scene.Storage.SetText("a", $"a{time.Frame}");
            scene.Storage.Remove(time.Frame == 1 ? "none" : "b");
            seen.Add(scene.Storage.GetText(time.Frame == 1 ? "b" : "c"));
        }

        using var game = TestGame.Replaying(new() { Scenes = { new State { Update = Update } } }, Path.Combine(OldFiles, "saving.rec"));
        game.ReplayToEnd();

        Assert.That(seen, Is.EqualTo(["b0", "c0"]));
    }

    [Test]
    public void ReplayRestoresTheSameBackups()
    {
        using var folder = new TempFolder();
        List<string?> seen = [];
        void Update(Scene scene, GameTime time)
        {
            scene.Storage.RestorePrevious("slot");
            seen.Add(scene.Storage.GetText("slot"));
        }

        Storage.SetText("slot", "first");
        Storage.SetText("slot", "second");
        var config = new GameConfig { Scenes = { new State { Update = Update } } };
        using (var played = new Game(config with { StorageBackend = Storage.Backend }))
        {
            played.StartRecording(folder["a.rec"]);
            played.Boot();
            for (int frame = 0; frame < 3; frame++)
                played.Step(16);
        }

        using var replayed = TestGame.Replaying(config, folder["a.rec"]);
        replayed.ReplayToEnd();

        Assert.That(seen, Is.EqualTo(["first", "second", "first", "first", "second", "first"]));
    }

    internal sealed class Progress
    {
        public int Gold { get; set; }
        public Vector2? Home { get; set; }
        public Dictionary<string, Pet[]>? Pets { get; set; }
    }

    [JsonDerivedType(typeof(Dog), "dog")]
    internal abstract record Pet;

    internal sealed record Dog(int Age) : Pet;

    internal sealed class OldHero
    {
        public string Name { get; set; } = "";
        public Vector2 Position { get; set; }
        public Color Tint { get; set; }
        public Circle Reach { get; set; }
        public PixelRect Room { get; set; }
        public FrameId Frame { get; set; }
        public BlendMode Blend { get; set; }
        public BigInteger Gold { get; set; }
        public Matrix3x2 Pose { get; set; }
        public ParticleValue Speed { get; set; }
        public int Level { get; private set; }
    }

    [JsonSerializable(typeof(Progress)), JsonSerializable(typeof(OldHero))]
    private sealed partial class SaveJson : JsonSerializerContext;
}
