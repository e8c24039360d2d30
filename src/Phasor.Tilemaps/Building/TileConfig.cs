namespace Phasor.Tilemaps;

/// <summary>What <see cref="TilesetBuilder.ConfigureTile"/> sets on one tile. What is left out stays as it was.</summary>
public sealed record TileConfig
{
    /// <summary>The tile's class.</summary>
    public string? Class { get; init; }

    /// <summary>Custom properties, which are laid over any that the tile has.</summary>
    public MapProperties? Properties { get; init; }

    /// <summary>How likely the tile is to be picked among its kind, as a weight of 0 or more.</summary>
    public float? Probability { get; init => field = value is { } weight ? Guard.NotNegative(weight) : null; }

    /// <summary>The tile's collision shapes, in pixels from its top-left corner.</summary>
    public IReadOnlyList<MapObject>? CollisionShapes { get; init; }

    /// <summary>The frames of the tile's animation: the id of a tile in the same tileset, and its milliseconds.</summary>
    public IReadOnlyList<(int TileId, int Duration)>? Animation { get; init; }
}
