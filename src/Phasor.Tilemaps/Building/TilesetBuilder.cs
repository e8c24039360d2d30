using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Puts a <see cref="Tileset"/> together for a <see cref="MapBuilder"/>, from a sheet or from an image for each tile.</summary>
/// <param name="name">The tileset's name.</param>
/// <param name="firstGid">The index that its tile 0 has in a map's cells.</param>
public sealed class TilesetBuilder(string name, int firstGid = 0)
{
    private readonly Tileset _tileset = new()
    {
        Name = name ?? throw new ArgumentNullException(nameof(name)),
        FirstGid = Guard.InRange(firstGid, 0, Gid.MaxIndex, nameof(firstGid)),
    };

    // Applied when the tileset is built, since an animation may show a tile that is added later.
    private readonly List<(int Id, TileConfig Config)> _configs = [];
    private readonly List<WangSet> _wangSets = [];
    private bool _isBuilt;

    /// <inheritdoc cref="Tileset.Class"/>
    public string Class { get => _tileset.Class; init => _tileset.Class = value ?? throw new ArgumentNullException(nameof(Class)); }

    /// <inheritdoc cref="Tileset.Offset"/>
    public Vector2 Offset { get => _tileset.Offset; init => _tileset.Offset = Guard.Finite(value); }

    /// <inheritdoc cref="Tileset.Properties"/>
    public MapProperties Properties { get => _tileset.Properties; init => _tileset.Properties = value ?? MapProperties.None; }

    /// <summary>
    /// The point of a tile object that its position means, from (0, 0) at the top left to (1, 1). Defaults to the bottom left, and on an
    /// isometric map to the bottom centre.
    /// </summary>
    public Vector2? ObjectOrigin
    {
        get => _tileset.ObjectOrigin;
        init => _tileset.ObjectOrigin = value is { } origin ? Guard.Finite(origin) : null;
    }

    /// <summary>Whether tiles are stretched to the size of the map's cells. Defaults to false: they keep their own size.</summary>
    public bool FillsCells { get => _tileset.FillsCells; init => _tileset.FillsCells = value; }

    /// <summary>Whether a stretched tile keeps its aspect ratio. Defaults to false.</summary>
    public bool PreservesAspect { get => _tileset.PreservesAspect; init => _tileset.PreservesAspect = value; }

    /// <summary>If set, collision shapes lie on one isometric cell of this size at the foot of their tile, and not upright on it.</summary>
    public Vector2? IsometricCellSize
    {
        get => ShapeGrid?.CellSize;
        init => ShapeGrid = value is { } size ? new(1, 1, size) { Orientation = MapOrientation.Isometric } : null;
    }

    private MapGrid? ShapeGrid { get; init; }

    /// <summary>Cuts a texture into tiles, whose ids count from 0 row by row, and returns how many there are.</summary>
    /// <param name="sheet">The texture.</param>
    /// <param name="tileWidth">The width of a tile.</param>
    /// <param name="tileHeight">The height of a tile.</param>
    /// <param name="margin">The pixels before the first row and column.</param>
    /// <param name="spacing">The pixels between tiles.</param>
    public int AddSheet(Texture sheet, int tileWidth, int tileHeight, int margin = 0, int spacing = 0)
    {
        ArgumentNullException.ThrowIfNull(sheet);
        var layout = new SheetLayout(
            Guard.InRange(tileWidth, 1, Texture.MaxSide, nameof(tileWidth)),
            Guard.InRange(tileHeight, 1, Texture.MaxSide, nameof(tileHeight)),
            Guard.InRange(margin, 0, Texture.MaxSide, nameof(margin)),
            Guard.InRange(spacing, 0, Texture.MaxSide, nameof(spacing)));
        var frames = layout.Cut(sheet.BaseFrame);
        if (frames.Length == 0)
            throw new ArgumentException($"The texture {sheet} is too small for one tile of {tileWidth}x{tileHeight}.", nameof(sheet));
        AddSheet(layout, frames);
        return frames.Length;
    }

    /// <summary>Adds a tile that has its own image, or replaces the image of one from the sheet. Ids may have gaps.</summary>
    public void AddTile(int id, Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ThrowIfBuilt();
        _tileset.ById[Guard.InRange(id, 0, Gid.MaxIndex, nameof(id))] = new(_tileset, id, frame);
        _tileset.Textures.Add(frame.Texture);
    }

    /// <summary>Gives a tile its class, properties, collision shapes or animation. A tile that has no image is not drawn.</summary>
    public void ConfigureTile(int id, TileConfig config)
    {
        ArgumentNullException.ThrowIfNull(config);
        ThrowIfBuilt();
        Guard.InRange(id, 0, Gid.MaxIndex, nameof(id));
        foreach (var shape in config.CollisionShapes ?? [])
            MapObject.CheckUnused(shape, nameof(config));
        foreach (var (tileId, duration) in config.Animation ?? [])
        {
            Guard.InRange(tileId, 0, Gid.MaxIndex, "TileId");
            Guard.NotNegative(duration, "Duration");
        }

        _configs.Add((id, config with { CollisionShapes = config.CollisionShapes?.ToArray(), Animation = config.Animation?.ToArray() }));
    }

    /// <summary>Adds a Wang set, for autotiling.</summary>
    public void AddWangSet(WangSet set)
    {
        ArgumentNullException.ThrowIfNull(set);
        ThrowIfBuilt();
        _wangSets.Add(set);
    }

    /// <summary>Finishes the tileset. The builder cannot be used after that.</summary>
    public Tileset Build()
    {
        ThrowIfBuilt();
        _isBuilt = true;
        _tileset.WangSets = _wangSets;
        foreach (var (id, _) in _configs)
            _tileset.ById[id] = _tileset.GetOrCreate(id);
        foreach (var (id, config) in _configs)
            Apply(_tileset.ById[id], config);
        return _tileset;
    }

    internal void AddSheet(SheetLayout layout, IReadOnlyList<Frame> frames)
    {
        ThrowIfBuilt();
        if (_tileset.Layout is not null)
            throw new InvalidOperationException($"The tileset \"{_tileset.Name}\" has a sheet already. Make a tileset for each sheet.");

        _tileset.Layout = layout;
        for (int id = 0; id < frames.Count; id++)
            AddTile(id, frames[id]);
    }

    private void Apply(TileDefinition tile, TileConfig config)
    {
        tile.Class = config.Class ?? tile.Class;
        tile.Properties = tile.Properties.OverriddenBy(config.Properties ?? MapProperties.None);
        tile.Probability = config.Probability ?? tile.Probability;
        tile.CollisionShapes = config.CollisionShapes ?? tile.CollisionShapes;
        if (config.Animation is not null)
            tile.Animation = [.. config.Animation.Select(step => new TileFrame(_tileset.GetOrCreate(step.TileId), step.Duration))];
        if (ShapeGrid is null)
            return;

        foreach (var shape in tile.CollisionShapes)
        {
            shape.Grid = ShapeGrid;
            shape.GridOffset = new(0, (tile.Frame?.Height ?? ShapeGrid.CellSize.Y) - ShapeGrid.CellSize.Y);
        }
    }

    private void ThrowIfBuilt()
    {
        if (_isBuilt)
            throw new InvalidOperationException($"The tileset \"{_tileset.Name}\" has been built. Make another TilesetBuilder.");
    }
}
