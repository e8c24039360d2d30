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

    /// <summary>Opens the files of some tilesets before any is read, so that in a browser all their images download together.</summary>
    public void OpenAll(IEnumerable<TiledElement> references)
    {
        foreach (var reference in references)
            DefinitionOf(reference);
    }

    public Tileset Read(TiledElement reference)
    {
        var node = DefinitionOf(reference);
        int firstGid = reference.RequiredInteger("firstgid", 1, Gid.MaxIndex);
        if (!files.Tilesets.TryGetValue((node, firstGid), out var tileset))
        {
            if (!_open.Add(node))
                throw reference.Error("The tileset and a template refer to each other");
            if (_read.ContainsKey(node))
                files.ReserveCopies(reference, "The elements of a tileset that it lists again", node.Element.DescendantNodes().Count());

            tileset = Build(node, firstGid);
            _open.Remove(node);
            files.Tilesets[(node, firstGid)] = tileset;
        }

        _read[node] = tileset;
        return tileset;
    }

    private static Frame FrameOf(TiledElement tile, Texture image)
    {
        int x = tile.Integer("x", 0, image.Width - 1) ?? 0;
        int y = tile.Integer("y", 0, image.Height - 1) ?? 0;
        int width = tile.Integer("width", 1, image.Width - x) ?? image.Width - x;
        int height = tile.Integer("height", 1, image.Height - y) ?? image.Height - y;
        return image.BaseFrame.GetPart(new(x, y, width, height));
    }

    private static (int TileId, int Duration) StepOf(TiledElement frame) =>
        (frame.RequiredInteger("tileid", 0, Gid.MaxIndex), frame.RequiredInteger("duration", 0, int.MaxValue));

    private TiledElement DefinitionOf(TiledElement reference) =>
        reference.Text("source") is { } path ? files.Open(reference, path, "tileset") : reference;

    private Tileset Build(TiledElement node, int firstGid)
    {
        var builder = new TilesetBuilder(node.Text("name") ?? "", firstGid)
        {
            Class = node.Class,
            Offset = node.Child("tileoffset")?.Vector("x", "y") ?? default,
            ObjectOrigin = node.Choice<Alignment>("objectalignment") is { } at and not Alignment.Unspecified
                ? new Vector2((int)at % 3, (int)at / 3) / 2
                : null,
            FillsCells = node.Text("tilerendersize") == "grid",
            PreservesAspect = node.Text("fillmode") == "preserve-aspect-fit",
            IsometricCellSize = node.Child("grid") is { } grid && grid.Text("orientation") == "isometric"
                ? new(grid.RequiredInteger("width", 1, Texture.MaxSide), grid.RequiredInteger("height", 1, Texture.MaxSide))
                : null,
            Properties = PropertyReader.Read(node),
        };
        if (files.ImageOf(node) is { } sheet)
            AddSheet(node, builder, sheet);

        foreach (var tile in node.Children("tile"))
        {
            int id = tile.RequiredInteger("id", 0, Gid.MaxIndex);
            if (files.ImageOf(tile) is { } image)
                builder.AddTile(id, FrameOf(tile, image));
            builder.ConfigureTile(id, ConfigOf(tile));
        }

        return builder.Build();
    }

    private void AddSheet(TiledElement node, TilesetBuilder builder, Texture sheet)
    {
        // The file's own count is stale whenever the image has been changed since.
        var layout = new SheetLayout(
            node.RequiredInteger("tilewidth", 1, Texture.MaxSide),
            node.RequiredInteger("tileheight", 1, Texture.MaxSide),
            node.Integer("margin", 0, Texture.MaxSide) ?? 0,
            node.Integer("spacing", 0, Texture.MaxSide) ?? 0);
        var frames = files.Cut(node, sheet, layout);

        // A sheet is cut only once, but each tileset that uses it has tiles of its own.
        _tileCount += frames.Length;
        if (_tileCount > files.Limits.MaxMapTiles)
            throw node.Error(MapFiles.Exceeded($"Its {frames.Length} tiles", files.Limits.MaxMapTiles, nameof(AssetLimits.MaxMapTiles)));
        builder.AddSheet(layout, frames);
    }

    private TileConfig ConfigOf(TiledElement tile) => new()
    {
        Class = tile.Class is "" ? null : tile.Class,
        Properties = PropertyReader.Read(tile),
        Probability = (float?)tile.Number("probability", min: 0),
        CollisionShapes = tile.Child("objectgroup") is { } shapes
            ? new ObjectReader(files, this, []).ReadAll(shapes.Children("object"))
            : null,
        Animation = tile.Child("animation")?.Children("frame").Select(StepOf).ToArray(),
    };
}
