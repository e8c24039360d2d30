namespace Gallery;

/// <summary>Lists the examples in columns, whose rows close up as there are more. 90 fit.</summary>
public sealed class Menu : Scene
{
    private const int Columns = 5, FewestRows = 12;

    private static readonly Rectangle Area = new(20, 66, 760, 342);
    private static readonly int Rows = Math.Max(FewestRows, (Example.All.Count + Columns - 1) / Columns);
    private static readonly Vector2 CellSize = new(Area.Width / Columns, MathF.Floor(Area.Height / Rows));

    private RectangleShape _highlight = null!;
    private Text _about = null!;
    private int _chosen;

    /// <summary>Where an example's entry is.</summary>
    public static Rectangle CellOf(int index) => new(Area.TopLeft + new Vector2(index / Rows, index % Rows) * CellSize, CellSize);

    protected override void Create()
    {
        Add.Text(30, 16, "Phasor Gallery", new() { Size = 30 }).SetTint(Palette.Sky, Palette.Rose, Palette.Sky, Palette.Rose);
        Add.Text(770, 30, "Click or press Enter to open. Escape comes back.", new() { Size = 14, Color = Palette.Mist }).SetOrigin(1, 0);
        _highlight = Add.Rectangle(0, 0, CellSize.X - 4, CellSize.Y, Palette.Slate).SetOrigin(0).SetRounded(6);
        _about = Add.Text(30, 418, "", new() { Color = Palette.Amber });
        foreach (var (index, example) in Example.All.Index())
            Add.Text(CellOf(index).X + 10, CellOf(index).Center.Y, example.Name, new() { Size = 14 }).SetOrigin(0, 0.5f);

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
        _highlight.Position = CellOf(_chosen).TopLeft;
        _about.Text = Example.All[_chosen].About;
    }
}
