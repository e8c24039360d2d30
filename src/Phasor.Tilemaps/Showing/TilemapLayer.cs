using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A layer of tiles in a scene. Drawing it costs only what is in view.</summary>
public sealed class TilemapLayer : MapLayer, ITileSource
{
    private readonly bool _isInfinite;

    internal TilemapLayer(Tilemap map, TileLayerData layer, TilesetList palette, MapGrid? ownGrid) : base(map, layer)
    {
        const int Far = MapGrid.MaxSide;
        (Palette, Grid, _isInfinite) = (palette, ownGrid ?? map.Grid, map.Data.IsInfinite && ownGrid is null);
        Store = new(layer.Cells.Share(), _isInfinite ? new(-Far, -Far, 3 * Far, 3 * Far) : new(0, 0, Grid.Width, Grid.Height));
    }

    /// <summary>The shape and size of its grid.</summary>
    public MapGrid Grid { get; private set; }

    /// <summary>The size of its cells, at first the map's. The tiles' pictures keep their size.</summary>
    public Vector2 TileSize { get => Grid.CellSize; set => Grid = Grid.Resized(value); }

    /// <summary>The tilesets that it draws with, by their first indexes.</summary>
    public IReadOnlyList<Tileset> Tilesets => Palette.All;

    /// <inheritdoc/>
    public override Rectangle LocalBounds => Grid.BoundsOf(Clip(null));

    TilemapLayer ITileSource.CurrentLayer => this;

    internal TileStore Store { get; }

    internal TilesetList Palette { get; }

    internal TileCallbackSet? Callbacks { get; set; }

    /// <summary>The part of an area that is on the map. All of an infinite map is the cells around its tiles.</summary>
    internal PixelRect Clip(PixelRect? area) => area?.Intersection(Store.Limits) ?? (_isInfinite ? Store.Cells.Used : Store.Limits);

    private protected override void Paint(in LayerView view) => new TilePainter(this, view).PaintAll();
}
