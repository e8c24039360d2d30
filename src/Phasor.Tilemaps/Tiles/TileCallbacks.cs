namespace Phasor.Tilemaps;

/// <summary>The argument of a tile callback: a game object and the tile that it touches.</summary>
public readonly record struct TileTouch
{
    /// <summary>The game object that touches the tile.</summary>
    public GameObject GameObject { get; internal init; }

    /// <summary>The tile that is touched.</summary>
    public Tile Tile { get; internal init; }
}

/// <summary>
/// Calls a game back when something touches certain tiles. Physics does so in each step, for a body that has a collider or an overlap
/// with the layer. Where a cell has a callback of both kinds, that for its location is the one that is called.
/// </summary>
public static class TileCallbacks
{
    extension<T>(T tiles) where T : ITileSource
    {
        /// <summary>Sets the callback for the tiles of an index, or with null removes it.</summary>
        public T SetTileIndexCallback(int index, Action<TileTouch>? callback) => tiles.SetTileIndexCallback([index], callback);

        /// <summary>Sets the callback for the tiles of some indexes, or with null removes it.</summary>
        public T SetTileIndexCallback(IEnumerable<int> indexes, Action<TileTouch>? callback)
        {
            var set = tiles.CurrentLayer.Callbacks ??= new();
            foreach (int index in indexes)
                set.ByIndex[index] = callback;
            return tiles;
        }

        /// <summary>Sets the callback for the cells of an area, whatever they hold, or with null removes it.</summary>
        public T SetTileLocationCallback(PixelRect area, Action<TileTouch>? callback)
        {
            var set = tiles.CurrentLayer.Callbacks ??= new();
            set.ByLocation.RemoveAll(older => older.Area.Intersection(area) == older.Area);
            set.ByLocation.Add((area, callback));
            return tiles;
        }

        /// <summary>Whether any callback has been set.</summary>
        public bool HasTileCallbacks => tiles.CurrentLayer.Callbacks is not null;
    }

    extension(Tile tile)
    {
        /// <summary>Calls its callback for an object, and returns whether it has one. It is for those who move things themselves.</summary>
        public bool Touch(GameObject gameObject)
        {
            var callback = tile.Layer.Callbacks?.Find(tile);
            callback?.Invoke(new() { GameObject = gameObject, Tile = tile });
            return callback is not null;
        }
    }
}

internal sealed class TileCallbackSet
{
    public Dictionary<int, Action<TileTouch>?> ByIndex { get; } = [];

    /// <summary>A later area lies over the earlier ones.</summary>
    public List<(PixelRect Area, Action<TileTouch>? Callback)> ByLocation { get; } = [];

    public Action<TileTouch>? Find(Tile tile)
    {
        int place = ByLocation.Count - 1;
        while (place >= 0 && ByLocation[place].Area.Intersection(new(tile.X, tile.Y, 1, 1)).IsEmpty)
            place--;
        return (place < 0 ? null : ByLocation[place].Callback) ?? ByIndex.GetValueOrDefault(tile.Index);
    }
}
