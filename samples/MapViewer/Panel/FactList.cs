namespace MapViewer;

/// <summary>The facts of each tile under the pointer, top layer first.</summary>
public sealed class FactList : ScrollView
{
    private const float NameWidth = 80;

    private List<HoveredCell>? _cells;

    public FactList(Scene scene) : base(scene)
    {
        Content.SetGap(2);
        Layout.Basis = 120;
        Layout.Grow = 1;
    }

    public void Show(IReadOnlyList<HoveredCell> cells)
    {
        if (_cells is not null && _cells.SequenceEqual(cells))
            return;

        _cells = [.. cells];
        Content.Children.DestroyAll();
        var add = Scene.Add;
        var tiles = _cells.Select(cell => cell.Tile).OfType<Tile>().ToArray();
        string hint = _cells is [var cell, ..] ? $"Cell {cell.X}, {cell.Y} is empty." : "Point at a cell to see its tiles.";
        if (tiles.Length == 0)
            Add(add.Label(hint).SetVariant("muted"));

        foreach (var tile in tiles)
        {
            Add(add.Label(tile.Layer.Source.Path).SetVariant("layer"));
            foreach (var (name, value) in TileFacts.Of(tile))
                Add(add.Row(add.Label(name).SetVariant("muted").SetWidth(NameWidth), add.Label(value)));
        }
    }
}
