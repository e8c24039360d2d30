using System.Collections;
using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>What a cell must be to be listed. With several, it must be them all.</summary>
[Flags]
public enum TileFilter
{
    /// <summary>Every cell, empty ones too.</summary>
    None = 0,

    /// <summary>Cells that hold a tile.</summary>
    NotEmpty = 1,

    /// <summary>Cells that collide.</summary>
    Colliding = 2,

    /// <summary>Cells that have a colliding side that no neighbour covers.</summary>
    InterestingFace = 4,
}

/// <summary>Some cells of a layer, row by row, found as they are asked for. A <c>foreach</c> over it makes no garbage.</summary>
/// <typeparam name="TShape">The kind of shape that the cells may have to overlap.</typeparam>
public readonly struct TileRange<TShape> : IEnumerable<Tile> where TShape : IShape
{
    private readonly TilemapLayer _layer;
    private readonly PixelRect _area;
    private readonly TileFilter _filter;
    private readonly (TShape Shape, Matrix3x2 ToWorld)? _within;

    internal TileRange(TilemapLayer layer, PixelRect area, TileFilter filter, (TShape, Matrix3x2)? within = null)
    {
        _layer = layer;
        _area = area;
        _filter = filter;
        _within = within;
    }

    /// <summary>Starts at the first cell.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<Tile> IEnumerable<Tile>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private bool Has(Tile tile) =>
        (_filter == TileFilter.None || !tile.IsEmpty)
        && ((_filter & TileFilter.Colliding) == 0 || tile.Collides)
        && ((_filter & TileFilter.InterestingFace) == 0 || tile.InterestingFaces != TileSides.None)
        && (_within is not { } within || _layer.Grid.Overlaps(tile.X, tile.Y, within.ToWorld, within.Shape));

    /// <summary>Goes through the cells.</summary>
    public struct Enumerator : IEnumerator<Tile>
    {
        private readonly TileRange<TShape> _range;
        private int _x, _y;

        internal Enumerator(TileRange<TShape> range)
        {
            _range = range;
            _x = range._area.X - 1;
            _y = range._area.Y;
        }

        /// <inheritdoc/>
        public readonly Tile Current => new(_range._layer, _x, _y);

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            var area = _range._area;
            do
            {
                if (++_x >= area.Right)
                {
                    _x = area.X;
                    _y++;
                }
                if (area.IsEmpty || _y >= area.Bottom
                    || (_range._filter != TileFilter.None && !_range._layer.Store.Cells.SkipToBlock(ref _x, ref _y, area)))
                    return false;
            }
            while (!_range.Has(Current));
            return true;
        }

        /// <inheritdoc/>
        public void Reset() => this = new(_range);

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }
    }
}
