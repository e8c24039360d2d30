namespace Gallery;

/// <summary>Lists the examples.</summary>
public sealed class Menu : Scene
{
    private const int Rows = 13, CellWidth = 188, CellHeight = 24;

    private static readonly Vector2 Corner = new(24, 88);

    private RectangleShape _highlight = null!;
    private Text _about = null!;
    private int _chosen;

    protected override void Create()
    {
        Add.Text(34, 22, "Phasor Gallery", new() { Size = 34 }).SetTint(Palette.Sky, Palette.Rose, Palette.Sky, Palette.Rose);
        Add.Text(766, 40, "Click or press Enter to open. Escape comes back.", new() { Size = 14, Color = Palette.Mist }).SetOrigin(1, 0);
        _highlight = Add.Rectangle(0, 0, CellWidth - 8, CellHeight, Palette.Slate).SetOrigin(0).SetRounded(6);
        _about = Add.Text(34, 414, "", new() { Color = Palette.Amber });
        foreach (var (index, example) in Example.All.Index())
            Add.Text(CellOf(index).X + 10, CellOf(index).Y + 3, example.Name, new() { Size = 15 });

        Choose(0);
        Input.PointerMove += e => Choose(IndexAt(e.Position) ?? _chosen);
        Input.PointerDown += e => Open(IndexAt(e.Position));
        Input.Keyboard.KeyDown += e =>
        {
            Choose(_chosen + e.Code switch { KeyCode.Down => 1, KeyCode.Up => -1, KeyCode.Right => Rows, KeyCode.Left => -Rows, _ => 0 });
            if (e.Code == KeyCode.Enter)
                Open(_chosen);
        };
    }

    private static Rectangle CellOf(int index) =>
        new(Corner + new Vector2(index / Rows * CellWidth, index % Rows * CellHeight), new(CellWidth, CellHeight));

    private static int? IndexAt(Vector2 point) =>
        Enumerable.Range(0, Example.All.Count).Cast<int?>().FirstOrDefault(index => CellOf(index!.Value).Contains(point));

    private void Open(int? index)
    {
        if (index is not null)
            Scenes.Start(Example.All[index.Value].Make);
    }

    private void Choose(int index)
    {
        _chosen = GameMath.Wrap(index, 0, Example.All.Count);
        (_highlight.Position, _about.Text) = (CellOf(_chosen).TopLeft, Example.All[_chosen].About);
    }
}
