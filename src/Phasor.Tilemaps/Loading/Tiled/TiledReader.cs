using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Reads a Tiled map, as TMX or JSON, with its tilesets, templates and images.</summary>
internal sealed record TiledReader : AssetReader<MapData>
{
    public override MapData Read(AssetFile file) => Read(TiledElement.Open(file, "map"), new(file.Limits));

    public static MapData Read(TiledElement map, MapFiles files)
    {
        var grid = ReadGrid(map);
        bool isInfinite = map.Boolean("infinite") ?? false;
        var tilesetReader = new TilesetReader(files);
        ReserveCells(map, isInfinite, files);
        Tileset[] tilesets = [.. map.Children("tileset").Select(tilesetReader.Read).OrderBy(tileset => tileset.FirstGid)];
        var objects = new ObjectReader(files, tilesetReader, tilesets);
        var layers = new List<LayerData>();

        void ReadLayers(TiledElement parent, GroupLayerData? group)
        {
            foreach (var node in parent.Children())
            {
                LayerData? layer = node.Kind switch
                {
                    "layer" => new TileLayerData(CellReader.Read(node, isInfinite)),
                    "objectgroup" => new ObjectLayerData(
                        objects.ReadAll(node.TakeChildren("object")), drawsTopDown: node.Text("draworder") != "index", grid),
                    "imagelayer" => new ImageLayerData(files.ImageOf(node), node.Boolean("repeatx") ?? false, node.Boolean("repeaty") ?? false),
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
            ParallaxOrigin = map.Vector("parallaxoriginx", "parallaxoriginy"),
            Tilesets = tilesets,
            Layers = layers,
            Properties = PropertyReader.Read(map),
            Textures = files.Textures,
        };
    }

    public override MapData Reload(Game game, MapData live, MapData fresh) => MapReloading.Replace(live, fresh);

    public override void Install(Game game, MapData asset)
    {
        foreach (var texture in asset.Textures)
        {
            texture.Filter = game.Textures.DefaultFilter;
            texture.NormalMap?.Filter = texture.Filter;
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
        var grid = new MapGrid
        {
            Orientation = orientation,
            Width = map.RequiredInteger("width", 0, MapGrid.MaxSide),
            Height = map.RequiredInteger("height", 0, MapGrid.MaxSide),
            CellSize = new(map.RequiredInteger("tilewidth", least, Texture.MaxSide), map.RequiredInteger("tileheight", least, Texture.MaxSide)),
            HexSideLength = orientation == MapOrientation.Hexagonal ? map.Integer("hexsidelength", 0, Texture.MaxSide) ?? 0 : 0,
            StaggersColumns = map.Text("staggeraxis") == "x",
            StaggersEven = map.Text("staggerindex") == "even",
            Skew = orientation == MapOrientation.Oblique ? map.Vector("skewx", "skewy") : default,
        };
        return grid.Skew.X * grid.Skew.Y != grid.CellSize.X * grid.CellSize.Y ? grid : throw map.Error("Its skew leaves its cells no area");
    }

    private static LayerData Describe(LayerData layer, TiledElement node, GroupLayerData? group)
    {
        layer.Name = node.Text("name") ?? "";
        layer.Class = node.Class;
        layer.Group = group;
        layer.Properties = PropertyReader.Read(node);

        // Old image layers have their offset as a position.
        var offset = layer is ImageLayerData && node.Text("offsetx") is null ? node.Vector("x", "y") : default;
        layer.Offset = offset + node.Vector("offsetx", "offsety") + (group?.Offset ?? default);
        layer.Alpha = (float)(node.Number("opacity", 0, 1) ?? 1) * (group?.Alpha ?? 1);
        layer.Tint = (node.Color("tintcolor") ?? Color.White).Times(group?.Tint ?? Color.White);
        layer.Parallax = node.Vector("parallaxx", "parallaxy", 1) * (group?.Parallax ?? Vector2.One);
        layer.Visible = (node.Boolean("visible") ?? true) && (group?.Visible ?? true);
        var mode = BlendMode.FromName(node.Text("mode") ?? "") ?? BlendMode.Normal;
        layer.BlendMode = mode == BlendMode.Normal && group is not null ? group.BlendMode : mode;
        return layer;
    }
}
