namespace Phasor.Tests;

/// <summary>What a user sees of <c>Game.Run</c> from outside the process.</summary>
public sealed class RunTests
{
    [Test]
    public void FramesAndSeedDecideAHeadlessRun()
    {
        var result = Run("count --headless --renderer none --frames 120 --seed 9");

        Assert.That(
            result, Is.EqualTo(new ProcessResult(0, $"120 updates, 2000 ms, roll {new RandomSource(9).Between(0, int.MaxValue)}", "")));
    }

    [Test]
    public void HelpPrintsTheUsageAndDoesNotRun()
    {
        var result = Run("count --help");

        Assert.That(result.ExitCode, Is.Zero);
        Assert.That(result.Output, Does.StartWith("Usage:").And.Contain("--screenshot FILE").And.Not.Contain("updates"));
    }

    [TestCase("count --frames many", "(?s)^--frames takes a whole number.*Usage:")]
    [TestCase("count --renderer none --screenshot a.png", "^--screenshot needs a picture")]
    public void BadCommandLineIsOneMessage(string line, string message) => AssertFails(Run(line), message);

    [Test]
    public void BadImageIsOneMessageAndAMistypedKeyNamesItsLine()
    {
        using var folder = new TempFolder();
        byte[] png = new PixelBuffer(8, 8).EncodePng();
        const string Line = "image jte --headless --renderer none --frames 1";

        AssertFails(
            Run(Line, folder: folder.Root),
            @"^Cannot load texture ""jet"" from ""jet.png""\..*Looked for: .*net10\.0.jet\.png; .*phasor-test-.*jet\.png\.$");

        File.WriteAllBytes(folder["jet.png"], png[..^20]);
        AssertFails(Run(Line, folder: folder.Root), @"^Cannot load texture ""jet"".*cut short.*Read from: .*phasor-test-.*jet\.png\.$");

        File.WriteAllBytes(folder["jet.png"], png);
        var mistyped = Run(Line, folder: folder.Root);
        Assert.That(mistyped.Error, Does.StartWith("No texture \"jte\". Loaded: \"jet\".\n   at ").And.Contain("Probes.cs:line"));
        Assert.That(mistyped.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void NoDisplaySaysWhatToDo()
    {
        Needs.Linux();

        AssertFails(Run("count"), "^There is no display.*--headless.*apt install xvfb");
    }

    [Test]
    public void OldOpenGLSaysWhatToInstall()
    {
        Needs.Linux();

        AssertFails(
            Run("count --headless --frames 1 --renderer gl", Probes.WithoutOpenGL),
            "OpenGL 3.3 is not available.*apt install");
    }

    [Test]
    public void ScreenshotThatCannotBeSavedIsOneMessage()
    {
        Needs.OpenGL().Dispose();
        using var folder = new TempFolder();

        AssertFails(Run("count --headless --frames 0 --screenshot .", folder: folder.Root), "^Cannot save the screenshot");
    }

    [Test]
    public void GamesOwnBugKeepsItsStackTrace()
    {
        var result = Run("bug --headless --renderer none");

        Assert.That(result.ExitCode, Is.Not.Zero);
        Assert.That(result.Error, Does.Contain("the game's own bug").And.Contain("   at "));
    }

    private static ProcessResult Run(string line, Dictionary<string, string>? environment = null, string? folder = null) =>
        ChildProcess.Run(Probes.Program, line.Split(' '), environment, folder);

    private static void AssertFails(ProcessResult result, string message)
    {
        Assert.That(result.Error, Does.Match(message).And.Not.Contain("   at "));
        Assert.That(result.ExitCode, Is.EqualTo(1));
    }
}
