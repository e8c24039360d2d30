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
            tiles.CurrentLayer.Callbacks ??= new();
            tiles.CurrentLayer.Callbacks.Set(indexes, callback);
            return tiles;
        }

        /// <summary>Sets the callback for the cells of an area, whatever they hold, or with null removes it.</summary>
        public T SetTileLocationCallback(PixelRect area, Action<TileTouch>? callback)
        {
            tiles.CurrentLayer.Callbacks ??= new();
            tiles.CurrentLayer.Callbacks.Set(area, callback);
            return tiles;
        }

        /// <summary>
        /// Sets a callback that can stop a collision with the tiles of an index, or with null removes it. It runs before the object and
        /// the tile are separated, and returns false to let the object pass through.
        /// </summary>
        public T SetTileIndexFilter(int index, Func<TileTouch, bool>? filter) => tiles.SetTileIndexFilter([index], filter);

        /// <summary>
        /// Sets a callback that returns false to stop a collision with the tiles of several indexes, or with null removes it.
        /// </summary>
        public T SetTileIndexFilter(IEnumerable<int> indexes, Func<TileTouch, bool>? filter)
        {
            tiles.CurrentLayer.CollisionFilters ??= new();
            tiles.CurrentLayer.CollisionFilters.Set(indexes, filter);
            return tiles;
        }

        /// <summary>Sets a callback that returns false to stop a collision with the cells of an area, or with null removes it.</summary>
        public T SetTileLocationFilter(PixelRect area, Func<TileTouch, bool>? filter)
        {
            tiles.CurrentLayer.CollisionFilters ??= new();
            tiles.CurrentLayer.CollisionFilters.Set(area, filter);
            return tiles;
        }

        /// <summary>Whether any index or location filter has been set.</summary>
        public bool HasTileFilters => tiles.CurrentLayer.CollisionFilters is not null;

        /// <summary>Whether any callback has been set.</summary>
        public bool HasTileCallbacks => tiles.CurrentLayer.Callbacks is not null;
    }

    extension(Tile tile)
    {
        /// <summary>
        /// Calls the tile's callback for an object, and returns whether it has one. It is for those who move things themselves.
        /// </summary>
        public bool Touch(GameObject gameObject)
        {
            var callback = tile.Layer.Callbacks?.Find(tile);
            callback?.Invoke(new() { GameObject = gameObject, Tile = tile });
            return callback is not null;
        }

        /// <summary>Calls the tile's filter for an object, and returns whether they collide. With no filter, that is true.</summary>
        public bool PassesFilter(GameObject gameObject) =>
            tile.Layer.CollisionFilters?.Find(tile)?.Invoke(new() { GameObject = gameObject, Tile = tile }) ?? true;
    }
}

internal sealed class TileCallbackSet<TCallback> where TCallback : Delegate
{
    private readonly Dictionary<int, TCallback?> _byIndex = [];

    // A later area lies over the earlier ones.
    private readonly List<(PixelRect Area, TCallback? Callback)> _byLocation = [];

    public void Set(IEnumerable<int> indexes, TCallback? callback)
    {
        foreach (int index in indexes)
            _byIndex[index] = callback;
    }

    public void Set(PixelRect area, TCallback? callback)
    {
        _byLocation.RemoveAll(older => older.Area.Intersection(area) == older.Area);
        _byLocation.Add((area, callback));
    }

    public TCallback? Find(Tile tile)
    {
        int place = _byLocation.Count - 1;
        while (place >= 0 && _byLocation[place].Area.Intersection(new(tile.X, tile.Y, 1, 1)).IsEmpty)
            place--;
        return (place < 0 ? null : _byLocation[place].Callback) ?? _byIndex.GetValueOrDefault(tile.Index);
    }
}
