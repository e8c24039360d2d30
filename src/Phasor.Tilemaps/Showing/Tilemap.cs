using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A map in a scene: a game object for each of its layers.</summary>
public sealed class Tilemap
{
    internal Tilemap(Scene scene, MapData data)
    {
        float reach = data.Grid.CellSize.Length() + data.Tilesets.SelectMany(tileset => tileset.Tiles.Values)
            .Select(tile => (tile.Frame?.Size.Length() ?? 0) + tile.Tileset.Offset.Length()).DefaultIfEmpty().Max();
        Data = data;
        Layers = [.. data.Layers.Select(MapLayer? (layer) => layer switch
        {
            TileLayerData tiles => new TilemapLayer(scene, data, tiles, reach),
            ObjectLayerData objects => new TileObjectLayer(scene, data, objects),
            ImageLayerData image => new BackdropLayer(scene, data, image),
            _ => null,
        }).OfType<MapLayer>().Select(scene.Add.Existing)];
    }

    /// <summary>The map as its file has it.</summary>
    public MapData Data { get; }

    /// <summary>Its layers of tiles, objects and images, bottom first.</summary>
    public IReadOnlyList<MapLayer> Layers { get; }

    /// <inheritdoc cref="MapData.Bounds"/>
    public Rectangle Bounds => Data.Bounds;

    /// <summary>The lowest layer of tiles that has a path, or else a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public TilemapLayer GetLayer(string name)
    {
        var source = Data.GetLayer<TileLayerData>(name);
        return (TilemapLayer)Layers.First(layer => layer.Source == source);
    }

    /// <summary>Destroys all its layers.</summary>
    public void Destroy()
    {
        foreach (var layer in Layers)
            layer.Destroy();
    }
}

/// <summary>Gives scenes their calls for tilemaps.</summary>
public static class TilemapsInScenes
{
    extension(Loader load)
    {
        /// <summary>Loads a map as Tiled saved it, in TMX or JSON, with its tilesets, templates and images.</summary>
        public LoadTask Tilemap(string key, string path) => load.Add(key, path, new TiledReader());
    }

    extension(AssetCache cache)
    {
        /// <summary>The maps that have been loaded.</summary>
        public AssetStore<MapData> Tilemaps => cache.Of<MapData>();
    }

    extension(GameObjectFactory add)
    {
        /// <summary>Adds every layer of a loaded map, as Tiled shows it.</summary>
        public Tilemap Tilemap(string key) => new(add.Scene, add.Scene.Cache.Of<MapData>()[key]);
    }
}
