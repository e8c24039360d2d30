using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>A shape that fills a rectangle of any size.</summary>
public abstract class BoxShape : Shape, IResizable
{
    private protected BoxShape(Scene scene, float x, float y, float width, float height, Color? fill) : base(scene, x, y, fill)
    {
        Width = width;
        Height = height;
    }

    /// <inheritdoc/>
    public new float Width { get; set => field = Changed(field, Fitting(new(Guard.NotNegative(value), Height)).X); }

    /// <inheritdoc/>
    public new float Height { get; set => field = Changed(field, Fitting(new(Width, Guard.NotNegative(value))).Y); }

    /// <inheritdoc/>
    public sealed override Vector2 Size => new(Width, Height);

    internal override bool NotesResizing => true;

    /// <summary>Passes a new size on, or throws if the shape cannot have it.</summary>
    private protected virtual Vector2 Fitting(Vector2 size) => size;
}

/// <summary>A rectangle, whose corners can be round.</summary>
public class RectangleShape(Scene scene, float x, float y, float width, float height, Color? fill = null)
    : BoxShape(scene, x, y, width, height, fill)
{
    /// <summary>The radius of the rectangle's corners, in pixels. Defaults to 0.</summary>
    public float Radius { get; set => field = Changed(field, Guard.NotNegative(value)); }

    private protected override PathBuilder Trace(PathBuilder path) => path.Box(new(default, Size), Radius);
}

/// <summary>An ellipse, as a game object.</summary>
public class EllipseShape(Scene scene, float x, float y, float width, float height, Color? fill = null)
    : BoxShape(scene, x, y, width, height, fill)
{
    private protected override PathBuilder Trace(PathBuilder path) => path.Oval(Size / 2, Size / 2);
}

/// <summary>A rectangle of cells. Its stroke draws the lines between them and around them.</summary>
public class GridShape : BoxShape
{
    private const int MostCells = 1 << 20;

    /// <summary>Makes a grid. The last column and row are cut off where they do not fit.</summary>
    public GridShape(Scene scene, float x, float y, float width, float height, float cellWidth, float cellHeight, Color? fill = null)
        : base(scene, x, y, width, height, fill) => CellSize = new(cellWidth, cellHeight);

    /// <summary>The size of a grid cell, in pixels.</summary>
    /// <exception cref="ArgumentException">There would be over a million cells.</exception>
    public Vector2 CellSize
    {
        get;
        set
        {
            CountCells(Size, new(Guard.Positive(value.X), Guard.Positive(value.Y)));
            field = Changed(field, value);
        }
    }

    /// <summary>The colour of every second cell, as on a chessboard; or null (the default) for the same as the others.</summary>
    public Color? AltFillColor { get; set => field = Changed(field, value); }

    private Vector2 Cells => CountCells(Size, CellSize);

    private protected override Vector2 Fitting(Vector2 size)
    {
        // The constructor sets the size before there is a cell.
        if (CellSize != default)
            CountCells(size, CellSize);
        return size;
    }

    private protected override PathBuilder Trace(PathBuilder path)
    {
        path.Box(new(default, Size));
        for (int column = 1; column < Cells.X; column++)
            path.Shape(new Line(column * CellSize.X, 0, column * CellSize.X, Height));
        for (int row = 1; row < Cells.Y; row++)
            path.Shape(new Line(0, row * CellSize.Y, Width, row * CellSize.Y));
        return path;
    }

    private protected override void Paint(VectorDrawing drawing)
    {
        // A solid colour goes under the whole grid, so that no seam shows between smoothed cells.
        if (FillColor is { } fill && AltFillColor is null or { A: 255 })
            drawing.Fill(drawing.NewPath.Box(new(default, Size)), new(fill), Matrix3x2.Identity);
        else
            FillCells(drawing, FillColor, parity: 0);
        FillCells(drawing, AltFillColor, parity: 1);
        Stroke(drawing, Trace(drawing.NewPath));
    }

    private static Vector2 CountCells(Vector2 size, Vector2 cell)
    {
        var cells = Vector2.Round(size / cell, MidpointRounding.ToPositiveInfinity);
        return cells.X * cells.Y <= MostCells
            ? cells
            : throw new ArgumentException($"A grid of {cells.X} by {cells.Y} has over {MostCells} cells. Use a TileSprite for so many.");
    }

    private void FillCells(VectorDrawing drawing, Color? color, int parity)
    {
        var cells = Cells;
        for (int row = 0; row < cells.Y && color is { } fill; row++)
        {
            for (int column = (row + parity) % 2; column < cells.X; column += 2)
            {
                var cell = new Rectangle(new Vector2(column, row) * CellSize, CellSize).Intersection(new(default, Size));
                drawing.Fill(drawing.NewPath.Box(cell), new(fill), Matrix3x2.Identity);
            }
        }
    }
}
