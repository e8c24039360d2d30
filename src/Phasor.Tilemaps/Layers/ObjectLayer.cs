namespace Phasor.Tilemaps;

/// <summary>An object layer in a scene. It shows its tiles and texts; its shapes are only data.</summary>
public sealed class ObjectLayer : MapLayer
{
    private (MapObject Item, MapTextRenderer? Text)[] _inOrder = [];

    internal ObjectLayer(Tilemap map, ObjectLayerData layer) : base(map, layer) => Arrange(layer);

    /// <summary>The layer's objects, in the order of the file.</summary>
    public IReadOnlyList<MapObject> Objects => ((ObjectLayerData)Source).Objects;

    /// <summary>The tile of an object as this map has it, which may have been given new pictures.</summary>
    internal static TileDefinition? TileOf(MapObject item, Tilemap map) =>
        item.Tile is { } own && map.TilesetList.Find(own.Index) is { } now && now.Tileset.Name == own.Tileset.Name && now.Id == own.Id
            ? now
            : item.Tile;

    internal override void Reload(LayerData fresh)
    {
        base.Reload(fresh);
        OnDestroy();
        Arrange((ObjectLayerData)fresh);
    }

    /// <inheritdoc/>
    protected override void OnDestroy()
    {
        foreach (var (_, text) in _inOrder)
            text?.Destroy();
    }

    private protected override void Paint(in LayerView view)
    {
        foreach (var (item, text) in _inOrder)
        {
            if (Map.SpawnedObjects.Count > 0 && Map.SpawnedObjects.Contains(item))
                continue;

            if (text is not null)
                text.Paint(view);
            else if (TileOf(item, Map) is { } tile && tile.FrameAt(Scene.Time.Now) is { } frame)
                PaintTile(view, TilePose.Of(Map.Data.Grid, item, tile.Tileset, frame), frame, item);
        }
    }

    private static void PaintTile(in LayerView view, TilePose pose, Frame frame, MapObject item)
    {
        float reach = item.Size.Length() / 2;
        if (view.Area.Inflate(reach, reach).Contains(pose.Center))
            view.Context.DrawFrame(frame, pose.ToMatrix(frame), view.ToDevice, view.Tint.Faded(item.Alpha));
    }

    private void Arrange(ObjectLayerData layer) => _inOrder =
    [
        .. Objects.Where(item => item.Visible && (item.Tile is not null || item.Text is not null))
            .OrderBy(item => layer.DrawsTopDown ? item.Position.Y : 0)
            .Select(item => (item, item.Text is null ? null : new MapTextRenderer(Scene, item, Map.Data.Grid))),
    ];
}
