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

    /// <summary>The map's file, as the world names it.</summary>
    public string FileName { get; }

    /// <summary>Where the map's pixel 0, 0 lies in the world.</summary>
    public Vector2 Position { get; }

    /// <summary>The map's contents.</summary>
    public MapData Data { get; }

    /// <summary>The part of the world that the map covers.</summary>
    public Rectangle Bounds => Data.Bounds.Offset(Position);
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

    /// <summary>The world's custom properties.</summary>
    public MapProperties Properties { get; init => field = value ?? MapProperties.None; } = MapProperties.None;

    /// <summary>The world's maps: first those that it lists, then those that its patterns find, by name.</summary>
    public IReadOnlyList<WorldMap> Maps { get; }

    /// <summary>The rectangle around all the maps.</summary>
    public Rectangle Bounds => Maps.Select(map => map.Bounds).Aggregate((a, b) => a.Union(b));
}
