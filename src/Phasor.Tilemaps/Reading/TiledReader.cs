using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Reads a Tiled map, as TMX or JSON, with its tilesets, templates and images.</summary>
internal sealed record TiledReader : AssetReader<MapData>
{
    public override MapData Read(AssetFile file)
    {
        var (map, files) = (Node.Open(file, "map"), new MapFiles());
        var (grid, isInfinite, tilesetReader) = (ReadGrid(map), map.Flag("infinite") ?? false, new TilesetReader(files));
        Tileset[] tilesets = [.. map.Children("tileset").Select(tilesetReader.Read).OrderBy(tileset => tileset.FirstGid)];
        var (cells, objects, layers) = (new CellReader(), new ObjectReader(files, tilesetReader, tilesets), new List<LayerData>());

        void ReadLayers(Node parent, GroupLayerData? group)
        {
            foreach (var node in parent.Children())
            {
                LayerData? layer = node.Kind switch
                {
                    "layer" => new TileLayerData(cells.Read(node, isInfinite)),
                    "objectgroup" => new ObjectLayerData(objects.ReadAll(node), drawsTopDown: node.Text("draworder") != "index"),
                    "imagelayer" => new ImageLayerData(files.ImageOf(node), node.Flag("repeatx") ?? false, node.Flag("repeaty") ?? false),
                    "group" => new GroupLayerData(),
                    _ => null,
                };
                if (layer is not null)
                    layers.Add(Describe(layer, node, group));
                if (layer is GroupLayerData inner)
                    ReadLayers(node, inner);
            }
        }

        ReadLayers(map, null);
        return new()
        {
            Grid = grid,
            IsInfinite = isInfinite,
            RenderOrder = map.Choice<RenderOrder>("renderorder") ?? default,
            Class = map.Class,
            Background = map.Color("backgroundcolor"),
            ParallaxOrigin = map.Pair("parallaxoriginx", "parallaxoriginy"),
            Tilesets = tilesets,
            Layers = layers,
            Properties = PropertyReader.Read(map),
            Textures = files.Textures,
        };
    }

    public override void Install(Game game, MapData asset)
    {
        foreach (var texture in asset.Textures)
            texture.Filter = game.Textures.DefaultFilter;
    }

    private static MapGrid ReadGrid(Node map)
    {
        var orientation = map.Choice<MapOrientation>("orientation") ?? throw map.Error("It has no orientation");
        int least = orientation is MapOrientation.Staggered or MapOrientation.Hexagonal ? 2 : 1;
        var grid = new MapGrid
        {
            Orientation = orientation,
            Width = map.Needed("width", 0, CellReader.MaxSide),
            Height = map.Needed("height", 0, CellReader.MaxSide),
            CellSize = new(map.Needed("tilewidth", least, Texture.MaxSide), map.Needed("tileheight", least, Texture.MaxSide)),
            HexSideLength = orientation == MapOrientation.Hexagonal ? map.Whole("hexsidelength", 0, Texture.MaxSide) ?? 0 : 0,
            StaggersColumns = map.Text("staggeraxis") == "x",
            StaggersEven = map.Text("staggerindex") == "even",
            Skew = orientation == MapOrientation.Oblique ? map.Pair("skewx", "skewy") : default,
        };
        return grid.Skew.X * grid.Skew.Y != grid.CellSize.X * grid.CellSize.Y ? grid : throw map.Error("Its skew leaves its cells no area");
    }

    private static LayerData Describe(LayerData layer, Node node, GroupLayerData? group)
    {
        (layer.Name, layer.Class, layer.Group, layer.Properties) = (node.Text("name") ?? "", node.Class, group, PropertyReader.Read(node));
        layer.Path = group is null ? layer.Name : $"{group.Path}/{layer.Name}";

        // Old image layers have their offset as a position.
        var offset = layer is ImageLayerData && node.Text("offsetx") is null ? node.Pair("x", "y") : default;
        layer.Offset = offset + node.Pair("offsetx", "offsety") + (group?.Offset ?? default);
        layer.Alpha = (float)(node.Number("opacity", 0, 1) ?? 1) * (group?.Alpha ?? 1);
        layer.Tint = Color.FromVector((node.Color("tintcolor") ?? Color.White).ToVector() * (group?.Tint ?? Color.White).ToVector());
        layer.Parallax = node.Pair("parallaxx", "parallaxy", 1) * (group?.Parallax ?? Vector2.One);
        layer.Visible = (node.Flag("visible") ?? true) && (group?.Visible ?? true);
        layer.Mode = node.Text("mode") ?? "normal";
        return layer;
    }
}
