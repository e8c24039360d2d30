namespace Phasor.Tilemaps;

/// <summary>The terrains of a tile's four edges and four corners, a byte each, clockwise from the top edge.</summary>
internal readonly record struct WangMarks(ulong Bits)
{
    public int this[int place] => (byte)(Bits >> 8 * (place & 7));

    public WangMarks With(int place, int terrain) => new(Bits & ~(0xFFul << 8 * (place & 7)) | (ulong)terrain << 8 * (place & 7));

    public bool Has(int terrain)
    {
        int place = 0;
        while (place < 8 && this[place] != terrain)
            place++;
        return place < 8;
    }

    /// <summary>The marks of the tile as it shows with some flips.</summary>
    public WangMarks Flipped(TileFlips flips)
    {
        WangMarks flipped = default;
        for (int place = 0; place < 8; place++)
        {
            int shown = flips.HasFlag(TileFlips.Diagonal) ? 6 - place : place;
            shown = flips.HasFlag(TileFlips.Horizontal) ? -shown : shown;
            flipped = flipped.With(flips.HasFlag(TileFlips.Vertical) ? 4 - shown : shown, this[place]);
        }

        return flipped;
    }
}

/// <summary>A Wang set of one tileset, ready for finding the tile that fits best.</summary>
internal sealed class WangTiles
{
    // What a wrong terrain costs: at a place that is settled, at one that is wanted, and where none is wanted.
    private const int SettledCost = 1024, WantedCost = 4, SpareCost = 1;

    // Terrains that more than this many tiles lie between, or that nothing joins, count as equally far apart.
    private const int MaxSteps = 16;

    private readonly Dictionary<int, WangMarks> _marksByIndex = [];
    private readonly List<(Gid Tile, WangMarks Marks, float Weight)> _choices = [];
    private readonly Dictionary<int, int[]> _stepsFrom = [];

    public WangTiles(Tileset tileset, WangSet set)
    {
        Set = set;
        foreach (var (id, terrains) in set.Tiles)
        {
            if (!tileset.ById.TryGetValue(id, out var tile))
                continue;

            WangMarks marks = default;
            float weight = tile.Probability;
            for (int place = FirstPlace; place < 8; place += PlaceStep)
            {
                marks = marks.With(place, terrains[place]);
                weight *= terrains[place] > 0 ? set.Terrains[terrains[place] - 1].Probability : 1;
            }

            _marksByIndex[tile.Index] = marks;
            foreach (var flips in set.AllowedFlips.Prepend(default))
                _choices.Add((new(tile.Index, flips), marks.Flipped(flips), weight));
            JoinsCells |= set.Kind == WangSetKind.Edge || (set.Kind == WangSetKind.Mixed && HasLoneEdge(marks));
        }
    }

    public WangSet Set { get; }

    public int FirstPlace => Set.Kind == WangSetKind.Corner ? 1 : 0;

    public int PlaceStep => Set.Kind == WangSetKind.Mixed ? 1 : 2;

    /// <summary>Whether a terrain lies within its cells and joins them, as a road does; and does not reach into their neighbours.</summary>
    public bool JoinsCells { get; }

    /// <summary>The marks of a cell's tile; none for an empty cell, and null for a tile of no part in this set.</summary>
    public WangMarks? MarksOf(Gid tile) => tile.IsEmpty ? default(WangMarks)
        : _marksByIndex.TryGetValue(tile.Index, out var marks) ? marks.Flipped(tile.Flips)
        : null;

    /// <summary>The terrains that share a tile with one, where 0 is none.</summary>
    public IEnumerable<int> TerrainsBeside(int terrain) =>
        Enumerable.Range(0, Set.Terrains.Count + 1).Where(other => StepsFrom(terrain)[other] == 1);

    /// <param name="wanted">The marks that it should have.</param>
    /// <param name="settled">The places, as bits, that a finished neighbour shares.</param>
    /// <param name="brush">The terrain that is being painted or erased, which must not show where it is not wanted.</param>
    /// <param name="chance">From 0 to 1, to choose among tiles that fit equally.</param>
    public Gid Pick(WangMarks wanted, int settled, int brush, double chance)
    {
        int least = int.MaxValue;
        double total = 0;
        foreach (var (tile, marks, weight) in _choices)
        {
            int cost = CostOf(tile, marks, weight, wanted, settled, brush);
            total = (cost < least ? 0 : total) + (cost <= least ? weight : 0);
            least = Math.Min(least, cost);
        }

        Gid picked = default;
        double left = chance * total;
        foreach (var (tile, marks, weight) in _choices)
        {
            if (CostOf(tile, marks, weight, wanted, settled, brush) != least)
                continue;
            picked = tile;
            left -= weight;
            if (left <= 0)
                break;
        }

        return picked;
    }

    private static bool HasLoneEdge(WangMarks marks) =>
        Enumerable.Range(0, 4).Any(side => marks[2 * side] != marks[2 * side + 1] && marks[2 * side] != marks[2 * side + 7]);

    /// <summary>How many tiles lead from a terrain to each other one. So sand stands in for sea before grass does.</summary>
    private int[] StepsFrom(int terrain)
    {
        if (_stepsFrom.TryGetValue(terrain, out int[]? steps))
            return steps;

        steps = [.. Enumerable.Repeat(MaxSteps, Set.Terrains.Count + 1)];
        steps[terrain] = 0;
        for (int round = 0; round < MaxSteps; round++)
        {
            foreach (var marks in _marksByIndex.Values)
            {
                int nearest = MaxSteps;
                for (int place = FirstPlace; place < 8; place += PlaceStep)
                    nearest = Math.Min(nearest, steps[marks[place]]);
                for (int place = FirstPlace; place < 8; place += PlaceStep)
                    steps[marks[place]] = Math.Min(steps[marks[place]], nearest + 1);
            }
        }

        return _stepsFrom[terrain] = steps;
    }

    private int CostOf(Gid tile, WangMarks marks, float weight, WangMarks wanted, int settled, int brush)
    {
        int cost = 0;
        for (int place = FirstPlace; place < 8; place += PlaceStep)
        {
            if (marks[place] == wanted[place])
                continue;

            cost += wanted[place] == 0 && marks[place] != brush ? SpareCost
                : (settled >> place & 1) != 0 ? SettledCost
                : WantedCost * StepsFrom(wanted[place])[marks[place]];
        }

        // Among tiles that fit equally, those that should never be picked come last, and before them the turned ones.
        return 4 * cost + (weight == 0 ? 2 : 0) + (Set.PrefersUpright && tile.Flips != TileFlips.None ? 1 : 0);
    }
}
