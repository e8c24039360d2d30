namespace Phasor.Tilemaps;

/// <summary>How a tile is mirrored or turned.</summary>
[Flags]
public enum TileFlips
{
    /// <summary>The tile is upright.</summary>
    None = 0,

    /// <summary>On a hexagonal map, the tile is turned by 120 degrees after the flips.</summary>
    Hexagonal = 1,

    /// <summary>
    /// The tile's x and y are swapped, before the other flips. On a hexagonal map it is instead turned by 60 degrees, after them.
    /// </summary>
    Diagonal = 2,

    /// <summary>The tile's top and bottom are swapped.</summary>
    Vertical = 4,

    /// <summary>The tile's left and right are swapped.</summary>
    Horizontal = 8,
}

/// <summary>What a cell holds: a tile's index within its map, and its flips. The default is empty.</summary>
public readonly record struct Gid
{
    internal const int MaxIndex = IndexBits - 1;

    private const int IndexBits = (1 << 28) - 1;

    // The flips over the index plus one, so that 0 is empty and a map made in code can still use index 0.
    private readonly uint _bits;

    /// <summary>Makes the contents of a cell from a tile's index, or -1 for none, and its flips.</summary>
    public Gid(int index, TileFlips flips = default) =>
        _bits = Guard.InRange(index, -1, MaxIndex, nameof(index)) < 0 ? 0 : (uint)flips << 28 | (uint)index + 1;

    /// <summary>The tile's index, which counts on through all of a map's tilesets; or -1.</summary>
    public int Index
    {
        get => (int)(_bits & IndexBits) - 1;

        // The setters are for saves.
        private init => _bits = (_bits & ~(uint)IndexBits) | new Gid(value, TileFlips.None)._bits;
    }

    /// <summary>How the tile is mirrored or turned.</summary>
    public TileFlips Flips { get => (TileFlips)(_bits >> 28); private init => _bits = (_bits & IndexBits) | (uint)value << 28; }

    /// <summary>Whether the cell is empty.</summary>
    public bool IsEmpty => _bits == 0;

    internal static Gid FromTiled(uint bits) =>
        (bits & IndexBits) == 0 ? default : new(Math.Min((int)(bits & IndexBits), MaxIndex), (TileFlips)(bits >> 28));
}
