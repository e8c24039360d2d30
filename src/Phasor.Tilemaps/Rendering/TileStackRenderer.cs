using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Draws a layer whose cells have stacks of tiles. A cell that has been edited shows only what it holds now.</summary>
internal readonly struct TileStackRenderer(TilemapLayer layer, LayerView view)
{
    private readonly CellGrid _saved = ((TileLayerData)layer.Source).Cells;
    private readonly TileStore _store = layer.Store;

    public void Paint(TileStacks stacks, int? onlyRow = null)
    {
        float reach = layer.Map.TilesetList.MaxOverhang + stacks.MaxShift + layer.TileSize.Length();
        var cells = layer.Grid.CellsAround(view.Area.Inflate(reach, reach), _store.Bounds);
        cells = onlyRow is { } row ? cells.Intersection(cells with { Y = row, Height = 1 }) : cells;
        if (cells.IsEmpty)
            return;

        bool isEdited = _store.Cells.Version != _saved.Version;
        for (int i = 0; i < stacks.Planes.Count; i++)
        {
            var plane = stacks.Planes[i];
            for (int x = cells.X, y = cells.Y; plane.Cells.SkipToBlock(ref x, ref y, cells);)
            {
                foreach (var tile in plane.Cells.RunFrom(x, y))
                {
                    if (!tile.IsEmpty && x < cells.Right && !(isEdited && _store[x, y] != _saved[x, y]))
                        Paint(x, y, tile, plane.Extras.Count > 0 ? plane.Extras.GetValueOrDefault((x, y), (default, 1)) : (default, 1));
                    x++;
                }
            }
        }

        var plain = new TileQuadRenderer(layer, view);
        for (int x = cells.X, y = cells.Y; isEdited && _store.Cells.SkipToBlock(ref x, ref y, cells); x++)
        {
            if (_store[x, y] != _saved[x, y])
                plain.Paint(x, y, _store[x, y]);
        }
    }

    private void Paint(int x, int y, Gid gid, (Vector2 Shift, float Alpha) extra)
    {
        if (layer.Map.TilesetList.Find(gid.Index) is not { } tile || tile.FrameAt(layer.Scene.Time.Now) is not { } frame)
            return;

        var own = _store.OverridesOf(x, y) ?? TileOverrides.None;
        var pose = TilePose.Of(layer.Grid, x, y, gid.Flips, tile.Tileset, frame).Rotated(own.Rotation);
        var place = (pose with { Center = pose.Center + extra.Shift }).ToMatrix(frame);
        view.Context.DrawFrame(frame, place, view.ToDevice, view.Tint.Times(own.Tint).Faded(own.Alpha * extra.Alpha));
    }
}
