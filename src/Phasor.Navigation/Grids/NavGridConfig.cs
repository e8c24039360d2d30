using Phasor.Tilemaps;

namespace Phasor.Navigation;

/// <summary>Who walks on a <see cref="NavGrid"/>, and how.</summary>
public sealed record NavGridConfig
{
    /// <summary>Whether moves lead to eight neighbours, never cutting a corner, or to four. Hexagons have six. Defaults to true.</summary>
    public bool AllowsDiagonals { get; init; } = true;

    /// <summary>
    /// How many cells wide and high an agent is, from 1 to 32. Its cell is then its top-left one, and its point is its middle. On
    /// hexagons, each size above 1 adds a ring around its cell. Defaults to 1.
    /// </summary>
    public int AgentSize { get; init => field = Guard.InRange(value, 1, 32); } = 1;

    /// <summary>
    /// What a tile of a layer costs to enter, or <see cref="NavGrid.Wall"/>. By default a colliding tile is a wall, and any other costs
    /// its property <c>cost</c>, or else 1.
    /// </summary>
    public Func<Tile, float>? TileCost { get; init; }
}
