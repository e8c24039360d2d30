namespace Phasor.Tilemaps;

/// <summary>Which parts of a Wang set's tiles must match their neighbours'.</summary>
public enum WangSetKind
{
    /// <summary>The tiles' corners must match, as for patches of ground. Two terrains take 16 tiles.</summary>
    Corner,

    /// <summary>The tiles' edges must match, as for roads and fences. Two terrains take 16 tiles.</summary>
    Edge,

    /// <summary>Both corners and edges must match, as in a blob tileset of 47.</summary>
    Mixed,
}

/// <summary>One terrain of a Wang set, such as grass.</summary>
/// <param name="name">What it is painted by.</param>
public sealed class WangTerrain(string name)
{
    /// <summary>The terrain's name.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>The colour that marks the terrain in the editor.</summary>
    public Color Color { get; init; }

    /// <summary>How likely the terrain's tiles are to be picked where several fit, as a weight. Defaults to 1.</summary>
    public float Probability { get; init => field = Guard.NotNegative(value); } = 1;

    /// <summary>The terrain's custom properties.</summary>
    public MapProperties Properties { get; init; } = MapProperties.None;
}

/// <summary>What Tiled calls a terrain set: tiles whose corners or edges are marked with terrains, for autotiling.</summary>
public sealed class WangSet
{
    /// <summary>Makes a Wang set, for <see cref="TilesetBuilder.AddWangSet"/> or a <see cref="TilesetConfig"/>.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="kind">What must match.</param>
    /// <param name="terrains">Up to 255, which the tiles number from 1.</param>
    /// <param name="tiles">For each tile's id, eight terrains or 0 for none, clockwise from the top edge: top, top right, right...</param>
    public WangSet(string name, WangSetKind kind, IEnumerable<WangTerrain> terrains, IEnumerable<(int Id, int[] Terrains)> tiles)
    {
        Name = name ?? throw new ArgumentNullException(nameof(name));
        Kind = kind;
        Terrains = [.. terrains];
        Guard.InRange(Terrains.Count, 0, byte.MaxValue, "The number of terrains");
        Dictionary<int, IReadOnlyList<int>> marked = [];
        foreach (var (id, marks) in tiles)
        {
            if (marks.Length != 8 || marks.Any(mark => mark < 0 || mark > Terrains.Count))
                throw new ArgumentException($"Tile {id} needs eight terrains, each from 0 to {Terrains.Count}.", nameof(tiles));
            marked[Guard.InRange(id, 0, Gid.MaxIndex, nameof(id))] = [.. marks];
        }

        Tiles = marked;
    }

    /// <summary>The set's name.</summary>
    public string Name { get; }

    /// <summary>Which parts of the set's tiles must match.</summary>
    public WangSetKind Kind { get; }

    /// <summary>The set's terrains. Its tiles number them from 1.</summary>
    public IReadOnlyList<WangTerrain> Terrains { get; }

    /// <summary>For each tile's id, its eight terrains, clockwise from the top edge. 0 is none.</summary>
    public IReadOnlyDictionary<int, IReadOnlyList<int>> Tiles { get; }

    /// <summary>The ways in which painting may mirror and turn the set's tiles, beside leaving them upright. Defaults to none.</summary>
    public IReadOnlyList<TileFlips> AllowedFlips { get; init; } = [];

    /// <summary>Whether a mirrored or turned tile is used only where no upright one fits. Defaults to false.</summary>
    public bool PrefersUpright { get; init; }

    /// <summary>The set's custom properties.</summary>
    public MapProperties Properties { get; init; } = MapProperties.None;
}
