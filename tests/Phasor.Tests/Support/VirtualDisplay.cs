using System.Buffers.Binary;

namespace Phasor.Tests;

/// <summary>An X display of the test's own, with a keyboard and a mouse that xdotool works.</summary>
internal sealed class VirtualDisplay : IDisposable
{
    private readonly ChildProcess _server;

    public VirtualDisplay()
    {
        Needs.Program("Xvfb", "xvfb");
        Needs.Program("xdotool", "xdotool");
        Needs.OpenGL().Dispose();
        _server = new ChildProcess("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"]);
        Environment = new() { ["DISPLAY"] = ":" + _server.WaitForLine(_ => true) };
    }

    public Dictionary<string, string> Environment { get; }

    public string Xdotool(params string[] args)
    {
        var result = ChildProcess.Run("xdotool", args, Environment);
        Assert.That(result.ExitCode, Is.Zero, result.Error);
        return result.Output;
    }

    /// <summary>Waits for a window and gives it the keyboard, as a window manager would. Returns its id.</summary>
    public string Focus(string title)
    {
        ProcessResult Search() => ChildProcess.Run("xdotool", ["search", "--sync", "--onlyvisible", "--name", title], Environment);

        // An older xdotool dies if any window closes during its search, as those do that a starting program makes for a moment.
        var found = Search();
        for (int retry = 0; retry < 5 && found.Error.Contains("BadWindow", StringComparison.Ordinal); retry++)
            found = Search();
        Assert.That(found.ExitCode, Is.Zero, found.Error);
        Xdotool("windowfocus", "--sync", found.Output);
        return found.Output;
    }

    /// <summary>Waits for a message box, and presses Enter in it. The box that SDL draws has a title which xdotool cannot read.</summary>
    public void ConfirmBox(string title)
    {
        Needs.Program("xwininfo", "x11-utils");
        string Describe() => ChildProcess.Run("xwininfo", ["-name", title], Environment).Output;
        Assert.That(Describe, Does.Contain("IsViewable").After(60).Seconds.PollEvery(50).MilliSeconds);
        Xdotool("windowfocus", "--sync", Describe().Split("Window id: ")[1].Split(' ')[0], "key", "Return");
    }

    /// <summary>Takes a window's picture from the X server, and gives the colour at any column and row of it.</summary>
    public Func<int, int, Color> CaptureWindow(string window)
    {
        Needs.Program("xwd", "x11-apps");
        using var folder = new TempFolder();
        Assert.That(ChildProcess.Run("xwd", ["-id", window, "-out", folder["dump"]], Environment).ExitCode, Is.Zero);
        byte[] dump = File.ReadAllBytes(folder["dump"]);

        int Header(int word) => BinaryPrimitives.ReadInt32BigEndian(dump.AsSpan(4 * word));
        int firstPixel = Header(0) + 12 * Header(19);
        int pixelBytes = Header(11) / 8;
        int rowBytes = Header(12);
        return (x, y) => dump[(firstPixel + y * rowBytes + x * pixelBytes)..] is [var b, var g, var r, ..] ? new(r, g, b) : default;
    }

    public int ServerId => _server.Id;

    public void Dispose() => _server.Dispose();
}
