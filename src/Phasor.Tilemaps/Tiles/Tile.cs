using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>Some sides of a tile.</summary>
[Flags]
public enum TileSides
{
    /// <summary>None of them.</summary>
    None = 0,

    /// <summary>The one towards the row before.</summary>
    Up = 1,

    /// <summary>The one towards the next column.</summary>
    Right = 2,

    /// <summary>The one towards the next row.</summary>
    Down = 4,

    /// <summary>The one towards the column before.</summary>
    Left = 8,

    /// <summary>All four.</summary>
    All = 15,
}

/// <summary>
/// A handle to one cell of a layer, which always tells how that is now. What is set on it lasts until the cell gets another tile.
/// </summary>
public readonly record struct Tile
{
    internal Tile(TilemapLayer layer, int x, int y)
    {
        Layer = layer;
        X = x;
        Y = y;
    }

    /// <summary>Its layer.</summary>
    public TilemapLayer Layer { get; }

    /// <summary>Its column.</summary>
    public int X { get; }

    /// <summary>Its row.</summary>
    public int Y { get; }

    /// <summary>Its index within the map, or -1 if it is empty.</summary>
    public int Index => Store[X, Y].Index;

    /// <summary>Whether it holds no tile.</summary>
    public bool IsEmpty => Index < 0;

    /// <summary>How it is mirrored or turned.</summary>
    public TileFlips Flips { get => Store[X, Y].Flips; set => Store.SetFlips(X, Y, value); }

    /// <summary>Its turn about its middle, in radians clockwise, after its flips.</summary>
    public float Rotation { get => Extras.Rotation; set => Extras = Extras with { Rotation = Guard.Finite(value) }; }

    /// <summary>Its opacity, held within 0 to 1.</summary>
    public float Alpha { get => Extras.Alpha; set => Extras = Extras with { Alpha = Guard.Fraction(value, nameof(Alpha)) }; }

    /// <summary>What its colours are multiplied by.</summary>
    public Color Tint { get => Extras.Tint; set => Extras = Extras with { Tint = value }; }

    /// <summary>What its tileset says of it, if anything.</summary>
    public TileDefinition? Definition => Layer.Palette.Find(Index);

    /// <summary>The tileset of its definition.</summary>
    public Tileset? Tileset => Definition?.Tileset;

    /// <summary>The custom properties of its definition.</summary>
    public MapProperties Properties => Definition?.Properties ?? MapProperties.None;

    /// <summary>The sides on which it collides: those set here, or else those that its index has.</summary>
    public TileSides CollisionSides
    {
        get => IsEmpty ? TileSides.None : Extras.Sides ?? Store.Colliding.GetValueOrDefault(Index);
        set => Extras = Extras with { Sides = value & TileSides.All };
    }

    /// <summary>Whether it collides on any side.</summary>
    public bool Collides => CollisionSides != TileSides.None;

    /// <summary>Those of its colliding sides that no neighbour covers.</summary>
    public TileSides InterestingFaces
    {
        get
        {
            var own = CollisionSides;
            var faces = TileSides.None;
            for (int edge = 0; own != TileSides.None && edge < EdgeCount; edge++)
                faces |= (own & SideOf(edge)) != 0 && !IsCoveredAt(edge) ? SideOf(edge) : TileSides.None;
            return faces;
        }
    }

    /// <summary>The middle of its cell in the world.</summary>
    public Vector2 Center => PortableMath.Transform(Layer.Grid.CenterOf(X, Y), Layer.WorldTransform);

    /// <summary>The upright rectangle around its cell in the world.</summary>
    public Rectangle Bounds => Layer.Grid.BoxOf(X, Y).GetBounds(Layer.WorldTransform);

    /// <summary>The matrix from the pixels of its picture and collision shapes to its layer's, with its flips and its turn.</summary>
    public Matrix3x2 PictureTransform => Definition is { Frame: { } frame } tile
        ? TilePose.Of(Layer.Grid, X, Y, Flips, tile.Tileset, frame).Turned(Rotation).Place(frame)
        : Matrix3x2.CreateTranslation(Layer.Grid.BoxOf(X, Y).TopLeft);

    internal TileExtras Extras { get => Store.ExtrasOf(X, Y) ?? TileExtras.None; set => Store.SetExtras(X, Y, value); }

    private TileStore Store => Layer.Store;

    private int EdgeCount => Layer.Grid.Orientation == MapOrientation.Hexagonal ? 6 : 4;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Tile {Index} at ({X}, {Y})");

    /// <summary>Whether it collides along an edge that no neighbour covers. Edges count from its first corner.</summary>
    internal bool IsOpenAt(int edge) => (CollisionSides & SideOf(edge)) != 0 && !IsCoveredAt(edge);

    internal bool IsAgainstWholeTileAt(int edge) => IsCoveredAt(edge)
        && Layer.Grid.NeighborOf(X, Y, edge) is var (x, y) && new Tile(Layer, x, y).Definition is not { Outlines.Count: > 0 };

    // On a staggered grid the edges do not line up with the sides, so each counts as the side that it faces most.
    private TileSides SideOf(int edge)
    {
        ReadOnlySpan<int> ofHexagon = [0, 1, 2, 2, 3, 0];
        int turns = (EdgeCount == 6 ? ofHexagon[edge] : edge) + (Layer.Grid is { IsStaggered: true, StaggersColumns: true } ? 1 : 0);
        return (TileSides)(1 << turns % 4);
    }

    private bool IsCoveredAt(int edge) => Layer.Grid.NeighborOf(X, Y, edge) is var (x, y)
        && (new Tile(Layer, x, y).CollisionSides & SideOf((edge + EdgeCount / 2) % EdgeCount)) != 0;
}
