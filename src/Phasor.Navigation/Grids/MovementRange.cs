using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Navigation;

/// <summary>The cells that a unit can move to, with the cheapest way to each. It is as the grid was when it was asked for.</summary>
public sealed class MovementRange
{
    private readonly Dictionary<(int X, int Y), (float Cost, (int X, int Y) Previous)> _ways = [];
    private readonly List<(int X, int Y)> _cells = [];
    private NavGrid? _grid;

    /// <summary>The cells in range, from the cheapest to the most costly. The first is the unit's own.</summary>
    public IReadOnlyList<(int X, int Y)> Cells => _cells;

    /// <summary>Whether a cell is in range.</summary>
    public bool Contains(int x, int y) => _ways.ContainsKey((x, y));

    /// <summary>What the way to a cell costs, or null if it is out of range.</summary>
    public float? GetCost(int x, int y) => _ways.TryGetValue((x, y), out var way) ? way.Cost : null;

    /// <summary>
    /// The way to a cell, through the centre of each one on it. Out of range, it is <see cref="PathStatus.Unreachable"/>.
    /// </summary>
    public NavPath GetPathTo(int x, int y, NavPath? into = null)
    {
        into ??= new();
        into.Reset(Contains(x, y) ? PathStatus.Found : WhyNot(x, y));
        if (!into.IsFound)
            return into;

        into.Cost = _ways[(x, y)].Cost;
        for (var cell = (x, y); cell != _cells[0]; cell = _ways[cell].Previous)
            into.CellList.Add(cell);
        into.CellList.Add(_cells[0]);
        into.CellList.Reverse();
        foreach (var cell in into.CellList)
            into.PointList.Add(_grid!.GetCenter(cell.X, cell.Y));
        return into;
    }

    /// <summary>Rings each of the range's cells, from a scene's <c>Render</c>. Defaults to blue.</summary>
    public void RenderDebug(DebugDraw debug, Color? color = null)
    {
        foreach (var (x, y) in _cells)
            debug.Shape(new Circle(_grid!.GetCenter(x, y), _grid.CellWidth / 3), color ?? 0x50b0ff);
    }

    internal MovementRange Fill(NavGrid grid, (int X, int Y) from, float budget)
    {
        _grid = grid;
        _ways.Clear();
        _cells.Clear();
        var map = grid.Map;
        if (!map.Lattice.Holds(from.X, from.Y))
            return this;

        var table = grid.RangeTable;
        int start = grid.IndexOf(from.X, from.Y);
        table.Reset(map.Lattice.Count);
        table.Offer(start, start, 0);

        // A little over, so that two diagonals fit in a budget of 2√2.
        while (table.TryClose(out int index) && table.Nodes[index].Cost <= (budget + 0.001) * CostMap.Straight)
        {
            var node = table.Nodes[index];
            _cells.Add(map.Lattice.CellOf(index));
            _ways[_cells[^1]] = ((float)(node.Cost / (double)CostMap.Straight), map.Lattice.CellOf(node.Parent));
            for (int moves = index == start ? map.MovesOutOf(start) : map.Moves[index]; moves != 0; moves &= moves - 1)
            {
                int direction = BitOperations.TrailingZeroCount(moves);
                int next = index + map.Lattice.Offsets[direction];
                table.Offer(next, index, node.Cost + map.CostOfMove(direction, next));
            }
        }

        return this;
    }

    private PathStatus WhyNot(int x, int y) => _grid switch
    {
        null => PathStatus.Unreachable,
        _ when _cells.Count == 0 => PathStatus.StartOffMap,
        _ when !_grid.Map.Lattice.Holds(x, y) => PathStatus.GoalOffMap,
        _ => _grid.Map.IsOpen(_grid.IndexOf(x, y)) ? PathStatus.Unreachable : PathStatus.GoalBlocked,
    };
}
