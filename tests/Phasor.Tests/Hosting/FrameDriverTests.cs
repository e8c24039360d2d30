using Phasor.Hosting;
using Phasor.Platform;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class FrameDriverTests
{
    private const double Frame = 1000.0 / 60;

    [Test]
    public void EachTickTakesTheWindowsEventsAndRunsOneFrame()
    {
        List<(long Frame, bool IsDown)> seen = [];
        using var game = new Game(80, 60, new() { Update = (s, time) => seen.Add((time.Frame, s.Input.Keyboard[KeyCode.A].JustDown)) });
        using var window = new ScriptedWindow();
        var driver = new FrameDriver(game, new() { Frames = 2 });
        driver.Start(new() { Window = window });

        driver.Tick(Frame);
        window.Events.Add(PlatformEvent.KeyDown(KeyCode.A));
        Assert.That(driver.IsRunning);
        driver.Tick(Frame);

        Assert.That(seen, Is.EqualTo([(1L, false), (2L, true)]));
        Assert.That((driver.IsRunning, window.Applied), Is.EqualTo((false, 2)));
    }

    [Test]
    public void GameGetsTheHostsStorageAndTheSeedOfItsOptions()
    {
        var storage = new MemoryStorage();
        using var game = new Game(80, 60, new() { Create = s => s.Storage.SetNumber("seed", s.Game.Seed) });

        new FrameDriver(game, new() { Seed = 7 }).Start(new() { Storage = storage });

        Assert.That(storage.List(), Does.Contain("seed.save"));
        Assert.That(game.Storage.GetNumber("seed", 0), Is.EqualTo(7));
    }

    [Test]
    public void TickBeforeStartSaysSo()
    {
        using var game = new Game(80, 60, new());

        Assert.That(() => new FrameDriver(game, new()).Tick(Frame), Throws.InvalidOperationException.With.Message.Contains("Start"));
    }

    [Test]
    public void InlineDecodingUsesNoOtherThreadAndMovesALoadingBar()
    {
        var source = new MemorySource().With("a.txt", "a").With("b.txt", "b").With("c.txt", "c");
        List<(long Frame, string Key)> arrivals = [];
        var state = new State
        {
            Preload = s =>
            {
                s.Load.FileLoaded += task => arrivals.Add((s.Game.Time.Frame, task.Key));
                foreach (string key in (string[])["a", "b", "c"])
                    s.Load.Text(key, $"{key}.txt");
            },
        };
        using var game = new Game(new GameConfig { Assets = source, Scenes = { state } });
        var driver = new FrameDriver(game, new());

        driver.Start(new() { DecodeMode = DecodeMode.Inline });
        driver.Tick(Frame);
        Assert.That(game.IsReady, Is.False);
        driver.Tick(Frame);

        Assert.That(game.IsReady);
        Assert.That(arrivals.Select(arrival => arrival.Key), Is.EqualTo(["a", "b", "c"]));
        Assert.That(source.Opened.Select(opened => opened.Thread), Is.All.EqualTo(Environment.CurrentManagedThreadId));
    }

    [Test]
    public void RecordingGoesThroughStreams()
    {
        static Game NewGame() =>
            new(80, 60, new() { Update = (s, _) => s.Add.Zone(s.Game.Random.Between(0, 80), s.Input.ActivePointer.Y, 1, 1) });
        static Vector2[] Places(Game game) => [.. game.Scenes.Get<Scene>().Children.Select(child => child.Position)];

        var written = new MemoryStream();
        Vector2[] recorded;
        using (var game = NewGame())
        {
            game.StartRecording(written, "--level=2");
            game.Step(Frame);
            game.Step(Frame, PlatformEvent.PointerMove(new(3, 4)));
            recorded = Places(game);
        }

        using var again = NewGame();
        var replay = again.StartReplay(new MemoryStream(written.ToArray()));
        var driver = new FrameDriver(again, new());
        driver.Start(new());
        while (driver.IsRunning)
            driver.Tick(Frame);

        Assert.That(replay.DivergedAt, Is.Null);
        Assert.That(Places(again), Is.EqualTo(recorded).And.Length.EqualTo(2));
        Assert.That(replay.IsCut, Is.False);
        Assert.That(RecordingInfo.Read(new MemoryStream(written.ToArray())).Arguments, Is.EqualTo(["--level=2"]));
    }

    [Test]
    public void GameOutlivesARecordingStreamThatFillsUp()
    {
        using var game = new Game(80, 60, new());
        List<string> warnings = [];
        game.Warned += warning => warnings.Add(warning.Message);
        game.StartRecording(new MemoryStream(new byte[250]));

        for (int frame = 0; frame < 200; frame++)
            game.Step(Frame);

        Assert.That(warnings.Single(), Does.Contain("ends at frame"));
    }

    private sealed class ScriptedWindow : GameWindow
    {
        public List<PlatformEvent> Events { get; } = [];

        public int Applied { get; private set; }

        public override (int Width, int Height) PixelSize => (80, 60);

        public override bool IsOffscreen => false;

        public override void PollEvents(List<PlatformEvent> events)
        {
            events.AddRange(Events);
            Events.Clear();
        }

        public override void Apply(PlatformRequests requests) => Applied++;

        protected override void Dispose(bool disposing) => Events.Clear();
    }
}
