namespace Phasor.Tests;

/// <summary>A real window, with real events from an X server.</summary>
public sealed class WindowTests
{
    [Test]
    public void KeysMouseAndFocusArriveAndThePictureIsUpright()
    {
        using var display = new VirtualDisplay();
        using var game = new ChildProcess(Probes.Program, ["events"], display.Environment);
        game.WaitForLine(line => line == "frame 5");
        string window = display.Focus("Event echo");

        var pixelAt = display.CaptureWindow(window);
        Assert.That(
            new[] { pixelAt(10, 10), pixelAt(10, 190), pixelAt(290, 10) }, Is.EqualTo(new Color[] { 0xff8000, 0x2040c0, 0x2040c0 }));

        display.Xdotool("mousemove", "--window", window, "120", "45", "click", "3", "click", "5", "key", "shift+w", "keydown", "Right");
        foreach (string expected in (string[])["press Right 120 45", "wheel 1", "down W Shift", "up W", "down Right None"])
            game.WaitForLine(line => line == expected);

        using var other = new ChildProcess(Probes.Program, ["count"], display.Environment);
        display.Focus("^Phasor$");
        game.WaitForLine(line => line == "up Right");
        game.WaitForLine(line => line == "blur");
    }
}
