namespace Phasor.Tilemaps;

/// <summary>How game objects are made from a map's objects or tiles.</summary>
public sealed record SpawnConfig
{
    /// <summary>
    /// The container that the new game objects go into, where their positions then count from it. Defaults to their layer's.
    /// </summary>
    public Container? Container { get; init; }

    /// <summary>
    /// Whether each new game object keeps the picture that its factory gave it, and does not take its tile's. Defaults to false.
    /// </summary>
    public bool KeepFrame { get; init; }

    /// <summary>
    /// Whether each new game object keeps the size that its factory gave it, and is centred where it belongs. Defaults to false.
    /// </summary>
    public bool KeepSize { get; init; }

    /// <summary>For tiles, the index that replaces them in the layer; -1 removes them. By default they stay.</summary>
    public int? Replacement { get; init; }
}
