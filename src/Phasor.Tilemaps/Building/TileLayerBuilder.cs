namespace Phasor.Tilemaps;

/// <summary>Fills the cells of a layer from <see cref="MapBuilder.AddTileLayer(LayerConfig)"/>. They are empty at first.</summary>
public sealed class TileLayerBuilder
{
    private readonly MapBuilder _map;

    internal TileLayerBuilder(MapBuilder map, TileLayerData data)
    {
        _map = map;
        Data = data;
    }

    /// <summary>The layer as the finished map will have it.</summary>
    public TileLayerData Data { get; }

    /// <summary>What a cell holds.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A cell that is off the map is set.</exception>
    public Gid this[int x, int y] { get => Data[x, y]; set => SetRow(x, y, new(in value)); }

    /// <summary>Sets a run of cells, from one to the right. That is quicker than setting each.</summary>
    /// <exception cref="ArgumentOutOfRangeException">Part of the run is off the map.</exception>
    public void SetRow(int x, int y, ReadOnlySpan<Gid> cells)
    {
        _map.ThrowIfBuilt();
        var bounds = _map.Grid.CellBounds(_map.IsInfinite);
        if (x < bounds.X || (long)x + cells.Length > bounds.Right || y < bounds.Y || y >= bounds.Bottom)
        {
            throw new ArgumentOutOfRangeException(
                nameof(x),
                FormattableString.Invariant($"A run of {cells.Length} cells at ({x}, {y}) does not fit the map, {bounds}.")
                    + (_map.IsInfinite ? "" : " Make its grid larger, or set IsInfinite."));
        }

        Data.Cells.WriteRow(x, y, cells);
    }
}
