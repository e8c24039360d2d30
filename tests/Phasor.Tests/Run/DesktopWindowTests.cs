using System.Runtime.InteropServices;
using System.Text;
using SDL;

namespace Phasor.Tests;

/// <summary>What a game asks of a real window, under a real window manager.</summary>
public sealed class DesktopWindowTests
{
    private VirtualDisplay _display = null!;
    private ChildProcess _manager = null!, _game = null!;
    private TempFolder _folder = null!;
    private string _window = "";

    public static Game Probe(string folder) => new(new GameConfig
    {
        Title = "Desktop",
        Width = 300,
        Height = 200,
        Limits = new() { MaxDroppedBytes = 8 },
        Scenes = { () => new Asking(folder) },
    });

    [SetUp]
    public void Start()
    {
        Needs.Program("openbox", "openbox");
        Needs.Program("xprop", "x11-utils");
        _display = new();
        _folder = new();
        _manager = new("openbox", ["--startup", "echo ready"], _display.Environment);
        _manager.WaitForLine(line => line == "ready");
        _game = new(Probes.Program, ["desktop", _folder.Root], new(_display.Environment) { ["PATH"] = $"{_folder.Root}:/usr/bin:/bin" });
        Expect("displays 1 1280x720");
        _window = _display.Focus("^Desktop$");
    }

    [TearDown]
    public void Stop()
    {
        _game?.Dispose();
        _manager?.Dispose();
        _display?.Dispose();
        _folder?.Dispose();
    }

    [Test]
    public void TitleIconSizePlaceAndFullScreenChangeWhileItRuns()
    {
        Press("t", "Windowed 400x250 at 100,80");
        string properties = ChildProcess.Run("xprop", ["-id", _window, "-f", "_NET_WM_ICON", "32c"], _display.Environment).Output;
        Assert.That(properties, Does.Contain("\"Level 2\"").And.Contain($"= 2, 2, {0xffff8000}"));
        Assert.That(_display.Xdotool("getwindowgeometry", _window), Does.Contain("400x250"));

        Press("p", "Windowed 400x250 at 879,");
        Press("b", "Borderless 1280x720");
        Press("e", "Exclusive 1280x720");
        Press("w", "Windowed 320x240");
        Press("d", "Windowed 320x240 at 480,");
    }

    [Test]
    public void AMessageBoxIsAnsweredFilesArriveAndALinkIsOpened()
    {
        File.WriteAllText(_folder["short.txt"], "hello");
        File.WriteAllText(_folder["long.txt"], "far too long");
        File.WriteAllText(_folder["xdg-open"], $"#!/bin/sh\ncd {_folder.Root}; echo \"$1\" > opening; mv opening opened\n");
        ChildProcess.Run("chmod", ["+x", _folder["xdg-open"]]);

        Press("f", "dropped short.txt hello");
        Expect("dropped long.txt It is larger than 8 bytes");
        Expect("dropped . It is a folder");
        _display.Xdotool("key", "u", "key", "m");
        _display.ConfirmBox("Quit now");
        Expect("answer True Quit");
        Assert.That(() => File.Exists(_folder["opened"]), Is.True.After(60).Seconds.PollEvery(50).MilliSeconds);
        Assert.That(File.ReadAllText(_folder["opened"]).Trim(), Is.EqualTo("https://example.com/"));
    }

    [Test]
    public void AFrameCapSlowsTheGameAndACursorHasItsImage() => Press("c", "capped True, own cursor True");

    private void Expect(string start) => _game.WaitForLine(line => line.StartsWith(start, StringComparison.Ordinal));

    private void Press(string key, string expected)
    {
        _display.Xdotool("key", key);
        Expect(expected);
    }

    private sealed class Asking(string folder) : Scene
    {
        private string _said = "";

        protected override void Create()
        {
            Textures.Add("dot", new PixelBuffer(2, 2, 0xff8000));
            Window.DisplaysChanged += window => Console.WriteLine(
                $"displays {window.Displays.Count} {window.Displays[0].DesktopMode.Width}x{window.Displays[0].Bounds.Height}");
            Window.FileDropped += file => Console.WriteLine($"dropped {file.Name} {file.Error ?? Encoding.UTF8.GetString(file.Contents)}");
            Input.Keyboard.KeyUp += e => Run(() => Do(e.Code));
        }

        protected override void Update(GameTime time)
        {
            string state = $"{Window.Mode} {Window.Size.X}x{Window.Size.Y} at {Window.Position.X},{Window.Position.Y}";
            if (state != _said)
                Console.WriteLine(_said = state);
        }

        private static unsafe bool HasOwnCursor() => SDL3.SDL_GetCursor() != SDL3.SDL_GetDefaultCursor();

        private static unsafe void Drop(string path)
        {
            byte* name = (byte*)Marshal.StringToCoTaskMemUTF8(path);
            var drop = new SDL_Event { drop = new() { type = SDL_EventType.SDL_EVENT_DROP_FILE, data = name } };
            SDL3.SDL_PushEvent(&drop);
        }

        private async Task Do(KeyCode key)
        {
            switch (key)
            {
                case KeyCode.T:
                    Window.Title = "Level 2";
                    Window.SetIcon("dot");
                    Window.SetSize(400, 250);
                    Window.SetPosition(100, 80);
                    break;
                case KeyCode.P: Window.SetPosition(5000, 80); break;
                case KeyCode.B: Window.SetMode(WindowMode.Borderless); break;
                case KeyCode.E: Window.SetMode(WindowMode.Exclusive, new(4000, 3000)); break;
                case KeyCode.W:
                    Window.SetSize(320, 240);
                    Window.SetMode(WindowMode.Windowed);
                    break;
                case KeyCode.D:
                    Window.MoveToDisplay(7);
                    Window.MoveToDisplay(0);
                    break;
                case KeyCode.F: Array.ForEach(["short.txt", "long.txt", "."], name => Drop(Path.Combine(folder, name))); break;
                case KeyCode.U: Window.OpenUrl("https://example.com"); break;
                case KeyCode.M:
                    var answer = Window.ShowMessage("Quit now", "Your game is saved.", "Quit", "Stay");
                    Console.WriteLine($"answer {await answer} {answer.Event.Button}");
                    break;
                case KeyCode.C:
                    Window.VSync = false;
                    Window.MaxFrameRate = 10;
                    Window.SetCursorImage(Cursor.Arrow, "dot");
                    long first = Game.Time.Frame;
                    await Time.Delay(1000);
                    Console.WriteLine($"capped {Game.Time.Frame - first <= 12}, own cursor {HasOwnCursor()}");
                    break;
            }
        }
    }
}
