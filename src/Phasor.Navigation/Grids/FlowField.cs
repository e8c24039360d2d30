using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Navigation;

/// <summary>
/// The way to the nearest goal from every cell of a grid, which any number of agents can share. It is worked out when it is next
/// read after a goal has moved to another cell, or the grid has changed.
/// </summary>
/// <param name="grid">The cells and their costs.</param>
public sealed class FlowField(NavGrid grid)
{
    private readonly NodeTable _table = new();
    private readonly List<Vector2> _goals = [];
    private readonly List<int> _goalCells = [];
    private long _version = -1;
    private bool _haveGoalsMoved;

    /// <summary>The grid that holds the flow field's cells and their costs.</summary>
    public NavGrid Grid { get; } = grid ?? throw new ArgumentNullException(nameof(grid));

    /// <summary>The highest path cost that the flow field works out, which bounds its time on a large map. Defaults to no limit.</summary>
    public float MaxCost
    {
        get;
        set
        {
            field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxCost), value, "It must be 0 or more.");
            _version = -1;
        }
    } = float.PositiveInfinity;

    /// <summary>Sets the points of the world that the flow field leads to. One in a wall gives way to the nearest open cell.</summary>
    public FlowField SetGoals(params ReadOnlySpan<Vector2> goals)
    {
        foreach (var goal in goals)
            Guard.Finite(goal, nameof(goals));
        _goals.Clear();
        _goals.AddRange(goals);
        _haveGoalsMoved = true;
        return this;
    }

    /// <summary>What the way from a cell to the nearest goal costs, or null if there is none.</summary>
    public float? GetCost(int x, int y)
    {
        CatchUp();
        int index = Grid.IndexOf(x, y);
        return _table.IsClosed(index) ? (float)(_table.Nodes[index].Cost / (double)CostMap.Straight) : null;
    }

    /// <summary>The cell that comes next on the way from a cell to the nearest goal, or null at a goal or if there is none.</summary>
    public (int X, int Y)? GetNextCell(int x, int y) =>
        GetCost(x, y) is not null && _table.Nodes[Grid.IndexOf(x, y)].Parent is >= 0 and var next ? Grid.Map.Lattice.CellOf(next) : null;

    /// <summary>Which way to go from a point of the world, with a length of 1; or zero on a goal or if there is no way.</summary>
    public Vector2 GetDirection(Vector2 point)
    {
        var way = GetWay(Guard.Finite(point, nameof(point)), out _);
        return way == default ? default : way / way.Length();
    }

    /// <summary>Draws a line from each cell in view towards the next, from a scene's <c>Render</c>.</summary>
    public void RenderDebug(DebugDraw debug, Color? color = null)
    {
        CatchUp();
        foreach (int index in Grid.CellsInView(debug))
        {
            var center = Grid.CenterOf(index);
            if (_table.IsClosed(index) && _table.Nodes[index].Parent >= 0)
                debug.Shape(new Line(center, center + 0.45f * (Grid.CenterOf(_table.Nodes[index].Parent) - center)), color ?? 0x50b0ff);
        }
    }

    /// <summary>About how many pixels it is to the nearest goal, by way of the next cell.</summary>
    internal float LengthLeft(Vector2 point)
    {
        var cell = Grid.GetCellAt(point);
        var (x, y) = GetNextCell(cell.X, cell.Y) ?? cell;
        return (GetCost(x, y) ?? 0) * Grid.Map.Lattice.Grid.CellSize.X + Vector2.Distance(point, Grid.GetCenter(x, y));
    }

    /// <param name="point">Where an agent is.</param>
    /// <param name="isLast">Whether the way ends on a goal.</param>
    internal Vector2 GetWay(Vector2 point, out bool isLast)
    {
        var map = CatchUp();
        int index = Grid.IndexAt(point);
        isLast = _table.IsClosed(index) && _table.Nodes[index].Parent < 0;
        if (!_table.IsClosed(index))
            return map.IsOpen(index) ? default : WayOut(map, point);

        int next = _table.Nodes[index].Parent;
        if (isLast)
            return (Grid.IndexAt(_goals[~next]) == index ? _goals[~next] : Grid.CenterOf(index)) - point;

        // Half along the step and half at the next centre, which keeps a crowd broad and still brings it through a door.
        return Grid.CenterOf(next) - (point + Grid.CenterOf(index)) / 2;
    }

    /// <summary>The goal that is nearest to a point as the crow flies.</summary>
    internal Vector2 GoalOf(Vector2 point)
    {
        var best = new Vector2(float.MaxValue);
        foreach (var goal in _goals)
            best = Vector2.DistanceSquared(goal, point) < Vector2.DistanceSquared(best, point) ? goal : best;
        return best;
    }

    // For an agent that has been pushed into a wall.
    private Vector2 WayOut(CostMap map, Vector2 point)
    {
        var (u, v) = map.Lattice.Round(Grid.ToLattice(point));
        Vector2 best = default;
        foreach (var step in map.Lattice.Steps)
        {
            int index = map.Lattice.At(u + step.U, v + step.V);
            var way = Grid.CenterOf(index) - point;
            best = _table.IsClosed(index) && (best == default || way.LengthSquared() < best.LengthSquared()) ? way : best;
        }

        return best;
    }

    private CostMap CatchUp()
    {
        var map = Grid.Map;
        long version = Grid.KnownVersion;
        if (version == _version && !_haveGoalsMoved)
            return map;

        bool isStale = version != _version || _goalCells.Count != _goals.Count;
        _version = version;
        _haveGoalsMoved = false;
        CollectionsMarshal.SetCount(_goalCells, _goals.Count);
        for (int i = 0; i < _goals.Count; i++)
        {
            int index = Grid.IndexAt(_goals[i]);
            index = map.IsOpen(index) ? index : map.Regions.FindNearest(Grid.ToLattice(_goals[i]), region: null);
            isStale |= index != _goalCells[i];
            _goalCells[i] = index;
        }

        if (isStale)
            Spread(map);
        return map;
    }

    // Dijkstra's search, backwards from the goals. A goal's parent is the complement of its number.
    private void Spread(CostMap map)
    {
        _table.Reset(map.Lattice.Count);
        for (int i = 0; i < _goalCells.Count; i++)
        {
            if (map.IsOpen(_goalCells[i]))
                _table.Offer(_goalCells[i], ~i, 0);
        }

        long most = long.CreateSaturating((double)MaxCost * CostMap.Straight);
        while (_table.TryClose(out int index))
        {
            for (int moves = map.Moves[index]; moves != 0; moves &= moves - 1)
            {
                int direction = BitOperations.TrailingZeroCount(moves);
                long cost = _table.Nodes[index].Cost + map.CostOfMove(direction, index);
                if (cost <= most)
                    _table.Offer(index + map.Lattice.Offsets[direction], index, cost);
            }
        }
    }
}
