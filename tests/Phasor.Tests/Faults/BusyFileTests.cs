namespace Phasor.Tests;

/// <summary>Saves and assets that another program has open, or that cannot be changed.</summary>
public sealed class BusyFileTests
{
    /// <summary>A folder of the file's name stands in for a reader on Windows: nothing can take that name until it goes.</summary>
    [Test]
    public void WriteWaitsUntilTheFileCanBeReplaced()
    {
        using var folder = new TempFolder();
        var files = new FolderStorage(folder.Root);
        Directory.CreateDirectory(folder["slot.save"]);

        RunUntilItWaits(() => files.Write("slot.save", "new"u8), release: () => Directory.Delete(folder["slot.save"]));

        Assert.That(File.ReadAllText(folder["slot.save"]), Is.EqualTo("new"));
    }

    [Test]
    public void ReadWaitsForAProgramThatSharesNothing()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["slot.save"], "old");
        using var other = new FileStream(folder["slot.save"], FileMode.Open, FileAccess.Read, FileShare.None);
        byte[]? read = null;

        RunUntilItWaits(() => read = new FolderStorage(folder.Root).Read("slot.save"), release: other.Dispose);

        Assert.That(read, Is.EqualTo("old"u8.ToArray()));
    }

    /// <summary>Only Windows refuses this to a reader that does not share writing.</summary>
    [Test]
    public void AssetThatAnEditorHoldsOpens()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["a.txt"], "a");
        using var editor = new FileStream(folder["a.txt"], FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        using var asset = new FileSource(folder.Root).Open("a.txt");

        Assert.That(asset!.ReadByte(), Is.EqualTo('a'));
    }

    [Test]
    public void DamagedSaveThatCannotBeMovedReadsAsMissingAndIsNotOverwritten()
    {
        var files = new ReadOnlyFolder();
        files.Files.Write("slot.save", "junk"u8);
        using var game = new Game(new GameConfig { StorageBackend = files });
        List<string> reports = [];
        game.Storage.Damaged += damage => reports.Add(damage.Message);

        Assert.That((game.Storage.GetNumber("slot", 7), game.Storage.Has("slot")), Is.EqualTo((7, false)));
        Assert.That(reports.Single(), Does.Contain("\"slot\" is damaged").And.Contain("read-only"));
        Assert.That(() => game.Storage.SetText("slot", "new"), Throws.TypeOf<StorageException>());

        files.IsReadOnly = false;
        game.Storage.SetText("slot", "new");
        Assert.That(files.Read("slot.save.damaged-1"), Is.EqualTo("junk"u8.ToArray()));
    }

    private static void RunUntilItWaits(Action call, Action release)
    {
        Exception? failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                call();
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                failure = e;
            }
        });
        thread.Start();
        SpinWait.SpinUntil(() => !thread.IsAlive || thread.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
        release();
        thread.Join();
        Assert.That(failure, Is.Null);
    }

    // A real folder would not do, as it stops no one who runs the tests as root.
    private sealed class ReadOnlyFolder : StorageBackend
    {
        public MemoryStorage Files { get; } = new();

        public bool IsReadOnly { get; set; } = true;

        private MemoryStorage Writable => IsReadOnly ? throw new UnauthorizedAccessException("The folder is read-only.") : Files;

        public override byte[]? Read(string name) => Files.Read(name);

        public override void Write(string name, ReadOnlySpan<byte> contents) => Writable.Write(name, contents);

        public override void Delete(string name) => Writable.Delete(name);

        public override IEnumerable<string> List() => Files.List();
    }
}
