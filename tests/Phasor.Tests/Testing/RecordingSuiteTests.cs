namespace Phasor.Tests;

public sealed class RecordingSuiteTests
{
    [Test]
    public void NamesTheFileFrameObjectAndPropertyThatDiffer()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["jumps"]);
        Record(folder["idle.rec"], jumps: false);
        Record(folder["jumps/One.REC"], jumps: true);

        Assert.That(RecordingSuite.Run(ConfigOf(jump: 30), folder.Root), Is.EqualTo(2));
        Assert.That(
            () => RecordingSuite.Run(ConfigOf(jump: 32), folder.Root),
            Throws.TypeOf<TestGameException>().With.Message.Match(
                @"^1 of 2 recordings failed.\njumps.One.REC: .*frame 6\b.*""hero"".*: Y was 70 in the recording, and is 68 now\."));
    }

    [Test]
    public void RefusesAFolderWithNoRecordings()
    {
        using var folder = new TempFolder();

        Assert.That(
            () => RecordingSuite.Run(ConfigOf(1), folder.Root), Throws.TypeOf<TestGameException>().With.Message.Contains("no .rec"));
    }

    private static GameConfig ConfigOf(float jump) => new()
    {
        Scenes =
        {
            new State
            {
                Create = s =>
                {
                    var hero = s.Add.Rectangle(0, 100, 8, 8, Color.White).SetName("hero");
                    s.Input.Actions.Bind("jump", KeyCode.Space).Pressed += _ => hero.Y -= jump;
                },
            },
        },
    };

    private static void Record(string path, bool jumps)
    {
        using var game = new Game(ConfigOf(jump: 30) with { StorageBackend = new MemoryStorage() }) { RecordsDetails = true };
        game.StartRecording(path);
        for (int frame = 1; frame <= 10; frame++)
            game.Step(16, frame == 6 && jumps ? [Platform.PlatformEvent.KeyDown(KeyCode.Space)] : []);
    }
}
