using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>Draws a layer as one object for each level line of its cells, which a container sorts by y among its sprites.</summary>
internal sealed class TileRows
{
    private const string ExtraRows = "sortRows";
    private const int MostExtraRows = 16;

    private readonly TilemapLayer _layer;
    private readonly Container _container;
    private readonly Dictionary<int, Row> _rows = [];
    private readonly Dictionary<int, int> _extraRows = [];
    private (long Tilesets, MapGrid? Grid, PixelRect Cells, Matrix3x2 ToContainer, bool Lit, BlendMode Blend) _known;
    private int _mostExtra;

    public TileRows(TilemapLayer layer, Container container)
    {
        _layer = layer;
        _container = container;
        layer.Scene.Game.PostUpdate += Follow;
        layer.Own(Destroy);
        Follow(default);
    }

    private MapGrid Grid => _layer.Grid;

    private bool IsIsometric => Grid.Orientation == MapOrientation.Isometric;

    private bool HasHalfRows => Grid is { IsStaggered: true, StaggersColumns: true };

    private Matrix3x2 ToContainer =>
        Matrix3x2.Invert(_container.WorldTransform, out var inverse) ? _layer.WorldTransform * inverse : default;

    public void Destroy()
    {
        _layer.Scene.Game.PostUpdate -= Follow;
        foreach (var row in _rows.Values)
            row.Destroy();
    }

    private int LineOf(int x, int y) => IsIsometric ? x + y : HasHalfRows ? 2 * y + (Grid.IsShifted(x) ? 1 : 0) : y;

    /// <summary>The row that a line crosses a column in. Where columns are shifted, that cell may be of the next line.</summary>
    private int RowOf(int line, int x) => IsIsometric ? line - x : HasHalfRows ? line >> 1 : line;

    private void Follow(GameTime time)
    {
        var cells = _layer.Source is TileLayerData { Stacks: not null } ? _layer.Store.Bounds : _layer.Store.Cells.Used;
        var now = (_layer.TilesetList.Version, Grid, cells, ToContainer, _layer.Lit, _layer.BlendMode);
        if (now == _known || _container.IsDestroyed)
            return;

        if (now.Version != _known.Tilesets || _known.Grid is null)
            ReadTilesets();
        _known = now;
        for (int line = LineOf(cells.X, cells.Y) - 1; line <= LineOf(cells.Right - 1, cells.Bottom - 1) + 1 + _mostExtra; line++)
        {
            if (!_rows.TryGetValue(line, out var row))
                _rows[line] = row = _container.Children.Add(new Row(this, line));

            // Something on a square's row is behind its tile, and on a diamond or a hexagon once it is past the middle.
            int x = HasHalfRows && LineOf(0, RowOf(line, 0)) != line ? 1 : 0;
            var foot = Grid.CenterOf(x, RowOf(line, x)) + new Vector2(0, IsIsometric || Grid.IsStaggered ? 0 : Grid.CellSize.Y / 2);
            row.SortOffset = PortableMath.Transform(foot, _known.ToContainer).Y - 0.01f;
            row.Lit = _layer.Lit;
            row.BlendMode = _layer.BlendMode;
        }
    }

    private void ReadTilesets()
    {
        _extraRows.Clear();
        foreach (var tile in _layer.Tilesets.SelectMany(tileset => tileset.Tiles.Values).Where(tile => tile.Properties.Has(ExtraRows)))
            _extraRows[tile.Index] = Math.Clamp(tile.Properties.Get(ExtraRows, 0), 0, MostExtraRows);
        _mostExtra = _extraRows.Values.DefaultIfEmpty().Max();
    }

    private void Paint(int line, in LayerView view)
    {
        if (_layer.Source is TileLayerData { Stacks: { } stacks })
        {
            new TileStackRenderer(_layer, view).Paint(stacks, line);
            return;
        }

        float reach = _layer.TilesetList.MaxOverhang + _layer.TileSize.Length();
        var cells = Grid.CellsAround(view.Area.Inflate(reach, reach), _layer.Store.Cells.Used);
        if (line < LineOf(cells.X, cells.Y) - 1 || line > LineOf(cells.Right, cells.Bottom) + _mostExtra)
            return;

        var renderer = new TileQuadRenderer(_layer, view);
        for (int extra = _mostExtra; extra >= 0; extra--)
        {
            for (int x = cells.X; x < cells.Right; x++)
            {
                int y = RowOf(line - extra, x);
                var tile = y >= cells.Y && y < cells.Bottom && LineOf(x, y) == line - extra ? _layer.Store[x, y] : default;
                if (!tile.IsEmpty && (_mostExtra == 0 || _extraRows.GetValueOrDefault(tile.Index) == extra))
                    renderer.Paint(x, y, tile);
            }
        }
    }

    private sealed class Row(TileRows rows, int line) : GameObject(rows._layer.Scene)
    {
        protected override void Draw(DrawContext context)
        {
            if (rows._layer.Visible && rows._layer.ViewFor(context, rows.ToContainer * context.TransformOf(this)) is { } view)
                rows.Paint(line, view);
        }
    }
}
