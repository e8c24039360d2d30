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
    Top = 1,

    /// <summary>The one towards the next column.</summary>
    Right = 2,

    /// <summary>The one towards the next row.</summary>
    Bottom = 4,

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
    internal Tile(TilemapLayer layer, int x, int y) => (Layer, X, Y) = (layer, x, y);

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
    public TileDefinition? Definition => Layer.Map.FindTile(Index);

    /// <summary>The custom properties of its definition.</summary>
    public MapProperties Properties => Definition?.Properties ?? MapProperties.None;

    /// <summary>The sides on which it collides: those set here, or else all if its index is one that collides.</summary>
    public TileSides CollisionSides
    {
        get => IsEmpty ? TileSides.None : Extras.Sides ?? (Store.Colliding.Contains(Index) ? TileSides.All : TileSides.None);
        set => Extras = Extras with { Sides = value & TileSides.All };
    }

    /// <summary>Whether it collides on any side.</summary>
    public bool Collides => CollisionSides != TileSides.None;

    /// <summary>Those of its colliding sides that no neighbour covers.</summary>
    public TileSides InterestingFaces => CollisionSides is var own and not TileSides.None
        ? own & (Face(0, -1, TileSides.Top, TileSides.Bottom) | Face(1, 0, TileSides.Right, TileSides.Left)
            | Face(0, 1, TileSides.Bottom, TileSides.Top) | Face(-1, 0, TileSides.Left, TileSides.Right))
        : TileSides.None;

    /// <summary>The middle of its cell in the world.</summary>
    public Vector2 Center => Vector2.Transform(Layer.Map.Data.Grid.CenterOf(X, Y), Layer.WorldTransform);

    /// <summary>The upright rectangle around its cell in the world.</summary>
    public Rectangle Bounds => Layer.Map.Data.Grid.BoxOf(X, Y).GetBounds(Layer.WorldTransform);

    internal TileExtras Extras { get => Store.ExtrasOf(X, Y); set => Store.SetExtras(X, Y, value); }

    private TileStore Store => Layer.Store;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"Tile {Index} at ({X}, {Y})");

    private TileSides Face(int right, int down, TileSides own, TileSides facing) =>
        (new Tile(Layer, X + right, Y + down).CollisionSides & facing) == 0 ? own : TileSides.None;
}
