namespace Phasor.Tilemaps;

/// <summary>Says which of a layer's indexes collide, also in tiles that are put there later. Empty cells never do.</summary>
public static class TileCollision
{
    extension(TilemapLayer layer)
    {
        /// <summary>Makes some indexes collide, or not.</summary>
        public TilemapLayer SetCollision(IEnumerable<int> indexes, bool collides = true)
        {
            foreach (int index in indexes)
                _ = collides ? layer.Store.Colliding.Add(index) : layer.Store.Colliding.Remove(index);
            return layer;
        }

        /// <summary>Makes the indexes from one to another collide, or not. Both are included.</summary>
        public TilemapLayer SetCollisionBetween(int first, int last, bool collides = true) =>
            layer.SetCollision(Enumerable.Range(first, Guard.InRange(last, first, first + (1 << 20), nameof(last)) - first + 1), collides);

        /// <summary>Makes every index that is on the layer now collide, or not, except for some.</summary>
        public TilemapLayer SetCollisionByExclusion(IEnumerable<int> indexes, bool collides = true) =>
            layer.SetCollision(layer.Store.Cells.Indexes.Except(indexes), collides);

        /// <summary>Makes the tiles collide whose property has any of some values.</summary>
        public TilemapLayer SetCollisionByProperty(string name, params object[] values) =>
            layer.SetCollisionWhere(tile => tile.Properties.Has(name) && values.Contains(tile.Properties[name]));

        /// <summary>Makes the tiles that have collision shapes collide, or not.</summary>
        public TilemapLayer SetCollisionFromCollisionGroup(bool collides = true) => layer.SetCollisionWhere(
            tile => tile.CollisionShapes.Count > 0, collides);

        /// <summary>Makes the tiles that a function picks from the map's tilesets collide, or not.</summary>
        public TilemapLayer SetCollisionWhere(Func<TileDefinition, bool> picks, bool collides = true) => layer.SetCollision(
            layer.Map.Tilesets.SelectMany(tileset => tileset.Tiles.Values).Where(picks).Select(tile => tile.Tileset.FirstGid + tile.Id),
            collides);
    }
}
