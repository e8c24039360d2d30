using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>Finds a map's objects, and makes game objects of them and of its tiles.</summary>
public static class MapSpawning
{
    extension(Tilemap map)
    {
        /// <summary>The first object that matches a query, or null.</summary>
        public MapObject? FindObject(ObjectQuery query) => query.In(map.Data).FirstOrDefault();

        /// <summary>The first object that has a name.</summary>
        /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
        public MapObject GetObject(string name) => map.FindObject(new() { Name = name }) ?? throw new KeyNotFoundException(
            $"No object \"{name}\". The map has: {NearNames.List(name, map.Data.Objects.Select(item => item.Name).Except([""]))}.");

        /// <summary>All the objects that match a query.</summary>
        public List<MapObject> FilterObjects(ObjectQuery query) => [.. query.In(map.Data)];

        /// <summary>The outline of an object in the world. A point has one corner, a polyline is open, and a curve has many.</summary>
        public Vector2[] GetOutline(MapObject item)
        {
            var toWorld = ToWorld(map, item);
            return [.. item.GetOutline().Select(corner => PortableMath.Transform(corner, toWorld))];
        }

        /// <summary>Makes a sprite of each tile object that matches a query. Objects that are no tiles are passed over.</summary>
        public List<Sprite> CreateFromObjects(ObjectQuery query, SpawnConfig? config = null)
        {
            var sprites = map.CreateFromObjects(
                query with { Where = item => item.Tile?.FrameAt(0) is not null && (query.Where?.Invoke(item) ?? true) },
                item => new Sprite(map.Scene, 0, 0, item.Tile!.FrameAt(0)!),
                config);
            if (sprites.Count == 0 && map.FindObject(query) is { } bare)
            {
                map.Scene.Game.Warn(
                    $"No sprite was made, as the objects that match, such as \"{bare.Name}\", have no picture. "
                        + "Pass a factory: CreateFromObjects(query, item => Add.Sprite(0, 0, key)).");
            }

            return sprites;
        }

        /// <summary>
        /// Makes a game object of each object that matches a query, which its layer then no longer draws. It takes the object's place,
        /// size, rotation, flips, opacity, visibility, name and picture, and its <see cref="GameObject.Data"/> takes the properties. For a
        /// tile object it also takes the layer's opacity, tint and blend mode. It is drawn in its layer's place, with its parallax,
        /// unless the factory has given it a depth, a container or a scroll factor.
        /// </summary>
        public List<T> CreateFromObjects<T>(ObjectQuery query, Func<MapObject, T> factory, SpawnConfig? config = null)
            where T : GameObject
        {
            return map.FilterObjects(query).ConvertAll(item =>
            {
                var shown = LayerOf(map, item);
                var made = Place(factory(item), SpawnOf(item, map), shown, ToWorld(map, item), config);
                made.Name = item.Name;
                made.Alpha *= item.Alpha;
                made.Visible &= item.Visible;
                if (item is { Tile: not null, Layer: { } saved })
                {
                    SpawnInfo.ApplyAppearance(
                        made, shown?.Alpha ?? saved.Alpha, shown?.Tint ?? saved.Tint, shown?.BlendMode ?? saved.BlendMode);
                }

                map.SpawnedObjects.Add(item);
                shown?.Made.Add(made, (item.Layer!.DrawsTopDown ? item.Position.Y : 0, item.Layer.Indexes[item]));
                return made;
            });
        }
    }

    extension(GameObject target)
    {
        /// <summary>
        /// For an object that was made from a tile or a tile object, that tile's collision shapes in the object's own pixels, flipped as
        /// it is. The physics fit its body to them. For any other object it is empty.
        /// </summary>
        public IReadOnlyList<Polygon> TileOutlines
        {
            get
            {
                if (target.GetAttachment<TileDefinition>() is not { Frame: { } frame } tile)
                    return [];

                var box = target.LocalBounds;
                var flips = target is TintableObject flipped ? new(flipped.FlipX ? -1 : 1, flipped.FlipY ? -1 : 1) : Vector2.One;
                var place = Matrix3x2.CreateScale(flips * box.Size / frame.Size) with { Translation = box.Center - flips * box.Size / 2 };
                return [.. tile.Outlines.Select(outline => outline.Transform(place))];
            }
        }
    }

    extension(ITileSource tiles)
    {
        /// <summary>Makes a sprite of each tile that has one of some indexes.</summary>
        public List<Sprite> CreateFromTiles(IEnumerable<int> indexes, SpawnConfig? config = null) => tiles.CreateFromTiles(
            indexes,
            tile => new Sprite(tile.Layer.Scene, 0, 0, tile.Definition?.FrameAt(0) ?? throw new InvalidOperationException(
                $"{tile} has no picture. Add a tileset for it, or hand over a factory.")),
            config);

        /// <summary>
        /// Makes a game object of each tile that has one of some indexes. It takes the tile's place, size, flips, rotation, opacity,
        /// tint and picture, with the layer's opacity, tint and blend mode. Its <see cref="GameObject.Data"/> takes the properties.
        /// </summary>
        public List<T> CreateFromTiles<T>(IEnumerable<int> indexes, Func<Tile, T> factory, SpawnConfig? config = null) where T : GameObject
        {
            var wanted = indexes.ToHashSet();
            return tiles.FilterTiles(tile => wanted.Contains(tile.Index), filter: TileFilter.NotEmpty).ConvertAll(tile =>
            {
                var made = Place(factory(tile), SpawnOf(tile), tile.Layer, tile.Layer.WorldTransform, config);
                SpawnInfo.ApplyAppearance(made, tile.Alpha * tile.Layer.Alpha, tile.Tint.Times(tile.Layer.Tint), tile.Layer.BlendMode);
                tile.Layer.Made.Add(made, (tile.Y, tile.X));
                if (config?.Replacement is { } replacement)
                    tile.Layer.PutTileAt(replacement, tile.X, tile.Y);
                return made;
            });
        }
    }

    private static T Place<T>(T made, SpawnInfo spawn, MapLayer? layer, Matrix3x2 toWorld, SpawnConfig? config) where T : GameObject
    {
        var container = config?.Container ?? made.Parent ?? layer?.Parent;
        spawn.Apply(made, container is not null && container == layer?.Parent ? layer.LocalTransform : toWorld, config);
        if (layer is not null && made.ScrollFactor == Vector2.One && container == layer.Parent)
            layer.LendParallax(made);

        if (container != made.Parent)
            container!.Children.Add(made);
        else if (made.DisplayList is null)
            made.Scene.Add.Existing(made);
        MapSpawns.Of(made.Scene).RaisePlaced(made);
        return made;
    }

    private static MapLayer? LayerOf(Tilemap map, MapObject item) => map.Layers.FirstOrDefault(layer => layer.Source == item.Layer);

    private static Matrix3x2 ToWorld(Tilemap map, MapObject item) =>
        LayerOf(map, item)?.WorldTransform ?? Matrix3x2.CreateTranslation(map.Position + (item.Layer?.Offset ?? default));

    private static SpawnInfo SpawnOf(MapObject item, Tilemap map)
    {
        var tile = ObjectLayer.TileOf(item, map);
        if (tile?.FrameAt(0) is { } frame)
        {
            var pose = TilePose.Of(map.Data.Grid, item, tile.Tileset, frame);
            return new(pose, frame.Size * pose.Scale, tile, item.Properties);
        }

        // A path is placed by its first point, and anything else by the box around it.
        float rotation = Angles.ToRadians(item.Angle);
        var at = map.Data.Grid.Project(item.Position);
        var box = item.Kind == MapObjectKind.Polyline ? default : Rectangle.FromPoints(item.GetLocalOutline());
        var middle = at + PortableMath.Transform(box.Center, PortableMath.CreateRotation(rotation));
        return new(new(middle, Vector2.One, false, false, rotation), box.Size, null, item.Properties);
    }

    private static SpawnInfo SpawnOf(Tile tile)
    {
        var grid = tile.Layer.Grid;
        if (tile.Definition is not { } definition || definition.FrameAt(0) is not { } frame)
            return new(new(grid.CenterOf(tile.X, tile.Y), Vector2.One, false, false, tile.Rotation), default, null, tile.Properties);

        var pose = TilePose.Of(grid, tile.X, tile.Y, tile.Flips, definition.Tileset, frame);
        return new(pose.Rotated(tile.Rotation), frame.Size * pose.Scale, definition, tile.Properties);
    }
}
