using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>How a map's cells lie.</summary>
public enum MapOrientation
{
    /// <summary>Rectangles.</summary>
    Orthogonal,

    /// <summary>Diamonds, whose columns run down to the right and whose rows run down to the left.</summary>
    Isometric,

    /// <summary>Diamonds, with every other row or column shifted.</summary>
    Staggered,

    /// <summary>Hexagons.</summary>
    Hexagonal,

    /// <summary>Parallelograms.</summary>
    Oblique,
}

/// <summary>The shape of a map's grid, and the way between its cells and its pixels.</summary>
public sealed class MapGrid
{
    internal MapGrid()
    {
    }

    /// <summary>How its cells lie.</summary>
    public MapOrientation Orientation { get; internal init; }

    /// <summary>The map's columns. They do not bound an infinite map.</summary>
    public int Width { get; internal init; }

    /// <summary>The map's rows. They do not bound an infinite map.</summary>
    public int Height { get; internal init; }

    /// <summary>The size of a cell in pixels.</summary>
    public Vector2 CellSize { get; internal init; }

    /// <summary>The length of a hexagon's upright or level sides.</summary>
    public int HexSideLength { get; internal init; }

    /// <summary>Whether it is columns that are shifted, and not rows.</summary>
    public bool StaggersColumns { get; internal init; }

    /// <summary>Whether it is the even ones that are shifted, and not the odd.</summary>
    public bool StaggersEven { get; internal init; }

    /// <summary>On an oblique map, how far each row is shifted to the right and each column down.</summary>
    public Vector2 Skew { get; internal init; }

    internal bool IsStaggered => Orientation is MapOrientation.Staggered or MapOrientation.Hexagonal;

    // Tiled rounds odd sizes down on these maps.
    private Vector2 EvenSize => Vector2.Truncate(CellSize / 2) * 2;

    private Vector2 Pitch => StaggersColumns
        ? EvenSize with { X = MathF.Floor((EvenSize.X + HexSideLength) / 2) }
        : EvenSize with { Y = MathF.Floor((EvenSize.Y + HexSideLength) / 2) };

    private Matrix3x2 Lattice => Orientation == MapOrientation.Isometric
        ? new(CellSize.X / 2, CellSize.Y / 2, -CellSize.X / 2, CellSize.Y / 2, MathF.Floor(Height * CellSize.X / 2), 0)
        : new(CellSize.X, Skew.Y, Skew.X, CellSize.Y, 0, 0);

    /// <summary>The middle of a cell, in the map's pixels.</summary>
    public Vector2 CenterOf(int x, int y) =>
        IsStaggered ? AnchorOf(x, y) + EvenSize * new Vector2(0.5f, -0.5f) : Vector2.Transform(new(x + 0.5f, y + 0.5f), Lattice);

    /// <summary>The cell at a point of the map, which may be off the map.</summary>
    public (int X, int Y) CellAt(Vector2 point)
    {
        var rough = Vector2.Round(Roughly(point), MidpointRounding.ToNegativeInfinity);
        var (x, y) = ((int)rough.X, (int)rough.Y);
        if (!IsStaggered)
            return (x, y);

        // The point is in this cell, or in one of the three before it that reach into its box.
        var (best, least) = ((x, y), float.MaxValue);
        for (int i = 0; i < 4; i++)
        {
            if (Reach(point - CenterOf(x - i % 2, y - i / 2)) is var reach && reach < least)
                (best, least) = ((x - i % 2, y - i / 2), reach);
        }

        return best;
    }

    /// <summary>Where the bottom-left corner of a cell's tile stands.</summary>
    internal Vector2 AnchorOf(int x, int y)
    {
        if (!IsStaggered)
            return Vector2.Transform(new(x, y + 1), Lattice) + new Vector2(0, Orientation == MapOrientation.Isometric ? CellSize.Y / 2 : 0);
        var shift = !IsShifted(StaggersColumns ? x : y)
            ? default
            : StaggersColumns ? new(0, EvenSize.Y / 2) : new Vector2(EvenSize.X / 2, 0);
        return new Vector2(x, y) * Pitch + shift + new Vector2(0, EvenSize.Y);
    }

    internal Rectangle BoxOf(int x, int y) => IsStaggered ? new(CenterOf(x, y) - EvenSize / 2, EvenSize) : BoundsOf(new(x, y, 1, 1));

    /// <summary>At least those cells, among some, that a part of the map touches.</summary>
    internal PixelRect CellsAround(Rectangle area, PixelRect among)
    {
        var range = Rectangle.FromPoints(Roughly(area.TopLeft), Roughly(area.TopRight), Roughly(area.BottomLeft), Roughly(area.BottomRight))
            .Inflate(1, 1).Intersection(among.ToRectangle());
        int left = (int)MathF.Floor(range.Left), top = (int)MathF.Floor(range.Top);
        return new PixelRect(left, top, (int)MathF.Ceiling(range.Right) - left, (int)MathF.Ceiling(range.Bottom) - top).Intersection(among);
    }

    internal bool IsShifted(int line) => (line & 1) == (StaggersEven ? 0 : 1);

    /// <summary>A point as columns and rows, leaving any stagger aside.</summary>
    internal Vector2 Roughly(Vector2 point)
    {
        if (IsStaggered)
            return point / Pitch;
        var (lattice, from) = (Lattice, point - Lattice.Translation);
        return new Vector2(
            from.X * lattice.M22 - from.Y * lattice.M21, from.Y * lattice.M11 - from.X * lattice.M12) / lattice.GetDeterminant();
    }

    /// <summary>An object's stored position in the map's pixels.</summary>
    internal Vector2 Project(Vector2 stored) => Orientation switch
    {
        MapOrientation.Isometric => Vector2.Transform(stored / CellSize.Y, Lattice),
        MapOrientation.Oblique => Vector2.Transform(stored / CellSize, Lattice),
        _ => stored,
    };

    internal Rectangle BoundsOf(PixelRect cells)
    {
        if (!IsStaggered)
            return cells.ToRectangle().GetBounds(Lattice);
        var shift = StaggersColumns ? new(0, cells.Width > 1 ? EvenSize.Y / 2 : 0) : new Vector2(cells.Height > 1 ? EvenSize.X / 2 : 0, 0);
        return new(new Vector2(cells.X, cells.Y) * Pitch, new Vector2(cells.Width - 1, cells.Height - 1) * Pitch + EvenSize + shift);
    }

    // 1 on the outline of a hexagon or a diamond, and less inside it.
    private float Reach(Vector2 fromCenter)
    {
        var share = Vector2.Abs(fromCenter) / (EvenSize / 2);
        var (along, across, side) = StaggersColumns
            ? (share.X, share.Y, HexSideLength / EvenSize.X)
            : (share.Y, share.X, HexSideLength / EvenSize.Y);
        return MathF.Max(across, along + across * (1 - side));
    }
}
