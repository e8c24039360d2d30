using Phasor;

namespace TrackBuilder;

/// <summary>The buttons, the list of controls and the latest message, beside the board.</summary>
public sealed class ToolbarScene(EditorScene editor) : Scene
{
    private const float Left = BuilderGame.BoardSize + 20, Width = BuilderGame.ToolbarWidth - 40;

    private static readonly (string Control, string Does)[] Help =
    [
        ("Click", "lay or remove"),
        ("Drag", "lay track"),
        ("Right drag", "remove track"),
        ("Wheel, pinch", "zoom"),
        ("Middle drag", "pan"),
        ("Arrows", "pan"),
    ];

    private Text _message = null!;
    private Container _undo = null!, _redo = null!;

    public string Message => _message.Text;

    private static Color Pale => 0x9fb0c4;

    protected override void Create()
    {
        // Being interactive, the panel keeps pointers from the scene below.
        Add.Zone(BuilderGame.BoardSize, 0, BuilderGame.ToolbarWidth, Game.Height).SetOrigin(0).SetInteractive();
        Add.Text(Left, 22, "Track Builder", new() { Size = 28 });
        _message = Add.Text(
            Left, 640, "Drag over the grass to lay track, then add a train.", new() { Size = 16, Color = 0xf5c84c, WrapWidth = Width });

        // Keys go by their place, and these letters have the same one on the common Latin layouts.
        var store = new TrackStore(Storage);
        AddButton(
            0, "Add a train", KeyCode.T, () => _message.Text = editor.AddTrain() ? "" : "A train needs at least three cells of track.");
        _undo = AddButton(1, "Undo", KeyCode.U, editor.History.Undo);
        _redo = AddButton(2, "Redo", KeyCode.R, editor.History.Redo);
        AddButton(3, "Save", KeyCode.S, () => _message.Text = store.Save(editor.Railway));
        AddButton(4, "Load", KeyCode.L, () => _message.Text = store.Load(editor.History));
        AddButton(5, "Clear", KeyCode.Delete, () => editor.History.ReplaceAll([]));

        foreach (var (row, (control, does)) in Help.Index())
        {
            Add.Text(Left, 420 + 30 * row, control, new() { Size = 15 });
            Add.Text(Left + Width, 420 + 30 * row, does, new() { Size = 15, Color = Pale }).SetOrigin(1, 0);
        }
    }

    protected override void Update(GameTime time)
    {
        _undo.Alpha = editor.History.CanUndo ? 1 : 0.4f;
        _redo.Alpha = editor.History.CanRedo ? 1 : 0.4f;
    }

    private Container AddButton(int row, string label, KeyCode key, Action act)
    {
        Color plain = 0x2d3a4b;
        Color lit = 0x40536b;
        var plate = Add.Rectangle(0, 0, Width, 42, plain).SetOrigin(0, 0.5f).SetRounded(9).SetInteractive(handCursor: true);
        plate.PointerOver += _ => plate.SetFillStyle(lit);
        plate.PointerOut += _ => plate.SetFillStyle(plain);
        plate.Click += _ => act();
        Input.Keyboard[key].Down += _ => act();
        return Add.Container(
            Left, 104 + 52 * row, plate, Add.Text(14, 0, label, new() { Size = 17 }).SetOrigin(0, 0.5f),
            Add.Text(Width - 14, 0, key.ToString(), new() { Size = 14, Color = Pale }).SetOrigin(1, 0.5f));
    }
}
