namespace Phasor.Tilemaps;

/// <summary>How a tile is mirrored or turned.</summary>
[Flags]
public enum TileFlips
{
    /// <summary>It is upright.</summary>
    None = 0,

    /// <summary>On a hexagonal map, it is turned by 120 degrees after the flips.</summary>
    Hexagonal = 1,

    /// <summary>Its x and y are swapped, before the other flips. On a hexagonal map it is instead turned by 60 degrees, after them.</summary>
    Diagonal = 2,

    /// <summary>Its top and bottom are swapped.</summary>
    Vertical = 4,

    /// <summary>Its left and right are swapped.</summary>
    Horizontal = 8,
}

/// <summary>What a cell holds, as Tiled stores it: a tile's index within its map, and its flips.</summary>
/// <param name="Bits">The flips in the top four bits, over the index. 0 is empty.</param>
public readonly record struct Gid(uint Bits)
{
    internal const int MaxIndex = (1 << 28) - 1;

    /// <summary>The tile's index, which counts on through all of a map's tilesets.</summary>
    public int Index => (int)(Bits & MaxIndex);

    /// <summary>How it is mirrored or turned.</summary>
    public TileFlips Flips => (TileFlips)(Bits >> 28);

    /// <summary>Whether it is no tile.</summary>
    public bool IsEmpty => Index == 0;
}
