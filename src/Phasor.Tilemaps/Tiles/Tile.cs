using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A set of the sides of a tile.</summary>
[Flags]
public enum TileSides
{
    /// <summary>No side.</summary>
    None = 0,

    /// <summary>The side towards the row before.</summary>
    Up = 1,

    /// <summary>The side towards the next column.</summary>
    Right = 2,

    /// <summary>The side towards the next row.</summary>
    Down = 4,

    /// <summary>The side towards the column before.</summary>
    Left = 8,

    /// <summary>All four sides.</summary>
    All = 15,
}

/// <summary>
/// A handle to one cell of a layer, which always reflects its current state. What is set on it lasts until the cell gets another tile.
/// </summary>
public readonly record struct Tile
{
    internal Tile(TilemapLayer layer, int x, int y)
    {
        Layer = layer;
        X = x;
        Y = y;
    }

    /// <summary>The tile's layer.</summary>
    public TilemapLayer Layer { get; }

    /// <summary>The tile's column.</summary>
    public int X { get; }

    /// <summary>The tile's row.</summary>
    public int Y { get; }

    /// <summary>The tile's index within the map, or -1 if it is empty.</summary>
    public int Index => Store[X, Y].Index;

    /// <summary>Whether the cell is empty.</summary>
    public bool IsEmpty => Index < 0;

    /// <summary>How the tile is mirrored or turned.</summary>
    public TileFlips Flips { get => Store[X, Y].Flips; set => Store.SetFlips(X, Y, value); }

    /// <summary>The tile's rotation about its centre, in radians clockwise, after its flips. Defaults to 0.</summary>
    public float Rotation { get => Overrides.Rotation; set => Overrides = Overrides with { Rotation = Guard.Finite(value) }; }

    /// <summary>The tile's opacity, clamped to the range 0 to 1. Defaults to 1.</summary>
    public float Alpha { get => Overrides.Alpha; set => Overrides = Overrides with { Alpha = Guard.Fraction(value, nameof(Alpha)) }; }

    /// <summary>The tint that multiplies the tile's colours.</summary>
    public Color Tint { get => Overrides.Tint; set => Overrides = Overrides with { Tint = value }; }

    /// <summary>The tile's definition in its tileset, or null.</summary>
    public TileDefinition? Definition => Layer.TilesetList.Find(Index);

    /// <summary>The tileset that the tile comes from, or null.</summary>
    public Tileset? Tileset => Definition?.Tileset;

    /// <summary>The tile's custom properties, from its tileset.</summary>
    public MapProperties Properties => Definition?.Properties ?? MapProperties.None;

    /// <summary>The sides on which the tile collides: those set here, or else those that its index has.</summary>
    public TileSides CollisionSides
    {
        get => IsEmpty ? TileSides.None : Overrides.Sides ?? Store.SidesOf(Index);
        set
        {
            Overrides = Overrides with { Sides = value & TileSides.All };
            CollidingLayerList.Add(Layer);
        }
    }

    /// <summary>Whether the tile collides on any side.</summary>
    public bool Collides => CollisionSides != TileSides.None;

    /// <summary>The tile's colliding sides that no neighbour covers.</summary>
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

    /// <summary>The middle of the tile's cell in world pixels.</summary>
    public Vector2 Center => PortableMath.Transform(Layer.Grid.CenterOf(X, Y), Layer.WorldTransform);

    /// <summary>The axis-aligned rectangle around the tile's cell in world pixels.</summary>
    public Rectangle Bounds => Layer.Grid.BoxOf(X, Y).GetBounds(Layer.WorldTransform);

    /// <summary>
    /// The matrix from the pixels of the tile's picture and collision shapes to its layer's, with its flips and its rotation.
    /// </summary>
    public Matrix3x2 PictureTransform => Definition is { Frame: { } frame } tile
        ? TilePose.Of(Layer.Grid, X, Y, Flips, tile.Tileset, frame).Rotated(Rotation).ToMatrix(frame)
        : Matrix3x2.CreateTranslation(Layer.Grid.BoxOf(X, Y).TopLeft);

    internal TileOverrides Overrides { get => Store.OverridesOf(X, Y) ?? TileOverrides.None; set => Store.SetOverrides(X, Y, value); }

    private TileStore Store => Layer.Store;

    private int EdgeCount => Layer.Grid.Orientation == MapOrientation.Hexagonal ? 6 : 4;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Tile {Index} at ({X}, {Y})");

    /// <summary>Whether the tile collides along an edge that no neighbour covers. Edges count from its first corner.</summary>
    internal bool IsOpenAt(int edge) => (CollisionSides & SideOf(edge)) != 0 && !IsCoveredAt(edge);

    internal bool IsAgainstWholeTileAt(int edge) => IsCoveredAt(edge) && NeighborAt(edge).Definition is not { Outlines.Count: > 0 };

    // On a staggered grid the edges do not line up with the sides, so each counts as the side that it faces most.
    private TileSides SideOf(int edge)
    {
        ReadOnlySpan<int> ofHexagon = [0, 1, 2, 2, 3, 0];
        int turns = (EdgeCount == 6 ? ofHexagon[edge] : edge) + (Layer.Grid is { IsStaggered: true, StaggersColumns: true } ? 1 : 0);
        return (TileSides)(1 << turns % 4);
    }

    private bool IsCoveredAt(int edge) => (NeighborAt(edge).CollisionSides & SideOf((edge + EdgeCount / 2) % EdgeCount)) != 0;

    private Tile NeighborAt(int edge)
    {
        var (x, y) = Layer.Grid.NeighborOf(X, Y, edge);
        return new(Layer, x, y);
    }
}
