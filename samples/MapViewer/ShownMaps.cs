namespace MapViewer;

/// <summary>A file's maps in a scene.</summary>
/// <param name="Maps">One, unless the file is a world.</param>
/// <param name="Switches">One for each layer and group, in the order that Tiled lists them.</param>
/// <param name="Bounds">Around all the maps.</param>
public sealed record ShownMaps(IReadOnlyList<Tilemap> Maps, IReadOnlyList<LayerSwitch> Switches, Rectangle Bounds)
{
    /// <summary>Bottom first.</summary>
    public MapLayer[] Layers { get; } = [.. Maps.SelectMany(map => map.Layers)];
}
