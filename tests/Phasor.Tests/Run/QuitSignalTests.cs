namespace Phasor.Tests;

public sealed class QuitSignalTests
{
    /// <summary>A game that never ends by itself, and says when it shuts down.</summary>
    public static Game Probe() => new(64, 64, new State
    {
        Update = (_, time) =>
        {
            if (time.Frame == 3)
                Console.WriteLine("running");
        },
        Shutdown = _ => Console.WriteLine("saved"),
    });

    [SetUp]
    public void NeedSignals() => Needs.Linux();

    [Test]
    public void SignalShutsAHeadlessGameDown([Values("TERM", "INT", "HUP")] string signal)
    {
        var result = Interrupt(["--headless", "--renderer", "none"], null, game => Send(signal, game));

        Assert.That(result, Is.EqualTo(new ProcessResult(0, "saved", "")));
    }

    [Test]
    public void SignalShutsAGameInAWindowDown()
    {
        using var display = new VirtualDisplay();

        var result = Interrupt([], display.Environment, game => Send("TERM", game));

        Assert.That((result.ExitCode, result.Output), Is.EqualTo((0, "saved")), result.Error);
    }

    [Test]
    public void SecondSignalDoesNotCutTheShutdownShort()
    {
        // At log-off, systemd sends both.
        var result = Interrupt(["--headless", "--renderer", "none"], null, game =>
            ChildProcess.Run("sh", ["-c", $"kill -TERM {game}; kill -HUP {game}"]));

        Assert.That(result.Output, Is.EqualTo("saved"), result.Error);
    }

    [Test]
    public void GameShutsDownWhenTheDisplayGoesAway()
    {
        using var display = new VirtualDisplay();

        var result = Interrupt([], display.Environment, _ => Send("TERM", display.ServerId));

        Assert.That(result.Output, Is.EqualTo("saved"), result.Error);
    }

    private static void Send(string signal, int process) => ChildProcess.Run("sh", ["-c", $"kill -{signal} {process}"]);

    private static ProcessResult Interrupt(string[] flags, Dictionary<string, string>? display, Action<int> interrupt)
    {
        // A test that runs in the background inherits an ignored SIGINT or SIGHUP, and would pass that on.
        using var game = new ChildProcess("env", ["--default-signal", ChildProcess.Dotnet, Probes.Program, "quit", .. flags], display);
        game.WaitForLine(line => line == "running");
        interrupt(game.Id);
        return game.Finish();
    }
}
