using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>A layer of tiles in a scene. Drawing it costs only what is in view.</summary>
public sealed class TilemapLayer : MapLayer, ITileSource
{
    private const int ManyCells = 8192;

    private readonly ConditionalWeakTable<Camera, TileShaderRenderer> _lookups = [];
    private TileRows? _rows;
    private bool _isInfinite;

    internal TilemapLayer(Tilemap map, TileLayerData layer, TilesetList tilesets, MapGrid? ownGrid) : base(map, layer)
    {
        TilesetList = layer.Values is { } values ? new([values]) : tilesets;
        Grid = ownGrid ?? layer.OwnGrid ?? map.Grid;
        _isInfinite = map.Data.IsInfinite && ownGrid is null;
        Store = StoreOf(layer);

        // An isometric grid starts further right the more rows it has, and a layer of its own size should still lie on the map's cells.
        if (ownGrid is not null)
            Position += map.Grid.CenterOf(0, 0) - Grid.CenterOf(0, 0);
    }

    /// <summary>The shape and size of the layer's grid.</summary>
    public MapGrid Grid { get; private set; }

    /// <summary>The size of the layer's cells in pixels, at first the map's. The tiles' pictures keep their size.</summary>
    public Vector2 TileSize
    {
        get => Grid.CellSize;
        set
        {
            if (value == Grid.CellSize)
                return;
            Grid = Grid.Resized(value);
            Store.Version++;
            Store.RulesVersion++;
        }
    }

    /// <summary>The layer as a graph of cells and their neighbours, for pathfinding, flood fills and autotiling.</summary>
    public TileGridView GridView => field ??= new(this);

    /// <summary>How the layer's tiles are rendered. Defaults to <see cref="TileDrawMode.Auto"/>.</summary>
    public TileDrawMode DrawMode { get; set; }

    /// <summary>The tilesets that the layer draws with, by their first indexes.</summary>
    public IReadOnlyList<Tileset> Tilesets => TilesetList.All;

    /// <inheritdoc/>
    public override Rectangle LocalBounds => Grid.BoundsOf(Clip(null));

    TilemapLayer ITileSource.CurrentLayer => this;

    internal TileStore Store { get; private set; }

    /// <summary>While assets are watched, the calls that said which tiles collide, to be made again for new tilesets.</summary>
    internal List<Action> CollisionRules { get; } = [];

    internal TilesetList TilesetList { get; }

    /// <summary>The cells that have been painted with a terrain, and their tiles. A lone one does not show it by its edges.</summary>
    internal Dictionary<(int X, int Y), (WangTerrain Terrain, Gid Tile)> PaintedCells => field ??= [];

    internal TileCallbackSet<Action<TileTouch>>? Callbacks { get; set; }

    internal TileCallbackSet<Func<TileTouch, bool>>? CollisionFilters { get; set; }

    /// <summary>
    /// Draws the layer's tiles among a container's children, sorted by y, so that sprites walk behind and in front of tall ones. It turns
    /// on the container's <see cref="DisplayList.SortByY"/>. A tile with an int property <c>sortRows</c> sorts as if it were that many rows
    /// lower, as the crown of a tree should. The layer's parallax, filters and mask then do not count.
    /// </summary>
    /// <param name="container">Or null, for the layer to draw its tiles itself again.</param>
    public TilemapLayer SortWith(Container? container)
    {
        _rows?.Destroy();
        container?.Children.SortByY = true;
        _rows = container is null ? null : new(this, container);
        return this;
    }

    /// <summary>The part of an area that is on the map. All of an infinite map is the cells around its tiles.</summary>
    internal PixelRect Clip(PixelRect? area) => area?.Intersection(Store.Bounds) ?? (_isInfinite ? Store.Cells.Used : Store.Bounds);

    /// <summary>The layer's alpha at a point: opaque in a cell that has a tile, and clear elsewhere.</summary>
    protected override byte? AlphaAt(Vector2 point, bool isStencil)
    {
        var (x, y) = Grid.CellAt(point - Origin * Size);
        return this.HasTileAt(x, y) ? byte.MaxValue : byte.MinValue;
    }

    internal override void Reload(LayerData fresh)
    {
        if (Source is TileLayerData { Values: { } old } && fresh is TileLayerData { Values: { } values })
            TilesetList.Put(values, insteadOf: old);
        base.Reload(fresh);
        Grid = ((TileLayerData)fresh).OwnGrid ?? Map.Grid;
        _isInfinite = Map.Data.IsInfinite;
        long version = Store.Version;
        Store = StoreOf((TileLayerData)fresh);
        Store.Version = version + 1;
        Store.RulesVersion = version + 1;
        _lookups.Clear();
        Action[] rules = [.. CollisionRules];
        CollisionRules.Clear();
        Array.ForEach(rules, rule => rule());
    }

    private protected override void Paint(in LayerView view)
    {
        if (_rows is not null)
            return;
        if (Source is TileLayerData { Stacks: { } stacks })
        {
            new TileStackRenderer(this, view).Paint(stacks);
            return;
        }

        float reach = TilesetList.MaxOverhang + TileSize.Length();
        var area = view.Area.Inflate(reach, reach);
        var cells = Grid.CellsAround(area, Store.Cells.Used);
        if (!cells.IsEmpty && !(MayLookUp(cells, view.Context) && LookupFor(view.Context.Camera).TryPaint(view, cells)))
            new TileQuadRenderer(this, view).PaintAll(cells, area);
    }

    private bool MayLookUp(PixelRect cells, DrawContext context) =>
        (DrawMode == TileDrawMode.Shader || (DrawMode == TileDrawMode.Auto && (long)cells.Width * cells.Height > ManyCells))
        && Grid.Orientation == MapOrientation.Orthogonal && context.Batch.Material is null
        && Scene.Game.Renderer.Supports(RenderFeatures.Shaders);

    private TileShaderRenderer LookupFor(Camera camera) => _lookups.GetOrAdd(camera, static (_, layer) => new(layer), this);

    private TileStore StoreOf(TileLayerData layer) => new(layer.Cells.Share(), Grid.CellBounds(_isInfinite));
}
