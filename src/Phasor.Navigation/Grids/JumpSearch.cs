using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Navigation;

/// <summary>
/// Jump point search: A* for squares that all cost the same, which leaps along straight runs and so queues few cells.
/// Each link from a node to its child is a sweep and then a run. A sweep is diagonal, or with four neighbours it is vertical.
/// </summary>
internal readonly struct JumpSearch(CostMap map, JumpTable jumps, NodeTable table, int goal, float weight)
{
    private readonly SearchNode[] _nodes = table.Nodes;
    private readonly byte[] _moves = map.Moves;
    private readonly int[] _offsets = map.Lattice.Offsets;
    private readonly int _width = map.Lattice.Width;
    private readonly bool _hasDiagonals = map.HasDiagonals;
    private readonly (int U, int V) _goal = map.Lattice.CoordinatesOf(goal);
    private readonly long _straight = (long)(map.UsualCost * CostMap.Straight), _diagonal = (long)(map.UsualCost * CostMap.Diagonal);
    private readonly Estimate _estimate = new(map, goal, map.UsualCost * weight);

    private static ReadOnlySpan<sbyte> StepsU => [1, 1, 0, -1, -1, -1, 0, 1];

    private static ReadOnlySpan<sbyte> StepsV => [0, 1, 1, 1, 0, -1, -1, -1];

    /// <summary>Adds the cells of a link, from its end back to the one after its start.</summary>
    public static void Retrace(CostMap map, int start, int end, List<int> route)
    {
        var (startU, startV) = map.Lattice.CoordinatesOf(start);
        var (u, v) = map.Lattice.CoordinatesOf(end);
        while (u != startU || v != startV)
        {
            route.Add(map.Lattice.At(u, v));
            int across = Math.Abs(u - startU);
            int down = Math.Abs(v - startV);
            u -= !map.HasDiagonals || across >= down ? Math.Sign(u - startU) : 0;
            v -= (map.HasDiagonals ? down >= across : across == 0) ? Math.Sign(v - startV) : 0;
        }
    }

    /// <summary>Queues the jump points that a node leads to.</summary>
    /// <returns>The work that it took, in cells of plain A*.</returns>
    public int Expand(int index)
    {
        var (v, u) = Math.DivRem(index, _width);
        long cost = _nodes[index].Cost;
        int work = 1;
        for (int moves = DirectionsFrom(index, u, v); moves != 0; moves &= moves - 1)
        {
            int direction = BitOperations.TrailingZeroCount(moves);
            if ((direction & (_hasDiagonals ? 1 : 2)) != 0)
                work += Sweep(index, u, v, direction, cost) / 4;
            else
                Run(index, index, u, v, direction, cost);
        }

        return work;
    }

    // Any other direction is reached as cheaply without this node.
    private int DirectionsFrom(int index, int u, int v)
    {
        if (_nodes[index].Parent < 0)
            return _moves[index];

        var (parentV, parentU) = Math.DivRem(_nodes[index].Parent, _width);
        bool isAcross = !_hasDiagonals || Math.Abs(u - parentU) > Math.Abs(v - parentV);
        int direction = isAcross ? (u > parentU ? 0 : 4) : (v > parentV ? 2 : 6);
        int turns = jumps.ForcedTurns(index, direction);
        int diagonals = Beside(turns) & Beside(1 << direction);
        return _moves[index] & (1 << direction | turns | diagonals);
    }

    private static int Beside(int directions) => directions << 1 | directions >> 1 | directions << 7;

    private int Sweep(int parent, int u, int v, int direction, long cost)
    {
        int aside = _hasDiagonals ? 1 : 2;
        int steps = 0;
        for (int index = parent; (_moves[index] >> direction & 1) != 0; steps++)
        {
            index += _offsets[direction];
            u += StepsU[direction];
            v += StepsV[direction];
            cost += _hasDiagonals ? _diagonal : _straight;
            if (index == goal)
            {
                table.Offer(index, parent, cost);
                break;
            }

            Run(parent, index, u, v, direction - aside, cost);
            Run(parent, index, u, v, (direction + aside) & 7, cost);
        }

        return steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Run(int parent, int index, int u, int v, int direction, long cost)
    {
        int steps = jumps.StepsToStop(u, v, direction);
        int stepU = StepsU[direction];
        int stepV = StepsV[direction];
        if (stepU != 0 ? v == _goal.V : u == _goal.U)
        {
            int toGoal = (_goal.U - u) * stepU + (_goal.V - v) * stepV;
            steps = toGoal > 0 ? Math.Min(steps, toGoal) : steps;
        }

        // A wall has no moves.
        int stop = index + steps * _offsets[direction];
        if (_moves[stop] != 0)
            table.Offer(stop, parent, cost + steps * _straight, _estimate.From(u + steps * stepU, v + steps * stepV));
    }
}
