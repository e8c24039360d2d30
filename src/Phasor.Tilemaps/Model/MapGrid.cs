using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>The shape and arrangement of a map's cells.</summary>
public enum MapOrientation
{
    /// <summary>The cells are rectangles.</summary>
    Orthogonal,

    /// <summary>The cells are diamonds, whose columns run down to the right and whose rows run down to the left.</summary>
    Isometric,

    /// <summary>The cells are diamonds, with every other row or column shifted.</summary>
    Staggered,

    /// <summary>The cells are hexagons.</summary>
    Hexagonal,

    /// <summary>The cells are parallelograms.</summary>
    Oblique,
}

/// <summary>The shape of a map's grid, and the conversion between its cells and its pixels.</summary>
public sealed partial record MapGrid
{
    internal const int MaxSide = 1 << 20;

    /// <summary>Makes an orthogonal grid. Set <see cref="Orientation"/> for another kind.</summary>
    /// <param name="width">The number of columns.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="cellSize">The size of a cell in pixels.</param>
    public MapGrid(int width, int height, Vector2 cellSize)
    {
        Width = width;
        Height = height;
        CellSize = cellSize;
    }

    /// <summary>The shape and arrangement of the grid's cells. Defaults to <see cref="MapOrientation.Orthogonal"/>.</summary>
    public MapOrientation Orientation { get; init; }

    /// <summary>The map's width in cells. It does not bound an infinite map.</summary>
    public int Width { get; init => field = Guard.InRange(value, 0, MaxSide); }

    /// <summary>The map's height in cells. It does not bound an infinite map.</summary>
    public int Height { get; init => field = Guard.InRange(value, 0, MaxSide); }

    /// <summary>The size of a cell in pixels.</summary>
    public Vector2 CellSize
    {
        get;
        init => field = new(Guard.InRange(value.X, 1, Texture.MaxSide), Guard.InRange(value.Y, 1, Texture.MaxSide));
    }

    /// <summary>The length of a hexagon's upright or level sides, in pixels. Defaults to 0.</summary>
    public int HexSideLength { get; init => field = Guard.NotNegative(value); }

    /// <summary>Whether a staggered or hexagonal grid shifts every other column, and not every other row. Defaults to false.</summary>
    public bool StaggersColumns { get; init; }

    /// <summary>Whether a staggered or hexagonal grid shifts the even rows or columns, and not the odd ones. Defaults to false.</summary>
    public bool StaggersEven { get; init; }

    /// <summary>On an oblique map, how far each row is shifted to the right and each column down, in pixels.</summary>
    public Vector2 Skew { get; init => field = Guard.Finite(value); }

    internal bool IsStaggered => Orientation is MapOrientation.Staggered or MapOrientation.Hexagonal;

    internal bool IsFlattened => Skew.X * Skew.Y == CellSize.X * CellSize.Y;

    // Tiled rounds odd sizes down on these maps.
    private Vector2 EvenSize => Vector2.Truncate(CellSize / 2) * 2;

    private Vector2 Pitch => StaggersColumns
        ? EvenSize with { X = MathF.Floor((EvenSize.X + HexSideLength) / 2) }
        : EvenSize with { Y = MathF.Floor((EvenSize.Y + HexSideLength) / 2) };

    private Matrix3x2 CellToPixels => Orientation == MapOrientation.Isometric
        ? new(CellSize.X / 2, CellSize.Y / 2, -CellSize.X / 2, CellSize.Y / 2, MathF.Floor(Height * CellSize.X / 2), 0)
        : new(CellSize.X, Skew.Y, Skew.X, CellSize.Y, 0, 0);

    /// <summary>The middle of a cell, in the map's pixels.</summary>
    public Vector2 CenterOf(int x, int y) =>
        IsStaggered ? AnchorOf(x, y) + EvenSize * new Vector2(0.5f, -0.5f) : PortableMath.Transform(new(x + 0.5f, y + 0.5f), CellToPixels);

    /// <summary>The cell at a point of the map, which may be off the map.</summary>
    public (int X, int Y) CellAt(Vector2 point)
    {
        var rough = Vector2.Round(ToGridSpace(point), MidpointRounding.ToNegativeInfinity);
        int x = (int)rough.X;
        int y = (int)rough.Y;
        if (!IsStaggered)
            return (x, y);

        // The point is in this cell, or in one of the three before it that reach into its box.
        var best = (x, y);
        float least = float.MaxValue;
        for (int i = 0; i < 4; i++)
        {
            float reach = CellDistance(point - CenterOf(x - i % 2, y - i / 2));
            if (reach < least)
            {
                best = (x - i % 2, y - i / 2);
                least = reach;
            }
        }

        return best;
    }

    /// <summary>Where the bottom-left corner of a cell's tile stands.</summary>
    internal Vector2 AnchorOf(int x, int y)
    {
        if (Orientation == MapOrientation.Orthogonal)
            return new Vector2(x, y + 1) * CellSize;
        if (!IsStaggered)
        {
            float drop = Orientation == MapOrientation.Isometric ? CellSize.Y / 2 : 0;
            return PortableMath.Transform(new(x, y + 1), CellToPixels) + new Vector2(0, drop);
        }

        var shift = !IsShifted(StaggersColumns ? x : y)
            ? default
            : StaggersColumns ? new(0, EvenSize.Y / 2) : new Vector2(EvenSize.X / 2, 0);
        return new Vector2(x, y) * Pitch + shift + new Vector2(0, EvenSize.Y);
    }

    /// <summary>The cells that can hold a tile.</summary>
    internal PixelRect CellBounds(bool isInfinite) =>
        isInfinite ? new(-MaxSide, -MaxSide, 3 * MaxSide, 3 * MaxSide) : new(0, 0, Width, Height);

    internal MapGrid Resized(Vector2 cellSize)
    {
        int least = IsStaggered ? 2 : 1;
        Guard.InRange(cellSize.X, least, Texture.MaxSide, "Width");
        Guard.InRange(cellSize.Y, least, Texture.MaxSide, "Height");
        var scale = cellSize / CellSize;
        int side = (int)(HexSideLength * (StaggersColumns ? scale.X : scale.Y));
        return this with { CellSize = cellSize, Skew = Skew * scale, HexSideLength = side };
    }

    internal MapGrid Resized(int width, int height) =>
        this with { Width = Guard.InRange(width, 0, MaxSide, nameof(width)), Height = Guard.InRange(height, 0, MaxSide, nameof(height)) };

    /// <summary>A cell's corners under a matrix, clockwise. Of four, the first edge is the cell's top side.</summary>
    internal Span<Vector2> CornersOf(int x, int y, Matrix3x2 transform, Span<Vector2> buffer)
    {
        // Across and along the stagger axis, from the middle.
        var half = StaggersColumns ? new(EvenSize.Y / 2, EvenSize.X / 2) : EvenSize / 2;
        float side = HexSideLength / 2f;
        ReadOnlySpan<Vector2> corners = Orientation switch
        {
            MapOrientation.Hexagonal =>
                [new(0, -half.Y), new(half.X, -side), new(half.X, side), new(0, half.Y), new(-half.X, side), new(-half.X, -side)],
            MapOrientation.Staggered => [new(0, -half.Y), new(half.X, 0), new(0, half.Y), new(-half.X, 0)],
            _ => [new(x, y), new(x + 1, y), new(x + 1, y + 1), new(x, y + 1)],
        };
        var place = !IsStaggered
            ? CellToPixels
            : (StaggersColumns ? new(0, 1, -1, 0, 0, 0) : Matrix3x2.Identity) with { Translation = CenterOf(x, y) };
        for (int i = 0; i < corners.Length; i++)
            buffer[i] = PortableMath.Transform(PortableMath.Transform(corners[i], place), transform);
        return buffer[..corners.Length];
    }

    internal bool Overlaps<T>(int x, int y, Matrix3x2 toWorld, T shape) where T : IShape
    {
        if (Orientation == MapOrientation.Orthogonal && toWorld is { M12: 0, M21: 0 })
            return shape.Intersects(BoxOf(x, y).GetBounds(toWorld));

        var corners = CornersOf(x, y, toWorld, stackalloc Vector2[TilePlaces.MaxCorners]);
        for (int i = 2; i < corners.Length; i++)
        {
            if (shape.Intersects(new Triangle(corners[0], corners[i - 1], corners[i])))
                return true;
        }

        return false;
    }

    internal Rectangle BoxOf(int x, int y) => IsStaggered ? new(CenterOf(x, y) - EvenSize / 2, EvenSize) : BoundsOf(new(x, y, 1, 1));

    /// <summary>At least those cells, among some, that a part of the map touches.</summary>
    internal PixelRect CellsAround(Rectangle area, PixelRect among)
    {
        var range = Rectangle
            .FromPoints(ToGridSpace(area.TopLeft), ToGridSpace(area.TopRight), ToGridSpace(area.BottomLeft), ToGridSpace(area.BottomRight))
            .Inflate(1, 1).Intersection(among.ToRectangle());
        int left = (int)MathF.Floor(range.Left);
        int top = (int)MathF.Floor(range.Top);
        return new PixelRect(left, top, (int)MathF.Ceiling(range.Right) - left, (int)MathF.Ceiling(range.Bottom) - top).Intersection(among);
    }

    internal bool IsShifted(int line) => (line & 1) == (StaggersEven ? 0 : 1);

    /// <summary>A point as columns and rows, leaving any stagger aside.</summary>
    internal Vector2 ToGridSpace(Vector2 point)
    {
        if (IsStaggered)
            return point / Pitch;
        var lattice = CellToPixels;
        var from = point - CellToPixels.Translation;
        return new Vector2(
            from.X * lattice.M22 - from.Y * lattice.M21, from.Y * lattice.M11 - from.X * lattice.M12) / lattice.GetDeterminant();
    }

    /// <summary>An object's stored position in the map's pixels.</summary>
    internal Vector2 Project(Vector2 stored) => Orientation switch
    {
        MapOrientation.Isometric => PortableMath.Transform(stored / CellSize.Y, CellToPixels),
        MapOrientation.Oblique => PortableMath.Transform(stored / CellSize, CellToPixels),
        _ => stored,
    };

    internal Rectangle BoundsOf(PixelRect cells)
    {
        if (!IsStaggered)
            return cells.ToRectangle().GetBounds(CellToPixels);
        var shift = StaggersColumns ? new(0, cells.Width > 1 ? EvenSize.Y / 2 : 0) : new Vector2(cells.Height > 1 ? EvenSize.X / 2 : 0, 0);
        return new(new Vector2(cells.X, cells.Y) * Pitch, new Vector2(cells.Width - 1, cells.Height - 1) * Pitch + EvenSize + shift);
    }

    // 1 on the outline of a hexagon or a diamond, and less inside it.
    private float CellDistance(Vector2 fromCenter)
    {
        var share = Vector2.Abs(fromCenter) / (EvenSize / 2);
        var (along, across, side) = StaggersColumns
            ? (share.X, share.Y, HexSideLength / EvenSize.X)
            : (share.Y, share.X, HexSideLength / EvenSize.Y);
        return MathF.Max(across, along + across * (1 - side));
    }
}
