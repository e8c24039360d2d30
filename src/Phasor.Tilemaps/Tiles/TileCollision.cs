namespace Phasor.Tilemaps;

/// <summary>Says which of a layer's indexes collide, also in tiles that are put there later. Empty cells never do.</summary>
public static class TileCollision
{
    extension<T>(T tiles) where T : ITileSource
    {
        /// <summary>Makes the tiles of an index collide, or not.</summary>
        public T SetCollision(int index, bool collides = true) => tiles.SetCollision([index], collides);

        /// <summary>Makes the tiles of some indexes collide, or not.</summary>
        public T SetCollision(IEnumerable<int> indexes, bool collides = true) =>
            tiles.SetCollisionSides(indexes, collides ? TileSides.All : TileSides.None);

        /// <summary>
        /// Makes the tiles of some indexes collide on some sides. With only the top, they are one-way platforms that can be jumped through.
        /// </summary>
        public T SetCollisionSides(IEnumerable<int> indexes, TileSides sides)
        {
            int[] listed = [.. indexes];
            return Apply(tiles, _ => listed, sides & TileSides.All);
        }

        /// <summary>
        /// Makes the tiles of a range of indexes collide, or not. Both ends are included; with the last before the first it is empty.
        /// </summary>
        public T SetCollisionBetween(int first, int last, bool collides = true)
        {
            if (last < first)
                return tiles;
            Guard.InRange(last, first, first + (1L << 20), nameof(last));
            return tiles.SetCollision(Enumerable.Range(first, last - first + 1), collides);
        }

        /// <summary>Makes every index that is on the layer now collide, or not, except for some.</summary>
        public T SetCollisionByExclusion(IEnumerable<int> indexes, bool collides = true) =>
            Apply(tiles, layer => layer.Store.Cells.Indexes.Except(indexes), collides ? TileSides.All : TileSides.None);

        /// <summary>Makes the tiles collide whose property has any of some values. With none, any value but false will do.</summary>
        public T SetCollisionByProperty(string name, params object[] values) =>
            tiles.SetCollisionWhere(tile => tile.Properties.Matches(name, values));

        /// <summary>
        /// Makes the cells of an IntGrid layer collide whose value, or its group, has one of some names. With none, all values do. A
        /// value's number is its index, for <see cref="SetCollision{T}(T, int, bool)"/>.
        /// </summary>
        /// <exception cref="KeyNotFoundException">The layer has no such value. The message lists the near ones.</exception>
        public T SetCollisionByValue(params string[] names)
        {
            static string[] NamesOf(TileDefinition value) => [value.Class, value.Properties.Get("group", "")];

            var values = (tiles.CurrentLayer.Source as TileLayerData)?.Values
                ?? throw new InvalidOperationException($"{tiles.CurrentLayer} is no IntGrid layer. Use SetCollisionByProperty.");
            string[] known = [.. values.Tiles.Values.SelectMany(NamesOf).Except([""])];
            if (names.Except(known).FirstOrDefault() is { } unknown)
                throw new KeyNotFoundException($"No value \"{unknown}\". The layer has: {NearNames.List(unknown, known)}.");
            return tiles.SetCollisionWhere(value => names.Length == 0 || NamesOf(value).Intersect(names).Any());
        }

        /// <summary>Makes the tiles that have collision shapes collide, or not.</summary>
        public T SetCollisionFromCollisionGroup(bool collides = true) =>
            tiles.SetCollisionWhere(tile => tile.CollisionShapes.Count > 0, collides);

        /// <summary>Makes the tiles that a function picks from the layer's tilesets collide, or not.</summary>
        public T SetCollisionWhere(Func<TileDefinition, bool> picks, bool collides = true) =>
            Apply(tiles, layer => layer.FindIndexes(picks), collides ? TileSides.All : TileSides.None);

        /// <summary>The indexes of the tiles that a function picks from the layer's tilesets.</summary>
        public int[] FindIndexes(Func<TileDefinition, bool> picks) =>
            [.. tiles.CurrentLayer.Tilesets.SelectMany(tileset => tileset.Tiles.Values).Where(picks).Select(tile => tile.Index)];
    }

    extension(Scene scene)
    {
        /// <summary>The scene's tile layers on which collision has been set, oldest first. Physics queries look at these.</summary>
        public IReadOnlyList<TilemapLayer> CollidingLayers => CollidingLayerList.Of(scene).Layers;
    }

    private static T Apply<T>(T tiles, Func<TilemapLayer, IEnumerable<int>> indexesOf, TileSides sides) where T : ITileSource
    {
        var layer = tiles.CurrentLayer;
        foreach (int index in indexesOf(layer))
            layer.Store.SetSides(index, sides);
        CollidingLayerList.Add(layer);
        if (layer.Scene.Game.HotReload.IsWatchingAssets)
            layer.CollisionRules.Add(() => Apply(layer, indexesOf, sides));
        return tiles;
    }
}
