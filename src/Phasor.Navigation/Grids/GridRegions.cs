using System.Numerics;

namespace Phasor.Navigation;

/// <summary>Which cells are joined by any path, so that a search for an unreachable goal need not try every other cell first.</summary>
internal sealed class GridRegions(CostMap map)
{
    private readonly int[] _labels = new int[map.Lattice.Count];

    // Labels that an opened door has joined point at each other. 0 is for walls.
    private readonly List<int> _joinedTo = [];
    private readonly Stack<int> _pending = [];
    private bool _isStale = true;

    public int Of(int index)
    {
        if (_isStale)
            Label();
        return RootOf(_labels[index]);
    }

    /// <summary>Follows a cell that has opened or closed. Most edits are settled by the cells around it.</summary>
    public void Follow(int index)
    {
        if (_isStale)
            return;

        _labels[index] = 0;
        if (!map.IsOpen(index))
        {
            _isStale = MaySplit(index);
            return;
        }

        int own = _labels[index] = NewLabel();
        for (int moves = map.Moves[index]; moves != 0; moves &= moves - 1)
            _joinedTo[RootOf(_labels[index + map.Lattice.Offsets[BitOperations.TrailingZeroCount(moves)]])] = own;
        _isStale = _joinedTo.Count > _labels.Length;
    }

    /// <summary>The open cell nearest to a point of the lattice, in one region or in any; 0 if there is none.</summary>
    public int FindNearest(Vector2 point, int? region)
    {
        var lattice = map.Lattice;
        point = Vector2.Clamp(point, new(-lattice.Width - lattice.Height), new(2 * (lattice.Width + lattice.Height)));
        var (u, v) = lattice.Round(Vector2.Clamp(point, default, new(lattice.Width - 1, lattice.Height - 1)));
        int best = 0;
        float least = float.MaxValue;
        for (int ring = 0; ring < Math.Max(lattice.Width, lattice.Height) && 0.75f * (ring - 1) * (ring - 1) <= least + 1; ring++)
        {
            for (int row = Math.Max(-ring, -v); row <= Math.Min(ring, lattice.Height - v); row++)
            {
                for (int column = -ring; column <= ring; column += Math.Abs(row) == ring ? 1 : 2 * ring)
                {
                    int index = lattice.At(u + column, v + row);
                    float distance = lattice.SquaredLength(new Vector2(u + column, v + row) - point);
                    if (distance < least && map.IsOpen(index) && (region is null || Of(index) == region))
                    {
                        best = index;
                        least = distance;
                    }
                }
            }
        }

        return best;
    }

    // It cannot if the open cells around it form one arc.
    private bool MaySplit(int index)
    {
        int[] offsets = map.Lattice.Offsets;
        int arcs = 0;
        for (int i = 0; i < offsets.Length; i++)
            arcs += map.IsOpen(index + offsets[i]) && !map.IsOpen(index + offsets[(i + 1) % offsets.Length]) ? 1 : 0;
        return arcs > 1;
    }

    private int NewLabel()
    {
        _joinedTo.Add(_joinedTo.Count);
        return _joinedTo.Count - 1;
    }

    private int RootOf(int label)
    {
        while (_joinedTo[label] != label)
            label = _joinedTo[label] = _joinedTo[_joinedTo[label]];
        return label;
    }

    private void Label()
    {
        _isStale = false;
        Array.Clear(_labels);
        _joinedTo.Clear();
        NewLabel();
        for (int seed = 0; seed < _labels.Length; seed++)
        {
            if (_labels[seed] == 0 && map.IsOpen(seed))
                Flood(seed, NewLabel());
        }
    }

    private void Flood(int seed, int label)
    {
        _labels[seed] = label;
        _pending.Push(seed);
        while (_pending.TryPop(out int index))
        {
            for (int moves = map.Moves[index] & (map.Lattice.IsHex ? 0xFF : 0b01010101); moves != 0; moves &= moves - 1)
            {
                int next = index + map.Lattice.Offsets[BitOperations.TrailingZeroCount(moves)];
                if (_labels[next] == 0)
                {
                    _labels[next] = label;
                    _pending.Push(next);
                }
            }
        }
    }
}
