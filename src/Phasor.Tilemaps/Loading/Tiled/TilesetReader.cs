using System.Collections;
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

    /// <summary>The steps that open the files of some tilesets, so that in a browser all their images download together.</summary>
    public IEnumerable OpenAll(IEnumerable<TiledElement> references)
    {
        foreach (var reference in references)
        {
            if (reference.Text("source") is not { } path)
                continue;
            foreach (object? step in files.LoadDocument(reference, path, "tileset"))
                yield return step;
        }
    }

    /// <summary>The steps that read a template's tileset, unless the map has the same file.</summary>
    public IEnumerable LoadForTemplate(TiledElement reference)
    {
        foreach (object? step in OpenAll([reference]))
            yield return step;
        if (_read.ContainsKey(DefinitionOf(reference)))
            yield break;
        foreach (object? step in Load(reference))
            yield return step;
    }

    /// <summary>The steps that read a tileset whose file is open.</summary>
    public IEnumerable Load(TiledElement reference)
    {
        var node = DefinitionOf(reference);
        int firstGid = reference.RequiredInteger("firstgid", 1, Gid.MaxIndex);
        if (!files.Tilesets.ContainsKey((node, firstGid)))
        {
            if (!_open.Add(node))
                throw reference.Error("The tileset and a template refer to each other");
            if (_read.ContainsKey(node))
                files.ReserveCopies(reference, "The elements of a tileset that it lists again", node.Element.DescendantNodes().Count());

            foreach (object? step in Build(node, firstGid))
                yield return step;
            _open.Remove(node);
        }

        _read[node] = files.Tilesets[(node, firstGid)];
    }

    /// <summary>The tileset that was last loaded from what a reference names.</summary>
    public Tileset Find(TiledElement reference) => _read[DefinitionOf(reference)];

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
        reference.Text("source") is { } path ? files.DocumentOf(reference, path, "tileset") : reference;

    private IEnumerable Build(TiledElement node, int firstGid)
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
            Properties = PropertyReader.ReadWithClass(node),
        };
        foreach (object? step in AddSheet(node, builder))
            yield return step;
        foreach (var tile in node.Children("tile"))
        {
            foreach (object? step in AddTile(tile, builder))
                yield return step;
        }

        foreach (var set in WangSetReader.Read(node))
            builder.AddWangSet(set);
        files.Tilesets[(node, firstGid)] = builder.Build();
    }

    private IEnumerable AddSheet(TiledElement node, TilesetBuilder builder)
    {
        foreach (object? step in files.LoadImage(node))
            yield return step;
        if (files.ImageOf(node) is not { } sheet)
            yield break;

        // The file's own count is stale whenever the image has been changed since.
        var layout = new SheetLayout(
            node.RequiredInteger("tilewidth", 1, Texture.MaxSide),
            node.RequiredInteger("tileheight", 1, Texture.MaxSide),
            node.Integer("margin", 0, Texture.MaxSide) ?? 0,
            node.Integer("spacing", 0, Texture.MaxSide) ?? 0);
        foreach (object? step in files.LoadTiles(node, sheet, layout))
            yield return step;
        var frames = files.TilesOf(sheet, layout);

        // A sheet is cut only once, but each tileset that uses it has tiles of its own.
        _tileCount += frames.Length;
        if (_tileCount > files.Limits.MaxMapTiles)
            throw node.Error(MapFiles.Exceeded($"Its {frames.Length} tiles", files.Limits.MaxMapTiles, nameof(AssetLimits.MaxMapTiles)));
        builder.AddSheet(layout, frames);
    }

    private IEnumerable AddTile(TiledElement tile, TilesetBuilder builder)
    {
        int id = tile.RequiredInteger("id", 0, Gid.MaxIndex);
        foreach (object? step in files.LoadImage(tile))
            yield return step;
        if (files.ImageOf(tile) is { } image)
            builder.AddTile(id, FrameOf(tile, image));

        List<MapObject>? shapes = null;
        if (tile.Child("objectgroup") is { } group)
        {
            shapes = [];
            foreach (object? step in new ObjectReader(files, this, []).ReadAll(group.Children("object"), shapes))
                yield return step;
        }

        builder.ConfigureTile(id, new()
        {
            Class = tile.Class is "" ? null : tile.Class,
            Properties = PropertyReader.ReadWithClass(tile),
            Probability = (float?)tile.Number("probability", min: 0),
            CollisionShapes = shapes,
            Animation = tile.Child("animation")?.Children("frame").Select(StepOf).ToArray(),
        });
        yield return null;
    }
}
