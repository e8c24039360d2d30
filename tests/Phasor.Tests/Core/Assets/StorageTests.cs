using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Phasor.Tests;

public sealed class StorageTests
{
    [TestCase("../../escape")]
    [TestCase("/etc/passwd")]
    [TestCase("C:\\a")]
    [TestCase("con")]
    [TestCase("..")]
    [TestCase("Größe 💾 %41")]
    public void KeyIsOnlyAName(string key)
    {
        using var folder = new TempFolder();
        using var game = In(folder);

        game.Storage.SetText(key, "a");
        game.Storage.SetText(key, "ö\n");

        Assert.That(
            Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Select(Path.GetDirectoryName),
            Is.EqualTo([folder["a/saves"], folder["a/saves"]]));
        Assert.That((game.Storage.GetText(key), game.Storage.Keys.Single()), Is.EqualTo(("ö\n", key)));
    }

    [Test]
    public void TheChecksumIsSha256AtEveryLength()
    {
        using var game = Games.With();
        for (int length = 0; length < 200; length++)
        {
            byte[] value = [.. Enumerable.Range(0, length).Select(i => (byte)(i * 37 + length))];
            game.Scene.Storage.SetBytes("it", value);

            string header = $"phasor-save 1 {Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(value))}\n";
            Assert.That(game.Game.Storage.Backend.Read("it.save"), Is.EqualTo(header.Select(c => (byte)c).Concat(value)));
        }
    }

    [Test]
    public void FileOfVersionOneOpens()
    {
        using var game = Games.With();
        game.Game.Storage.Backend.Write(
            "best.save", "phasor-save 1 ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad\nabc"u8);

        Assert.That(game.Scene.Storage.GetText("best"), Is.EqualTo("abc"));
    }

    [Test]
    public void DamagedFileIsReportedAndKeptAsideEvenByAWrite([Values(0, 20, -1)] int cut)
    {
        using var folder = new TempFolder();
        using var game = In(folder);
        List<string> reports = [];
        game.Storage.Damaged += damage => reports.Add(damage.Message);
        game.Storage.SetText("slot", "precious");
        byte[] whole = File.ReadAllBytes(folder["a/saves/slot.save"]);
        byte[] damaged = whole[..(cut < 0 ? whole.Length + cut : cut)];

        for (int round = 1; round <= 2; round++)
        {
            File.WriteAllBytes(folder["a/saves/slot.save"], damaged);
            game.Storage.SetText("slot", "new");
            Assert.That(File.ReadAllBytes(folder[$"a/saves/slot.save.damaged-{round}"]), Is.EqualTo(damaged));
        }

        Assert.That(reports, Has.Count.EqualTo(2).And.All.Contains("slot.save.damaged-"));
    }

    [Test]
    public void JsonComesBackAndWhatDoesNotFitItsTypeIsLeftAlone()
    {
        using var game = Games.With();
        var storage = game.Scene.Storage;
        int reports = 0;
        var numbers = (JsonTypeInfo<int[]>)JsonSerializerOptions.Default.GetTypeInfo(typeof(int[]));
        storage.Damaged += _ => reports++;

        storage.SetJson("scores", [3, 1], numbers);
        storage.SetText("other", "{");

        Assert.That(storage.GetJson("scores", numbers), Is.EqualTo([3, 1]));
        Assert.That(() => storage.GetJson("other", numbers), Throws.TypeOf<StorageException>());
        Assert.That(
            (storage.GetText("other"), reports, storage.Remove("scores"), storage.Has("scores")), Is.EqualTo(("{", 0, true, false)));
    }

    [Test]
    public void NewerFileIsNeitherReadNorOverwritten()
    {
        using var game = Games.With();
        var storage = game.Scene.Storage;
        storage.Backend.Write("slot.save", "phasor-save 2 x\nfuture"u8);

        Assert.That(() => storage.SetText("slot", "old"), Throws.TypeOf<StorageException>().With.Message.Contains("newer"));
        Assert.That(storage.Backend.Read("slot.save"), Is.EqualTo("phasor-save 2 x\nfuture"u8.ToArray()));
    }

    [Test]
    public void ReaderNeverSeesHalfOfAWrite()
    {
        Needs.Linux();
        using var folder = new TempFolder();
        var backend = new FolderStorage(folder.Root);
        backend.Write("a", new byte[200_000]);

        var writer = Task.Run(() =>
        {
            for (int i = 0; i < 30; i++)
                backend.Write("a", new byte[200_000]);
        });
        do
            Assert.That(backend.Read("a"), Has.Length.EqualTo(200_000));
        while (!writer.IsCompleted);

        Assert.That((writer.Exception, backend.List().Single()), Is.EqualTo(((Exception?)null, "a")));
    }

    private static Game In(TempFolder folder) => new(new GameConfig { StorageBackend = new FolderStorage(folder["a/saves"]) });

    [Test]
    [SetCulture("de-DE")]
    public void NumbersAreKeptAsTextInAnyCulture()
    {
        using var game = Games.With();
        var storage = game.Scene.Storage;
        storage.SetNumber("time", 61.25);

        Assert.That((storage.GetNumber("time", 0.0), storage.GetNumber("best", 7)), Is.EqualTo((61.25, 7)));
        Assert.That(storage.GetText("time"), Is.EqualTo("61.25"));
        Assert.That(() => storage.GetNumber("time", 0), Throws.InstanceOf<StorageException>().With.Message.Contains("is not a Int32"));
    }

    [Test]
    public void GamesFolderIsInTheUsersDataAndNowhereElse()
    {
        string data =
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);

        Assert.That(FolderStorage.InUserData("My Game").Folder, Is.EqualTo(Path.Combine(data, "My Game")));
        foreach (string name in (string[])["..", "a/b", "", "C:"])
            Assert.That(() => FolderStorage.InUserData(name), Throws.ArgumentException);
    }
}
