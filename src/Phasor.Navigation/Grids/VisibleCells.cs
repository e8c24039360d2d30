using Phasor.Geometry;

namespace Phasor.Navigation;

/// <summary>The indexes of a map's cells within a part of its lattice, for a <c>foreach</c> that makes no garbage.</summary>
internal struct VisibleCells
{
    private readonly Lattice _lattice;
    private readonly PixelRect _area;
    private int _place;

    public VisibleCells(Lattice lattice, Rectangle? area)
    {
        _lattice = lattice;
        var whole = new Rectangle(0, 0, lattice.Width, lattice.Height);
        var part = area?.Inflate(2, 2).Intersection(whole) ?? whole;
        _area = new((int)part.X, (int)part.Y, (int)part.Width, (int)part.Height);
    }

    public int Current { get; private set; }

    public readonly VisibleCells GetEnumerator() => this;

    public bool MoveNext()
    {
        while (_place < _area.Width * _area.Height)
        {
            Current = _lattice.At(_area.X + _place % _area.Width, _area.Y + _place / _area.Width);
            _place++;
            var (x, y) = _lattice.CellOf(Current);
            if (_lattice.Holds(x, y))
                return true;
        }

        return false;
    }
}
