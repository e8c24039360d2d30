using System.Text.Json.Nodes;

namespace Phasor.Tests;

/// <summary>How a program comes by the canvas renderer, seen from outside its process.</summary>
public sealed class CanvasHostingTests
{
    private const string FellBack = @"^Drawing with the canvas renderer\. OpenGL 3\.3 is not available[^\n]*$";

    private static readonly Color Mark = 0xff8000, Background = 0x2040c0;

    [TestCase("", FellBack)]
    [TestCase("--renderer canvas", "^$")]
    public void DrawsHeadlessWithoutOpenGL(string choice, string error)
    {
        Needs.Linux();
        using var folder = new TempFolder();
        string[] args = $"events --headless --frames 1 --screenshot a.png {choice}".Trim().Split(' ');

        var result = ChildProcess.Run(Probes.Program, args, Probes.WithoutOpenGL, folder.Root);

        Assert.That(result.Error, Does.Match(error));
        Assert.That(result.ExitCode, Is.Zero);
        var picture = PixelBuffer.Decode(File.ReadAllBytes(folder["a.png"]));
        Assert.That((picture[10, 10], picture[10, 190]), Is.EqualTo((Mark, Background)));
    }

    [Test]
    public void TestGameFallsBackForASnapshot()
    {
        Needs.Linux();

        var result = ChildProcess.Run(Probes.Program, ["snapshot"], Probes.WithoutOpenGL);

        Assert.That(result.Error, Does.Match(FellBack));
        Assert.That(result.Output, Is.EqualTo("The Canvas renderer has no lights, so lit objects are drawn unlit.\n#ff8000"));
    }

    [TestCase("canvas", @"^This game was built without the canvas renderer\. Add the package Phasor\.Renderer\.Canvas[^\n]*$")]
    [TestCase(null, @"^OpenGL 3\.3 is not available[^\n]*$")]
    public void WithoutThePackageThereIsOneError(string? renderer, string error)
    {
        Needs.Linux();
        using var folder = new TempFolder();
        var dependencies = JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(Probes.Program, "deps.json")))!;
        foreach (var (_, library) in dependencies["targets"]!.AsObject().SelectMany(target => target.Value!.AsObject()))
            library!["runtime"]?.AsObject().Remove("Phasor.Renderer.Canvas.dll");
        File.WriteAllText(folder["deps.json"], dependencies.ToJsonString());
        foreach (string path in Directory.GetFileSystemEntries(Path.GetDirectoryName(Probes.Program)!))
            File.CreateSymbolicLink(folder[Path.GetFileName(path)], path);
        string[] args = ["exec", "--depsfile", folder["deps.json"], Probes.Program, "count", "--headless", "--frames", "1"];
        string[] choice = renderer is null ? [] : ["--renderer", renderer];

        var result = ChildProcess.Run(ChildProcess.Dotnet, [.. args, .. choice], Probes.WithoutOpenGL);

        Assert.That(result.Error, Does.Match(error));
        Assert.That(result.ExitCode, Is.EqualTo(1));
    }

    [TestCase(false)]
    [TestCase(true)]
    public void WindowShowsThePictureAndFollowsAResize(bool fallsBack)
    {
        using var display = new VirtualDisplay();
        string[] args = fallsBack ? ["events"] : ["events", "--renderer", "canvas"];
        using var game = new ChildProcess(Probes.Program, args, new(display.Environment.Concat(Probes.WithoutOpenGL)));
        game.WaitForLine(line => line == "frame 5");
        string window = display.Focus("Event echo");

        var pixelAt = display.CaptureWindow(window);
        Assert.That((pixelAt(10, 10), pixelAt(10, 190), pixelAt(90, 50)), Is.EqualTo((Mark, Background, Background)));

        // The key comes after the resize, and a frame is shown before the next is reported.
        display.Xdotool("windowsize", "--sync", window, "600", "400", "key", "w");
        game.WaitForLine(line => line == "up W");
        for (int frame = 0; frame < 3; frame++)
            game.WaitForLine(line => line.StartsWith("frame", StringComparison.Ordinal));
        pixelAt = display.CaptureWindow(window);
        Assert.That((pixelAt(90, 50), pixelAt(590, 390)), Is.EqualTo((Mark, Background)));

        if (!fallsBack)
            Assert.That(File.ReadAllText($"/proc/{game.Id}/maps"), Does.Contain("libSkiaSharp").And.Not.Match("libE?GL"));
    }

    internal static int SnapshotInTestGame()
    {
        using var game = Games.With();
        game.Game.Warned += Console.WriteLine;
        game.AddBlock(0, 0, 8, 8, Mark).SetLighting();
        game.Step();
        Console.WriteLine(game.Snapshot()[4, 4]);
        return 0;
    }
}
