namespace Gallery;

/// <summary>The same code serves every orientation: only the map's file differs.</summary>
public sealed class Orientations(string file) : Scene
{
    private readonly Vector2[] _corners = new Vector2[TilePlaces.MaxCorners];
    private Tilemap _map = null!;
    private Graphics _outline = null!;
    private Text _facts = null!;

    protected override void Preload() => Load.Tilemap(file, $"maps/{file}.tmx");

    protected override void Create()
    {
        _map = Add.Tilemap(file);
        _outline = Add.Graphics();
        _facts = Add.Text(400, 426, "", new() { Background = Palette.Night, Padding = new(12, 5) }).SetOrigin(0.5f).SetScrollFactor(0);
        Cameras.Main.CenterOn(_map.Bounds.Center + new Vector2(0, 20));
    }

    protected override void Update(GameTime time)
    {
        _outline.Clear();
        var (x, y) = _map.WorldToTile(Cameras.Main.GetWorldPoint(Input.ActivePointer.Position));
        for (int i = _map.Layers.Count - 1; i >= 0; i--)
        {
            if ((_map.Layers[i] as TilemapLayer)?.GetTileAt(x, y) is not { } tile)
                continue;
            var corners = _map.GetTileCorners(x, y, _corners);
            _outline.FillStyle(Color.White, 0.3f).FillPoints(corners).LineStyle(3, Color.White).StrokePoints(corners, close: true);
            _facts.SetText($"Cell {x}, {y}: {tile.Definition?.Class}");
            return;
        }

        _facts.Text = "Point at a cell.";
    }
}
