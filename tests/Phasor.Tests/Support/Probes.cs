using System.Globalization;
using Racer;

namespace Phasor.Tests;

/// <summary>Small programs that tests run in a process of their own: for a real window, an exit code or another environment.</summary>
internal static class Probes
{
    public static string Program => typeof(Probes).Assembly.Location;

    /// <summary>The environment in which Mesa offers only an OpenGL that is too old.</summary>
    public static Dictionary<string, string> WithoutOpenGL =>
        new() { ["MESA_GL_VERSION_OVERRIDE"] = "2.1", ["LIBGL_ALWAYS_SOFTWARE"] = "1" };

    /// <summary>The environment in which the managed heap cannot grow past some mebibytes.</summary>
    public static Dictionary<string, string> WithHeapOf(long mebibytes) => new() { ["DOTNET_GCHeapHardLimit"] = $"{mebibytes << 20:x}" };

    public static int Main(string[] args) => args switch
    {
        ["fonts", var path] => FontTests.ReadDamagedCopies(path),
        ["fuzz", var count, var seed, var only] =>
            Fuzzer.Run(int.Parse(count, CultureInfo.InvariantCulture), long.Parse(seed, CultureInfo.InvariantCulture), only),
        ["limits", var first] => LimitProbe.Run(int.Parse(first, CultureInfo.InvariantCulture)),
        ["snapshot"] => CanvasHostingTests.SnapshotInTestGame(),
        ["crash", .. var flags] => HostFaultTests.Crash(flags),
        ["report", var how, var folder, .. var flags] => CrashReportTests.Probe(how, folder, flags),
        ["audio-bits"] => PortableAudioTests.PrintHash(),
        ["audio-queue", var output] => SdlAudioTests.MeasureQueue(output),
        ["audio-loss", var output] => SdlAudioTests.PlayThroughALoss(output),
        ["bytes-each", var variant, var count] => WorkloadTests.PrintBytesEach(variant, int.Parse(count, CultureInfo.InvariantCulture)),
        ["many-games"] => HostFaultTests.RunManyGames(),
        ["swap-best", var best] => SaveFolderTests.SwapBest(best),
        ["save-once", var folder] => SaveFaultTests.SaveOnce(folder),
        ["save-for-ever", var folder] => SaveFaultTests.SaveForEver(folder),
        _ => GameFor(args).Run(args[1..]),
    };

    private static Game GameFor(string[] args) => args.FirstOrDefault() switch
    {
        "racer" => ReportingRacer(),
        "events" => EventEcho(),
        "desktop" => DesktopWindowTests.Probe(args[1]),
        "field" => WindowTextTests.Probe(),
        "count" => FrameCounter(),
        "language" => new Game(64, 64, new State { Create = s => Console.WriteLine(string.Join(' ', s.Translations.SystemLanguages)) }),
        "busy" => new(ReplayTests.Busy(Console.WriteLine)),
        "watcher" => WordEcho(),
        "tracks" => TrackBuilderTests.Probe(),
        "sound" => AudioDeviceTests.Probe(args[1]),
        "drag" => WindowDragTests.Probe(throws: args[1] == "throws"),
        "sdl" => SdlRuleTests.Probe(args[1]),
        "quit" => QuitSignalTests.Probe(),
        "devices" => SdlDeviceTests.Probe(),
        "image" => new Game(64, 64, new State { Preload = s => s.Load.Image("jet", "jet.png"), Create = s => s.Add.Image(0, 0, args[1]) }),
        "bug" => new Game(64, 64, new State { Create = _ => throw new InvalidOperationException("the game's own bug") }),
        "bad-shutdown" => HostFaultTests.WithBadShutdown(args[1]),
        _ => throw new ArgumentException("Run the tests with `dotnet test`."),
    };

    private static void Say(FormattableString line) => Console.WriteLine(line.ToString(CultureInfo.InvariantCulture));

    private static Game ReportingRacer()
    {
        var game = new Game(
            RacerGame.Config(autopilot: false) with
            {
                Assets = new FileSource(Repo.PathTo("samples/Racer")),
                StorageBackend = new MemoryStorage(),
            });
        game.PostUpdate += _ =>
        {
            if ((game.Scenes.Find<TitleScene>() as Scene ?? game.Scenes.Find<PauseScene>()) is { } menu)
                Say($"{(menu is TitleScene ? "title" : "paused")}");
            else if (game.Scenes.Find<RaceScene>() is { Mode: RaceMode.Player, IsUnderWay: true, Car: var car })
                Say($"{car.Speed} {Angles.ToDegrees(car.Heading)}");
        };
        return game;
    }

    private static Game EventEcho()
    {
        var game = new Game(
            new GameConfig { Title = "Event echo", Width = 300, Height = 200, Background = 0x2040c0, Scenes = { TopLeftMark() } });
        game.Input.Keyboard.KeyDown += e => Say($"down {e.Code} {e.Modifiers}");
        game.Input.Keyboard.KeyUp += e => Say($"up {e.Code}");
        game.Input.PointerDown += e => Say($"press {e.Button} {e.Position.X} {e.Position.Y}");
        game.Input.Wheel += e => Say($"wheel {e.WheelDelta.Y}");
        game.FocusLost += _ => Say($"blur");
        game.PostRender += time => Say($"frame {time.Frame}");
        return game;
    }

    private static State TopLeftMark() =>
        new() { Render = (s, draw) => draw.DrawFrame(s.Textures.White.BaseFrame, new(0, 0, 50, 30), 0xff8000) };

    private static Game WordEcho() => new(64, 64, new State
    {
        Preload = s => s.Load.Text("word", "word.txt"),
        Create = s =>
        {
            Console.WriteLine(s.Cache.Text["word"]);
            s.Game.HotReload.AssetReloaded += e => Console.WriteLine(e.Asset);
            s.Game.Warned += Console.WriteLine;
        },
    });

    private static Game FrameCounter()
    {
        int updates = 0;
        return new Game(64, 64, new State
        {
            Update = (_, _) => updates++,
            Shutdown = s => Say($"{updates} updates, {s.Game.Time.Now:0} ms, roll {s.Game.Random.Between(0, int.MaxValue)}"),
        });
    }
}
