using Phasor.Rendering;

namespace MapViewer;

/// <summary>The map, with what is drawn over it.</summary>
public sealed class MapScene(MapFile file) : Scene
{
    private static readonly TileDebugStyle OnlyColliding = new() { TileColor = Color.Transparent };

    private readonly List<HoveredCell> _hovered = [];
    private ObjectOutlines _outlines = null!;
    private Graphics _marks = null!;

    public ShownMaps Shown { get; private set; } = null!;

    public MapCamera View { get; private set; } = null!;

    public bool ShowsOutlines { get; set; }

    public bool ShowsCollision { get; set; }

    /// <summary>The cell under the pointer in each visible layer, top first. Offsets and parallax make them differ.</summary>
    public IReadOnlyList<HoveredCell> Hovered => _hovered;

    protected override void Preload() => file.Load(this);

    protected override void Create()
    {
        Shown = file.Show(this);
        View = new(this, Shown.Bounds);
        _outlines = new(Shown.Layers);
        _marks = Add.Graphics();
        Cameras.Main.Background = Shown.Maps.Select(map => map.Data.Background).FirstOrDefault(color => color is not null) ?? default;

        // Tiled has no notion of a solid tile, so these are the usual ways to mark one.
        foreach (var layer in Shown.Layers.OfType<TilemapLayer>())
            layer.SetCollisionFromCollisionGroup().SetCollisionByProperty("solid").SetCollisionByProperty("collides");
        foreach (var layer in Shown.Layers.OfType<TilemapLayer>().Where(layer => layer.Source is TileLayerData { IsIntGrid: true }))
            layer.SetCollisionByValue();
        Scenes.Launch(() => new PanelScene(file, this));
    }

    protected override void Update(GameTime time)
    {
        var camera = Cameras.Main;
        _hovered.Clear();
        if (Input.ActivePointer is { IsPresent: true, IsCovered: false } pointer && camera.Viewport.Contains(pointer.Position))
            HoveredCell.FindAll(Shown.Layers, camera.GetWorldPoint(pointer.Position), camera, _hovered);

        _marks.Clear();
        if (ShowsOutlines)
            _outlines.Draw(_marks, camera);
        if (_hovered.Count == 0)
            return;

        var (layer, x, y) = HoveredCell.Foremost(_hovered);
        var corners = layer.GetTileCorners(x, y, stackalloc Vector2[TilePlaces.MaxCorners], camera);
        _marks.FillStyle(Color.White, 0.2f).FillPoints(corners);
        _marks.LineStyle(4 / camera.Zoom, Color.Black, 0.45f).StrokePoints(corners, close: true);
        _marks.LineStyle(2 / camera.Zoom, Color.White).StrokePoints(corners, close: true);
    }

    protected override void Render(DrawContext context)
    {
        foreach (var layer in Shown.Layers)
        {
            if (ShowsCollision && layer is TilemapLayer { Visible: true } tiles)
                tiles.RenderDebug(context, OnlyColliding);
        }
    }
}
