using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A map in a scene: a game object for each of its layers. Edits change only this one, and not what was loaded.</summary>
public sealed class Tilemap
{
    private readonly Scene _scene;
    private readonly List<Tileset> _tilesets = [];
    private readonly List<MapLayer> _layers = [];

    internal Tilemap(Scene scene, MapData data)
    {
        (_scene, Data, RenderOrder, Reach) = (scene, data, data.RenderOrder, data.Grid.CellSize.Length());
        foreach (var tileset in data.Tilesets)
            Include(tileset);
        foreach (var layer in data.Layers.Where(layer => layer is not GroupLayerData))
        {
            Show<MapLayer>(layer switch
            {
                TileLayerData tiles => new TilemapLayer(scene, this, tiles),
                ObjectLayerData objects => new TileObjectLayer(scene, this, objects),
                _ => new BackdropLayer(scene, this, (ImageLayerData)layer),
            });
        }
    }

    /// <summary>The map as its file has it.</summary>
    public MapData Data { get; }

    /// <summary>Its layers of tiles, objects and images, bottom first. One that is destroyed leaves the list.</summary>
    public IReadOnlyList<MapLayer> Layers => _layers;

    /// <summary>Its tilesets, by their first indexes.</summary>
    public IReadOnlyList<Tileset> Tilesets => _tilesets;

    /// <inheritdoc cref="MapData.RenderOrder"/>
    public RenderOrder RenderOrder { get; set; }

    /// <inheritdoc cref="MapData.Bounds"/>
    public Rectangle Bounds => Data.Bounds;

    /// <summary>How far any tile can stick out from where it stands.</summary>
    internal float Reach { get; private set; }

    /// <summary>The lowest layer of tiles that has a path, or else a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public TilemapLayer GetLayer(string name) => MapData.Find([.. _layers.OfType<TilemapLayer>()], layer => layer.Source, name);

    /// <inheritdoc cref="MapData.FindTile(int)"/>
    public TileDefinition? FindTile(int index) => MapData.FindTile(_tilesets, index);

    /// <summary>
    /// Makes the frames of a sprite sheet or an atlas a tileset. The sheet's own config gives their size, margin and spacing.
    /// </summary>
    /// <param name="texture">The key of a loaded texture.</param>
    /// <param name="firstIndex">The index of its first frame. By default it follows the tiles that there are, or is 0.</param>
    /// <param name="offset">How far its tiles are moved when they are drawn.</param>
    public Tileset AddTilesetImage(string texture, int? firstIndex = null, System.Numerics.Vector2 offset = default)
    {
        var (sheet, next) =
            (_scene.Textures[texture], _tilesets is [.., var last] ? last.FirstGid + last.Tiles.Keys.DefaultIfEmpty().Max() + 1 : 0);
        if (sheet.Frames.Count == 0)
            throw new ArgumentException($"The texture \"{texture}\" has no frames. Load it with Load.SpriteSheet.", nameof(texture));

        var tileset = new Tileset
        {
            Name = texture,
            FirstGid = Guard.InRange(firstIndex ?? next, next, Gid.MaxIndex, nameof(firstIndex)),
            Offset = Guard.Finite(offset, nameof(offset)),
        };
        foreach (var (id, frame) in sheet.Frames.Index())
            tileset.ById[id] = new(tileset, id, frame);
        return Include(tileset);
    }

    /// <summary>Adds an empty layer of tiles to the scene.</summary>
    public TilemapLayer CreateBlankLayer(string name) => Show(new TilemapLayer(_scene, this, new(new()) { Name = name, Path = name }));

    /// <summary>Destroys all its layers.</summary>
    public void Destroy() => _layers.ToList().ForEach(layer => layer.Destroy());

    private T Show<T>(T layer) where T : MapLayer
    {
        _layers.Add(layer);
        layer.Destroyed += _ => _layers.Remove(layer);
        return _scene.Add.Existing(layer);
    }

    private Tileset Include(Tileset tileset)
    {
        float largest = tileset.Tiles.Values.Select(tile => tile.Frame?.Size.Length() ?? 0).DefaultIfEmpty().Max();
        Reach = MathF.Max(Reach, Data.Grid.CellSize.Length() + largest + tileset.Offset.Length());
        _tilesets.Add(tileset);
        return tileset;
    }
}
