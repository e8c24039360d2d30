using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor.Navigation;

/// <summary>
/// Where a straight run over a square lattice has to stop: at a wall, or where a wall beside it ends, as a shortest path may turn there.
/// These are the jump points of Harabor and Grastien's jump point search.
/// </summary>
internal sealed class JumpTable
{
    private readonly CostMap _map;
    private readonly int _width, _height, _last;

    // A bit for each cell and straight direction, with the cells in the order in which that direction passes them.
    private readonly ulong[] _stops;
    private int _clearCount;

    public JumpTable(CostMap map)
    {
        _map = map;
        _width = map.Lattice.Width;
        _height = map.Lattice.Height;
        _last = map.Lattice.Count - 1;
        _stops = new ulong[(4 * map.Lattice.Count + 63) / 64];
        Array.Fill(_stops, ulong.MaxValue);
        for (int index = 0; index <= _last; index++)
        {
            if (map.IsOpen(index))
                Update(index);
        }
    }

    /// <summary>Whether jumping pays. With four neighbours and scattered walls, runs are so short that plain A* is faster.</summary>
    public bool IsWorthwhile => _map.HasDiagonals || _clearCount > 3 * _map.OpenCount;

    /// <summary>Follows a cell that has been opened or closed.</summary>
    public void Follow(int index)
    {
        Update(index);
        foreach (int offset in _map.Lattice.Offsets)
            Update(index + offset);
    }

    /// <summary>The number of steps from a cell to the next stop in a straight direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StepsToStop(int u, int v, int direction)
    {
        int first = BitOf(u, v, direction) + 1;
        int word = first >> 6;
        ulong stops = _stops[word] & ulong.MaxValue << first;
        while (stops == 0)
            stops = _stops[++word];
        return (word << 6) + BitOperations.TrailingZeroCount(stops) - first + 1;
    }

    /// <summary>A bit for each side to which a path may have to turn, after a straight step into a cell.</summary>
    public int ForcedTurns(int index, int direction)
    {
        int sides = 0b01000100 << direction;
        return _map.Moves[index] & ~_map.Moves[index - _map.Lattice.Offsets[direction]] & (sides | sides >> 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BitOf(int u, int v, int direction)
    {
        int place = (direction & 2) == 0 ? v * _width + u : u * _height + v;
        return (direction >> 1) * (_last + 1) + (direction < 4 ? place : _last - place);
    }

    private void Update(int index)
    {
        var (u, v) = _map.Lattice.CoordinatesOf(index);
        for (int direction = 0; direction < 8; direction += 2)
        {
            int bit = BitOf(u, v, direction);
            bool isStop = !_map.IsOpen(index) || ForcedTurns(index, direction) != 0;
            if (isStop == ((_stops[bit >> 6] >> bit & 1) != 0))
                continue;

            _stops[bit >> 6] ^= 1ul << bit;
            _clearCount += isStop ? -1 : 1;
        }
    }
}
