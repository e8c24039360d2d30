using System.Numerics;

namespace Phasor.Navigation;

/// <summary>What each cell of a lattice costs an agent of one size, and which moves lead out of it.</summary>
internal sealed class CostMap
{
    public const float Wall = float.PositiveInfinity;

    /// <summary>The length of a move. Costs are whole numbers, so that routes which cost the same compare as equal.</summary>
    public const float Straight = 65536, Diagonal = 92682;

    private readonly (int U, int V)[] _footprint;
    private readonly bool _allowsDiagonals;
    private int _unusualCount;

    public CostMap(Lattice lattice, NavGridConfig config, Func<int, int, float> costOf)
    {
        Lattice = lattice;
        _allowsDiagonals = config.AllowsDiagonals;
        int reach = config.AgentSize - 1;
        var range = Enumerable.Range(-reach, 2 * reach + 1);
        _footprint =
        [
            .. range.SelectMany(_ => range, (u, v) => (U: u, V: v))
                .Where(cell => lattice.IsHex ? Math.Abs(cell.U + cell.V) <= reach : cell is { U: >= 0, V: >= 0 }),
        ];
        Middle = new(lattice.IsHex ? 0 : reach / 2f);
        Overhang = lattice.IsHex ? reach : reach / 2f;

        Ground = new float[lattice.Count];
        Array.Fill(Ground, Wall);
        for (int y = lattice.Cells.Y; y < lattice.Cells.Bottom; y++)
        {
            for (int x = lattice.Cells.X; x < lattice.Cells.Right; x++)
                Ground[lattice.IndexOf(x, y)] = costOf(x, y);
        }

        Costs = new float[lattice.Count];
        Moves = new byte[lattice.Count];
        for (int index = 0; index < Costs.Length; index++)
            Costs[index] = CostUnder(index);
        for (int index = 0; index < Costs.Length; index++)
            Moves[index] = MovesFrom(index);
        LeastCost = Math.Min(Costs.Min(), NavGrid.MaxCost);
        UsualCost = LeastCost;
        _unusualCount = Costs.Count(IsUnusual);
        OpenCount = Costs.Length - Costs.AsSpan().Count(Wall);
        Regions = new(this);
        Jumps = lattice.IsHex ? null : new(this);
    }

    public static ReadOnlySpan<float> Lengths => [Straight, Diagonal];

    public Lattice Lattice { get; }

    /// <summary>Each cell's own cost.</summary>
    public float[] Ground { get; }

    /// <summary>The greatest cost under an agent whose first cell that is.</summary>
    public float[] Costs { get; }

    /// <summary>A bit for each of the lattice's steps that is allowed.</summary>
    public byte[] Moves { get; }

    /// <summary>No cell costs less, so an estimate by it is never too high.</summary>
    public float LeastCost { get; private set; }

    /// <summary>What the cheapest cell cost at first.</summary>
    public float UsualCost { get; }

    /// <summary>Whether every open cell has the usual cost, and a longer way costs more.</summary>
    public bool IsUniform => _unusualCount == 0 && UsualCost >= 0.01f;

    public int OpenCount { get; private set; }

    /// <summary>Null on hexagons.</summary>
    public JumpTable? Jumps { get; }

    public bool HasDiagonals => _allowsDiagonals && !Lattice.IsHex;

    /// <summary>From an agent's first cell to its middle.</summary>
    public Vector2 Middle { get; }

    /// <summary>How many cells an agent reaches further from its middle than one of a single cell.</summary>
    public float Overhang { get; }

    public GridRegions Regions { get; }

    public bool IsOpen(int index) => Costs[index] < Wall;

    public long CostOfMove(int direction, int into) => (long)(Costs[into] * (Lattice.IsDiagonal(direction) ? Diagonal : Straight));

    /// <returns>Whether that is a change.</returns>
    public bool Set(int index, float cost)
    {
        if (Ground[index] == cost)
            return false;

        Ground[index] = cost;
        var (u, v) = Lattice.CoordinatesOf(index);
        foreach (var part in _footprint)
            Update(Lattice.At(u - part.U, v - part.V));
        return true;
    }

    private void Update(int index)
    {
        bool wasOpen = IsOpen(index);
        _unusualCount -= IsUnusual(Costs[index]) ? 1 : 0;
        Costs[index] = CostUnder(index);
        _unusualCount += IsUnusual(Costs[index]) ? 1 : 0;
        LeastCost = Math.Min(LeastCost, Costs[index]);
        if (wasOpen == IsOpen(index))
            return;

        OpenCount += wasOpen ? -1 : 1;
        Moves[index] = MovesFrom(index);
        foreach (int offset in Lattice.Offsets)
            Moves[index + offset] = MovesFrom(index + offset);
        Regions.Follow(index);
        Jumps?.Follow(index);
    }

    private bool IsUnusual(float cost) => cost != UsualCost && cost < Wall;

    private float CostUnder(int index)
    {
        float most = Ground[index];
        var (u, v) = _footprint.Length > 1 ? Lattice.CoordinatesOf(index) : default;
        for (int i = 0; _footprint.Length > 1 && i < _footprint.Length && most < Wall; i++)
            most = Math.Max(most, Ground[Lattice.At(u + _footprint[i].U, v + _footprint[i].V)]);
        return most;
    }

    private byte MovesFrom(int index) => IsOpen(index) ? MovesOutOf(index) : default;

    /// <summary>The moves that a cell of the map would have if it were open.</summary>
    public byte MovesOutOf(int index)
    {
        int open = 0;
        for (int direction = 0; direction < Lattice.Offsets.Length; direction++)
            open |= IsOpen(index + Lattice.Offsets[direction]) ? 1 << direction : 0;

        // A diagonal needs both cells beside it, which are the steps before and after it.
        int straight = open & 0b01010101;
        return (byte)(Lattice.IsHex ? open : straight | (_allowsDiagonals ? open & straight << 1 & (straight >> 1 | straight << 7) : 0));
    }
}
