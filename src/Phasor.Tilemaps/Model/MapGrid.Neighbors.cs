using Phasor.Geometry;

namespace Phasor.Tilemaps;

// Staggered cells are handled in doubled coordinates: along a shifted line, a cell counts as two. Every step is then the same offset
// from any cell.
public sealed partial record MapGrid
{
    /// <summary>The number of directions that lead to a neighbour: 6 on a hexagonal grid, and otherwise 8.</summary>
    public int DirectionCount => Orientation == MapOrientation.Hexagonal ? 6 : 8;

    // Pairs of x and y, clockwise. The staggered ones are for shifted rows, and turn by a right angle for shifted columns.
    private ReadOnlySpan<sbyte> Steps => Orientation switch
    {
        MapOrientation.Hexagonal => [1, -1, 2, 0, 1, 1, -1, 1, -2, 0, -1, -1],
        MapOrientation.Staggered => [1, -1, 2, 0, 1, 1, 0, 2, -1, 1, -2, 0, -1, -1, 0, -2],
        _ => [0, -1, 1, -1, 1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1],
    };

    /// <summary>Whether a direction leads through a corner of a cell, and not an edge. The odd ones do, except on hexagons.</summary>
    public bool IsDiagonal(int direction) => Orientation != MapOrientation.Hexagonal && (direction & 1) == 1;

    /// <summary>
    /// The cell next to another, which may be off the map. Directions run clockwise and wrap round, so a diagonal lies between the
    /// directions before and after it. 0 leads to the row above; on a staggered or hexagonal grid it leads up and to the right, or down
    /// and to the right if columns are shifted.
    /// </summary>
    public (int X, int Y) GetNeighbor(int x, int y, int direction)
    {
        int index = 2 * GameMath.Wrap(direction, 0, DirectionCount);
        int right = Steps[index];
        int down = Steps[index + 1];
        if (!IsStaggered)
            return (x + right, y + down);
        return StaggersColumns
            ? (x - down, y + (right + ShiftOf(x) - ShiftOf(x - down)) / 2)
            : (x + (right + ShiftOf(y) - ShiftOf(y + down)) / 2, y + down);
    }

    /// <summary>The fewest steps from one cell to another if nothing is in the way: a heuristic for A*, or a range in cells.</summary>
    /// <param name="from">One cell.</param>
    /// <param name="to">The other.</param>
    /// <param name="diagonals">Whether a step may lead through a corner. Hexagons have no such steps.</param>
    public int GetStepCount((int X, int Y) from, (int X, int Y) to, bool diagonals = false)
    {
        int columns = Math.Abs(to.X - from.X);
        int rows = Math.Abs(to.Y - from.Y);
        if (!IsStaggered)
            return diagonals ? Math.Max(columns, rows) : columns + rows;

        int lines = StaggersColumns ? columns : rows;
        int halves = StaggersColumns
            ? Math.Abs(2 * (to.Y - from.Y) + ShiftOf(to.X) - ShiftOf(from.X))
            : Math.Abs(2 * (to.X - from.X) + ShiftOf(to.Y) - ShiftOf(from.Y));
        if (Orientation == MapOrientation.Hexagonal)
            return Math.Max(lines, (lines + halves) / 2);
        return diagonals ? (lines + halves) / 2 : Math.Max(lines, halves);
    }

    /// <summary>The cell on the other side of one of a cell's edges, which count from its first corner.</summary>
    internal (int X, int Y) NeighborOf(int x, int y, int edge) =>
        GetNeighbor(x, y, Orientation == MapOrientation.Hexagonal ? edge : 2 * edge);

    private int ShiftOf(int line) => IsShifted(line) ? 1 : 0;
}
