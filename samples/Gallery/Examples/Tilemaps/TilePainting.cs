namespace Gallery;

public sealed class TilePainting : Scene
{
    // Each of these starts a row of 16 tiles, one for every way that land can cover a cell's four corners.
    private static readonly (string Layer, int FirstIndex)[] Coats = [("Surf", 113), ("Sand", 49), ("Grass", 65)];

    private readonly HashSet<(int X, int Y)> _land = [];
    private Tilemap _map = null!;

    protected override void Preload() => Load.Tilemap("sea", "maps/sea.tmx");

    protected override void Create()
    {
        _map = Add.Tilemap("sea");
        foreach (var (layer, _) in Coats)
            _map.CreateBlankLayer(layer);
        Add.Text(400, 426, "Drag to raise land. The right button sinks it.", new() { Background = Palette.Night, Padding = new(12, 5) })
            .SetOrigin(0.5f);

        foreach (var cell in _map.FilterTiles(cell => Vector2.Distance(cell.Center, new(176, 176)) is > 56 and < 116))
            Paint(cell, isLand: true);
        Input.PointerDown += e => Brush(e.Pointer, e.Position);
        Input.PointerMove += e => Brush(e.Pointer, e.Pointer.PreviousPosition);
    }

    private void Brush(Pointer pointer, Vector2 from)
    {
        if (!pointer.IsDown)
            return;
        foreach (var cell in _map.GetTilesWithinShape(new Line(from, pointer.Position)))
            Paint(cell, isLand: !pointer.RightButton.IsDown);
    }

    private void Paint(Tile center, bool isLand)
    {
        int left = center.X;
        int top = center.Y;
        for (int corner = 0; corner < 4; corner++)
            _ = isLand ? _land.Add((left + corner % 2, top + corner / 2)) : _land.Remove((left + corner % 2, top + corner / 2));

        foreach (var cell in _map.GetTilesWithin(new PixelRect(left - 1, top - 1, 3, 3)))
        {
            int covered = Enumerable.Range(0, 4).Sum(bit => _land.Contains((cell.X + bit % 2, cell.Y + bit / 2)) ? 1 << bit : 0);
            foreach (var (layer, firstIndex) in Coats)
                _map.GetLayer(layer).PutTileAt(covered == 0 ? -1 : firstIndex + covered, cell.X, cell.Y);
        }
    }
}
