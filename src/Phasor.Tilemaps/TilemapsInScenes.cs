using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Adds tilemap methods to a scene's loader, cache and factory.</summary>
public static class TilemapsInScenes
{
    extension(Loader load)
    {
        /// <summary>Loads a Tiled map, in TMX or JSON, or a whole LDtk project, with all the files that it names.</summary>
        public LoadTask Tilemap(string key, string path, TilemapConfig? config = null) =>
            load.Add(key, path, new EditorMapReader(config?.Resolved(load) ?? new()));

        /// <summary>Loads a Tiled <c>.world</c> file, with every map that it lists or that its patterns find; or an LDtk project.</summary>
        public LoadTask TilemapWorld(string key, string path, TilemapConfig? config = null) =>
            load.Add(key, path, new EditorWorldReader(config?.Resolved(load) ?? new()));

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

        /// <summary>A loaded world, or the first of an LDtk project, whichever call has loaded that.</summary>
        /// <exception cref="AssetException">There is none.</exception>
        public WorldData GetTilemapWorld(string key) => !cache.TilemapWorlds.Has(key) && cache.Tilemaps.TryGet(key, out var map)
            ? map.World ?? throw new AssetException(key, $"\"{key}\" is a single map, and has no levels. Add it with Add.Tilemap(key).")
            : cache.TilemapWorlds[key];
    }

    extension(GameObjectFactory add)
    {
        /// <summary>Adds a loaded map, or the first level of an LDtk project, as its editor shows it.</summary>
        /// <param name="key">What it was loaded under.</param>
        /// <param name="x">Where its left edge goes.</param>
        /// <param name="y">Where its top edge goes.</param>
        /// <param name="showLayers">False leaves each layer to a call of <c>CreateLayer</c>.</param>
        public Tilemap Tilemap(string key, float x = 0, float y = 0, bool showLayers = true) =>
            add.Tilemap(add.Scene.Cache.Of<MapData>()[key], x, y, showLayers);

        /// <summary>Adds any map, such as one from <see cref="MapData.FromRows"/>. The other arguments are as for a loaded one.</summary>
        public Tilemap Tilemap(MapData data, float x = 0, float y = 0, bool showLayers = true) =>
            new(add.Scene, data ?? throw new ArgumentNullException(nameof(data)), Guard.Finite(new Vector2(x, y), "x, y"), showLayers);

        /// <summary>
        /// Adds one level of a loaded LDtk project, or one map of a world, by its name. The other arguments are as for a loaded map.
        /// </summary>
        public Tilemap Tilemap(string key, string level, float x = 0, float y = 0, bool showLayers = true) =>
            add.Tilemap(add.Scene.Cache.GetTilemapWorld(key).GetMap(level).Data, x, y, showLayers);

        /// <summary>Adds every map of a loaded world, or every level of an LDtk project's first world, each in its place.</summary>
        public IReadOnlyList<Tilemap> TilemapWorld(string key) => add.TilemapWorld(add.Scene.Cache.GetTilemapWorld(key));

        /// <summary>Adds every map of any world, each in its place. Lower floors are drawn first.</summary>
        public IReadOnlyList<Tilemap> TilemapWorld(WorldData world)
        {
            var maps = new Tilemap[world.Maps.Count];
            foreach (var (index, map) in world.Maps.Index().OrderBy(entry => entry.Item.Depth))
                maps[index] = add.Tilemap(map.Data, map.Position.X, map.Position.Y);
            return maps;
        }
    }
}
