using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Adds tilemap methods to a scene's loader, cache and factory.</summary>
public static class TilemapsInScenes
{
    extension(Loader load)
    {
        /// <summary>Loads a map as Tiled saved it, in TMX or JSON, with its tilesets, templates and images.</summary>
        public LoadTask Tilemap(string key, string path) => load.Add(key, path, new TiledReader());

        /// <summary>Loads a Tiled <c>.world</c> file, with every map that it lists or that its patterns find.</summary>
        public LoadTask TilemapWorld(string key, string path) => load.Add(key, path, new WorldReader());

        /// <summary>
        /// Loads rows of indexes, as Tiled or a spreadsheet saves them, as a map of one layer, "layer". A blank or -1 is empty.
        /// </summary>
        public LoadTask TilemapCsv(string key, string path, int tileWidth, int tileHeight) => load.Add(
            key, path, new CsvMapReader(Guard.Positive(tileWidth, nameof(tileWidth)), Guard.Positive(tileHeight, nameof(tileHeight))));
    }

    extension(AssetCache cache)
    {
        /// <summary>The maps that have been loaded.</summary>
        public AssetStore<MapData> Tilemaps => cache.Of<MapData>();

        /// <summary>The worlds that have been loaded.</summary>
        public AssetStore<WorldData> TilemapWorlds => cache.Of<WorldData>();
    }

    extension(GameObjectFactory add)
    {
        /// <summary>Adds a loaded map, as Tiled shows it.</summary>
        /// <param name="key">What it was loaded under.</param>
        /// <param name="x">Where its left edge goes.</param>
        /// <param name="y">Where its top edge goes.</param>
        /// <param name="showLayers">False leaves each layer to a call of <c>CreateLayer</c>.</param>
        public Tilemap Tilemap(string key, float x = 0, float y = 0, bool showLayers = true) =>
            add.Tilemap(add.Scene.Cache.Of<MapData>()[key], x, y, showLayers);

        /// <summary>Adds any map, such as one from <see cref="MapData.FromRows"/>. The rest is as for a loaded one.</summary>
        public Tilemap Tilemap(MapData data, float x = 0, float y = 0, bool showLayers = true) =>
            new(add.Scene, data ?? throw new ArgumentNullException(nameof(data)), Guard.Finite(new Vector2(x, y), "x, y"), showLayers);

        /// <summary>Adds every map of a loaded world, each in its place.</summary>
        public IReadOnlyList<Tilemap> TilemapWorld(string key) =>
            [.. add.Scene.Cache.Of<WorldData>()[key].Maps.Select(map => add.Tilemap(map.Data, map.Position.X, map.Position.Y))];
    }
}
