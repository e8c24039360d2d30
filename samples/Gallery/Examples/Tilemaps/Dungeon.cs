namespace Gallery;

public sealed class Dungeon : Scene
{
    private const int Columns = 37, Rows = 19, Wall = 4, Torch = 5, WallTop = 6, Chest = 7, Barrel = 8, Stairs = 9;

    private static readonly (int, float)[] Floors = [(0, 8), (1, 3), (2, 4), (3, 1)];

    protected override void Preload() => Load.Image("dungeon", "dungeon.png");

    protected override void Create()
    {
        var map = Add.Tilemap(MapData.Blank(Columns, Rows, 32, 32), 14, 12);
        map.AddTilesetImage("dungeon");
        Dig(map.CurrentLayer.SetScale(0.652f), Game.Random);
        Add.Caption(400, 430, "Click for another.");
        Input.PointerDown += _ => Dig(map.CurrentLayer, Game.Random);
    }

    private static void Dig(TilemapLayer layer, RandomSource random)
    {
        layer.Fill(-1);
        var rooms = new List<PixelRect>();
        for (int attempt = 0; attempt < 300; attempt++)
        {
            int width = random.Between(4, 8);
            int height = random.Between(3, 5);
            var room = new PixelRect(random.Between(1, Columns - 1 - width), random.Between(2, Rows - 1 - height), width, height);
            if (rooms.TrueForAll(other => other.Intersection(new(room.X - 2, room.Y - 3, width + 4, height + 6)).IsEmpty))
                rooms.Add(room);
        }

        // Each room joins the nearest one before it, so all of them can be reached.
        foreach (var (index, room) in rooms.Index())
        {
            var (x, y) = Middle(room);
            var (toX, toY) = rooms.Take(Math.Max(1, index)).Select(Middle).MinBy(to => Math.Abs(to.X - x) + Math.Abs(to.Y - y));
            layer.WeightedRandomize(random, Floors, room);
            layer.Fill(1, new(Math.Min(x, toX), y, Math.Abs(x - toX) + 1, 1));
            layer.Fill(1, new(toX, Math.Min(y, toY), 1, Math.Abs(y - toY) + 1));
        }

        foreach (var cell in layer.FilterTiles(cell => cell.IsEmpty && layer.HasTileAt(cell.X, cell.Y + 1)))
            layer.PutTileAt(cell.X % 4 == 0 ? Torch : Wall, cell.X, cell.Y);
        foreach (var cell in layer.FilterTiles(cell => cell.IsEmpty && layer.FindTile(near => !near.IsEmpty, Around(cell)) is not null))
            layer.PutTileAt(WallTop, cell.X, cell.Y);
        foreach (var (index, room) in rooms.Index())
            layer.PutTileAt(index == 0 ? Stairs : random.Pick([Chest, Barrel]), random.Pick([room.X, room.Right - 1]), room.Y);
    }

    private static (int X, int Y) Middle(PixelRect room) => (room.X + room.Width / 2, room.Y + room.Height / 2);

    private static PixelRect Around(Tile cell) => new(cell.X - 1, cell.Y - 1, 3, 3);
}
