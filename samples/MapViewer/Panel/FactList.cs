namespace MapViewer;

/// <summary>The facts of each tile under the pointer, top layer first, as far as there is room.</summary>
public sealed class FactList(Scene scene) : Container(scene)
{
    private const float LineHeight = 18, NameWidth = 84, Gap = 8;

    private readonly List<HoveredCell> _cells = [];
    private float _room;

    public void FitInto(float height)
    {
        _room = height;
        Rebuild();
    }

    public void Show(IReadOnlyList<HoveredCell> cells)
    {
        if (_cells.SequenceEqual(cells))
            return;
        _cells.Clear();
        _cells.AddRange(cells);
        Rebuild();
    }

    private void Rebuild()
    {
        Children.ToList().ForEach(line => line.Destroy());
        Write(0, 0, "UNDER THE POINTER", Look.Heading);
        float y = 24f;
        var pale = new TextStyle { Size = 13, Color = Look.Pale };
        var tiles = _cells.Select(cell => cell.Tile).OfType<Tile>().ToArray();
        if (tiles.Length == 0)
            Write(0, y, _cells is [var cell, ..] ? $"Cell {cell.X}, {cell.Y} is empty." : "Point at a cell to see its tiles.", pale);

        foreach (var tile in tiles)
        {
            if (y + 2 * LineHeight > _room)
                return;
            Write(0, y, tile.Layer.Source.Path, new() { Size = 14, Color = 0xf5c84c });
            foreach (var (name, value) in TileFacts.Of(tile).Take((int)((_room - y) / LineHeight) - 1))
            {
                Write(0, y += LineHeight, name, pale, NameWidth - 4);
                Write(NameWidth, y, value, pale with { Color = Color.White });
            }

            y += LineHeight + Gap;
        }
    }

    private void Write(float x, float y, string text, TextStyle style, float? width = null) =>
        Add(Scene.Add.Text(x, y, text, style with { WrapWidth = width ?? Look.InnerWidth - x, MaxLines = 1 }));
}
