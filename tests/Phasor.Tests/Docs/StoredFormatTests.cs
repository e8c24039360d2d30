using System.Text;
using System.Text.Json;
using TrackBuilder.Model;

namespace Phasor.Tests;

/// <summary>Opens a file of each format in docs/formats.md. The files are never edited: a new version gets another.</summary>
public sealed class StoredFormatTests
{
    [Test]
    public void RecordingPlays()
    {
        List<string> seen = [];
        using var game = TestGame.Replaying(ReplayTests.FirstFormatGame(seen), PathTo("recording-1.rec"));

        game.ReplayToEnd();

        Assert.That((game.Replay!.Frames, game.Replay.IsCut, game.Replay.Info.Seed), Is.EqualTo((6L, false, 1234L)));
        Assert.That(seen, Is.EqualTo(["saved 1", "Space", "<30, 40>"]));
    }

    [Test]
    public void QuestsSlotAndSettingsOpenWhole()
    {
        using var game = Games.With();
        var storage = game.Game.Storage;
        storage.SetText("slot2", File.ReadAllText(PathTo("quest-slot-1.json")));
        storage.SetText("settings", File.ReadAllText(PathTo("quest-settings-1.json")));

        var slot = Quest.SaveSlots.Load(storage, 1)!;
        var settings = storage.GetJson("settings", Quest.QuestJson.Default.Settings)!;

        Assert.That((slot.Slot, slot.Name, slot.Level, slot.Start), Is.EqualTo((1, "Ada", "Forest", "home")));
        Assert.That((slot.MaxHealth, slot.Health, slot.Coins, slot.Victories, slot.Time), Is.EqualTo((24, 17, 57, 3, 90000.5)));
        Assert.That((slot.Items[0], slot.Items[3], slot.Done.Single()), Is.EqualTo((Quest.Item.Sword, Quest.Item.Key, "elder")));
        Assert.That((settings.Volume, settings.Music, settings.Effects), Is.EqualTo((0.9f, 0.5f, 0.25f)));
        Assert.That((settings.FullScreen, settings.Shake, settings.Language), Is.EqualTo((true, false, "de")));
    }

    [Test]
    public void SecondVersionOfARecordingNamesItsEngineAndPlatform()
    {
        List<string> seen = [];
        using var game = TestGame.Replaying(ReplayTests.FirstFormatGame(seen), PathTo("recording-2.rec"));

        game.ReplayToEnd();

        Assert.That((game.Replay!.Info.EngineVersion, game.Replay.Info.Platform), Is.EqualTo(("0.2.0", "linux-x64, JIT")));
        Assert.That(seen, Is.EqualTo(["saved 1", "Space", "<30, 40>"]));
    }

    [TestCase("recording-1.rec", "en")]
    [TestCase("recording-2.rec", "en")]
    [TestCase("recording-3.rec", "pt-BR")]
    public void RecordingHasItsLanguageFromTheThirdVersionOn(string file, string language)
    {
        using var game = TestGame.Replaying(ReplayTests.FirstFormatGame([]) with { SystemLanguages = ["ja"] }, PathTo(file));

        game.ReplayToEnd();

        Assert.That((game.Game.Translations.Language, game.Replay!.Problem), Is.EqualTo((language, (string?)null)));
    }

    [Test]
    public void FirstVersionOfARecordingWarnsOnceOfAMismatchAndPlaysOn()
    {
        List<string> seen = [];
        List<string> warnings = [];
        using var game = TestGame.Replaying(ReplayTests.FirstFormatGame(seen), PathTo("recording-1.rec"));
        game.Game.Warned += warning => warnings.Add(warning.Message);
        game.Scene.Children[0].Rotation = 1;

        game.ReplayToEnd();

        Assert.That(warnings, Has.One.Items.And.All.Contains("recorded with Phasor 0.1.0"));
        Assert.That((game.Replay!.Frames, seen.Count), Is.EqualTo((6L, 3)));
    }

    [TestCase("0.2.0", "9.9.9")]
    [TestCase("linux-x64, JIT", "other-arm, JIT")]
    public void DivergenceNamesTheEngineAndThePlatform(string recorded, string other)
    {
        using var folder = new TempFolder();
        string bytes = File.ReadAllText(PathTo("recording-2.rec"), Encoding.Latin1);
        File.WriteAllText(folder["a.rec"], bytes.Replace(recorded, other, StringComparison.Ordinal), Encoding.Latin1);
        using var game = TestGame.Replaying(ReplayTests.FirstFormatGame([]), folder["a.rec"]);
        game.Scene.Children[0].Rotation = 1;

        Assert.That(game.ReplayToEnd, Throws.TypeOf<RecordingException>().With.Message.Contains(other).And.Message.Contains("this is"));
    }

    [Test]
    public void SaveIsFoundByItsKey()
    {
        using var folder = new TempFolder();
        File.Copy(PathTo("storage-1.save"), folder["%53lot%201.save"]);
        using var game = new Game(new GameConfig { StorageBackend = new FolderStorage(folder.Root) });

        Assert.That(game.Storage.Keys, Is.EqualTo(["Slot 1"]));
        Assert.That(game.Storage.GetText("Slot 1"), Is.EqualTo("""{"name":"Zoë","level":3}"""));
    }

    [Test]
    public void TrackHasItsSquares() => Assert.That(
        TrackFile.Read(Read("track-1.json")).Select(square => (square.Column, square.Row)),
        Is.EqualTo([(2, 1), (3, 1), (4, 1), (2, 2), (4, 2), (2, 3), (3, 3), (4, 3), (19, 19)]));

    [Test]
    public void CurveHasEveryKindAndField()
    {
        var path = CurvePath.FromJson(Read("curve.json"));

        Assert.That((path.StartPoint, path.AutoClose), Is.EqualTo((new Vector2(10, 20), true)));
        Assert.That(path.Curves.Select(curve => curve.Enabled), Is.EqualTo([true, true, true, true, false, true]));
        Assert.That(((LineCurve)path.Curves[0]).P1, Is.EqualTo(new Vector2(110, 20)));
        Assert.That(((QuadraticBezierCurve)path.Curves[1]).P1, Is.EqualTo(new Vector2(160, 20)));
        Assert.That(((CubicBezierCurve)path.Curves[2]).P2, Is.EqualTo(new Vector2(140, 120.5f)));
        Assert.That(((MoveToCurve)path.Curves[3]).P0, Is.EqualTo(new Vector2(0, 200)));
        Assert.That(((SplineCurve)path.Curves[4]).Points[1], Is.EqualTo(new Vector2(50, 250)));
        var arc = (EllipseCurve)path.Curves[5];
        Assert.That((arc.Center, arc.RadiusX, arc.RadiusY, arc.CounterClockwise), Is.EqualTo((new Vector2(200, 210), 40f, 20f, true)));
        Assert.That(new[] { arc.StartAngle, arc.EndAngle, arc.Angle }, Is.EqualTo(new[] { 30f, 180, 45 }).Within(1e-4));
        Assert.That(path.ToJson(), Is.EqualTo(Read("curve.json")));
    }

    [Test]
    public void RandomStateGoesOnAsXoshiroDoes()
    {
        var random = new RandomSource();

        random.Restore(Read("random-1.txt"));

        Assert.That(random.Save(), Is.EqualTo(Read("random-1.txt")));
        ulong[] expected = [0x6666666666666c65, 0xd90633608dbae0aa, 0x3198d392d660bce0, 0x5a49a1c67304ca22];
        Assert.That(expected.Select(_ => random.NextBits()).ToArray(), Is.EqualTo(expected));
    }

    [Test]
    public void BindingsNameTheirControls()
    {
        InputBinding[] expected =
            [KeyCode.Space, KeyCode.One, PointerButton.Left, GamepadButton.South, InputBinding.OfPlayer(1, GamepadButton.LeftStickLeft)];

        Assert.That(JsonSerializer.Deserialize<InputBinding[]>(Read("bindings.json")), Is.EqualTo(expected));
        Assert.That(JsonSerializer.Serialize(expected), Is.EqualTo(Read("bindings.json")));
    }

    private static string PathTo(string name) => Repo.PathTo($"tests/formats/{name}");

    private static string Read(string name) => File.ReadAllText(PathTo(name));
}
