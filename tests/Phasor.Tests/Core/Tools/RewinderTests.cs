using System.Runtime.InteropServices;
using System.Security.Cryptography;
using CsCheck;
using Phasor.Hosting;
using Phasor.Physics;
using Phasor.Platform;
using Phasor.Renderer.Canvas;

namespace Phasor.Tests;

public sealed class RewinderTests
{
    private readonly MemoryStorage _saves = new();
    private float _jump;
    private int _lastFrameThatWorks;

    [SetUp]
    public void Reset()
    {
        _jump = 200;
        _lastFrameThatWorks = int.MaxValue;
        foreach (string name in _saves.List())
            _saves.Delete(name);
    }

    [Test]
    public void SeekingToAFrameEqualsPlayingToItInStateAndPixels()
    {
        var frames = Gen.Select(Gen.Double[4, 50], Gen.Int[0, 11], Gen.Int[0, 159]).Array[5, 50];
        using var renderer = new CanvasRenderer();
        Seeded.Check(Gen.Select(frames, Gen.Double[0, 1].Array[4]), trial =>
        {
            Game Drawn() => new(Config()) { Renderer = renderer };
            static (string, string) Look(Game game)
            {
                // The timeline is drawn below these rows.
                var pixels = MemoryMarshal.AsBytes(game.Snapshot().Pixels[..(160 * 90)]);
                return (game.Scenes.Get<Yard>().ToString(), Convert.ToHexString(SHA256.HashData(pixels)));
            }

            using var rewinder = new Rewinder(Drawn(), new() { MakeGame = Drawn });
            List<(string, string)> played = [];
            foreach (var (delta, deed, x) in trial.Item1)
            {
                rewinder.Tick(delta, EventsFor(deed, x));
                played.Add(Look(rewinder.Game));
            }

            foreach (int frame in trial.Item2.Select(share => 1 + (int)(share * (played.Count - 1))))
            {
                rewinder.Seek(frame);
                rewinder.Tick(16);
                Assert.That(Look(rewinder.Game), Is.EqualTo(played[frame - 1]));
                Assert.That(rewinder.Marks.Select(mark => mark.Kind), Has.None.EqualTo(RunMarkKind.Divergence));
            }
        }, count: 30);
    }

    [Test]
    public void TakingOverDropsTheRestAndCanBeRewoundAgain()
    {
        using var rewinder = Played(60, jumpAt: 40);

        rewinder.Seek(20);
        rewinder.TakeOver();
        Run(rewinder, 11, jumpAt: 5);
        string state = YardOf(rewinder).ToString();
        Assert.That((rewinder.IsLive, rewinder.Length, YardOf(rewinder).Jumps), Is.EqualTo((true, 30L, 1)));

        rewinder.Seek(3);
        rewinder.Tick(16);
        rewinder.Play();
        Run(rewinder, 40);
        Assert.That((rewinder.IsPaused, YardOf(rewinder).ToString()), Is.EqualTo((true, state)));
    }

    [Test]
    public void NeverTouchesTheRealSavesOnceItHasGoneBack()
    {
        using var rewinder = Played(30, jumpAt: 10);
        byte[][] Saved() => [.. _saves.List().Select(name => _saves.Read(name)!)];
        byte[][] before = Saved();

        rewinder.Seek(5);
        rewinder.Tick(16);
        Assert.That(rewinder.Game.Storage.GetNumber("jumps", 0), Is.Zero);
        rewinder.TakeOver();
        Run(rewinder, 5, jumpAt: 2);
        Run(rewinder, 5, jumpAt: 2);

        Assert.That(rewinder.Game.Storage.GetNumber("jumps", 0), Is.EqualTo(2));
        Assert.That(Saved(), Is.Not.Empty.And.EqualTo(before));
    }

    [Test]
    public void ASeekIsSpreadOverTicksAndCanBeCancelled()
    {
        using var rewinder = new Rewinder(MakeGame(), new() { MakeGame = MakeGame, HasTimeLeft = () => false });
        Run(rewinder, 50);

        rewinder.Seek(40);
        Run(rewinder, 7);
        Assert.That((rewinder.Frame, rewinder.SeekTarget), Is.EqualTo((7L, (long?)40)));
        rewinder.Tick(16, PlatformEvent.KeyDown(KeyCode.Escape));
        Run(rewinder, 3);

        Assert.That((rewinder.Frame, rewinder.SeekTarget, rewinder.Length), Is.EqualTo((7L, (long?)null, 50L)));
    }

    [Test]
    public void TheBarStepsAndIsDragged()
    {
        Game Large() => new(Config() with { Width = 800, Height = 600 });
        using var rewinder = new Rewinder(Large(), new() { MakeGame = Large });
        Run(rewinder, 100);
        rewinder.Tick(16, PlatformEvent.KeyDown(KeyCode.F12));
        long end = rewinder.Frame;

        rewinder.Tick(16, PlatformEvent.KeyDown(KeyCode.F9));
        Assert.That(rewinder.Frame, Is.EqualTo(end - 1));
        rewinder.Tick(16, PlatformEvent.PointerDown(new(100, 545)), PlatformEvent.PointerMove(new(400, 545)));
        rewinder.Tick(16, PlatformEvent.PointerUp(new(400, 545)));

        Assert.That(rewinder.Frame, Is.EqualTo(end / 2).Within(1));
        Assert.That(rewinder.Game.Inspector.IsOpen);
    }

    [Test]
    public void StopsShortOfAnErrorAndGoesThroughOnceItIsMended()
    {
        _lastFrameThatWorks = 25;
        using var rewinder = Played(40);
        Assert.That((rewinder.Frame, rewinder.IsPaused, rewinder.Error?.Message), Is.EqualTo((25L, true, "Too late.")));
        Assert.That(rewinder.Marks, Has.One.Matches<RunMark>(mark => mark is { Kind: RunMarkKind.Error, Frame: 26 }));

        _lastFrameThatWorks = int.MaxValue;
        rewinder.Return();
        rewinder.Tick(16);

        Assert.That((rewinder.Frame, rewinder.Error), Is.EqualTo((26L, (Exception?)null)));
    }

    [Test]
    public void ALoopRepeatsWithTheNewCode()
    {
        using var rewinder = Played(60, jumpAt: 20);
        float Highest()
        {
            float top = float.MaxValue;
            for (int tick = 0; tick < 70; tick++)
            {
                rewinder.Tick(16);
                if (rewinder.SeekTarget is null)
                    top = Math.Min(top, YardOf(rewinder).Hero.Y);
            }

            return top;
        }

        rewinder.Loop = (15, 45);
        rewinder.Seek(15);
        rewinder.Play();
        float before = Highest();
        _jump = 260;
        rewinder.Return();

        Assert.That(Highest(), Is.LessThan(before - 10));
        Assert.That(rewinder.Frame, Is.InRange(15, 45));
    }

    [Test]
    public void ResumeGoesOnWhereTheLastStartEnded()
    {
        using var folder = new TempFolder();
        RewindDriver Start()
        {
            var driver = new RewindDriver(MakeGame(), MakeGame, new() { Resume = true }, folder.Root);
            driver.Start(new());
            return driver;
        }

        using (var first = Start())
            Run(first.Rewinder, 30, jumpAt: 10);
        _jump = 260;
        using var second = Start();
        while (second.Rewinder.SeekTarget is not null)
            second.Tick(16);
        Assert.That((second.Rewinder.Frame, YardOf(second.Rewinder).Jumps), Is.EqualTo((30L, 1)));

        Run(second.Rewinder, 5, jumpAt: 1);
        Assert.That((second.Rewinder.IsLive, YardOf(second.Rewinder).Jumps, second.ExitCode), Is.EqualTo((true, 2, 0)));
    }

    [Test]
    public void AReplayGetsTheSaveThatWasReadAtTheStartAndPausesAtItsCrash()
    {
        using var folder = new TempFolder();
        int read = 0;
        var state = new State
        {
            Create = s => read = s.Storage.GetNumber("best", 0),
            Update = (s, _) =>
            {
                if (s.Game.Time.Frame == 5)
                    throw new InvalidOperationException("Crash.");
            },
        };
        Game Make() => new(new GameConfig { StorageBackend = _saves, Scenes = { state } });
        using (var game = Make())
            game.Storage.SetNumber("best", 7);
        using (var game = TestGame.Recording(Make().Config, folder["a.rec"]))
            Assert.That(() => game.Step(10), Throws.InvalidOperationException);
        Reset();
        read = 0;

        using var rewinder = new Rewinder(Make(), new() { MakeGame = Make, Recording = File.ReadAllBytes(folder["a.rec"]) });
        for (int tick = 0; tick < 20 && !rewinder.HasEnded; tick++)
            rewinder.Tick(16);

        Assert.That((read, rewinder.HasEnded, rewinder.IsPaused, rewinder.Error?.Message), Is.EqualTo((7, false, true, "Crash.")));
    }

    [Test]
    public void ALiveFrameMakesNoGarbageBeyondTheGrowingRun()
    {
        using var rewinder = Played(300);

        var bytes = Enumerable.Range(0, 9).Select(_ => Allocation.Of(() => Run(rewinder, 10)));

        Assert.That(bytes.Order().ElementAt(4), Is.Zero);
    }

    [TestCase(0.25, 5)]
    [TestCase(1, 20)]
    [TestCase(4, 80)]
    public void PlaysAtItsSpeed(double speed, long frames)
    {
        using var rewinder = Played(100);
        rewinder.Seek(0);
        rewinder.Tick(16);

        rewinder.Speed = speed;
        rewinder.Play();
        Run(rewinder, 20);

        Assert.That(rewinder.Frame, Is.EqualTo(frames));
    }

    [Test]
    public void SeekingIsSilent()
    {
        var speaker = new Speaker();
        var config = Racer.RacerGame.Config(autopilot: true) with { StorageBackend = _saves };
        Game Race() => new(config) { WaitForLoads = true };
        using var rewinder = new Rewinder(Race(), new() { MakeGame = Race, Audio = speaker, HasTimeLeft = () => false });
        Run(rewinder, 120);
        Assert.That(speaker.Loudness(), Is.Positive);

        rewinder.Seek(110);
        Run(rewinder, 100);
        Assert.That(speaker.Loudness(), Is.Zero);

        rewinder.TakeOver();
        Run(rewinder, 30);
        Assert.That(speaker.Loudness(), Is.Positive);
    }

    private static Yard YardOf(Rewinder rewinder) => rewinder.Game.Scenes.Get<Yard>();

    private static PlatformEvent[] EventsFor(int deed, int x) => deed switch
    {
        0 => [PlatformEvent.KeyDown(KeyCode.Up)],
        1 => [PlatformEvent.KeyUp(KeyCode.Up)],
        2 => [PlatformEvent.PointerDown(new(x, 40)), PlatformEvent.PointerUp(new(x, 40))],
        3 when x < 40 => [PlatformEvent.KeyDown(KeyCode.R), PlatformEvent.KeyUp(KeyCode.R)],
        _ => [],
    };

    private static void Run(Rewinder rewinder, int ticks, int jumpAt = -1)
    {
        for (int tick = 1; tick <= ticks; tick++)
            rewinder.Tick(16, tick == jumpAt ? [PlatformEvent.KeyDown(KeyCode.Up), PlatformEvent.KeyUp(KeyCode.Up)] : []);
    }

    private GameConfig Config() => new() { Width = 160, Height = 120, StorageBackend = _saves, Scenes = { () => new Yard(this) } };

    private Game MakeGame() => new(Config());

    private Rewinder Played(int frames, int jumpAt = -1)
    {
        var rewinder = new Rewinder(MakeGame(), new() { MakeGame = MakeGame });
        Run(rewinder, frames, jumpAt);
        return rewinder;
    }

    private sealed class Speaker : AudioDevice
    {
        private AudioFeed? _feed;

        public override bool IsOpen => _feed is not null;

        public override void Open(AudioFeed feed) => _feed = feed;

        public override void Close() => _feed = null;

        public float Loudness()
        {
            float[] samples = new float[4096];
            _feed!.Read(samples);
            return samples.Max(Math.Abs);
        }
    }

    /// <summary>Has state in bodies, tweens, particles, awaits, storage, the camera and a texture that is drawn on.</summary>
    private sealed class Yard(RewinderTests code) : Scene
    {
        private int _frames;

        public GameObject Hero { get; private set; } = null!;

        public int Jumps { get; private set; }

        public override string ToString() =>
            $"{_frames} {Jumps} {Storage.GetNumber("jumps", 0)} {Game.Random.PeekBits()} "
            + string.Join(' ', Children.Select(item => item.Position));

        protected override void Create()
        {
            var paint = Add.RenderTexture(80, 60, 160, 120);
            Hero = Add.Rectangle(80, 80, 10, 10, 0xffcc00);
            this.Physics.Gravity = new(0, 600);
            this.Physics.Bounds = new(0, -200, 160, 285);
            var body = this.Physics.AddBody(Hero);
            body.CollideWorldBounds = true;
            var label = Add.Text(4, 4, "");
            if (!Textures.Has("dot"))
                Textures.Add("dot", new PixelBuffer(4, 4, Color.White));
            Add.Particles(30, 60, "dot", new() { Speed = 60, Lifespan = 400, Scale = 0.5f });
            Input.Keyboard[KeyCode.R].Down += _ => Scenes.Restart();
            Input.Keyboard[KeyCode.Up].Down += _ =>
            {
                body.VelocityY = -code._jump;
                label.Text = $"{++Jumps}";
                Storage.SetNumber("jumps", Storage.GetNumber("jumps", 0) + 1);
                Cameras.Main.Shake(100, 0.02f);
            };
            Input.PointerDown += async e =>
            {
                var ball = Add.Circle(e.Pointer.X, 40, 6, 0x40a0ff);
                await Tweens.Add(ball, new() { Y = Game.Random.Between(50, 80), Duration = 120, Ease = Ease.SineInOut });
                if (!ball.IsDestroyed)
                    paint.Draw(ball);
                ball.Destroy();
            };
        }

        protected override void Update(GameTime time)
        {
            if (++_frames > code._lastFrameThatWorks)
                throw new InvalidOperationException("Too late.");
        }
    }
}
