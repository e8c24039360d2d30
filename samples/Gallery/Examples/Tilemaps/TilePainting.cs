namespace Gallery;

public sealed class TilePainting : Scene
{
    // Each is a Wang set of the tileset, and gets a layer of its own. A brush paints all that lie under it too.
    private static readonly string[] Terrains = ["Shallows", "Surf", "Sand", "Grass", "Path", "Field"];

    private static readonly (string Name, string[] Coats)[] Brushes =
    [
        ("Grass", Terrains[..4]), ("Sand", Terrains[..3]), ("Path", Terrains[..5]), ("Field", [.. Terrains[..4], "Field"]), ("Sea", []),
    ];

    private Tilemap _map = null!;
    private int _brush;

    protected override void Preload() => Load.Tilemap("sea", "maps/sea.tmx");

    protected override void Create()
    {
        _map = Add.Tilemap("sea");
        foreach (string terrain in Terrains)
            _map.CreateBlankLayer(terrain);

        Paint(Brushes[1].Coats, _map.GetTilesWithinShape(new Circle(215, 215, 135)));
        Paint(Brushes[0].Coats, _map.GetTilesWithinShape(new Circle(190, 190, 105)));
        Paint(Brushes[2].Coats, _map.GetTilesWithinShape(new Line(140, 240, 270, 240)));
        Paint(Brushes[3].Coats, _map.GetTilesWithin(new PixelRect(5, 4, 2, 1)));

        var hint = Add.Text(400, 426, "", new() { Background = Palette.Night, Padding = new(12, 5) }).SetOrigin(0.5f);
        void ShowBrush() => hint.SetText($"Drag to paint {Brushes[_brush].Name}. The right button changes the brush.");
        ShowBrush();
        Input.PointerMove += e => Drag(e.Pointer, e.Pointer.PreviousPosition);
        Input.PointerDown += e =>
        {
            _brush = (_brush + (e.Button == PointerButton.Right ? 1 : 0)) % Brushes.Length;
            ShowBrush();
            Drag(e.Pointer, e.Position);
        };
    }

    private void Drag(Pointer pointer, Vector2 from)
    {
        if (pointer.LeftButton.IsDown)
            Paint(Brushes[_brush].Coats, _map.GetTilesWithinShape(new Line(from, pointer.Position)));
    }

    private void Paint(string[] coats, IEnumerable<Tile> tiles)
    {
        var cells = tiles.Select(tile => (tile.X, tile.Y)).ToList();
        foreach (string terrain in Terrains)
        {
            if (coats.Contains(terrain))
                _map.GetLayer(terrain).PaintTerrain(terrain, cells);
            else
                _map.GetLayer(terrain).EraseTerrain(terrain, cells);
        }
    }
}
