namespace MapViewer;

/// <summary>The cell of one layer that is under the pointer.</summary>
public readonly record struct HoveredCell(TilemapLayer Layer, int X, int Y)
{
    public Tile? Tile => Layer.GetTileAt(X, Y);

    /// <summary>Adds the cell of each visible layer that reaches a world point, top first.</summary>
    public static void FindAll(MapLayer[] layers, Vector2 point, Camera camera, List<HoveredCell> found)
    {
        for (int i = layers.Length - 1; i >= 0; i--)
        {
            if (layers[i] is not TilemapLayer { Visible: true } layer)
                continue;
            var (x, y) = layer.WorldToTile(point, camera);
            if (layer.Map.Data.IsInfinite || (x >= 0 && y >= 0 && x < layer.Grid.Width && y < layer.Grid.Height))
                found.Add(new(layer, x, y));
        }
    }

    /// <summary>The first that holds a tile, or else the first.</summary>
    public static HoveredCell Foremost(IReadOnlyList<HoveredCell> cells)
    {
        for (int i = 0; i < cells.Count; i++)
        {
            if (cells[i].Tile is not null)
                return cells[i];
        }

        return cells[0];
    }
}
