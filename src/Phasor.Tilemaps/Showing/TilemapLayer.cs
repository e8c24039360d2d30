using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A layer of tiles in a scene. Drawing it costs only what is in view.</summary>
public sealed class TilemapLayer : MapLayer
{
    private readonly CellGrid _cells;

    // How far any tile can stick out from where it stands.
    private readonly float _reach;

    internal TilemapLayer(Scene scene, MapData map, TileLayerData layer, float reach) : base(scene, map, layer) => (_cells, _reach) = (layer.Cells, reach);

    /// <inheritdoc/>
    public override Rectangle LocalBounds => Map.Bounds;

    private protected override void Paint(in TilePainter painter)
    {
        var (grid, view) = (Map.Grid, painter.View.Inflate(_reach, _reach));
        var range = Rectangle.FromPoints(grid.Roughly(view.TopLeft), grid.Roughly(view.TopRight), grid.Roughly(view.BottomLeft), grid.Roughly(view.BottomRight))
            .Inflate(1, 1).Intersection(_cells.Used.ToRectangle());
        int left = (int)MathF.Floor(range.Left), top = (int)MathF.Floor(range.Top);
        var cells = new PixelRect(left, top, (int)MathF.Ceiling(range.Right) - left, (int)MathF.Ceiling(range.Bottom) - top);

        if (grid.Orientation == MapOrientation.Isometric)
            PaintDiagonals(painter, cells, view);
        else if (grid is { IsStaggered: true, StaggersColumns: true })
            PaintRaisedThenLowered(painter, cells);
        else
            PaintRows(painter, cells, grid.IsStaggered ? RenderOrder.RightDown : Map.RenderOrder);
    }

    private void PaintRows(in TilePainter painter, PixelRect cells, RenderOrder order)
    {
        bool goesLeft = order is RenderOrder.LeftDown or RenderOrder.LeftUp, goesUp = order is RenderOrder.RightUp or RenderOrder.LeftUp;
        for (int row = 0; row < cells.Height; row++)
        {
            for (int column = 0; column < cells.Width; column++)
                PaintCell(painter, goesLeft ? cells.Right - 1 - column : cells.X + column, goesUp ? cells.Bottom - 1 - row : cells.Y + row);
        }
    }

    // A line of the screen is the cells whose column and row have one sum.
    private void PaintDiagonals(in TilePainter painter, PixelRect cells, Rectangle view)
    {
        for (int sum = cells.X + cells.Y; sum < cells.Right + cells.Bottom - 1; sum++)
        {
            for (int x = Math.Max(cells.X, sum - cells.Bottom + 1); x < Math.Min(cells.Right, sum - cells.Y + 1); x++)
            {
                if (view.Contains(Map.Grid.AnchorOf(x, sum - x)))
                    PaintCell(painter, x, sum - x);
            }
        }
    }

    private void PaintRaisedThenLowered(in TilePainter painter, PixelRect cells)
    {
        for (int half = 0; half < 2 * cells.Height; half++)
        {
            for (int x = cells.X + (Map.Grid.IsShifted(cells.X) == (half % 2 == 1) ? 0 : 1); x < cells.Right; x += 2)
                PaintCell(painter, x, cells.Y + half / 2);
        }
    }

    private void PaintCell(in TilePainter painter, int x, int y)
    {
        var (gid, grid) = (_cells[x, y], Map.Grid);
        if (gid.IsEmpty || Map.FindTile(gid.Index) is not { } tile || tile.FrameAt(Scene.Time.Now) is not { } frame)
            return;

        var box = tile.Tileset.FillsCells ? grid.CellSize : frame.Size;
        var (scale, place) = (TilePainter.ScaleInto(box, frame, tile.Tileset), TilePainter.Mirror(gid.Flips));
        bool isDiagonal = (gid.Flips & TileFlips.Diagonal) != 0;
        if (grid.Orientation == MapOrientation.Hexagonal)
            place *= Matrix3x2.CreateRotation(Angles.ToRadians((isDiagonal ? 60 : 0) + ((gid.Flips & TileFlips.Hexagonal) != 0 ? 120 : 0)));
        else if (isDiagonal)
            (place, box) = (new Matrix3x2(0, 1, 1, 0, 0, 0) * place, new(box.Y, box.X));

        place.Translation = grid.AnchorOf(x, y) + tile.Tileset.Offset * scale + box * new Vector2(0.5f, -0.5f);
        painter.Paint(frame, frame.Size * scale, place, painter.Tint);
    }
}
