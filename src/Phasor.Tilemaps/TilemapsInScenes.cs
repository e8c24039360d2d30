namespace Phasor.Tilemaps;

/// <summary>Gives scenes their calls for tilemaps.</summary>
public static class TilemapsInScenes
{
    extension(Loader load)
    {
        /// <summary>Loads a map as Tiled saved it, in TMX or JSON, with its tilesets, templates and images.</summary>
        public LoadTask Tilemap(string key, string path) => load.Add(key, path, new TiledReader());

        /// <summary>
        /// Loads rows of indexes, as Tiled or a spreadsheet saves them, as a map of one layer, "layer". A blank or -1 is empty.
        /// </summary>
        public LoadTask TilemapCsv(string key, string path, int tileWidth, int tileHeight) =>
            load.Add(
                key, path, new CsvMapReader(Guard.Positive(tileWidth, nameof(tileWidth)), Guard.Positive(tileHeight, nameof(tileHeight))));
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

        /// <summary>Adds every layer of a map, such as one from <see cref="MapData.FromRows"/>.</summary>
        public Tilemap Tilemap(MapData data) => new(add.Scene, data ?? throw new ArgumentNullException(nameof(data)));
    }
}
