using Phasor;
using Phasor.UI;

namespace TrackBuilder;

/// <summary>The buttons, the list of controls and the latest message, beside the board.</summary>
public sealed class ToolbarScene(EditorScene editor) : Scene
{
    private static readonly (string Control, string Does)[] Help =
    [
        ("Click", "lay or remove"),
        ("Drag", "lay track"),
        ("Right drag", "remove track"),
        ("Wheel, pinch", "zoom"),
        ("Middle drag", "pan"),
        ("Arrows", "pan"),
    ];

    private Label _message = null!;
    private Button _undo = null!, _redo = null!;

    public string Message => _message.Text;

    protected override void Create()
    {
        this.UI.Theme = Theme.Dark with { Surface = 0x1b232e, Control = 0x2d3a4b, FontSize = 17, CornerRadius = 9, Spacing = 10 };
        _message = Add.Label("Drag over the grass to lay track, then add a train.");
        _message.Style = new() { TextColor = 0xf5c84c, FontSize = 16 };

        var store = new TrackStore(Storage);
        _undo = AddButton("Undo", KeyCode.U, editor.History.Undo);
        _redo = AddButton("Redo", KeyCode.R, editor.History.Redo);
        var panel = Add.Panel(
            Add.Label("Track Builder").SetVariant("title").SetMargin(new(0, 0, 12, 0)),
            AddButton("Add a train", KeyCode.T, AddTrain),
            _undo,
            _redo,
            AddButton("Save", KeyCode.S, () => _message.Text = store.Save(editor.Railway)),
            AddButton("Load", KeyCode.L, () => _message.Text = store.Load(editor.History)),
            AddButton("Clear", KeyCode.Delete, () => editor.History.ReplaceAll([])).SetMargin(new(0, 0, 16, 0)));
        foreach (var (control, does) in Help)
            panel.Add(Add.Row(Add.Label(control), Add.Spacer(), Add.Label(does).SetVariant("muted")));
        panel.SetVariant("bar").SetPadding(20).SetWidth(BuilderGame.ToolbarWidth).SetAnchor(Anchor.RightWide).Add(Add.Spacer(), _message);
    }

    protected override void Update(GameTime time)
    {
        _undo.Enabled = editor.History.CanUndo;
        _redo.Enabled = editor.History.CanRedo;
    }

    private void AddTrain() => _message.Text = editor.AddTrain() ? "" : "A train needs at least three cells of track.";

    private Button AddButton(string label, KeyCode key, Action act)
    {
        Input.Keyboard[key].Down += _ => act();
        var button = Add.Button(label, act).SetJustify(Justify.SpaceBetween);
        button.Add(Add.Label(Input.Keyboard.GetLabel(key)).SetVariant("muted"));
        return button;
    }
}
