using System.Numerics;
using Phasor.Geometry;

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

    /// <summary>The object's id, which properties refer to it by.</summary>
    public int Id { get; internal init; }

    /// <summary>The object's name, or empty.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The object's class, or empty.</summary>
    public string Class { get; internal init; } = "";

    /// <summary>Whether the object is a tile, a text or one of the shapes.</summary>
    public MapObjectKind Kind { get; internal init; }

    /// <summary>
    /// The object's position as Tiled stores it. On an isometric map that runs along the grid, in units of a cell's height.
    /// </summary>
    public Vector2 Position { get; internal init; }

    /// <summary>The object's size.</summary>
    public Vector2 Size { get; internal init; }

    /// <summary>The object's rotation about its position, in degrees clockwise.</summary>
    public float Angle { get; internal init; }

    /// <summary>The object's opacity.</summary>
    public float Alpha { get; internal init; }

    /// <summary>Whether the object is shown.</summary>
    public bool Visible { get; internal init; }

    /// <summary>The object's tile, if it is one.</summary>
    public TileDefinition? Tile { get; internal init; }

    /// <summary>How the object's tile is mirrored.</summary>
    public TileFlips Flips { get; internal init; }

    /// <summary>The corners of a polygon or a polyline, from the object's position.</summary>
    public IReadOnlyList<Vector2> Points { get; internal init; } = [];

    /// <summary>The content and style of a text object, or null.</summary>
    public MapText? Text { get; internal init; }

    /// <summary>The layer that it is in; null for a tile's collision shape.</summary>
    public ObjectLayerData? Layer { get; internal set; }

    /// <summary>The object's position in the map's pixels, in any orientation and with its layer's offset.</summary>
    public Vector2 MapPosition => Project(Position) + (Layer?.Offset ?? default);

    /// <summary>The object's custom properties.</summary>
    public MapProperties Properties { get; internal init; } = MapProperties.None;

    internal MapGrid? Grid { get; set; }

    /// <summary>Where that grid begins, for a collision shape.</summary>
    internal Vector2 GridOffset { get; set; }

    /// <summary>
    /// The object's outline in the pixels of its layer, or of its tile if it is a collision shape. A point has one corner, a polyline is
    /// open, and what is round has 32.
    /// </summary>
    public Vector2[] GetOutline()
    {
        var place = PortableMath.CreateRotation(Angles.ToRadians(Angle)) with { Translation = Project(Position) };
        return [.. GetLocalOutline().Select(corner => PortableMath.Transform(corner, place))];
    }

    /// <summary>The object's outline from its position, before it is turned.</summary>
    internal Vector2[] GetLocalOutline()
    {
        // Pictures stay upright on a slanted grid, and shapes follow it.
        var usualOrigin = new Vector2(Grid?.Orientation == MapOrientation.Isometric ? 0.5f : 0, 1);
        var box = new Rectangle(Kind == MapObjectKind.Tile ? -(Tile?.Tileset.ObjectOrigin ?? usualOrigin) * Size : default, Size);
        IEnumerable<Vector2> corners = Kind switch
        {
            MapObjectKind.Point => [default],
            MapObjectKind.Polygon or MapObjectKind.Polyline => Points.DefaultIfEmpty(),
            MapObjectKind.Ellipse => Rounded(Size / 2),
            MapObjectKind.Capsule => Rounded(new(MathF.Min(Size.X, Size.Y) / 2)),
            _ => [box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft],
        };
        bool isUpright = Kind is MapObjectKind.Tile or MapObjectKind.Text;
        return [.. isUpright ? corners : corners.Select(corner => Project(corner) - Project(default))];
    }

    private Vector2 Project(Vector2 stored) => (Grid?.Project(stored) ?? stored) + GridOffset;

    private IEnumerable<Vector2> Rounded(Vector2 radii) => Enumerable.Range(0, 32).Select(step =>
    {
        var (sin, cos) = PortableMath.SinCos(MathF.Tau * step / 32);
        var quadrant = new Vector2(step is < 8 or >= 24 ? 1 : -1, step < 16 ? 1 : -1);
        return Size / 2 + (Size / 2 - radii) * quadrant + radii * new Vector2(cos, sin);
    });
}
