using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>What an object of a map is.</summary>
public enum MapObjectKind
{
    /// <summary>A rectangle.</summary>
    Rectangle,

    /// <summary>An ellipse.</summary>
    Ellipse,

    /// <summary>A rectangle with round ends.</summary>
    Capsule,

    /// <summary>A point.</summary>
    Point,

    /// <summary>A closed outline.</summary>
    Polygon,

    /// <summary>An open line.</summary>
    Polyline,

    /// <summary>A text.</summary>
    Text,

    /// <summary>A tile.</summary>
    Tile,
}

/// <summary>An object of an object layer, or a tile's collision shape, with all that it takes from its template and its tile.</summary>
public sealed class MapObject
{
    internal MapObject()
    {
    }

    /// <summary>Its number, which properties refer to it by.</summary>
    public int Id { get; internal init; }

    /// <summary>Its name, or empty.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its class, or empty.</summary>
    public string Class { get; internal init; } = "";

    /// <summary>What it is.</summary>
    public MapObjectKind Kind { get; internal init; }

    /// <summary>Its position as Tiled stores it. On an isometric map that runs along the grid, in units of a cell's height.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>Its size.</summary>
    public Vector2 Size { get; internal init; }

    /// <summary>Its turn about its position, in degrees clockwise.</summary>
    public float Angle { get; internal init; }

    /// <summary>Its opacity.</summary>
    public float Alpha { get; internal init; }

    /// <summary>Whether it is shown.</summary>
    public bool Visible { get; internal init; }

    /// <summary>Its tile, if it is one.</summary>
    public TileDefinition? Tile { get; internal init; }

    /// <summary>How that tile is mirrored.</summary>
    public TileFlips Flips { get; internal init; }

    /// <summary>The corners of a polygon or a polyline, from its position.</summary>
    public IReadOnlyList<Vector2> Points { get; internal init; } = [];

    /// <summary>What a text says.</summary>
    public string Text { get; internal init; } = "";

    /// <summary>Its custom properties.</summary>
    public MapProperties Properties { get; internal init; } = MapProperties.None;
}
