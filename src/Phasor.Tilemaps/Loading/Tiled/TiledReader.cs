using System.Collections;

namespace Phasor.Tilemaps;

/// <summary>Reads a Tiled map, as TMX or JSON, with its tilesets, templates and images.</summary>
internal static class TiledReader
{
    /// <summary>Yields null after each step, and then the map of a document that has been parsed.</summary>
    public static IEnumerable<MapData?> Read(TiledDocument document, MapFiles files)
    {
        var map = document.Root;
        var builder = new MapBuilder(ReadGrid(map))
        {
            IsInfinite = map.Boolean("infinite") ?? false,
            RenderOrder = map.Choice<RenderOrder>("renderorder") ?? default,
            Class = map.Class,
            Background = map.Color("backgroundcolor"),
            ParallaxOrigin = map.Vector("parallaxoriginx", "parallaxoriginy"),
            Properties = PropertyReader.ReadWithClass(map),
        };
        var tilesetReader = new TilesetReader(files);
        List<Tileset> tilesets = [];
        IEnumerable[] stages =
        [
            ReserveCells(map, builder.IsInfinite, files),
            document.PrefetchItsFiles(),
            tilesetReader.OpenAll(map.Children("tileset")),
            ReadTilesets(map, builder, tilesetReader, tilesets),
            ReadLayers(map, null, builder, files, new ObjectReader(files, tilesetReader, tilesets)),
        ];
        foreach (object? _ in stages.SelectMany(stage => stage.Cast<object?>()))
            yield return null;
        yield return map.Ids.Map = builder.Build();
    }

    public static IEnumerable<MapData?> Read(AssetFile file, byte[] bytes, TilemapConfig config)
    {
        var files = new MapFiles(file.Limits, config);
        var document = new TiledDocument(file, "map", files.Project);
        foreach (object? _ in document.Parse(bytes))
            yield return null;
        foreach (object? _ in files.Project.Load(file, config.Project))
            yield return null;
        foreach (var map in Read(document, files))
            yield return map;
    }

    private static IEnumerable ReadTilesets(TiledElement map, MapBuilder builder, TilesetReader reader, List<Tileset> sorted)
    {
        List<Tileset> listed = [];
        foreach (var reference in map.Children("tileset"))
        {
            foreach (object? step in reader.Load(reference))
                yield return step;
            listed.Add(reader.Find(reference));
        }

        sorted.AddRange(listed.OrderBy(tileset => tileset.FirstGid));
        sorted.ForEach(builder.AddTileset);
    }

    private static IEnumerable ReadLayers(
        TiledElement parent, GroupLayerData? group, MapBuilder builder, MapFiles files, ObjectReader objects)
    {
        foreach (var node in parent.Children())
        {
            switch (node.Kind)
            {
                case "layer":
                    var cells = new CellGrid();
                    foreach (object? step in CellReader.Read(node, builder.IsInfinite, cells))
                        yield return step;
                    builder.AddTileLayer(ConfigOf(node, group), cells);
                    break;
                case "objectgroup":
                    List<MapObject> items = [];
                    foreach (object? step in objects.ReadAll(node.TakeChildren("object"), items))
                        yield return step;
                    builder.AddObjectLayer(ConfigOf(node, group), items, drawsTopDown: node.Text("draworder") != "index");
                    break;
                case "imagelayer":
                    foreach (object? step in files.LoadImage(node))
                        yield return step;
                    builder.AddImageLayer(
                        ConfigOf(node, group), files.ImageOf(node), node.Boolean("repeatx") ?? false, node.Boolean("repeaty") ?? false);
                    break;
                case "group":
                    foreach (object? step in ReadLayers(node, builder.AddGroup(ConfigOf(node, group)), builder, files, objects))
                        yield return step;
                    break;
            }

            yield return null;
        }
    }

    // All the layers are counted first, so that a map that is too large takes no memory.
    private static IEnumerable ReserveCells(TiledElement parent, bool isInfinite, MapFiles files)
    {
        foreach (var (data, area) in parent.Children("layer").SelectMany(layer => CellReader.PartsOf(layer, isInfinite)))
        {
            files.ReserveCells(data, area);
            yield return null;
        }

        foreach (var group in parent.Children("group"))
        {
            foreach (object? step in ReserveCells(group, isInfinite, files))
                yield return step;
        }
    }

    private static MapGrid ReadGrid(TiledElement map)
    {
        var orientation = map.Choice<MapOrientation>("orientation") ?? throw map.Error("It has no orientation");
        int least = orientation is MapOrientation.Staggered or MapOrientation.Hexagonal ? 2 : 1;
        int width = map.RequiredInteger("width", 0, MapGrid.MaxSide);
        int height = map.RequiredInteger("height", 0, MapGrid.MaxSide);
        int cellWidth = map.RequiredInteger("tilewidth", least, Texture.MaxSide);
        int cellHeight = map.RequiredInteger("tileheight", least, Texture.MaxSide);
        var grid = new MapGrid(width, height, new(cellWidth, cellHeight))
        {
            Orientation = orientation,
            HexSideLength = orientation == MapOrientation.Hexagonal ? map.Integer("hexsidelength", 0, Texture.MaxSide) ?? 0 : 0,
            StaggersColumns = map.Text("staggeraxis") == "x",
            StaggersEven = map.Text("staggerindex") == "even",
            Skew = orientation == MapOrientation.Oblique ? map.Vector("skewx", "skewy") : default,
        };
        return grid.IsFlattened ? throw map.Error("Its skew leaves its cells no area") : grid;
    }

    private static LayerConfig ConfigOf(TiledElement node, GroupLayerData? group)
    {
        // Old image layers have their offset as a position.
        var position = node.Kind == "imagelayer" && node.Text("offsetx") is null ? node.Vector("x", "y") : default;
        return new()
        {
            Name = node.Text("name") ?? "",
            Id = node.Integer("id") ?? 0,
            Class = node.Class,
            Group = group,
            Properties = PropertyReader.ReadWithClass(node),
            Offset = position + node.Vector("offsetx", "offsety"),
            Alpha = (float)(node.Number("opacity", 0, 1) ?? 1),
            Tint = node.Color("tintcolor") ?? Color.White,
            Parallax = node.Vector("parallaxx", "parallaxy", 1),
            Visible = node.Boolean("visible") ?? true,
            BlendMode = BlendMode.FromName(node.Text("mode") ?? "") ?? BlendMode.Normal,
        };
    }
}
