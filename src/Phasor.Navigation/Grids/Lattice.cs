using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Navigation;

/// <summary>
/// A map's cells in coordinates where each step is the same from any cell: diamonds become squares, and hexagons get axial coordinates.
/// A cell's index is its place in an array with a border of one cell, so a step never needs a check of bounds.
/// </summary>
internal sealed class Lattice
{
    public const int MaxCells = 1 << 26;

    private static readonly (int U, int V)[] SquareSteps = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];
    private static readonly (int U, int V)[] HexSteps = [(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)];

    private readonly (int U, int V) _first;

    public Lattice(MapGrid grid, PixelRect cells)
    {
        Grid = grid;
        Cells = cells;
        IsHex = grid.Orientation == MapOrientation.Hexagonal;
        Steps = IsHex ? HexSteps : SquareSteps;
        (int U, int V)[] corners =
            [Convert(cells.X, cells.Y), Convert(cells.Right, cells.Y), Convert(cells.X, cells.Bottom), Convert(cells.Right, cells.Bottom)];
        int slack = IsShifted ? 2 : 1;
        _first = (corners.Min(corner => corner.U) - slack, corners.Min(corner => corner.V) - slack);
        Width = corners.Max(corner => corner.U) + 2 * slack - 1 - _first.U;
        Height = corners.Max(corner => corner.V) + 2 * slack - 1 - _first.V;
        if ((long)Width * Height > MaxCells)
            throw new ArgumentException($"A map of {cells.Width} by {cells.Height} cells is too large to find paths on. Use a part of it.");

        Offsets = Array.ConvertAll(Steps, step => step.V * Width + step.U);
        float side = Math.Min(1, grid.HexSideLength / (grid.StaggersColumns ? grid.CellSize.X : grid.CellSize.Y));
        Axes = IsHex ? [new(2, 1), new(2 - 2 * side, 2), new(2 * side - 2, 2 * side)] : [new(2, 0), new(0, 2)];
    }

    public MapGrid Grid { get; }

    /// <summary>The map's columns and rows.</summary>
    public PixelRect Cells { get; }

    public bool IsHex { get; }

    public int Width { get; }

    public int Height { get; }

    public int Count => Width * Height;

    /// <summary>To the cells around one, in turn. On squares the odd ones are diagonal.</summary>
    public (int U, int V)[] Steps { get; }

    /// <summary>The same, as differences of indexes.</summary>
    public int[] Offsets { get; }

    /// <summary>A cell's shape: the points whose product with each of these, from its centre, is within ±1.</summary>
    public Vector2[] Axes { get; }

    /// <summary>From lattice coordinates to the map's pixels.</summary>
    public Matrix3x2 ToMap
    {
        get
        {
            var (u, v) = CoordinatesOf(IndexOf(Cells.X, Cells.Y));
            var center = CenterOf(u, v);
            var alongU = CenterOf(u + 1, v) - center;
            var alongV = CenterOf(u, v + 1) - center;
            return Matrix3x2.Create(alongU, alongV, center - u * alongU - v * alongV);
        }
    }

    private bool IsShifted => Grid.Orientation is MapOrientation.Staggered or MapOrientation.Hexagonal;

    public bool IsDiagonal(int direction) => !IsHex && (direction & 1) == 1;

    public bool Holds(int x, int y) => x >= Cells.X && x < Cells.Right && y >= Cells.Y && y < Cells.Bottom;

    public int IndexOf(int x, int y)
    {
        var (u, v) = Convert(x, y);
        return (v - _first.V) * Width + u - _first.U;
    }

    /// <summary>The index at lattice coordinates, or 0, which is in the border, for any outside the array.</summary>
    public int At(int u, int v) => (uint)u < (uint)Width && (uint)v < (uint)Height ? v * Width + u : 0;

    public (int U, int V) CoordinatesOf(int index) => (index % Width, index / Width);

    public Vector2 PointOf(int index) => new(index % Width, index / Width);

    public (int X, int Y) CellOf(int index) => CellOf(index % Width, index / Width);

    public (int X, int Y) CellOf(int u, int v)
    {
        u += _first.U;
        v += _first.V;
        if (!IsShifted)
            return (u, v);

        int line = IsHex ? v : u + v;
        int along = ((IsHex ? 2 * u + v : u - v) + ShiftOf(0)) >> 1;
        return Grid.StaggersColumns ? (line, along) : (along, line);
    }

    /// <summary>The coordinates of the cell that a point of the lattice is in.</summary>
    public (int U, int V) Round(Vector2 point)
    {
        var low = Vector2.Round(
            Vector2.Clamp(point + new Vector2(IsHex ? 0 : 0.5f), new(-1e9f), new(1e9f)), MidpointRounding.ToNegativeInfinity);
        var best = low;
        for (int corner = 1; corner < 4 && IsHex; corner++)
        {
            var other = low + new Vector2(corner & 1, corner >> 1);
            best = Reach(point - other) < Reach(point - best) ? other : best;
        }

        return ((int)best.X, (int)best.Y);
    }

    /// <summary>The square of a way's length in cells, as if they were regular.</summary>
    public float SquaredLength(Vector2 way) => way.X * way.X + way.Y * way.Y + (IsHex ? way.X * way.Y : 0);

    private float Reach(Vector2 fromCenter)
    {
        float most = 0;
        foreach (var axis in Axes)
            most = Math.Max(most, Math.Abs(Vector2.Dot(axis, fromCenter)));
        return most;
    }

    private Vector2 CenterOf(int u, int v)
    {
        var (x, y) = CellOf(u, v);
        return Grid.CenterOf(x, y);
    }

    private int ShiftOf(int line) => (line & 1) ^ (Grid.StaggersEven ? 1 : 0);

    private (int U, int V) Convert(int x, int y)
    {
        if (!IsShifted)
            return (x, y);

        int line = Grid.StaggersColumns ? x : y;
        int halves = 2 * (Grid.StaggersColumns ? y : x) + ShiftOf(line) - ShiftOf(0);
        return IsHex ? ((halves - line) / 2, line) : ((halves + line) / 2, (line - halves) / 2);
    }
}
