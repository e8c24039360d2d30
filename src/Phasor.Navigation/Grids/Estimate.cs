using System.Runtime.CompilerServices;

namespace Phasor.Navigation;

/// <summary>The heuristic of A*: what the way to a goal would cost with no walls.</summary>
internal readonly struct Estimate
{
    private readonly int _goalU, _goalV;
    private readonly bool _isHex;
    private readonly long _straight;

    // What a step along the shorter axis adds to one along the longer.
    private readonly long _slant;

    public Estimate(CostMap map, int goal, float cellCost)
    {
        (_goalU, _goalV) = map.Lattice.CoordinatesOf(goal);
        _isHex = map.Lattice.IsHex;
        _straight = (long)(cellCost * CostMap.Straight);
        _slant = map.HasDiagonals ? (long)(cellCost * CostMap.Diagonal) - _straight : _straight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long From(int u, int v)
    {
        int across = Magnitude(u - _goalU);
        int down = Magnitude(v - _goalV);
        int apart = Magnitude(across - down);
        long twice = _isHex
            ? _straight * (across + down + Magnitude(u - _goalU + v - _goalV))
            : _straight * (across + down + apart) + _slant * (across + down - apart);
        return twice >> 1;
    }

    // Math.Abs branches, and the signs here are as good as random.
    private static int Magnitude(int value) => (value ^ value >> 31) - (value >> 31);
}
