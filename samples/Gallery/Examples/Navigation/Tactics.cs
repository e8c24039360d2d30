using Phasor.Navigation;

namespace Gallery;

public sealed class Tactics : Scene
{
    private Tilemap _map = null!;
    private NavGrid _walking = null!, _sight = null!;
    private MovementRange _range = null!;
    private Graphics _marks = null!;
    private Sprite _unit = null!;

    protected override void Preload()
    {
        Load.Tilemap("land", "maps/hexagonal.tmx");
        Load.Aseprite("mage", "mage.aseprite");
    }

    protected override void Create()
    {
        _map = Add.Tilemap("land", 50, 30);
        _walking = GridOf(kind => kind switch { "sea" or "mountain" => NavGrid.Wall, "wood" or "pines" => 2, _ => 1 });
        _sight = GridOf(kind => kind is "mountain" or "pines" ? NavGrid.Wall : 1);
        _marks = Add.Graphics();
        _unit = Add.Sprite(0, 0, "mage").SetScale(1.5f);
        _unit.Texture.Filter = TextureFilter.Nearest;
        Place(3, 3);

        Input.PointerDown += press =>
        {
            var (x, y) = _walking.GetCellAt(press.WorldPosition);
            if (_range.Contains(x, y))
                Place(x, y);
        };
        Add.Caption(400, 425, "Click a dot to move. Woods cost 2; mountains and pines block the view.");
    }

    private NavGrid GridOf(Func<string?, float> costOf) =>
        new(_map.CurrentLayer, new() { TileCost = tile => costOf(tile.Definition?.Class) });

    private void Place(int x, int y)
    {
        _unit.Position = _walking.GetCenter(x, y);
        var seen = _sight.GetFieldOfView((x, y), radius: 6);
        foreach (var tile in _map.GetTilesWithin())
            tile.Tint = seen.Contains((tile.X, tile.Y)) ? Color.White : 0x4a5078;

        _range = _walking.GetRange((x, y), budget: 4);
        _marks.Clear().FillStyle(Color.White).LineStyle(2, Palette.Night);
        foreach (var cell in _range.Cells.Skip(1))
        {
            var dot = new Circle(_walking.GetCenter(cell.X, cell.Y), 6);
            _marks.FillShape(dot).StrokeShape(dot);
        }
    }
}
