using System.Collections;
using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>Reads a layer of tiles, of auto-layer tiles, or of IntGrid values with or without those.</summary>
internal sealed class LdtkTiles(LdtkProject project, CheckedJson layer, CheckedJson definition)
{
    private const int ItemsPerStep = 64;

    private readonly MapGrid _grid = new(
        (int)layer["__cWid"].Number(1, MapGrid.MaxSide), (int)layer["__cHei"].Number(1, MapGrid.MaxSide),
        new(LdtkProject.SizeOf(layer, "__gridSize")));

    private readonly CellGrid _cells = new();
    private readonly TileStacks _stacks = new();

    public IEnumerable Read(LayerConfig config, MapBuilder map)
    {
        project.ReserveCells(layer, (long)_grid.Width * _grid.Height);
        bool isIntGrid = config.Class == "IntGrid";
        var tileset = project.FindTileset(layer.Find("__tilesetDefUid"));
        float Share(string name) => (float)(definition.Find(name)?.Number(0, 1) ?? 0);
        var pivot = new Vector2(Share("tilePivotX"), Share("tilePivotY"));
        foreach (var (index, tile) in layer["autoLayerTiles"].Items.Concat(layer["gridTiles"].Items).Index())
        {
            if (tileset is null)
                throw layer.Error("has tiles, and their tileset has no image. LDtk's own icons cannot be shown by a game");

            Place(tile, tileset, pivot, fillsCell: !isIntGrid);
            if (index % ItemsPerStep == 0)
                yield return null;
        }

        if (isIntGrid)
        {
            foreach (object? step in ReadValues())
                yield return step;
        }

        _stacks.Finish();
        map.AddTileLayer(config, new TileLayerData(_cells)
        {
            OwnGrid = _grid == map.Grid ? null : _grid,
            Values = isIntGrid ? project.ValuesOf(definition) : null,
            Stacks = (isIntGrid ? tileset is null : _stacks.IsPlain) ? null : _stacks,
        });
    }

    private void Place(CheckedJson json, Tileset tileset, Vector2 pivot, bool fillsCell)
    {
        int id = (int)json["t"].Number(min: 0);
        if (!tileset.ById.ContainsKey(id))
            return;

        int bits = json["f"].Integer();
        var flips = ((bits & 1) != 0 ? TileFlips.Horizontal : 0) | ((bits & 2) != 0 ? TileFlips.Vertical : 0);
        var tile = new Gid(tileset.FirstGid + id, flips);
        var size = new Vector2(tileset.Layout!.Value.Width);
        var at = LdtkLevel.Pair(json["px"]);
        var corner = at + (_grid.CellSize - size) * pivot;
        int x = Math.Clamp((int)MathF.Floor(at.X / _grid.CellSize.X + 0.5f), 0, _grid.Width - 1);
        int y = Math.Clamp((int)MathF.Floor(at.Y / _grid.CellSize.Y + 0.5f), 0, _grid.Height - 1);
        var shift = corner + size with { X = 0 } - _grid.AnchorOf(x, y);
        var first = Vector2.Round(corner / _grid.CellSize, MidpointRounding.ToNegativeInfinity);
        var span = Vector2.Round((corner + size) / _grid.CellSize, MidpointRounding.ToPositiveInfinity) - first;
        var covered = new PixelRect((int)first.X, (int)first.Y, (int)span.X, (int)span.Y);

        // Looking at a cell takes about as long as storing some.
        project.ReserveCells(layer, 16L * covered.Width * covered.Height);
        int? stored = _stacks.Add(x, y, tile, (shift, (float)(json.Find("a")?.Number(0, 1) ?? 1)), covered);
        project.ReserveCells(layer, stored ?? throw json.Error($"lies on more than {TileStacks.MaxPlanes} other tiles"));
        if (fillsCell)
            _cells[x, y] = tile;
    }

    private IEnumerable ReadValues()
    {
        var values = layer.Find("intGridCsv") ?? throw layer.Error("has no \"intGridCsv\". Save the project with LDtk 1.0 or later");
        var row = new Gid[_grid.Width];
        long count = 0;
        foreach (var json in values.Items)
        {
            var (y, x) = Math.DivRem(count++, row.Length);
            int value = (int)json.Number(min: 0);
            row[x] = value > 0 ? new(value) : default;
            if (x + 1 < row.Length || y >= _grid.Height)
                continue;

            _cells.WriteRow(0, (int)y, row);
            yield return null;
        }

        if (count != (long)_grid.Width * _grid.Height)
            throw values.Error($"has {count} values for {_grid.Width} by {_grid.Height} cells");
    }
}
