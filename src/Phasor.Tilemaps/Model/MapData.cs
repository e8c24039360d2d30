using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>The order in which the cells of an orthogonal or oblique map are drawn, row by row.</summary>
public enum RenderOrder
{
    /// <summary>From the top-left.</summary>
    RightDown,

    /// <summary>From the bottom-left.</summary>
    RightUp,

    /// <summary>From the top-right.</summary>
    LeftDown,

    /// <summary>From the bottom-right.</summary>
    LeftUp,
}

/// <summary>A map as its file has it. It needs no scene and no renderer.</summary>
public sealed class MapData
{
    internal MapData()
    {
    }

    /// <summary>The shape and size of its grid.</summary>
    public MapGrid Grid { get; internal init; } = new();

    /// <summary>Whether its cells can lie anywhere.</summary>
    public bool IsInfinite { get; internal init; }

    /// <summary>The order in which its cells are drawn.</summary>
    public RenderOrder RenderOrder { get; internal init; }

    /// <summary>Its class, or empty.</summary>
    public string Class { get; internal init; } = "";

    /// <summary>The colour that Tiled shows behind it, if any. It is not drawn; give it to a camera.</summary>
    public Color? Background { get; internal init; }

    /// <summary>The point at which parallax moves no layer when it is in the middle of the view.</summary>
    public Vector2 ParallaxOrigin { get; internal init; }

    /// <summary>Its tilesets, by their first indexes.</summary>
    public IReadOnlyList<Tileset> Tilesets { get; internal init; } = [];

    /// <summary>All its layers, bottom first. A group comes before those in it.</summary>
    public IReadOnlyList<LayerData> Layers { get; internal init; } = [];

    /// <summary>Its custom properties.</summary>
    public MapProperties Properties { get; internal init; } = MapProperties.None;

    /// <summary>The objects of all its layers.</summary>
    public IEnumerable<MapObject> Objects => Layers.OfType<ObjectLayerData>().SelectMany(layer => layer.Objects);

    /// <summary>The pixels that its grid covers; for an infinite map, those of the cells around all its tiles.</summary>
    public Rectangle Bounds => !IsInfinite
        ? Grid.BoundsOf(new(0, 0, Grid.Width, Grid.Height))
        : Layers.OfType<TileLayerData>().Where(layer => !layer.UsedCells.IsEmpty).Select(layer => Grid.BoundsOf(layer.UsedCells))
            .DefaultIfEmpty().Aggregate((a, b) => a.Union(b));

    internal IReadOnlyCollection<Texture> Textures { get; init; } = [];

    /// <summary>An orthogonal map with no tileset, and one empty layer, "layer".</summary>
    public static MapData Blank(int width, int height, int tileWidth, int tileHeight) => new()
    {
        Grid = new()
        {
            Width = Guard.InRange(width, 0, CellReader.MaxSide, nameof(width)),
            Height = Guard.InRange(height, 0, CellReader.MaxSide, nameof(height)),
            CellSize = new(Guard.Positive(tileWidth, nameof(tileWidth)), Guard.Positive(tileHeight, nameof(tileHeight))),
        },
        Layers = [new TileLayerData(new()) { Name = "layer", Path = "layer" }],
    };

    /// <summary>Like <see cref="Blank"/>, with rows of indexes in its layer. -1 is empty, and so is the rest of a short row.</summary>
    public static MapData FromRows(IReadOnlyList<IReadOnlyList<int>> rows, int tileWidth, int tileHeight)
    {
        var map = Blank(rows.Select(row => row.Count).DefaultIfEmpty().Max(), rows.Count, tileWidth, tileHeight);
        var cells = ((TileLayerData)map.Layers[0]).Cells;
        foreach (var (y, row) in rows.Index())
        {
            foreach (var (x, index) in row.Index())
                cells[x, y] = new(index, TileFlips.None);
        }

        return map;
    }

    /// <summary>The tile with an index, or null.</summary>
    public TileDefinition? FindTile(int index) => FindTile(Tilesets, index);

    /// <summary>The lowest layer of a kind that has a path, or else a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public T GetLayer<T>(string name) where T : LayerData => Find([.. Layers.OfType<T>()], layer => layer, name);

    internal static T Find<T>(List<T> layers, Func<T, LayerData> dataOf, string name) where T : class =>
        layers.Find(layer => dataOf(layer).Path == name) ?? layers.Find(layer => dataOf(layer).Name == name)
        ?? throw new KeyNotFoundException(
            $"No layer \"{name}\". Of that kind: {NearNames.List(name, layers.Select(layer => dataOf(layer).Path))}.");

    internal static TileDefinition? FindTile(IReadOnlyList<Tileset> tilesets, int index)
    {
        for (int i = tilesets.Count - 1; i >= 0; i--)
        {
            if (tilesets[i].FirstGid <= index)
                return tilesets[i].ById.GetValueOrDefault(index - tilesets[i].FirstGid);
        }

        return null;
    }
}
