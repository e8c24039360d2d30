using System.ComponentModel;
using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>The order in which the cells of an orthogonal or oblique map are drawn, row by row.</summary>
public enum RenderOrder
{
    /// <summary>Cells are drawn from the top-left.</summary>
    RightDown,

    /// <summary>Cells are drawn from the bottom-left.</summary>
    RightUp,

    /// <summary>Cells are drawn from the top-right.</summary>
    LeftDown,

    /// <summary>Cells are drawn from the bottom-right.</summary>
    LeftUp,
}

/// <summary>A map as its file has it, or as a <see cref="MapBuilder"/> made it. It needs no scene and no renderer.</summary>
[DisplayName("map")]
public sealed class MapData
{
    internal MapData()
    {
    }

    /// <summary>The shape and size of the map's grid.</summary>
    public MapGrid Grid { get; internal init; } = null!;

    /// <summary>Whether the map's cells can lie anywhere.</summary>
    public bool IsInfinite { get; internal init; }

    /// <summary>The order in which the map's cells are drawn.</summary>
    public RenderOrder RenderOrder { get; internal init; }

    /// <summary>The map's class, or empty.</summary>
    public string Class { get; internal init; } = "";

    /// <summary>The colour that the editor shows behind the map, if any. Tiled's is not drawn; give it to a camera.</summary>
    public Color? Background { get; internal init; }

    /// <summary>The point at which parallax moves no layer when it is in the middle of the view.</summary>
    public Vector2 ParallaxOrigin { get; internal init; }

    /// <summary>The map's tilesets, by their first indexes.</summary>
    public IReadOnlyList<Tileset> Tilesets { get; internal init; } = [];

    /// <summary>All the map's layers, bottom first. A group comes before those in it.</summary>
    public IReadOnlyList<LayerData> Layers { get; internal init; } = [];

    /// <summary>The map's custom properties.</summary>
    public MapProperties Properties { get; internal init; } = MapProperties.None;

    /// <summary>The map's tile layers, bottom first.</summary>
    public IReadOnlyList<TileLayerData> TileLayers => field ??= [.. Layers.OfType<TileLayerData>()];

    /// <summary>The map's object layers, bottom first.</summary>
    public IReadOnlyList<ObjectLayerData> ObjectLayers => field ??= [.. Layers.OfType<ObjectLayerData>()];

    /// <summary>The map's image layers, bottom first.</summary>
    public IReadOnlyList<ImageLayerData> ImageLayers => field ??= [.. Layers.OfType<ImageLayerData>()];

    /// <summary>The objects of all the map's layers.</summary>
    public IEnumerable<MapObject> Objects => ObjectLayers.SelectMany(layer => layer.Objects);

    /// <summary>The pixels that the map's grid covers; for an infinite map, those of the cells around all its tiles.</summary>
    public Rectangle Bounds => BoundsOn(Grid);

    /// <summary>For a level of LDtk, its world, which has the other levels. Otherwise null.</summary>
    public WorldData? World { get; internal set; }

    /// <summary>Raised with the map's new contents when its files have been read again.</summary>
    internal event Action<MapData>? Replaced;

    /// <summary>The textures of the map's earlier contents, which sprites may still show.</summary>
    internal Texture[] PreviousTextures { get; set; } = [];

    internal IReadOnlyCollection<Texture> Textures { get; init; } = [];

    internal Vector2? PixelSize { get; init; }

    /// <summary>Makes a map with no tileset, and one empty layer, "layer".</summary>
    /// <param name="width">Its columns.</param>
    /// <param name="height">Its rows.</param>
    /// <param name="tileWidth">The width of a cell.</param>
    /// <param name="tileHeight">The height of a cell.</param>
    /// <param name="orientation">Where rows are shifted it is the odd ones, and a hexagon's upright sides are half its height.</param>
    public static MapData Blank(int width, int height, int tileWidth, int tileHeight, MapOrientation orientation = default)
    {
        var builder = new MapBuilder(
            new(width, height, new(tileWidth, tileHeight)) { Orientation = orientation, HexSideLength = tileHeight / 2 });
        builder.AddTileLayer(new() { Name = "layer" });
        return builder.Build();
    }

    /// <summary>
    /// Makes a map as <see cref="Blank"/> does, with rows of tile indexes in its layer. -1 is empty, and so is the rest of a short row.
    /// </summary>
    public static MapData FromRows(IReadOnlyList<int[]> rows, int tileWidth, int tileHeight, MapOrientation orientation = default)
    {
        int width = 0;
        foreach (int[] row in rows)
            width = Math.Max(width, row.Length);
        var map = Blank(width, rows.Count, tileWidth, tileHeight, orientation);
        map.TileLayers[0].Cells.Fill(rows, map.Grid.Width);
        return map;
    }

    /// <summary>Makes a map as <see cref="FromRows"/> does, from an array whose first index is the row.</summary>
    public static MapData FromArray(int[,] cells, int tileWidth, int tileHeight, MapOrientation orientation = default)
    {
        int[] Row(int y) => [.. Enumerable.Range(0, cells.GetLength(1)).Select(x => cells[y, x])];
        return FromRows([.. Enumerable.Range(0, cells.GetLength(0)).Select(Row)], tileWidth, tileHeight, orientation);
    }

    /// <summary>Reads a Tiled map or an LDtk project with no game at all, as a server would.</summary>
    /// <param name="path">Of a TMX, JSON or LDtk file.</param>
    /// <param name="source">Where its files are. Defaults to beside the program, and then the working directory.</param>
    /// <param name="limits">The sizes above which it is refused. Defaults to a game's.</param>
    /// <exception cref="AssetException">It cannot be read. The message says where and why.</exception>
    public static MapData Load(string path, AssetSource? source = null, AssetLimits? limits = null)
    {
        var scene = new State { Preload = s => s.Load.Tilemap(path, path) };
        var config = new GameConfig { Assets = source ?? new FileSource(), Limits = limits ?? new(), Scenes = { scene } };
        using var game = new Game(config) { WaitForLoads = true };
        game.Boot();
        return game.Cache.Tilemaps[path];
    }

    /// <summary>The tile with an index, or null.</summary>
    public TileDefinition? GetTileDefinition(int index) => FindTile(Tilesets, index);

    /// <summary>The lowest layer of a kind that has a path, or else a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public T GetLayer<T>(string name) where T : LayerData => Find([.. Layers.OfType<T>()], layer => layer, name);

    internal static T Find<T>(List<T> layers, Func<T, LayerData> dataOf, string name) where T : class =>
        layers.Find(layer => dataOf(layer).Path == name) ?? layers.Find(layer => dataOf(layer).Name == name)
        ?? throw new KeyNotFoundException(
            $"No layer \"{name}\". Of that kind: {NearNames.List(name, layers.Select(layer => dataOf(layer).Path))}.");

    internal static TileDefinition? FindTile(IReadOnlyList<Tileset> tilesets, int index)
    {
        // The first tileset that starts after the index.
        int after = 0;
        for (int end = tilesets.Count; after < end;)
        {
            int middle = (after + end) / 2;
            if (tilesets[middle].FirstGid <= index)
                after = middle + 1;
            else
                end = middle;
        }

        return after == 0 ? null : tilesets[after - 1].ById.GetValueOrDefault(index - tilesets[after - 1].FirstGid);
    }

    internal Rectangle BoundsOn(MapGrid grid)
    {
        if (PixelSize is { } size)
            return new(default, size * grid.CellSize / Grid.CellSize);
        if (!IsInfinite)
            return grid.BoundsOf(new(0, 0, grid.Width, grid.Height));

        Rectangle? bounds = null;
        for (int i = 0; i < TileLayers.Count; i++)
        {
            if (TileLayers[i].UsedCells is { IsEmpty: false } cells)
                bounds = bounds?.Union(grid.BoundsOf(cells)) ?? grid.BoundsOf(cells);
        }

        return bounds ?? default;
    }

    internal void ApplyFilter(TextureFilter filter)
    {
        foreach (var texture in Textures)
        {
            texture.Filter = filter;
            texture.NormalMap?.Filter = filter;
        }
    }

    internal void RaiseReplaced(MapData fresh) => Replaced?.Invoke(fresh);
}
