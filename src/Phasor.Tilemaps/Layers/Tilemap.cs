using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A layer of tiles, or a map, which stands for its current layer. The calls that edit and find tiles work on both.</summary>
public interface ITileSource
{
    /// <summary>The layer that tile edits and queries work on.</summary>
    TilemapLayer CurrentLayer { get; }
}

/// <summary>A map in a scene: a game object for each of its layers. Edits change only this one, and not what was loaded.</summary>
/// <example><code>
/// var level = Add.Tilemap("level");
/// level.GetLayer("Ground").SetCollisionByProperty("solid");
/// Cameras.Main.SetBounds(level.Bounds);
/// </code></example>
public sealed class Tilemap : ITileSource
{
    private readonly List<MapLayer> _layers = [];
    private readonly Dictionary<GroupLayerData, LayerGroup> _groups = [];
    private readonly bool _showsLayers;
    private TilemapLayer? _current;

    internal Tilemap(Scene scene, MapData data, Vector2 position, bool showLayers)
    {
        Scene = scene;
        Data = data;
        Position = position;
        Grid = data.Grid;
        RenderOrder = data.RenderOrder;
        TilesetList = new(data.Tilesets);
        foreach (var layer in data.Layers.Where(layer => showLayers && layer is not GroupLayerData))
            Show(Make(layer));

        _showsLayers = showLayers;
        if (!scene.Game.HotReload.IsWatchingAssets)
            return;
        Data.Replaced += Reload;
        scene.Own(() => Data.Replaced -= Reload);
    }

    /// <summary>The scene that the map is in.</summary>
    public Scene Scene { get; }

    /// <summary>The map as its file has it.</summary>
    public MapData Data { get; private set; }

    /// <summary>The map's own properties.</summary>
    public MapProperties Properties => Data.Properties;

    /// <summary>The position, in world pixels, at which the map was added. Its layers start from there.</summary>
    public Vector2 Position { get; }

    /// <summary>The shape and size of the map's grid.</summary>
    public MapGrid Grid { get; private set; }

    /// <summary>
    /// The size of the map's cells, in pixels. Setting it also sets that of every layer; the tiles' pictures keep their size.
    /// </summary>
    public Vector2 TileSize
    {
        get => Grid.CellSize;
        set
        {
            Grid = Grid.Resized(value);
            foreach (var layer in TileLayers)
                layer.TileSize = value;
        }
    }

    /// <summary>The map's layers of tiles, objects and images, in the order they were made.</summary>
    public IReadOnlyList<MapLayer> Layers => _layers;

    /// <summary>The map's tile layers. A layer's index is its place here.</summary>
    public IReadOnlyList<TilemapLayer> TileLayers => [.. _layers.OfType<TilemapLayer>()];

    /// <summary>The layer that the map's own tile methods work on: at first the lowest, and then the one that was created last.</summary>
    public TilemapLayer CurrentLayer
    {
        get => _current ??= _layers.OfType<TilemapLayer>().FirstOrDefault()
            ?? throw new InvalidOperationException("The map shows no layer of tiles. Call CreateLayer or CreateBlankLayer.");
        set => _current = _layers.Contains(value) ? value : throw new ArgumentException($"{value} is not in this map.", nameof(value));
    }

    /// <summary>The map's tilesets, by their first indexes.</summary>
    public IReadOnlyList<Tileset> Tilesets => TilesetList.All;

    /// <inheritdoc cref="MapData.RenderOrder"/>
    public RenderOrder RenderOrder { get; set; }

    /// <summary>
    /// The part of the world, in pixels, that the map's grid covers; for an infinite map, the cells around its saved tiles.
    /// </summary>
    public Rectangle Bounds => Data.BoundsOn(Grid).Offset(Position);

    internal TilesetList TilesetList { get; }

    /// <summary>The objects that have become game objects, which their layers no longer draw.</summary>
    internal HashSet<MapObject> SpawnedObjects { get; } = [];

    /// <summary>The first layer of tiles that has a path, or else a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public TilemapLayer GetLayer(string name) => GetLayer<TilemapLayer>(name);

    /// <summary>The layer at a place in <see cref="TileLayers"/>.</summary>
    public TilemapLayer GetLayer(int index) => TileLayers[Guard.InRange(index, 0, TileLayers.Count - 1, nameof(index))];

    /// <summary>
    /// Gets the first layer of any kind that has a path, or else a name, as <see cref="GetLayer(string)"/> does for tile layers.
    /// </summary>
    public T GetLayer<T>(string name) where T : MapLayer => MapData.Find([.. _layers.OfType<T>()], layer => layer.Source, name);

    /// <summary>The first group layer that has a path, or else a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public LayerGroup GetGroup(string name) => GroupOf(Data.GetLayer<GroupLayerData>(name));

    /// <summary>Makes a layer the <see cref="CurrentLayer"/>.</summary>
    public Tilemap SetLayer(string name) => MakeCurrent(GetLayer(name)).Map;

    /// <inheritdoc cref="SetLayer(string)"/>
    public Tilemap SetLayer(int index) => MakeCurrent(GetLayer(index)).Map;

    /// <summary>The first of the map's tilesets that has a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public Tileset GetTileset(string name) => Tilesets.FirstOrDefault(tileset => tileset.Name == name) ?? throw new KeyNotFoundException(
        $"No tileset \"{name}\". The map has: {NearNames.List(name, Tilesets.Select(tileset => tileset.Name))}.");

    /// <inheritdoc cref="MapData.GetTileDefinition(int)"/>
    public TileDefinition? GetTileDefinition(int index) => TilesetList.Find(index);

    /// <summary>Makes a tileset of a loaded texture, or gives one that the map has new pictures.</summary>
    public Tileset AddTilesetImage(string texture, TilesetConfig? config = null)
    {
        string name = config?.Name ?? texture;
        var old = Tilesets.FirstOrDefault(tileset => tileset.Name == name);
        int next = int.CreateSaturating(TilesetList.NextIndex);
        var made = (config ?? new()).Make(Scene.Textures[texture], name, old, next, TileSize);
        TilesetList.Put(made, insteadOf: old);
        foreach (var layer in TileLayers.Where(layer => old is not null && layer.TilesetList != TilesetList))
            layer.TilesetList.Put(made, insteadOf: old);
        return made;
    }

    /// <summary>Adds a layer of tiles from the file to the scene, on top, and makes it the current one.</summary>
    /// <param name="name">Its path or its name.</param>
    /// <param name="tilesets">Those that it draws with. By default it has all the map's, also any that come later.</param>
    public TilemapLayer CreateLayer(string name, params IReadOnlyList<Tileset> tilesets) =>
        Create(Data.GetLayer<TileLayerData>(name), tilesets, null);

    /// <summary>
    /// Adds a tile layer to the scene as <see cref="CreateLayer(string, IReadOnlyList{Tileset})"/> does, by its index among the file's tile
    /// layers.
    /// </summary>
    public TilemapLayer CreateLayer(int index, params IReadOnlyList<Tileset> tilesets) =>
        Create(Data.TileLayers[Guard.InRange(index, 0, Data.TileLayers.Count - 1, nameof(index))], tilesets, null);

    /// <summary>Adds any layer of the file but a group to the scene, on top.</summary>
    public MapLayer CreateLayer(LayerData layer) => Data.Layers.Contains(layer) && layer is not GroupLayerData
        ? Show(Make(layer))
        : throw new ArgumentException($"\"{layer.Path}\" is a group, or is from another map.", nameof(layer));

    /// <summary>Adds an empty layer of tiles to the scene, on top, and makes it the current one.</summary>
    /// <param name="name">What to find it by.</param>
    /// <param name="tilesets">Those that it draws with. By default it has all the map's, also any that come later.</param>
    public TilemapLayer CreateBlankLayer(string name, params IReadOnlyList<Tileset> tilesets) =>
        Create(TileLayerData.Blank(name), tilesets, null);

    /// <summary>
    /// Adds an empty tile layer as <see cref="CreateBlankLayer(string, IReadOnlyList{Tileset})"/> does, with its own number of columns and
    /// rows.
    /// </summary>
    public TilemapLayer CreateBlankLayer(string name, int width, int height, params IReadOnlyList<Tileset> tilesets) =>
        Create(TileLayerData.Blank(name), tilesets, Grid.Resized(width, height));

    /// <summary>Takes a layer out of the map and off the display, with its tiles intact. It can be added to a list again.</summary>
    public void RemoveLayer(MapLayer layer)
    {
        if (!Forget(layer))
            throw new ArgumentException($"{layer} is not in this map.", nameof(layer));
        layer.DisplayList?.Remove(layer);
    }

    /// <summary>Destroys all the map's layers. To destroy one, call that one's <see cref="GameObject.Destroy"/>.</summary>
    public void Destroy()
    {
        Data.Replaced -= Reload;
        _layers.ToList().ForEach(layer => layer.Destroy());
    }

    internal LayerGroup GroupOf(GroupLayerData data)
    {
        if (!_groups.TryGetValue(data, out var group))
            _groups[data] = group = new(this, data);
        return group;
    }

    private void Reload(MapData fresh)
    {
        var old = Data;
        old.Replaced -= Reload;
        fresh.Replaced += Reload;
        Data = fresh;
        Grid = Grid == old.Grid ? fresh.Grid : fresh.Grid.Resized(TileSize);
        RenderOrder = fresh.RenderOrder;
        TilesetList.Swap(old.Tilesets, fresh.Tilesets, addsNew: true);
        foreach (var layer in TileLayers.Where(layer => layer.TilesetList != TilesetList))
            layer.TilesetList.Swap(old.Tilesets, fresh.Tilesets, addsNew: false);
        foreach (var (data, group) in _groups.ToList())
        {
            _groups.Remove(data);
            if (MapReloading.SuccessorOf(data, old, fresh) is GroupLayerData successor)
                _groups[successor] = group.Following(data.Own, successor.Own);
        }

        MapReloading.UpdateLayers(this, old, _showsLayers);
    }

    private MapLayer Make(LayerData layer) => layer switch
    {
        TileLayerData tiles => new TilemapLayer(this, tiles, TilesetList, null),
        ObjectLayerData objects => new ObjectLayer(this, objects),
        _ => new ImageLayer(this, (ImageLayerData)layer),
    };

    private TilemapLayer Create(TileLayerData layer, IReadOnlyList<Tileset> tilesets, MapGrid? ownGrid) =>
        MakeCurrent(Show(new TilemapLayer(this, layer, tilesets.Count == 0 ? TilesetList : new(tilesets), ownGrid)));

    private TilemapLayer MakeCurrent(TilemapLayer layer) => _current = layer;

    private T Show<T>(T layer) where T : MapLayer
    {
        if (layer.Source.Group is not null)
            LayerGroup.CatchUp(layer);
        _layers.Add(layer);
        layer.Destroyed += _ => Forget(layer);
        return Scene.Add.Existing(layer);
    }

    private bool Forget(MapLayer layer)
    {
        _current = _current == layer ? null : _current;
        return _layers.Remove(layer);
    }
}
