using System.Runtime.CompilerServices;
using Phasor.Audio;
using Phasor.Platform.Sdl;
using static SDL.SDL3;

namespace Phasor.Tests;

/// <summary>What <c>Game.Run</c> leaves behind in its process.</summary>
public sealed class HostFaultTests
{
    private const int GamesInARow = 100;

    /// <summary>Plays music, and throws at the first key. Nothing catches that, and the process stays to be looked at.</summary>
    public static int Crash(string[] flags)
    {
        var game = WithMusic();
        void Report(string when) => Console.WriteLine($"{when}: audio {game.AudioDevice!.IsOpen}, SDL {SDL_WasInit(0) != 0}");
        game.PostRender += _ => Report("playing");
        game.Input.Keyboard.KeyDown += _ => throw new InvalidOperationException("the bug");
        AppDomain.CurrentDomain.UnhandledException += (_, e) =>
        {
            Report(((Exception)e.ExceptionObject).Message);
            Thread.Sleep(Timeout.Infinite);
        };
        return game.Run(flags);
    }

    public static Game WithBadShutdown(string firstFault) => new(64, 64, new State
    {
        Preload = s => _ = firstFault == "asset" ? s.Load.Image("jet", "jet.png") : null,
        Update = (_, _) => _ = firstFault == "bug" ? throw new InvalidOperationException("the first bug") : 0,
        Shutdown = _ => throw new InvalidOperationException("the shutdown's bug"),
    });

    public static int RunManyGames()
    {
        List<WeakReference> games = [RunOne(), RunOne()];
        int threads = CountThreadsWhenMusicHasEnded();
        int files = CountFiles();
        while (games.Count < GamesInARow)
            games.Add(RunOne());

        Console.WriteLine($"{CountThreadsWhenMusicHasEnded() - threads} more threads, {CountFiles() - files} more files");
        GC.Collect();
        Console.WriteLine($"{games.Count(game => game.IsAlive)} of {games.Count} games reachable");
        return 0;
    }

    [Test]
    public void WindowAndAudioDeviceAreClosedBeforeAnExceptionEndsTheProcess()
    {
        using var display = new VirtualDisplay();
        using var game = new ChildProcess(Probes.Program, ["crash"], new(display.Environment) { ["SDL_AUDIO_DRIVER"] = "dummy" });
        game.WaitForLine(line => line == "playing: audio True, SDL True");
        string window = display.Focus("^Music$");

        display.Xdotool("key", "space");

        Assert.That(game.WaitForLine(line => line.StartsWith("the bug", StringComparison.Ordinal)), Does.EndWith("audio False, SDL False"));
        Assert.That(ChildProcess.Run("xdotool", ["getwindowname", window], display.Environment).Error, Does.Contain("BadWindow"));
    }

    [TestCase("asset", "^Cannot load texture \"jet\"")]
    [TestCase("bug", "^Unhandled exception.*the first bug")]
    [TestCase("none", "^Unhandled exception.*the shutdown's bug")]
    public void FirstFaultIsTheOneThatEndsTheGame(string firstFault, string message)
    {
        var result = ChildProcess.Run(Probes.Program, ["bad-shutdown", firstFault, "--headless", "--renderer", "none", "--frames", "1"]);

        Assert.That(result.Error, Does.Match($"(?m){message}").And.Contain("the shutdown's bug"));
        Assert.That(result.ExitCode, Is.Not.Zero);
    }

    [Test]
    public void HundredGamesLeaveNothingBehind()
    {
        Needs.Linux();
        Needs.OpenGL().Dispose();

        var result = ChildProcess.Run(Probes.Program, ["many-games"], new() { ["SDL_AUDIO_DRIVER"] = "dummy" });

        Assert.That(result, Is.EqualTo(new ProcessResult(0, $"0 more threads, 0 more files\n0 of {GamesInARow} games reachable", "")));
    }

    private static Game WithMusic() => new(new GameConfig
    {
        Title = "Music",
        Width = 64,
        Height = 64,
        Assets = new FileSource(Repo.PathTo("samples/Racer/assets/sounds")),
        Scenes =
        {
            new State
            {
                Preload = s => s.Load.AudioStream("music", "engine.wav"),
                Create = s =>
                {
                    s.Add.Rectangle(32, 32, 20, 20, Color.White);
                    s.Sound.Play("music", new() { Loop = true });
                },
            },
        },
    });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference RunOne()
    {
        var game = WithMusic();
        bool wasHeard = false;
        game.AudioDevice = new SdlAudioDevice();
        game.PostRender += _ => wasHeard |= game.AudioDevice.IsOpen;
        int exitCode = game.Run(new RunOptions { Headless = true, Renderer = RendererKind.GL, Frames = 2 });
        return exitCode == 0 && wasHeard ? new(game) : throw new InvalidOperationException("The game did not run.");
    }

    // The runtime keeps each assembly open from its first use.
    private static int CountFiles() => new DirectoryInfo("/proc/self/fd").GetFileSystemInfos()
        .Count(handle => handle.LinkTarget is { } path && !path.EndsWith(".dll", StringComparison.Ordinal));

    // A stream's thread is told to end, and is not waited for.
    private static int CountThreadsWhenMusicHasEnded()
    {
        SpinWait.SpinUntil(() => !ThreadNames().Any(name => name.StartsWith("Phasor", StringComparison.Ordinal)), TimeSpan.FromSeconds(30));
        return ThreadNames().Count(name => !name.StartsWith(".NET", StringComparison.Ordinal));
    }

    private static IEnumerable<string> ThreadNames() => Directory.GetDirectories("/proc/self/task").Select(NameOfThread).OfType<string>();

    private static string? NameOfThread(string folder)
    {
        try
        {
            return File.ReadAllText(Path.Combine(folder, "comm"));
        }
        catch (IOException)
        {
            return null; // It has just ended.
        }
    }
}
