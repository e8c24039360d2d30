using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>One map of a world.</summary>
public sealed class WorldMap
{
    internal WorldMap(string fileName, Vector2 position, MapData data)
    {
        FileName = fileName;
        Position = position;
        Data = data;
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

/// <summary>A Tiled world: maps that lie side by side.</summary>
public sealed class WorldData
{
    internal WorldData(WorldMap[] maps) => Maps = maps;

    /// <summary>The world's maps: first those that it lists, then those that its patterns find, by name.</summary>
    public IReadOnlyList<WorldMap> Maps { get; }

    /// <summary>The rectangle around all the maps.</summary>
    public Rectangle Bounds => Maps.Select(map => map.Bounds).Aggregate((a, b) => a.Union(b));
}
