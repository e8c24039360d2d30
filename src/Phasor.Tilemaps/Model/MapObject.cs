using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>What an object of a map is.</summary>
public enum MapObjectKind
{
    /// <summary>The map object is a rectangle.</summary>
    Rectangle,

    /// <summary>The map object is an ellipse.</summary>
    Ellipse,

    /// <summary>The map object is a rectangle with round ends.</summary>
    Capsule,

    /// <summary>The map object is a point.</summary>
    Point,

    /// <summary>The map object is a closed outline.</summary>
    Polygon,

    /// <summary>The map object is an open line.</summary>
    Polyline,

    /// <summary>The map object is a text.</summary>
    Text,

    /// <summary>The map object is a tile.</summary>
    Tile,
}

/// <summary>An object of an object layer, or a tile's collision shape, with all that it takes from its template and its tile.</summary>
public sealed class MapObject
{
    /// <summary>The object's id, which properties refer to it by.</summary>
    public int Id { get; init; }

    /// <summary>The object's name, or empty.</summary>
    public string Name { get; init; } = "";

    /// <summary>The id that LDtk gives an entity, which is unique in the project and never changes; or empty.</summary>
    public string Iid { get; init; } = "";

    /// <summary>An entity's tags.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>Where in its box an entity was put, from (0, 0) at the top left to (1, 1).</summary>
    public Vector2 Pivot { get; init => field = Guard.Finite(value); }

    /// <summary>The place of an entity's pivot in the map's pixels, such as its feet.</summary>
    public Vector2 PivotPosition => MapPosition + Pivot * Size * (Layer?.Own.Scale ?? 1);

    /// <summary>The object's class, or empty.</summary>
    public string Class { get; init; } = "";

    /// <summary>Whether the object is a tile, a text or one of the shapes. Defaults to a rectangle.</summary>
    public MapObjectKind Kind { get; init; }

    /// <summary>
    /// The object's position as Tiled stores it, in pixels. On an isometric map that runs along the grid, in units of a cell's height.
    /// </summary>
    public Vector2 Position { get; init => field = Guard.Finite(value); }

    /// <summary>The object's size, in pixels. For a tile object, 0 on an axis means the tile's own size.</summary>
    public Vector2 Size
    {
        get => Tile?.Frame is { } frame ? new(field.X == 0 ? frame.Width : field.X, field.Y == 0 ? frame.Height : field.Y) : field;
        init => field = Guard.Finite(value);
    }

    /// <summary>The object's rotation about its position, in degrees clockwise.</summary>
    public float Angle { get; init => field = Guard.Finite(value); }

    /// <summary>The object's opacity, from 0 to 1. Defaults to 1.</summary>
    public float Alpha { get; init => field = Guard.InRange(value, 0, 1); } = 1;

    /// <summary>Whether the object is shown. Defaults to true.</summary>
    public bool Visible { get; init; } = true;

    /// <summary>The object's tile, if it is one.</summary>
    public TileDefinition? Tile { get; init; }

    /// <summary>How the object's tile is mirrored.</summary>
    public TileFlips Flips { get; init; }

    /// <summary>The corners of a polygon or a polyline, in pixels from the object's position.</summary>
    public IReadOnlyList<Vector2> Points { get; init; } = [];

    /// <summary>The content and style of a text object, or null.</summary>
    public MapText? Text { get; init; }

    /// <summary>The layer that the object is in; null for a tile's collision shape.</summary>
    public ObjectLayerData? Layer { get; internal set; }

    /// <summary>The object's position in the map's pixels, in any orientation and with its layer's offset.</summary>
    public Vector2 MapPosition => Project(Position) * (Layer?.Own.Scale ?? 1) + (Layer?.Offset ?? default);

    /// <summary>The object's custom properties.</summary>
    public MapProperties Properties { get; init; } = MapProperties.None;

    internal MapGrid? Grid { get; set; }

    /// <summary>Where its tile is shown, from its position, if that does not fill it.</summary>
    internal Rectangle? PictureBox { get; init; }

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

    /// <summary>The collision shapes of a tile object's tile, in the pixels of its layer. With none, the list is empty.</summary>
    public IReadOnlyList<Polygon> GetTileOutlines() => Tile is { Frame: { } frame } && Grid is not null
        ? [.. Tile.Outlines.Select(outline => outline.Transform(TilePose.Of(Grid, this, Tile.Tileset, frame).ToMatrix(frame)))]
        : [];

    /// <summary>Throws if an object cannot be added to a layer or a tile.</summary>
    internal static void CheckUnused(MapObject item, string parameter)
    {
        ArgumentNullException.ThrowIfNull(item, parameter);
        if (item.Layer is not null)
            throw new ArgumentException($"Object {item.Id} is already in the layer \"{item.Layer.Path}\". Make another.", parameter);
        if (item is { Tile: not null, Kind: not MapObjectKind.Tile })
            throw new ArgumentException($"Object {item.Id} has a Tile, so set its Kind to MapObjectKind.Tile.", parameter);
        if (item is { Text: not null, Kind: not (MapObjectKind.Text or MapObjectKind.Tile) })
            throw new ArgumentException($"Object {item.Id} has a Text, so set its Kind to MapObjectKind.Text.", parameter);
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
