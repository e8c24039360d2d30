using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor.Tilemaps;

/// <summary>Draws the tiles of a layer that one camera sees, a quad each, in the order that Tiled does.</summary>
internal readonly struct TileQuadRenderer(TilemapLayer layer, LayerView view)
{
    private readonly DrawContext _context = view.Context;
    private readonly Matrix3x2 _toDevice = view.ToDevice;
    private readonly MapGrid _grid = layer.Grid;
    private readonly TileStore _store = layer.Store;
    private readonly double _now = layer.Scene.Time.Now;

    public void PaintAll(PixelRect cells, Rectangle area)
    {
        if (_grid.Orientation == MapOrientation.Isometric)
            PaintDiagonals(cells, area);
        else if (_grid is { IsStaggered: true, StaggersColumns: true })
            PaintRaisedThenLowered(cells);
        else
            PaintRows(cells, _grid.IsStaggered ? RenderOrder.RightDown : layer.Map.RenderOrder);
    }

    public void Paint(int x, int y, Gid gid)
    {
        if (gid.IsEmpty || layer.TilesetList.Find(gid.Index) is not { } tile || tile.FrameAt(_now) is not { } frame)
            return;

        var overrides = _store.OverridesOf(x, y);
        if (gid.Flips == TileFlips.None && overrides is null && !tile.Tileset.FillsCells)
        {
            var corner = _grid.AnchorOf(x, y) + tile.Tileset.Offset - new Vector2(0, frame.Size.Y);
            _context.DrawFrame(frame, Matrix3x2.CreateTranslation(corner), _toDevice, view.Tint);
            return;
        }

        var pose = TilePose.Of(_grid, x, y, gid.Flips, tile.Tileset, frame);
        var own = overrides ?? TileOverrides.None;
        _context.DrawFrame(frame, pose.Rotated(own.Rotation).ToMatrix(frame), _toDevice, view.Tint.Times(own.Tint).Faded(own.Alpha));
    }

    private void PaintRows(PixelRect cells, RenderOrder order)
    {
        bool goesLeft = order is RenderOrder.LeftDown or RenderOrder.LeftUp;
        bool goesUp = order is RenderOrder.RightUp or RenderOrder.LeftUp;
        int firstBlock = cells.X >> CellGrid.BlockShift;
        int blocks = (cells.Right - 1 >> CellGrid.BlockShift) - firstBlock + 1;
        for (int row = 0; row < cells.Height; row++)
        {
            int y = goesUp ? cells.Bottom - 1 - row : cells.Y + row;
            for (int block = 0; block < blocks; block++)
            {
                int left = Math.Max(cells.X, firstBlock + (goesLeft ? blocks - 1 - block : block) << CellGrid.BlockShift);
                var run = _store.Cells.RunFrom(left, y);
                for (int i = 0, count = Math.Min(run.Length, cells.Right - left); i < count; i++)
                {
                    int along = goesLeft ? count - 1 - i : i;
                    Paint(left + along, y, run[along]);
                }
            }
        }
    }

    // A line of the screen is the cells whose column and row have one sum.
    private void PaintDiagonals(PixelRect cells, Rectangle area)
    {
        for (int sum = cells.X + cells.Y; sum < cells.Right + cells.Bottom - 1; sum++)
        {
            for (int x = Math.Max(cells.X, sum - cells.Bottom + 1); x < Math.Min(cells.Right, sum - cells.Y + 1); x++)
            {
                if (area.Contains(_grid.AnchorOf(x, sum - x)))
                    Paint(x, sum - x, _store[x, sum - x]);
            }
        }
    }

    private void PaintRaisedThenLowered(PixelRect cells)
    {
        for (int half = 0; half < 2 * cells.Height; half++)
        {
            int y = cells.Y + half / 2;
            for (int x = cells.X + (_grid.IsShifted(cells.X) == (half % 2 == 1) ? 0 : 1); x < cells.Right; x += 2)
                Paint(x, y, _store[x, y]);
        }
    }
}
