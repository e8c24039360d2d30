using Phasor.UI;

namespace Probe;

/// <summary>Two text fields, over a game that jumps on Space and W. It prints whatever changes.</summary>
internal sealed class Fields : Scene
{
    private readonly Dictionary<string, string> _printed = [];
    private TextField _name = null!, _notes = null!;

    protected override void Create()
    {
        Input.Actions.Bind("jump", KeyCode.Space, KeyCode.W);
        Input.Actions["jump"].Pressed += _ => Console.WriteLine("jump");
        Input.Gamepads.Connected += pad => Console.WriteLine($"gamepad {pad.Kind}");
        _name = Add.TextField().SetWidth(300).SetPosition(20, 20);
        _name.Submitted += e => Console.WriteLine($"submitted {e.Value}");
        _notes = Add.TextField(lines: 4).SetWidth(300).SetPosition(20, 120);
    }

    protected override void Update(GameTime time)
    {
        var safe = Scale.SafeArea;
        Print("focus", _name.HasFocus ? "name" : _notes.HasFocus ? "notes" : "none");
        Print("name", $"[{_name.Value}]");
        Print("notes", $"[{_notes.Value.Replace('\n', '|')}]");
        Print("selected", $"[{_name.SelectedText}]");
        Print("labels", $"{Input.Keyboard.GetLabel(KeyCode.Q)} {Input.Keyboard.GetLabel(KeyCode.Semicolon)}");
        Print("safe", $"{safe.X:0} {safe.Y:0} {safe.Width:0} {safe.Height:0}");
    }

    private void Print(string what, string now)
    {
        if (now != _printed.GetValueOrDefault(what))
            Console.WriteLine($"{what} {now}");
        _printed[what] = now;
    }
}
