using System.Numerics;

namespace Phasor.Navigation;

/// <summary>A* over a grid's cells or its jump points, and the smoothing of what it finds.</summary>
internal sealed class GridSearch(NavGrid grid) : Search
{
    private readonly NodeTable _table = new();
    private readonly List<int> _route = [];
    private CostMap _map = null!;
    private JumpTable? _jumps;
    private PathOptions _options;
    private Vector2 _from, _to;
    private int _goal;
    private bool _isExact;

    public override bool Begin(Vector2 from, Vector2 to, PathOptions options, NavPath path)
    {
        _map = grid.Map;
        _options = options;
        _from = from;
        _to = to;
        int start = grid.IndexAt(from);
        if (!_map.IsOpen(start) && options.AcceptsNearest)
            start = _map.Regions.FindNearest(grid.ToLattice(from), region: null);
        if (!_map.IsOpen(start))
            return Refuse(path, grid.IsOnMap(from) ? PathStatus.StartBlocked : PathStatus.StartOffMap);

        _goal = grid.IndexAt(to);
        _isExact = _map.Regions.Of(_goal) == _map.Regions.Of(start);
        if (!_isExact && !options.AcceptsNearest)
            return Refuse(
                path, _map.IsOpen(_goal) ? PathStatus.Unreachable : grid.IsOnMap(to) ? PathStatus.GoalBlocked : PathStatus.GoalOffMap);
        if (!_isExact)
        {
            _goal = _map.Regions.FindNearest(grid.ToLattice(to), _map.Regions.Of(start));
            _to = grid.CenterOf(_goal);
        }

        _jumps = _map is { IsUniform: true, Jumps.IsWorthwhile: true } ? _map.Jumps : null;
        _table.Reset(_map.Lattice.Count);
        _table.Offer(start, -1, 0);
        return true;
    }

    public override bool Continue(ref int budget, NavPath path)
    {
        bool hasEnded = _jumps is null ? Spread(ref budget) : Jump(_jumps, ref budget);
        if (hasEnded)
            Fill(path);
        return hasEnded;
    }

    private bool Jump(JumpTable jumps, ref int budget)
    {
        var search = new JumpSearch(_map, jumps, _table, _goal, _options.HeuristicWeight);
        while (budget > 0 && _table.TryClose(out int index))
        {
            if (index == _goal)
                return true;

            budget -= search.Expand(index);
        }

        return false;
    }

    private bool Spread(ref int budget)
    {
        var lattice = _map.Lattice;
        var estimate = new Estimate(_map, _goal, _map.LeastCost * _options.HeuristicWeight);
        var nodes = _table.Nodes;
        int open = _table.Open;
        float[] costs = _map.Costs;
        int[] offsets = lattice.Offsets;
        int diagonals = lattice.IsHex ? 0 : 1;
        for (; budget > 0 && _table.TryClose(out int index); budget--)
        {
            if (index == _goal)
                return true;

            var (v, u) = Math.DivRem(index, lattice.Width);
            long cost = nodes[index].Cost;
            for (int moves = _map.Moves[index]; moves != 0; moves &= moves - 1)
            {
                int direction = BitOperations.TrailingZeroCount(moves);
                int next = index + offsets[direction];
                ref var node = ref nodes[next];
                long reached = cost + float.ConvertToIntegerNative<long>(costs[next] * CostMap.Lengths[direction & diagonals]);
                if (node.Mark >= open && (node.Cost <= reached || node.Mark != open))
                    continue;

                var step = lattice.Steps[direction];
                node = new() { Cost = reached, Parent = index, Mark = open };
                _table.Frontier.Push(reached + estimate.From(u + step.U, v + step.V), next);
            }
        }

        return false;
    }

    private void Fill(NavPath path)
    {
        _route.Clear();
        for (int index = _goal; index >= 0; index = _table.Nodes[index].Parent)
        {
            if (_jumps is not null && _table.Nodes[index].Parent >= 0)
                JumpSearch.Retrace(_map, _table.Nodes[index].Parent, index, _route);
            else
                _route.Add(index);
        }

        _route.Reverse();

        path.Reset(_isExact ? PathStatus.Found : PathStatus.Nearest);
        path.Cost = (float)(_table.Nodes[_goal].Cost / (double)CostMap.Straight);
        foreach (int index in _route)
        {
            path.CellList.Add(_map.Lattice.CellOf(index));
            if (_options.KeepsEveryCell)
                path.PointList.Add(grid.CenterOf(index));
        }

        if (!_options.KeepsEveryCell)
            Smooth(path.PointList);
    }

    // The places are the start, each cell's centre and the end. From each corner it goes to the furthest that it finds in sight, by
    // strides that double and then halve.
    private void Smooth(List<Vector2> points)
    {
        float margin = grid.MarginFor(_options.Radius);
        int last = _route.Count + 1;
        points.Add(_from);
        for (int corner = 0; corner < last;)
        {
            int reached = corner + 1;
            bool grows = true;
            for (int stride = 1; stride > 0 && reached < last; stride = grows ? 2 * stride : stride / 2)
            {
                int further = Math.Min(reached + stride, last);
                bool isClear = IsShortCut(corner, further, margin);
                reached = isClear ? further : reached;
                grows &= isClear;
            }

            corner = reached;
            var point = corner == last ? _to : grid.CenterOf(_route[corner - 1]);
            if (point != points[^1])
                points.Add(point);
        }
    }

    // A line must not cross ground that is dearer than any that it saves, or it would leave a road for the swamp beside it.
    private bool IsShortCut(int from, int to, float margin)
    {
        float cheapest = float.MaxValue;
        for (int i = Math.Max(0, from - 1); i < Math.Min(to, _route.Count); i++)
            cheapest = Math.Min(cheapest, _map.Costs[_route[i]]);
        return GridLines.IsClear(_map.Lattice, _map.Costs, PlaceOf(from), PlaceOf(to), margin, cheapest);
    }

    private Vector2 PlaceOf(int place) =>
        place == 0 ? grid.ToLattice(_from) : place > _route.Count ? grid.ToLattice(_to) : _map.Lattice.PointOf(_route[place - 1]);
}
