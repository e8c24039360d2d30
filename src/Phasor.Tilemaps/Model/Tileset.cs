using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A set of tiles, cut from one image or each with its own.</summary>
public sealed class Tileset
{
    internal Tileset()
    {
    }

    /// <summary>Its name.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its class, or empty.</summary>
    public string Class { get; internal init; } = "";

    /// <summary>The index in the map of its tile 0.</summary>
    public int FirstGid { get; internal init; }

    /// <summary>How far its tiles are moved when they are drawn.</summary>
    public Vector2 Offset { get; internal init; }

    /// <summary>Its custom properties.</summary>
    public MapProperties Properties { get; internal init; } = MapProperties.None;

    /// <summary>Its tiles, by their ids, which count from 0 and may have gaps.</summary>
    public IReadOnlyDictionary<int, TileDefinition> Tiles => ById;

    internal Dictionary<int, TileDefinition> ById { get; } = [];

    /// <summary>The point of a tile object that its position means, as a share of its size; null for the orientation's own.</summary>
    internal Vector2? ObjectOrigin { get; init; }

    internal bool FillsCells { get; init; }

    internal bool KeepsShape { get; init; }

    /// <summary>How its sheet is cut, if it has one.</summary>
    internal TileCuts? Cuts { get; set; }

    /// <summary>The tile with an id, or a new one without a picture.</summary>
    internal TileDefinition Describe(int id) => ById.GetValueOrDefault(id) ?? new(this, id, null);
}

/// <summary>One frame of an animated tile.</summary>
/// <param name="Tile">What it shows.</param>
/// <param name="Duration">For how many milliseconds.</param>
public readonly record struct TileFrame(TileDefinition Tile, int Duration);

/// <summary>One tile of a tileset.</summary>
public sealed class TileDefinition
{
    private TileFrame[] _animation = [];
    private double _lap;

    internal TileDefinition(Tileset tileset, int id, Frame? frame)
    {
        Tileset = tileset;
        Id = id;
        Frame = frame;
    }

    /// <summary>The set that it is in.</summary>
    public Tileset Tileset { get; }

    /// <summary>Its number within that set.</summary>
    public int Id { get; }

    /// <summary>Its number within the map, which is what a cell holds.</summary>
    public int Index => Tileset.FirstGid + Id;

    /// <summary>Its picture. It is null for a tile that the file still describes, but that the image no longer has.</summary>
    public Frame? Frame { get; }

    /// <summary>Its class, or empty.</summary>
    public string Class { get; internal set; } = "";

    /// <summary>Its custom properties.</summary>
    public MapProperties Properties { get; internal set; } = MapProperties.None;

    /// <summary>Its collision shapes, in pixels from its top-left corner.</summary>
    public IReadOnlyList<MapObject> CollisionShapes { get; internal set; } = [];

    /// <summary>Those of its collision shapes that have an area, as polygons whose corners run clockwise.</summary>
    public IReadOnlyList<Polygon> Outlines => field ??=
    [
        .. CollisionShapes.Where(shape => shape.Kind != MapObjectKind.Polyline).Select(shape => shape.GetOutline())
            .Where(corners => corners.Length > 2).Select(corners => new Polygon(corners)).Where(outline => outline.Area > 0)
            .Select(outline => outline.SignedArea < 0 ? outline.Reverse() : outline),
    ];

    /// <summary>The frames of its animation, if it has one.</summary>
    public IReadOnlyList<TileFrame> Animation
    {
        get => _animation;
        internal set
        {
            _animation = [.. value];
            _lap = value.Sum(frame => (double)frame.Duration);
        }
    }

    /// <summary>The picture that it shows some milliseconds after the start.</summary>
    public Frame? FrameAt(double time)
    {
        if (_animation.Length == 0)
            return Frame;

        time = _lap > 0 ? time % _lap : -1;
        foreach (var frame in _animation)
        {
            if ((time -= frame.Duration) < 0)
                return frame.Tile.Frame;
        }

        return Frame;
    }
}
