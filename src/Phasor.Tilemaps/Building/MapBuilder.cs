using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>
/// Puts a <see cref="MapData"/> together, for a reader of another file format or a level generator. Add layers bottom first. It needs no
/// game, so it can run on a loader's thread.
/// </summary>
public sealed class MapBuilder
{
    private readonly List<Tileset> _tilesets = [];
    private readonly List<LayerData> _layers = [];
    private readonly HashSet<GroupLayerData> _groups = [];
    private readonly HashSet<Texture> _textures = [];
    private bool _isBuilt;

    /// <summary>Begins a map with no tilesets and no layers.</summary>
    /// <exception cref="ArgumentException">The grid's cells have no area.</exception>
    public MapBuilder(MapGrid grid)
    {
        ArgumentNullException.ThrowIfNull(grid);
        Grid = grid with
        {
            HexSideLength = grid.Orientation == MapOrientation.Hexagonal ? grid.HexSideLength : 0,
            Skew = grid.Orientation == MapOrientation.Oblique ? grid.Skew : default,
        };
        if (Grid.IsStaggered && (Grid.CellSize.X < 2 || Grid.CellSize.Y < 2))
            throw new ArgumentException("The cells of a staggered or hexagonal grid must be at least 2 by 2 pixels.", nameof(grid));
        if (Grid.IsFlattened)
            throw new ArgumentException("The grid's skew leaves its cells no area.", nameof(grid));
    }

    /// <summary>The shape and size of the map's grid.</summary>
    public MapGrid Grid { get; }

    /// <summary>Whether cells can lie outside the grid's columns and rows, also below 0. Defaults to false.</summary>
    public bool IsInfinite { get; init; }

    /// <inheritdoc cref="MapData.RenderOrder"/>
    public RenderOrder RenderOrder { get; init; }

    /// <inheritdoc cref="MapData.Class"/>
    public string Class { get; init => field = value ?? throw new ArgumentNullException(nameof(Class)); } = "";

    /// <inheritdoc cref="MapData.Background"/>
    public Color? Background { get; init; }

    /// <inheritdoc cref="MapData.ParallaxOrigin"/>
    public Vector2 ParallaxOrigin { get; init => field = Guard.Finite(value); }

    /// <inheritdoc cref="MapData.Properties"/>
    public MapProperties Properties { get; init => field = value ?? MapProperties.None; } = MapProperties.None;

    /// <summary>Its size in pixels, where that is no whole number of cells.</summary>
    internal Vector2? PixelSize { get; init; }

    /// <summary>
    /// Adds a tileset from a <see cref="TilesetBuilder"/>. Several maps can share one. An index belongs to the tileset with the highest
    /// <see cref="Tileset.FirstGid"/> that is not above it.
    /// </summary>
    public void AddTileset(Tileset tileset)
    {
        ArgumentNullException.ThrowIfNull(tileset);
        ThrowIfBuilt();
        _tilesets.Add(tileset);
        _textures.UnionWith(tileset.Textures);
    }

    /// <summary>Adds a group. Name it as the <see cref="LayerConfig.Group"/> of the layers that are in it.</summary>
    public GroupLayerData AddGroup(LayerConfig config)
    {
        var group = Add(new GroupLayerData(), config);
        _groups.Add(group);
        return group;
    }

    /// <summary>Adds an empty tile layer, and returns what fills it.</summary>
    public TileLayerBuilder AddTileLayer(LayerConfig config) => new(this, AddTileLayer(config, new CellGrid()));

    /// <summary>Adds an object layer.</summary>
    /// <param name="config">The layer's settings.</param>
    /// <param name="objects">Its objects. Each can be in only one layer.</param>
    /// <param name="drawsTopDown">True draws the objects sorted by y, and false in the order given.</param>
    public ObjectLayerData AddObjectLayer(LayerConfig config, IEnumerable<MapObject> objects, bool drawsTopDown = true)
    {
        ArgumentNullException.ThrowIfNull(objects);
        MapObject[] items = [.. objects];
        foreach (var item in items)
            MapObject.CheckUnused(item, nameof(objects));

        var layer = Add(new ObjectLayerData(items, drawsTopDown), config);
        foreach (var item in items)
        {
            item.Layer = layer;
            item.Grid = Grid;
        }

        // An object may show a tile of a tileset that the map does not list.
        foreach (var tileset in items.Select(item => item.Tile?.Tileset).OfType<Tileset>().Distinct())
            _textures.UnionWith(tileset.Textures);
        return layer;
    }

    /// <summary>Adds an image layer.</summary>
    /// <param name="config">The layer's settings.</param>
    /// <param name="texture">Its image, or null for none.</param>
    /// <param name="repeatX">Whether the image repeats horizontally.</param>
    /// <param name="repeatY">Whether the image repeats vertically.</param>
    public ImageLayerData AddImageLayer(LayerConfig config, Texture? texture, bool repeatX = false, bool repeatY = false)
    {
        var layer = Add(new ImageLayerData(texture, repeatX, repeatY), config);
        if (texture is not null)
            _textures.Add(texture);
        return layer;
    }

    /// <summary>Finishes the map. The builder cannot be used after that.</summary>
    public MapData Build()
    {
        ThrowIfBuilt();
        _isBuilt = true;
        return new()
        {
            Grid = Grid,
            IsInfinite = IsInfinite,
            RenderOrder = RenderOrder,
            Class = Class,
            Background = Background,
            ParallaxOrigin = ParallaxOrigin,
            Tilesets = [.. _tilesets.OrderBy(tileset => tileset.FirstGid)],
            Layers = _layers,
            Properties = Properties,
            Textures = _textures,
            PixelSize = PixelSize,
        };
    }

    internal TileLayerData AddTileLayer(LayerConfig config, CellGrid cells) => AddTileLayer(config, new TileLayerData(cells));

    internal TileLayerData AddTileLayer(LayerConfig config, TileLayerData layer)
    {
        _textures.UnionWith(layer.Values?.Textures ?? []);
        return Add(layer, config);
    }

    internal void ThrowIfBuilt()
    {
        if (_isBuilt)
            throw new InvalidOperationException("This map has been built. Edit the Tilemap that shows it, or make another MapBuilder.");
    }

    private T Add<T>(T layer, LayerConfig config) where T : LayerData
    {
        ArgumentNullException.ThrowIfNull(config);
        ThrowIfBuilt();
        var group = config.Group;
        if (group is not null && !_groups.Contains(group))
            throw new ArgumentException($"The group \"{group.Path}\" is from another map. Use this builder's AddGroup.", nameof(config));

        layer.Own = config;
        layer.Name = config.Name;
        layer.Id = config.Id;
        layer.Class = config.Class;
        layer.Group = group;
        layer.Properties = config.Properties;
        layer.Offset = config.Offset + (group?.Offset ?? default);
        layer.Alpha = config.Alpha * (group?.Alpha ?? 1);
        layer.Tint = config.Tint.Times(group?.Tint ?? Color.White);
        layer.Parallax = config.Parallax * (group?.Parallax ?? Vector2.One);
        layer.Visible = config.Visible && (group?.Visible ?? true);
        layer.BlendMode = config.BlendMode == BlendMode.Normal && group is not null ? group.BlendMode : config.BlendMode;
        _layers.Add(layer);
        return layer;
    }
}
