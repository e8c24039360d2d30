using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Reads a map's tilesets, embedded or external, each file once.</summary>
internal sealed class TilesetReader(MapFiles files)
{
    private readonly Dictionary<TiledElement, Tileset> _read = [];
    private readonly HashSet<TiledElement> _open = [];
    private long _tileCount;

    private enum Alignment
    {
        TopLeft,
        Top,
        TopRight,
        Left,
        Center,
        Right,
        BottomLeft,
        Bottom,
        BottomRight,
        Unspecified,
    }

    /// <summary>A template's tileset. It is the map's own if that has the same file.</summary>
    public Tileset Find(TiledElement reference) => _read.GetValueOrDefault(DefinitionOf(reference)) ?? Read(reference);

    public Tileset Read(TiledElement reference)
    {
        var node = DefinitionOf(reference);
        int firstGid = reference.RequiredInteger("firstgid", 1, Gid.MaxIndex);
        if (files.Tilesets.TryGetValue((node, firstGid), out var known))
            return _read[node] = known;
        if (!_open.Add(node))
            throw reference.Error("The tileset and a template refer to each other");
        if (_read.ContainsKey(node))
            files.ReserveCopies(reference, "The elements of a tileset that it lists again", node.Element.DescendantNodes().Count());

        var tileset = new Tileset
        {
            Name = node.Text("name") ?? "",
            Class = node.Class,
            FirstGid = firstGid,
            Offset = node.Child("tileoffset")?.Vector("x", "y") ?? default,
            ObjectOrigin = node.Choice<Alignment>("objectalignment") is { } at and not Alignment.Unspecified
                ? new Vector2((int)at % 3, (int)at / 3) / 2
                : null,
            FillsCells = node.Text("tilerendersize") == "grid",
            PreservesAspect = node.Text("fillmode") == "preserve-aspect-fit",
            Properties = PropertyReader.Read(node),
        };
        if (files.ImageOf(node) is { } sheet)
            Cut(node, tileset, sheet);

        // An animation may show a tile that is listed after it.
        var described = node.Children("tile").Select(tile => (Node: tile, Tile: Define(tile, tileset))).ToList();
        foreach (var (tile, definition) in described)
            Describe(tile, definition);
        if (node.Child("grid") is { } grid && grid.Text("orientation") == "isometric")
            LayShapesOnTheGround(grid, described.Select(tile => tile.Tile));

        _open.Remove(node);
        return _read[node] = files.Tilesets[(node, firstGid)] = tileset;
    }

    // With such a grid, collision shapes are drawn on one isometric cell at the foot of the tile's picture.
    private static void LayShapesOnTheGround(TiledElement grid, IEnumerable<TileDefinition> tiles)
    {
        var size = new Vector2(grid.RequiredInteger("width", 1, Texture.MaxSide), grid.RequiredInteger("height", 1, Texture.MaxSide));
        var cell = new MapGrid { Orientation = MapOrientation.Isometric, Width = 1, Height = 1, CellSize = size };
        foreach (var tile in tiles)
        {
            foreach (var shape in tile.CollisionShapes)
            {
                shape.Grid = cell;
                shape.GridOffset = new(0, (tile.Frame?.Height ?? size.Y) - size.Y);
            }
        }
    }

    private TiledElement DefinitionOf(TiledElement reference) => reference.Text("source") is { } path ? files.Open(reference, path, "tileset") : reference;

    private void Cut(TiledElement node, Tileset tileset, Texture sheet)
    {
        int width = node.RequiredInteger("tilewidth", 1, Texture.MaxSide);
        int height = node.RequiredInteger("tileheight", 1, Texture.MaxSide);
        int margin = node.Integer("margin", 0, Texture.MaxSide) ?? 0;
        int spacing = node.Integer("spacing", 0, Texture.MaxSide) ?? 0;

        // The file's own count is stale whenever the image has been changed since.
        tileset.Layout = new(width, height, margin, spacing);
        var frames = files.Cut(node, sheet, tileset.Layout.Value);

        // A sheet is cut only once, but each tileset that uses it has tiles of its own.
        if ((_tileCount += frames.Length) > files.Limits.MaxMapTiles)
            throw node.Error(MapFiles.Exceeded($"Its {frames.Length} tiles", files.Limits.MaxMapTiles, nameof(AssetLimits.MaxMapTiles)));
        foreach (var (id, frame) in frames.Index())
            tileset.ById[id] = new(tileset, id, frame);
    }

    private TileDefinition Define(TiledElement tile, Tileset tileset)
    {
        int id = tile.RequiredInteger("id", 0, Gid.MaxIndex);
        if (files.ImageOf(tile) is not { } image)
            return tileset.ById[id] = tileset.GetOrCreate(id);

        int x = tile.Integer("x", 0, image.Width - 1) ?? 0;
        int y = tile.Integer("y", 0, image.Height - 1) ?? 0;
        var part = new PixelRect(
            x,
            y,
            tile.Integer("width", 1, image.Width - x) ?? image.Width - x,
            tile.Integer("height", 1, image.Height - y) ?? image.Height - y);
        return tileset.ById[id] = new(tileset, id, image.BaseFrame.GetPart(part));
    }

    private void Describe(TiledElement node, TileDefinition tile)
    {
        tile.Class = node.Class is "" ? tile.Class : node.Class;
        tile.Properties = tile.Properties.OverriddenBy(PropertyReader.Read(node));
        if (node.Child("objectgroup") is { } shapes)
            tile.CollisionShapes = new ObjectReader(files, this, []).ReadAll(shapes.Children("object"));
        if (node.Child("animation") is not { } animation)
            return;

        tile.Animation = [.. animation.Children("frame").Select(frame =>
            new TileFrame(tile.Tileset.GetOrCreate(frame.RequiredInteger("tileid", 0, Gid.MaxIndex)), frame.RequiredInteger("duration", 0, int.MaxValue)))];
    }
}
