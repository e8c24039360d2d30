namespace MapViewer;

/// <summary>The map's name, its layers and the hovered cell's facts beside it, and the keys below it.</summary>
public sealed class PanelScene(MapFile file, MapScene map) : Scene
{
    public ListView Layers { get; private set; } = null!;

    public FactList Facts { get; private set; } = null!;

    protected override void Create()
    {
        this.UI.Theme = Look.Theme;
        Add.Existing(new KeyBar(this, map)).SetAnchor(Anchor.BottomWide, margin: new(0, ViewerGame.PanelWidth, 0, 0));
        Layers = LayerList.AddTo(this, map.Shown.Switches);
        Facts = new FactList(this);
        Add.Panel(
            Add.Label(file.Name).SetVariant("title"), Add.Label(Summarize(map.Shown.Maps)).SetVariant("muted"),
            Add.Label("LAYERS").SetVariant("heading"), Layers, Add.Label("UNDER THE POINTER").SetVariant("heading"), Facts)
            .SetVariant("bar").SetPadding(new(16, 20)).SetGap(4).SetWidth(ViewerGame.PanelWidth).SetAnchor(Anchor.RightWide);
    }

    protected override void Update(GameTime time) => Facts.Show(map.Hovered);

    private static string Summarize(IReadOnlyList<Tilemap> maps) => maps is [{ Grid: var grid } only]
        ? $"{grid.Orientation}, {(only.Data.IsInfinite ? "infinite," : $"{grid.Width} × {grid.Height}")} cells of "
            + $"{grid.CellSize.X} × {grid.CellSize.Y}"
        : $"A world of {maps.Count} maps";
}
