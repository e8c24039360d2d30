namespace Phasor.Tilemaps;

/// <summary>Reads a Tiled map, as TMX or JSON, with its tilesets, templates and images.</summary>
internal sealed record TiledReader : MapReader
{
    public override MapData Read(AssetFile file) => Read(TiledElement.Open(file, "map"), new(file.Limits));

    public static MapData Read(TiledElement map, MapFiles files)
    {
        var builder = new MapBuilder(ReadGrid(map))
        {
            IsInfinite = map.Boolean("infinite") ?? false,
            RenderOrder = map.Choice<RenderOrder>("renderorder") ?? default,
            Class = map.Class,
            Background = map.Color("backgroundcolor"),
            ParallaxOrigin = map.Vector("parallaxoriginx", "parallaxoriginy"),
            Properties = PropertyReader.Read(map),
        };
        ReserveCells(map, builder.IsInfinite, files);

        MapFiles.PrefetchFilesOf(map);
        var tilesetReader = new TilesetReader(files);
        tilesetReader.OpenAll(map.Children("tileset"));
        Tileset[] tilesets = [.. map.Children("tileset").Select(tilesetReader.Read).OrderBy(tileset => tileset.FirstGid)];
        foreach (var tileset in tilesets)
            builder.AddTileset(tileset);
        ReadLayers(map, null, builder, files, new ObjectReader(files, tilesetReader, tilesets));
        return builder.Build();
    }

    private static void ReadLayers(TiledElement parent, GroupLayerData? group, MapBuilder builder, MapFiles files, ObjectReader objects)
    {
        foreach (var node in parent.Children())
        {
            switch (node.Kind)
            {
                case "layer":
                    builder.AddTileLayer(ConfigOf(node, group), CellReader.Read(node, builder.IsInfinite));
                    break;
                case "objectgroup":
                    var items = objects.ReadAll(node.TakeChildren("object"));
                    builder.AddObjectLayer(ConfigOf(node, group), items, drawsTopDown: node.Text("draworder") != "index");
                    break;
                case "imagelayer":
                    builder.AddImageLayer(
                        ConfigOf(node, group), files.ImageOf(node), node.Boolean("repeatx") ?? false, node.Boolean("repeaty") ?? false);
                    break;
                case "group":
                    ReadLayers(node, builder.AddGroup(ConfigOf(node, group)), builder, files, objects);
                    break;
            }
        }
    }

    // All the layers are counted first, so that a map that is too large takes no memory.
    private static void ReserveCells(TiledElement parent, bool isInfinite, MapFiles files)
    {
        foreach (var (data, area) in parent.Children("layer").SelectMany(layer => CellReader.PartsOf(layer, isInfinite)))
            files.ReserveCells(data, area);
        foreach (var group in parent.Children("group"))
            ReserveCells(group, isInfinite, files);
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
            Properties = PropertyReader.Read(node),
            Offset = position + node.Vector("offsetx", "offsety"),
            Alpha = (float)(node.Number("opacity", 0, 1) ?? 1),
            Tint = node.Color("tintcolor") ?? Color.White,
            Parallax = node.Vector("parallaxx", "parallaxy", 1),
            Visible = node.Boolean("visible") ?? true,
            BlendMode = BlendMode.FromName(node.Text("mode") ?? "") ?? BlendMode.Normal,
        };
    }
}
