namespace MapViewer;

/// <summary>The map's name, its layers and the hovered cell's facts beside it, and the keys below it.</summary>
public sealed class PanelScene(MapFile file, MapScene map) : Scene
{
    private const float ListTop = 112, ListShare = 0.55f;

    private Container _panel = null!;
    private RectangleShape _plate = null!;
    private KeyBar _keys = null!;

    public LayerList Layers { get; private set; } = null!;

    public FactList Facts { get; private set; } = null!;

    protected override void Create()
    {
        _keys = Add.Existing(new KeyBar(this, map));

        // Being interactive, the plate keeps pointers from the map.
        _plate = Add.Rectangle(0, 0, ViewerGame.PanelWidth, 1, Look.Panel).SetOrigin(0).SetInteractive();
        Layers = Add.Existing(new LayerList(this, map.Shown.Switches)).SetPosition(Look.Inset, ListTop);
        Facts = Add.Existing(new FactList(this));
        _panel = Add.Container(
            0, 0, _plate, Layers, Facts,
            Add.Text(Look.Inset, 18, file.Name, new() { Size = 22, WrapWidth = Look.InnerWidth, MaxLines = 1 }),
            Add.Text(Look.Inset, 50, Summarize(map.Shown.Maps), new() { Size = 13, Color = Look.Pale }),
            Add.Text(Look.Inset, ListTop - 22, "LAYERS", Look.Heading));

        LayOut(Scale.GameSize);
        Scale.Resized += e => LayOut(e.GameSize);
    }

    protected override void Update(GameTime time) => Facts.Show(map.Hovered);

    private static string Summarize(IReadOnlyList<Tilemap> maps) => maps is [{ Grid: var grid } only]
        ? $"{grid.Orientation}, {(only.Data.IsInfinite ? "infinite," : $"{grid.Width} × {grid.Height}")} cells of "
            + $"{grid.CellSize.X} × {grid.CellSize.Y}"
        : $"A world of {maps.Count} maps";

    private void LayOut(Vector2 size)
    {
        _panel.X = size.X - ViewerGame.PanelWidth;
        _plate.Height = size.Y;
        float factsTop = ListTop + Layers.FitInto((size.Y - ListTop) * ListShare) + Look.Inset;
        Facts.SetPosition(Look.Inset, factsTop).FitInto(size.Y - factsTop - Look.Inset / 2);
        _keys.SetPosition(0, size.Y - ViewerGame.BarHeight).FitInto(_panel.X);
    }
}
