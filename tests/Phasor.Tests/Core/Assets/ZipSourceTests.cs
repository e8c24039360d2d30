using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Phasor.Tilemaps;

namespace Phasor.Tests;

[Parallelizable]
public sealed class ZipSourceTests
{
    [Test]
    public void AZipReadsTheSameHoweverItWasMade(
        [Values("assets/note.txt", "ASSETS/Note.TXT", @"assets\note.txt", "./assets/note.txt", "My Mod/assets/note.txt")] string entry)
    {
        using var zip = Open(Zip((entry, "hello"), ("__MACOSX/assets/._note.txt", "junk"), (".DS_Store", "junk"), ("My Mod/", "")));

        Assert.That(Read(zip, "assets/note.txt"), Is.EqualTo("hello"));
        Assert.That(zip.List("assets"), Is.EqualTo(["note.txt"]).IgnoreCase);
        Assert.That((zip.Open("note.txt"), zip.List("sounds")), Is.EqualTo(((Stream?)null, (IEnumerable<string>?)null)));
    }

    [Test]
    public void LaterPatchesOverrideEarlierOnesAndTheGamesOwnFiles()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["patch-9.zip"], Zip(("a.txt", "nine"), ("b.txt", "nine")));
        File.WriteAllBytes(folder["patch-10.ZIP"], Zip(("a.txt", "ten")));
        File.WriteAllText(folder["readme.txt"], "no zip");
        var own = new MemorySource().With("a.txt", "own").With("b.txt", "own").With("c.txt", "own");

        var patches = ZipSource.AllIn(folder.Root);
        var all = AssetSource.Combine([.. patches, own]);

        Assert.That("abc".Select(name => Read(all, $"{name}.txt")), Is.EqualTo(["ten", "nine", "own"]));
        Assert.That(ZipSource.AllIn(folder["none"]), Is.Empty);
        patches.ToList().ForEach(patch => patch.Dispose());
    }

    [Test]
    public void ManyFilesLoadAtOnce()
    {
        var files = Enumerable.Range(0, 200).Select(i => ($"{i}.txt", string.Join(' ', Enumerable.Range(i, 3000)))).ToArray();
        using var zip = Open(Zip(files));

        using var game = Games.With(
            new() { Preload = scene => Array.ForEach(files, file => scene.Load.Text(file.Item1, file.Item1)) }, new() { Assets = zip });

        Assert.That(files.Select(file => (file.Item1, game.Game.Cache.Text[file.Item1])), Is.EqualTo(files));
    }

    [Test]
    public void AnEntryThatLeadsOutIsRefused(
        [Values("../a.txt", "assets/../../a.txt", @"..\a.txt", "/etc/a.txt", "C:/a.txt")] string entry) =>
        Assert.That(() => Open(Zip((entry, ""))), Throws.TypeOf<AssetException>().With.Message.Contains("leads out"));

    [Test]
    public void AFileInAZipCannotNameOneOfThePlayers([Values] bool isAbsolute)
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["game"]);
        new PixelBuffer(16, 16).SavePng(folder["photo.png"]);
        string map = $"""
            <map orientation="orthogonal" width="1" height="1" tilewidth="16" tileheight="16">
              <imagelayer name="a"><image source="{(isAbsolute ? folder["photo.png"] : "../photo.png")}"/></imagelayer>
            </map>
            """;
        File.WriteAllText(folder["game/own.tmx"], map);
        using var zip = Open(Zip(("mod.tmx", map)));
        var config = new GameConfig { Assets = AssetSource.Combine(zip, new FileSource(folder["game"])) };

        Games.With(new() { Preload = scene => scene.Load.Tilemap("map", "own.tmx") }, config).Dispose();
        Assert.That(
            () => Games.With(new() { Preload = scene => scene.Load.Tilemap("map", "mod.tmx") }, config),
            Throws.TypeOf<AssetException>().With.Message.Contains("a file in a zip may not name it"));
    }

    [TestCase(null, "MaxFileBytes")]
    [TestCase(100, "damaged in its zip")]
    public void ABombIsRefusedWithoutBeingInflated(int? statedLength, string cause)
    {
        byte[] bomb = Zip(("bomb.txt", new string('a', 20_000_000)));
        if (statedLength is { } length)
            BinaryPrimitives.WriteInt32LittleEndian(bomb.AsSpan(bomb.AsSpan().LastIndexOf("PK\x01\x02"u8) + 24), length);
        using var zip = Open(bomb);
        using var game = new Game(new GameConfig
        {
            Assets = zip,
            Limits = new() { MaxFileBytes = 1_000_000 },
            Scenes = { new State { Preload = scene => scene.Load.Text("bomb", "bomb.txt") } },
        });
        game.DecodeMode = Platform.DecodeMode.Inline;
        game.WaitForLoads = true;

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.That(game.Boot, Throws.TypeOf<AssetException>().With.Message.Contains(cause));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(2_000_000));
    }

    [Test]
    public void ADamagedZipGivesTheRightTextOrAClearError()
    {
        const string Text = "The quick brown fox jumps over the lazy dog, and the lazy dog lets it.";
        byte[] whole = Zip(("a.txt", Text));
        int refused = 0;
        for (int bit = 0; bit < 8 * whole.Length; bit++)
        {
            byte[] damaged = [.. whole];
            damaged[bit / 8] ^= (byte)(1 << bit % 8);
            try
            {
                using var zip = Open(damaged);
                Assert.That(Read(zip, "a.txt"), Is.EqualTo(Text));
            }
            catch (AssetException)
            {
                refused++;
            }
        }

        Assert.That(refused, Is.GreaterThan(4 * whole.Length));
    }

    private static ZipSource Open(byte[] zip) => new(new MemoryStream(zip));

    private static string Read(AssetSource source, string path)
    {
        using var game = Games.With(new() { Preload = scene => scene.Load.Text("it", path) }, new() { Assets = source });
        return game.Game.Cache.Text["it"];
    }

    private static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
