using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using static ArtGenerator.Ldtk;

namespace ArtGenerator.Quest;

/// <summary>Writes levels as an LDtk project. It cuts their pictures into tiles, and keeps one of each in the tileset.</summary>
internal sealed class WorldFile
{
    private const int Size = 16, Sheet = 1, SheetColumns = 48;

    private readonly JsonObject[] _layers =
    [
        LayerDefinition(2, "Roofs", "Tiles", Size), LayerDefinition(3, "Entities", "Entities", Size),
        LayerDefinition(4, "Walls", "IntGrid", Size, ("solid", "#c6463f")), LayerDefinition(5, "Detail", "Tiles", Size),
        LayerDefinition(6, "Ground", "Tiles", Size),
    ];

    private readonly OrderedDictionary<string, Canvas> _tiles = [];
    private readonly OrderedDictionary<string, JsonObject> _entities = [];
    private readonly List<JsonObject> _levels = [];
    private int _nextLeft;

    public void Add(Plan plan, Canvas ground)
    {
        var things = plan.Things.Select((thing, index) => Place(thing, $"{plan.Name}-{thing.Kind}-{index}"));
        var walls = plan.Cells.Select(cell => plan.IsSolid(cell.X, cell.Y) ? 1 : 0);
        _levels.Add(Level(
            plan.Name, _nextLeft, 0, ground.Width, ground.Height, "#221a30", Cut(_layers[0], plan, plan.Roofs),
            Layer(_layers[1], plan.Columns, plan.Rows).With(("entityInstances", List(things))),
            Layer(_layers[2], plan.Columns, plan.Rows).WithValues(walls).With(("visible", false)),
            Cut(_layers[3], plan, plan.Detail), Cut(_layers[4], plan, ground)));
        _nextLeft += ground.Width + 4 * Size;
    }

    public void Save(AssetFolder folder)
    {
        int rows = (_tiles.Count + SheetColumns - 1) / SheetColumns;
        var sheet = new Canvas(SheetColumns * Size, rows * Size);
        foreach (var (index, tile) in _tiles.Values.Index())
            sheet.Paste(index % SheetColumns * Size, index / SheetColumns * Size, tile);
        folder.Save("tiles", sheet.Pixels);
        var tileset = Tileset(Sheet, "Tiles", "tiles.png", Size, SheetColumns, rows);
        folder.Save("world.ldtk", Project("Free", [tileset], _layers, [.. _entities.Values], [.. _levels]).ToJsonString());
    }

    private JsonObject Place(Thing thing, string iid)
    {
        _entities.TryAdd(thing.Kind, EntityDefinition(10 + _entities.Count, thing.Kind));
        var fields = thing.Fields.Select(field =>
            field.Value is bool flag ? Field(field.Name, "Bool", flag) : Field(field.Name, "String", (string)field.Value));
        return Entity(_entities[thing.Kind], iid, thing.X, thing.Y, thing.Width, thing.Height, [.. fields]);
    }

    private JsonObject Cut(JsonObject layer, Plan plan, Canvas picture)
    {
        List<JsonObject> placed = [];
        foreach (var (x, y) in plan.Cells)
        {
            var tile = new Canvas(Size, Size).Fill((i, j) => picture[x * Size + i, y * Size + j]);
            var bytes = MemoryMarshal.AsBytes(tile.Pixels.Pixels);
            if (!bytes.ContainsAnyExcept((byte)0))
                continue;

            _tiles.TryAdd(Convert.ToBase64String(bytes), tile, out int index);
            placed.Add(Tile(index, x * Size, y * Size));
        }

        return Layer(layer, plan.Columns, plan.Rows, Sheet, placed);
    }
}
