using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A set of tiles, cut from one image or each with its own.</summary>
public sealed class Tileset
{
    internal Tileset()
    {
    }

    /// <summary>The tileset's name.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The tileset's class, or empty.</summary>
    public string Class { get; internal set; } = "";

    /// <summary>The index in the map of the tileset's tile 0.</summary>
    public int FirstGid { get; internal init; }

    /// <summary>How far the tileset's tiles are moved when they are drawn, in pixels.</summary>
    public Vector2 Offset { get; internal set; }

    /// <summary>The tileset's custom properties.</summary>
    public MapProperties Properties { get; internal set; } = MapProperties.None;

    /// <summary>The tileset's tiles, by their ids, which count from 0 and may have gaps.</summary>
    public IReadOnlyDictionary<int, TileDefinition> Tiles => ById;

    /// <summary>The tileset's Wang sets, or terrain sets, whose terrains <c>PaintTerrain</c> paints.</summary>
    public IReadOnlyList<WangSet> WangSets { get; internal set; } = [];

    internal Dictionary<int, TileDefinition> ById { get; } = [];

    internal WangTiles[] WangTiles => field ??= [.. WangSets.Select(set => new WangTiles(this, set))];

    internal HashSet<Texture> Textures { get; } = [];

    /// <summary>The point of a tile object that its position means, as a share of its size; null for the orientation's own.</summary>
    internal Vector2? ObjectOrigin { get; set; }

    internal bool FillsCells { get; set; }

    internal bool PreservesAspect { get; set; }

    /// <summary>How the tileset's sheet is cut, if it has one.</summary>
    internal SheetLayout? Layout { get; set; }

    /// <summary>The tile with an id, or a new one without a picture.</summary>
    internal TileDefinition GetOrCreate(int id) => ById.GetValueOrDefault(id) ?? new(this, id, null);
}

/// <summary>One frame of an animated tile.</summary>
/// <param name="Tile">The tile that the frame shows.</param>
/// <param name="Duration">How long the frame shows, in milliseconds.</param>
public readonly record struct TileFrame(TileDefinition Tile, int Duration);

/// <summary>One tile of a tileset.</summary>
public sealed class TileDefinition
{
    private TileFrame[] _animation = [];
    private double _cycleDuration;

    internal TileDefinition(Tileset tileset, int id, Frame? frame)
    {
        Tileset = tileset;
        Id = id;
        Frame = frame;
    }

    /// <summary>The tileset that the tile is in.</summary>
    public Tileset Tileset { get; }

    /// <summary>The tile's id within its tileset.</summary>
    public int Id { get; }

    /// <summary>The tile's index within the map, which is what a cell holds.</summary>
    public int Index => Tileset.FirstGid + Id;

    /// <summary>The tile's picture. It is null for a tile that the file still describes, but that the image no longer has.</summary>
    public Frame? Frame { get; }

    /// <summary>The tile's class, or empty.</summary>
    public string Class { get; internal set; } = "";

    /// <summary>The tile's custom properties.</summary>
    public MapProperties Properties { get; internal set; } = MapProperties.None;

    /// <summary>How likely the tile is to be picked among its kind, as a weight for <c>WeightedRandomize</c>. Defaults to 1.</summary>
    public float Probability { get; internal set; } = 1;

    /// <summary>The tile's collision shapes, in pixels from its top-left corner.</summary>
    public IReadOnlyList<MapObject> CollisionShapes { get; internal set; } = [];

    /// <summary>The tile's collision shapes that have an area, as polygons whose corners run clockwise.</summary>
    public IReadOnlyList<Polygon> Outlines => field ??=
    [
        .. CollisionShapes.Where(shape => shape.Kind != MapObjectKind.Polyline).Select(shape => shape.GetOutline())
            .Where(corners => corners.Length > 2).Select(corners => new Polygon(corners)).Where(outline => outline.Area > 0)
            .Select(outline => outline.SignedArea < 0 ? outline.Reverse() : outline),
    ];

    /// <summary>The frames of the tile's animation, if it has one.</summary>
    public IReadOnlyList<TileFrame> Animation
    {
        get => _animation;
        internal set
        {
            _animation = [.. value];
            _cycleDuration = value.Sum(frame => (double)frame.Duration);
        }
    }

    /// <summary>The picture that the tile shows some milliseconds after the start.</summary>
    public Frame? FrameAt(double time)
    {
        if (_animation.Length == 0)
            return Frame;

        time = _cycleDuration > 0 ? time % _cycleDuration : -1;
        foreach (var frame in _animation)
        {
            time -= frame.Duration;
            if (time < 0)
                return frame.Tile.Frame;
        }

        return Frame;
    }
}
