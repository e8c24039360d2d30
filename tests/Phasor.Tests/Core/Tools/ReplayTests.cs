using Phasor.Physics;
using Phasor.Platform;

namespace Phasor.Tests;

public sealed class ReplayTests
{
    private TempFolder _folder = null!;

    private string File1 => _folder["a.rec"];

    [SetUp]
    public void MakeFolder() => _folder = new();

    [TearDown]
    public void DeleteFolder() => _folder.Dispose();

    /// <summary>A game of particles, timers and physics, which writes its state when it ends.</summary>
    internal static GameConfig Busy(Action<string>? report = null) => new()
    {
        Width = 96,
        Height = 64,
        Scenes =
        {
            new State
            {
                Create = scene =>
                {
                    scene.Textures.Add("dot", new PixelBuffer(4, 4, Color.White));
                    scene.Physics.Gravity = new(0, 60);
                    var balls = scene.Physics.AddGroup<Sprite>(setUp: body => body.SetCircle(2).SetBounce(0.95f).SetCollideWorldBounds());
                    var sparks = scene.Add.Particles(48, 32, "dot", new() { Speed = (10, 40), Scale = 0.4f, Frequency = 90 });
                    void Drop(float x) => balls.Add(scene.Add.Sprite(x, 5, "dot").SetTint(scene.Game.Random.Between(0, 0xffffff)));
                    scene.Physics.AddCollider(balls, balls, contact => sparks.Position = contact.First.Position);
                    scene.Time.Every(2900, () => Drop(scene.Game.Random.Between(5, 90)));
                    scene.Input.PointerDown += e => Drop(e.Position.X);
                    scene.Events.Shutdown += _ => report?.Invoke(string.Join(' ', balls.Select(ball => ball.Body.Position)));
                },
            },
        },
    };

    [Test]
    public void MinuteOfParticlesTimersAndPhysicsIsTheSameInANewProcess()
    {
        Needs.OpenGL().Dispose();
        string state = "";
        PixelBuffer last;
        using (var game = TestGame.Recording(Busy(report => state = report) with { Seed = 41 }, File1))
        {
            for (int second = 0; second < 60; second++)
            {
                game.FrameRate = 20 + second % 7;
                game.Click(10 + second, 20);
                game.Advance(1000);
            }

            last = game.Snapshot();
        }

        var result = ChildProcess.Run(Probes.Program, ["busy", "--headless", "--replay", File1, "--screenshot", _folder["b.png"]]);

        Assert.That((result.ExitCode, result.Error, result.Output), Is.EqualTo((0, "", state)));
        Assert.That(state.Count(letter => letter == '<'), Is.GreaterThan(75));
        Assert.That(PixelBuffer.Decode(File.ReadAllBytes(_folder["b.png"])).Pixels.SequenceEqual(last.Pixels));
        Assert.That(new FileInfo(File1).Length, Is.LessThan(10_000));
    }

    [Test]
    public void EveryKindOfEventComesBackWhole()
    {
        PlatformEvent[] sent =
        [
            PlatformEvent.KeyDown(KeyCode.Q), PlatformEvent.Typed("Grüße 🙂\ud83d"), PlatformEvent.Composing("にほ", 1),
            PlatformEvent.WindowChanged(new(400, 300), 1.25f, isFullScreen: true),
            PlatformEvent.PointerDown(new(3.25f, -0.5f), PointerButton.Right), PlatformEvent.Wheel(new(1, 2), new(0, -3)),
            PlatformEvent.PointerDown(new(9, 9)).By(PointerKind.Touch, long.MinValue, 0.3f), PlatformEvent.GamepadConnected(7, "Pad"),
            PlatformEvent.Gamepad(7, GamepadAxis.RightY, -0.9f), PlatformEvent.Gamepad(7, GamepadButton.Start, true),
        ];
        List<object> seen = [];
        GameConfig Listening() => Config(scene =>
        {
            scene.Input.Keyboard.KeyDown += e => seen.Add(e.Code);
            scene.Input.Keyboard.TextTyped += e => seen.Add(e.Text);
            scene.Input.PointerDown += e => seen.Add((e.Position, e.Button, e.Pointer.Kind, e.Pointer.Pressure));
            scene.Input.Wheel += e => seen.Add(e.WheelDelta);
            var pad = scene.Input.Gamepads[0];
            var scale = scene.Scale;
            scene.Events.Update += _ =>
                seen.Add((pad.Name, pad.RightStick, pad[GamepadButton.Start].IsDown, scale.DisplayScale, scale.IsFullScreen));
        });
        Record(Listening(), game =>
        {
            Array.ForEach(sent, game.Send);
            game.Step();
        });
        object[] first = [.. seen];
        seen.Clear();

        Replay(Listening());

        Assert.That(seen, Is.EqualTo(first).And.Count.AtLeast(5).And.Member("Grüße 🙂\ud83d"));
    }

    [Test]
    public void LoadsArriveOnTheFramesThatTheyDid()
    {
        using var gate = new ManualResetEventSlim();
        List<long> arrivals = [];
        GameConfig Loading() => Config(scene => scene.Run(async () =>
        {
            await scene.Time.Delay(40);
            await scene.Load.Bytes("late", "late");
            arrivals.Add(scene.Game.Time.Frame);
        })) with
        { Assets = new GatedSource(gate) };
        Record(Loading(), game =>
        {
            game.Game.WaitForLoads = false;
            game.Step(20);
            gate.Set();
            game.Game.WaitForLoads = true;
            game.Step(5);
        });

        Replay(Loading());

        Assert.That(arrivals, Is.EqualTo([21, 21]));
    }

    [Test]
    public void ReplaySeesTheStorageThatThereWasAndLeavesTheRealOneAlone()
    {
        List<string> seen = [];
        GameConfig Saving(StorageBackend files) => Config(scene =>
        {
            scene.Storage.Backend = files;
            scene.Events.Update += time =>
            {
                seen.Add($"{scene.Storage.GetText("score")} {scene.Storage.Keys.Count}");
                try
                {
                    scene.Storage.SetText(time.Frame == 2 ? "full" : "score", $"{time.Frame}");
                }
                catch (StorageException e)
                {
                    seen.Add(e.Message);
                }
            };
        });
        var then = new FullAt("full");
        var now = new MemoryStorage();
        using (var earlier = new TestGame(Config(_ => { }) with { StorageBackend = then.Files }))
            earlier.Game.Storage.SetText("score", "best");
        Record(Saving(then), game => game.Step(3));

        Replay(Saving(now));

        string[] once = ["best 1", "1 1", "Cannot save \"full\". The disk is full.", "1 1"];
        Assert.That(seen, Is.EqualTo([.. once, .. once]));
        Assert.That(now.List(), Is.Empty);
    }

    [Test]
    public void FirstFrameThatDivergesIsReported([Values("position", "random", "objects")] string change)
    {
        GameConfig Version(bool isChanged) => Config(scene =>
        {
            var inner = scene.Add.Container();
            scene.Add.Container(0, 0, inner);
            scene.Events.Update += time => _ = !isChanged || time.Frame != 37 ? 0
                : change == "position" ? inner.X += 1e-6f : change == "random" ? scene.Game.Random.Fraction() : scene.Add.Layer().X;
        });
        Record(Version(false), game => game.Step(60));

        Assert.That(() => Replay(Version(true)), Throws.TypeOf<RecordingException>().With.Message.Contains("diverged at frame 37."));
    }

    [Test]
    public void RecordingOfACrashReplaysUpToTheCrashAlsoIfItIsNeverClosed()
    {
        GameConfig Crashing() => Config(scene => scene.Input.Keyboard.KeyDown += _ => throw new DivideByZeroException());
        using var crashed = TestGame.Recording(Crashing(), File1);
        crashed.Step(9);
        Assert.That(() => crashed.Press(KeyCode.X), Throws.TypeOf<DivideByZeroException>());

        using var game = TestGame.Replaying(Crashing(), File1);

        Assert.That(game.ReplayToEnd, Throws.TypeOf<DivideByZeroException>());
        Assert.That((game.Replay!.Frames, game.Replay.IsCut), Is.EqualTo((10L, true)));
    }

    [Test]
    public void CutOrChangedAtAnyByteItPlaysAsFarAsItGoesOrIsRefused()
    {
        Record(Busy(), game => game.Drag(new(5, 5), new(50, 20), 4));
        byte[] whole = File.ReadAllBytes(File1);
        long Play(byte[] bytes)
        {
            File.WriteAllBytes(File1, bytes);
            try
            {
                return Replay(Busy()) is var replay && replay.IsCut == replay.Problem?.Contains("cut off") ? replay.Frames : 1000;
            }
            catch (RecordingException)
            {
                return -1;
            }
        }

        long[] played = [.. Enumerable.Range(0, whole.Length).Select(length => Play(whole[..length]))];
        long[] changed =
            [.. Enumerable.Range(0, whole.Length).Select(at => Play([.. whole[..at], (byte)~whole[at], .. whole[(at + 1)..]]))];

        Assert.That(played, Is.Ordered.And.Member(-1).And.Member(0).And.Member(5).And.No.Member(1000));
        Assert.That(changed, Has.Member(-1).And.Member(2), "Some changes should be refused or diverge, and some end it early.");
    }

    [Test]
    public void WhatCannotBeReplayedOrRecordedIsRefusedAtTheStartWithTheReason()
    {
        static NUnit.Framework.Constraints.Constraint Says(string reason) =>
            Throws.TypeOf<RecordingException>().With.Message.Contains(reason);
        Assert.That(() => Replay(Busy()), Says("Could not find"));
        Assert.That(() => TestGame.Recording(Busy(), _folder["no/such/a.rec"]), Says("Cannot record to"));
        Record(Busy(), game => game.Step());
        Assert.That(() => Replay(Busy() with { Title = "Other" }), Says("It is of another game: \"Phasor\" (96x64"));
        Assert.That(() => TestGame.Replaying(Busy(), File1).Step(2), Says("over, after frame 1"));
        File.WriteAllBytes(File1, [.. "PHASOREC"u8, 4, 0]);
        Assert.That(() => Replay(Busy()), Says("format version 4"));
        File.WriteAllText(File1, "A shopping list");
        Assert.That(() => Replay(Busy()), Says("not a Phasor recording"));
    }

    [Test]
    public void CommandLineRestoresTheGamesOwnFlagsAndSaysWhenARecordingIsCut()
    {
        ProcessResult Racer(params string[] args) =>
            ChildProcess.Run(Repo.Program("Racer"), ["--headless", "--renderer", "none", .. args]);
        Assert.That(Racer("--autopilot", "--frames", "200", "--record", File1).ExitCode, Is.Zero);

        Assert.That(Racer("--replay", File1), Is.EqualTo(new ProcessResult(0, "", "")));
        File.WriteAllBytes(File1, File.ReadAllBytes(File1)[..^41]);
        Assert.That(Racer("--replay", File1) is { ExitCode: 0 } cut ? cut.Error : "", Does.Contain("cut off after frame 190"));
        Assert.That(Racer("--replay", File1, "other") is { ExitCode: 1 } other ? other.Error : "", Does.Contain("diverged at frame 1."));
    }

    [Test]
    public void ReplayInRealTimeGetsPastALongFrame()
    {
        Record(Busy(), game =>
        {
            game.Game.Step(250);
            game.Step(2);
        });

        var result = ChildProcess.Run(Probes.Program, ["busy", "--renderer", "none", "--replay", File1]);

        Assert.That((result.ExitCode, result.Error), Is.EqualTo((0, "")));
    }

    [Test]
    public void WhatATestStoresBetweenFramesReachesTheReplay()
    {
        List<string?> seen = [];
        var config = Config(scene => scene.Input.Keyboard.KeyDown += _ => seen.Add(scene.Storage.GetText("word")));
        Record(config, game =>
        {
            game.Game.Storage.SetText("word", "planted");
            game.Press(KeyCode.A);
        });

        Replay(config);

        Assert.That(seen, Is.EqualTo(["planted", "planted"]));
    }

    [Test]
    public void QuittingWhereTheRecordingDidNotIsADivergence()
    {
        Record(Config(_ => { }), game => game.Step(9));

        Assert.That(
            () => Replay(Config(scene => scene.Time.DelayedCall(40, () => scene.Game.Quit()))),
            Throws.Exception.With.Message.Contains("diverged"));
    }

    internal static GameConfig FirstFormatGame(List<string> seen) => Config(scene =>
    {
        var mark = scene.Add.Zone(scene.Game.Random.Between(0, 99), 0, 1, 1);
        seen.Add($"{scene.Storage.GetText("word")} {scene.Storage.Keys.Count}");
        scene.Input.Keyboard.KeyDown += e => seen.Add($"{e.Code}");
        scene.Input.PointerDown += e => seen.Add($"{mark.Position = e.Position}");
    });

    private static GameConfig Config(Action<Scene> create) => new() { Scenes = { new State { Create = create } } };

    private void Record(GameConfig config, Action<TestGame> play)
    {
        using var game = TestGame.Recording(config, File1);
        play(game);
    }

    private Replay Replay(GameConfig config)
    {
        using var game = TestGame.Replaying(config with { Seed = 99 }, File1);
        game.ReplayToEnd();
        return game.Replay!;
    }

    private sealed class GatedSource(ManualResetEventSlim gate) : AssetSource
    {
        public override Stream Open(string path)
        {
            gate.Wait();
            return new MemoryStream([1]);
        }
    }

    private sealed class FullAt(string key) : StorageBackend
    {
        public MemoryStorage Files { get; } = new();

        public override byte[]? Read(string name) => Files.Read(name);

        public override void Write(string name, ReadOnlySpan<byte> contents) =>
            Files.Write(name.StartsWith(key, StringComparison.Ordinal) ? throw new IOException("The disk is full.") : name, contents);

        public override void Delete(string name) => Files.Delete(name);

        public override IEnumerable<string> List() => Files.List();
    }
}
