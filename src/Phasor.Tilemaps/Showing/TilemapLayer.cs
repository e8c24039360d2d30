using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>A layer of tiles in a scene. Drawing it costs only what is in view.</summary>
public sealed class TilemapLayer : MapLayer
{
    internal TilemapLayer(Scene scene, Tilemap map, TileLayerData layer) : base(scene, map, layer)
    {
        const int Far = CellReader.MaxSide;
        Store = new(layer.Cells.Clone(), map.Data.IsInfinite ? new(-Far, -Far, 3 * Far, 3 * Far) : new(0, 0, Grid.Width, Grid.Height));
    }

    /// <inheritdoc/>
    public override Rectangle LocalBounds => Grid.BoundsOf(Clip(null));

    internal TileStore Store { get; }

    /// <summary>The part of an area that is on the map. All of an infinite map is the cells around its tiles.</summary>
    internal PixelRect Clip(PixelRect? area) => area?.Intersection(Store.Limits) ?? (Map.Data.IsInfinite ? Store.Cells.Used : Store.Limits);

    private protected override void Paint(in TilePainter painter)
    {
        var (grid, view) = (Grid, painter.View.Inflate(Map.Reach, Map.Reach));
        var cells = grid.CellsAround(view, Store.Cells.Used);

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
                if (view.Contains(Grid.AnchorOf(x, sum - x)))
                    PaintCell(painter, x, sum - x);
            }
        }
    }

    private void PaintRaisedThenLowered(in TilePainter painter, PixelRect cells)
    {
        for (int half = 0; half < 2 * cells.Height; half++)
        {
            for (int x = cells.X + (Grid.IsShifted(cells.X) == (half % 2 == 1) ? 0 : 1); x < cells.Right; x += 2)
                PaintCell(painter, x, cells.Y + half / 2);
        }
    }

    private void PaintCell(in TilePainter painter, int x, int y)
    {
        var (gid, grid) = (Store[x, y], Grid);
        if (gid.IsEmpty || Map.FindTile(gid.Index) is not { } tile || tile.FrameAt(Scene.Time.Now) is not { } frame)
            return;

        var box = tile.Tileset.FillsCells ? grid.CellSize : frame.Size;
        var (scale, place) = (TilePainter.ScaleInto(box, frame, tile.Tileset), TilePainter.Mirror(gid.Flips));
        bool isDiagonal = (gid.Flips & TileFlips.Diagonal) != 0;
        if (grid.Orientation == MapOrientation.Hexagonal)
            place *= Matrix3x2.CreateRotation(Angles.ToRadians((isDiagonal ? 60 : 0) + ((gid.Flips & TileFlips.Hexagonal) != 0 ? 120 : 0)));
        else if (isDiagonal)
            (place, box) = (new Matrix3x2(0, 1, 1, 0, 0, 0) * place, new(box.Y, box.X));

        var (extras, tint) = (Store.ExtrasOf(x, y), painter.Tint);
        if (extras != TileExtras.None)
            (place, tint) = (
                place * Matrix3x2.CreateRotation(extras.Rotation),
                Faded(Color.FromVector(tint.ToVector() * extras.Tint.ToVector()), extras.Alpha));

        place.Translation = grid.AnchorOf(x, y) + tile.Tileset.Offset * scale + box * new Vector2(0.5f, -0.5f);
        painter.Paint(frame, frame.Size * scale, place, tint);
    }
}
