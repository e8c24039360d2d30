using System.Numerics;
using Phasor.Tilemaps;

namespace Phasor.Navigation;

/// <summary>Where a grid's shape and costs come from.</summary>
internal abstract class CostSource
{
    public abstract MapGrid Grid { get; }

    public virtual PixelRect Cells => new(0, 0, Grid.Width, Grid.Height);

    /// <summary>Where the map lies in the world, if it has a place of its own.</summary>
    public virtual Matrix3x2 ToWorld => Matrix3x2.Identity;

    public virtual long Version => 0;

    public virtual long VersionOf(PixelRect cells) => 0;

    public abstract float CostOf(int x, int y);
}

internal sealed class FunctionCosts(MapGrid grid, Func<int, int, float> costOf) : CostSource
{
    public override MapGrid Grid => grid;

    public override float CostOf(int x, int y) => costOf(x, y);
}

internal sealed class LayerCosts : CostSource
{
    private readonly TileGridView[] _layers;
    private readonly Func<Tile, float> _costOf;

    public LayerCosts(IEnumerable<TilemapLayer> layers, Func<Tile, float>? costOf)
    {
        _layers = [.. layers.Select(layer => layer.GridView)];
        _costOf = costOf ?? (tile => tile.Collides ? NavGrid.Wall : tile.Properties.Get("cost", 1f));
        if (_layers.Length == 0 || _layers.Any(layer => (layer.Grid.CellSize, layer.Grid.Orientation) != (Grid.CellSize, Grid.Orientation)))
            throw new ArgumentException("A grid needs one layer or more, all with cells of the same size and shape.", nameof(layers));
    }

    public override MapGrid Grid => _layers[0].Grid;

    public override PixelRect Cells
    {
        get
        {
            var all = _layers[0].Bounds;
            foreach (var layer in _layers)
            {
                var own = layer.Bounds;
                int left = Math.Min(all.X, own.X);
                int top = Math.Min(all.Y, own.Y);
                all = new(left, top, Math.Max(all.Right, own.Right) - left, Math.Max(all.Bottom, own.Bottom) - top);
            }

            return all;
        }
    }

    public override Matrix3x2 ToWorld => _layers[0].Layer.WorldTransform;

    public override long Version
    {
        get
        {
            long sum = 0;
            foreach (var layer in _layers)
                sum += layer.Version;
            return sum;
        }
    }

    public override long VersionOf(PixelRect cells)
    {
        long sum = 0;
        foreach (var layer in _layers)
            sum += layer.GetVersion(cells);
        return sum;
    }

    // An empty cell counts only where every layer has one, so that a cheap road is not made dear by the air above it.
    public override float CostOf(int x, int y)
    {
        float? most = null;
        foreach (var layer in _layers)
        {
            if (layer[x, y] is { Index: >= 0 } tile)
                most = Math.Max(most ?? 0, NavGrid.Checked(_costOf(tile), x, y));
        }

        return most ?? _costOf(_layers[0][x, y]);
    }
}
