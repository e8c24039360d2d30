using System.ComponentModel;
using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>One map of a world.</summary>
public sealed class WorldMap
{
    /// <summary>Places a map in a world.</summary>
    /// <param name="fileName">What the world calls the map. A hot reload matches old and new maps by it.</param>
    /// <param name="position">Where the map's pixel 0, 0 lies in the world.</param>
    /// <param name="data">The map.</param>
    public WorldMap(string fileName, Vector2 position, MapData data)
    {
        FileName = fileName ?? throw new ArgumentNullException(nameof(fileName));
        Position = Guard.Finite(position, nameof(position));
        Data = data ?? throw new ArgumentNullException(nameof(data));
    }

    /// <summary>The map's file, as the world names it; or a level's identifier.</summary>
    public string FileName { get; }

    /// <summary>A level's identifier, or the name of the map's file without its folder and extension.</summary>
    public string Name => Path.GetFileNameWithoutExtension(FileName);

    /// <summary>The id that LDtk gives a level, which never changes; or empty.</summary>
    public string Iid { get; init; } = "";

    /// <summary>The floor of the world that the map is on, where a greater one is above. Defaults to 0.</summary>
    public int Depth { get; init; }

    /// <summary>Where the map's pixel 0, 0 lies in the world.</summary>
    public Vector2 Position { get; }

    /// <summary>The map's contents.</summary>
    public MapData Data { get; }

    /// <summary>The part of the world that the map covers, in pixels.</summary>
    public Rectangle Bounds => Data.Bounds.Offset(Position);
}

/// <summary>Where a map of a world lies from another.</summary>
public enum WorldSide
{
    /// <summary>The neighbour lies along the map's top edge.</summary>
    North,

    /// <summary>The neighbour lies at the map's top-right corner.</summary>
    NorthEast,

    /// <summary>The neighbour lies along the map's right edge.</summary>
    East,

    /// <summary>The neighbour lies at the map's bottom-right corner.</summary>
    SouthEast,

    /// <summary>The neighbour lies along the map's bottom edge.</summary>
    South,

    /// <summary>The neighbour lies at the map's bottom-left corner.</summary>
    SouthWest,

    /// <summary>The neighbour lies along the map's left edge.</summary>
    West,

    /// <summary>The neighbour lies at the map's top-left corner.</summary>
    NorthWest,

    /// <summary>The neighbour lies over a part of the map, on the same floor.</summary>
    Overlapping,

    /// <summary>The neighbour lies over a part of the map, one floor up.</summary>
    Above,

    /// <summary>The neighbour lies under a part of the map, one floor down.</summary>
    Below,
}

/// <summary>A world: maps that lie side by side.</summary>
[DisplayName("world")]
public sealed class WorldData
{
    /// <summary>Makes a world of one map or more.</summary>
    public WorldData(IEnumerable<WorldMap> maps)
    {
        ArgumentNullException.ThrowIfNull(maps);
        Maps = [.. maps];
        if (Maps.Count == 0)
            throw new ArgumentException("A world needs at least one map.", nameof(maps));
    }

    /// <summary>The world's identifier in LDtk, or empty.</summary>
    public string Name { get; init; } = "";

    /// <summary>All the worlds in this world's file, this one included. Only an LDtk project can have several.</summary>
    public IReadOnlyList<WorldData> AllWorlds { get => field ??= [this]; internal set; }

    /// <summary>The maps that the world's file lists and that were not found. The game warns of each when it is loaded.</summary>
    public IReadOnlyList<string> MissingMaps { get; init; } = [];

    /// <summary>The world's custom properties.</summary>
    public MapProperties Properties { get; init => field = value ?? MapProperties.None; } = MapProperties.None;

    /// <summary>The world's maps: first those that it lists, then those that its patterns find, by name.</summary>
    public IReadOnlyList<WorldMap> Maps { get; }

    /// <summary>The rectangle around all the maps.</summary>
    public Rectangle Bounds => Maps.Select(map => map.Bounds).Aggregate((a, b) => a.Union(b));

    internal IEnumerable<WorldMap> AllMaps => AllWorlds.SelectMany(world => world.Maps);

    /// <summary>The map with a name, a file name or an iid, in this world or else in another of its file.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public WorldMap GetMap(string name) =>
        Maps.Concat(AllMaps).FirstOrDefault(map => map.Name == name || map.FileName == name || map.Iid == name)
        ?? throw new KeyNotFoundException($"No level \"{name}\". There are: {NearNames.List(name, AllMaps.Select(map => map.Name))}.");

    /// <summary>The map that an object is in, as one that a field refers to may be in any.</summary>
    /// <exception cref="KeyNotFoundException">It is in none of this file.</exception>
    public WorldMap GetMap(MapObject item) => AllMaps.FirstOrDefault(map => map.Data.ObjectLayers.Contains(item.Layer))
        ?? throw new KeyNotFoundException($"The object \"{item.Name}\" is in no map of this world.");

    /// <summary>Gets a world of the same file by its name.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near ones.</exception>
    public WorldData GetWorld(string name) => AllWorlds.FirstOrDefault(world => world.Name == name)
        ?? throw new KeyNotFoundException($"No world \"{name}\". There are: {NearNames.List(name, AllWorlds.Select(all => all.Name))}.");

    /// <summary>The first map of a floor that covers a point of the world, or null.</summary>
    public WorldMap? FindMapAt(Vector2 point, int depth = 0)
    {
        for (int i = 0; i < Maps.Count; i++)
        {
            if (Maps[i].Depth == depth && Maps[i].Bounds.Contains(point))
                return Maps[i];
        }

        return null;
    }

    /// <summary>The maps that touch one, each with the side that it is on.</summary>
    public List<(WorldMap Map, WorldSide Side)> GetNeighbors(WorldMap map) =>
    [
        .. from other in (AllWorlds.FirstOrDefault(world => world.Maps.Contains(map)) ?? this).Maps
           let side = SideOf(other, map)
           where other != map && side is not null
           select (other, side.Value),
    ];

    private static WorldSide? SideOf(WorldMap other, WorldMap map)
    {
        static int? Along(float from, float to, float otherFrom, float otherTo) =>
            otherTo < from || otherFrom > to ? null : otherTo == from ? -1 : otherFrom == to ? 1 : 0;

        var own = map.Bounds;
        var theirs = other.Bounds;
        int? across = Along(own.Left, own.Right, theirs.Left, theirs.Right);
        int? down = Along(own.Top, own.Bottom, theirs.Top, theirs.Bottom);
        return (across, down, other.Depth - map.Depth) switch
        {
            (0, -1, 0) => WorldSide.North,
            (1, -1, 0) => WorldSide.NorthEast,
            (1, 0, 0) => WorldSide.East,
            (1, 1, 0) => WorldSide.SouthEast,
            (0, 1, 0) => WorldSide.South,
            (-1, 1, 0) => WorldSide.SouthWest,
            (-1, 0, 0) => WorldSide.West,
            (-1, -1, 0) => WorldSide.NorthWest,
            (0, 0, 0) => WorldSide.Overlapping,
            (0, 0, 1) => WorldSide.Above,
            (0, 0, -1) => WorldSide.Below,
            _ => null,
        };
    }
}
