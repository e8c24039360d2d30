using Phasor.UI;

namespace Phasor.Tests;

/// <summary>A text field in a real window, with an X server's keyboard and clipboard.</summary>
public sealed class WindowTextTests
{
    [Test]
    public void AFieldTypesSelectsCopiesAndPastes()
    {
        Needs.Program("xclip", "xclip");
        using var display = new VirtualDisplay();
        using var game = Start(display, out string window);
        void Do(string commands, string expected)
        {
            display.Xdotool(commands.Split(' '));
            game.WaitForLine(line => line.StartsWith(expected, StringComparison.Ordinal));
        }

        Do("key w o w space shift+b e t a x BackSpace", "[wow Beta] [] jumps 0");
        Do("key ctrl+shift+Left", "[wow Beta] [Beta]");
        Do($"mousemove --window {window} 40 35 click --repeat 2 --delay 20 1", "[wow Beta] [wow]");
        Do("key ctrl+x", "[ Beta] []");
        Do("key End ctrl+v", "[ Betawow] []");
        Assert.That(ChildProcess.Run("xclip", ["-selection", "clipboard", "-out"], display.Environment).Output, Is.EqualTo("wow"));

        using var folder = new TempFolder();
        File.WriteAllText(folder["copied"], "one\ntwo");
        using var owner = new ChildProcess("xclip", ["-selection", "clipboard", "-quiet", folder["copied"]], display.Environment);
        Assert.That(
            () => ChildProcess.Run("xclip", ["-selection", "clipboard", "-out"], display.Environment).Output,
            Is.EqualTo("one\ntwo").After(60_000, 20));
        Do("key ctrl+a ctrl+v", "[one|two] []");
        Do("key ctrl+z", "[ Betawow]");
        Do("key ctrl+y period", "[one|two.] [] jumps 0");
        Do("key Escape space", "[one|two.] [] jumps 1");
    }

    [Test]
    public void LabelsAndShortcutsFollowTheLayout()
    {
        Needs.Program("setxkbmap", "x11-xkb-utils");
        using var display = new VirtualDisplay();
        void SetLayout(string name) => Assert.That(ChildProcess.Run("setxkbmap", [name], display.Environment).ExitCode, Is.Zero);

        // X gives a keyboard the server's layout when it first types.
        display.Xdotool("key", "shift");
        SetLayout("fr");
        using var game = Start(display, out _);
        display.Xdotool("key", "a", "z", "ctrl+a");
        game.WaitForLine(line => line == "[az] [az] jumps 0, keys A Z M, typing True");

        SetLayout("us");
        display.Xdotool("key", "q");
        game.WaitForLine(line => line == "[q] [] jumps 0, keys Q W ;, typing True");
    }

    internal static Game Probe() => new(new GameConfig { Title = "Text field", Width = 400, Height = 200, Scenes = { () => new Form() } });

    private static ChildProcess Start(VirtualDisplay display, out string window)
    {
        var game = new ChildProcess(Probes.Program, ["field"], display.Environment);
        try
        {
            game.WaitForLine(line => line.EndsWith("typing False", StringComparison.Ordinal));
            window = display.Focus("Text field");
            display.Xdotool("mousemove", "--window", window, "300", "35", "click", "1");
            game.WaitForLine(line => line.EndsWith("typing True", StringComparison.Ordinal));
            return game;
        }
        catch
        {
            game.Dispose();
            throw;
        }
    }

    private sealed class Form : Scene
    {
        private TextField _field = null!;
        private string _printed = "";
        private bool _wasTyping;
        private int _jumps;

        protected override void Create()
        {
            Input.Actions.Bind("jump", KeyCode.Space, KeyCode.W);
            Input.Actions["jump"].Pressed += _ => _jumps++;
            _field = Add.TextField(lines: 3).SetWidth(300).SetPosition(20, 20);
        }

        protected override void Update(GameTime time)
        {
            var keys = Input.Keyboard;
            string labels = $"{keys.GetLabel(KeyCode.Q)} {keys.GetLabel(KeyCode.W)} {keys.GetLabel(KeyCode.Semicolon)}";
            string now = $"[{_field.Value.Replace('\n', '|')}] [{_field.SelectedText}] jumps {_jumps}, keys {labels}, typing {_wasTyping}";
            if (now != _printed)
                Console.WriteLine(now);
            _printed = now;

            // The window starts its text input after the frame that asks for it.
            _wasTyping = _field.HasFocus;
        }
    }
}
