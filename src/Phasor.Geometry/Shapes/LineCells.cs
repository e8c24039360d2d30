using System.Collections;

namespace Phasor.Geometry;

/// <summary>The grid cells along a line. They are worked out as they are asked for, so a <c>foreach</c> makes no garbage.</summary>
public readonly struct LineCells : IReadOnlyList<(int X, int Y)>
{
    private const int Reach = 1 << 29;

    private readonly int _x, _y, _dx, _dy, _stepRate;

    internal LineCells(Line line, int stepRate)
    {
        static int Cell(float at) => (int)Math.Floor(Guard.InRange(at, -Reach, Reach, nameof(line)) + 0.5);

        _x = Cell(line.Start.X);
        _y = Cell(line.Start.Y);
        _stepRate = Guard.Positive(stepRate, nameof(stepRate));
        _dx = Cell(line.End.X) - _x;
        _dy = Cell(line.End.Y) - _y;
        Count = Steps / stepRate + 1;
    }

    /// <summary>How many cells there are.</summary>
    public int Count { get; }

    private int Steps => Math.Max(Math.Abs(_dx), Math.Abs(_dy));

    /// <summary>A cell, counted from the start.</summary>
    public (int X, int Y) this[int index]
    {
        get
        {
            long step = (long)Guard.InRange(index, 0, Count - 1, nameof(index)) * _stepRate;
            return (_x + Progress(_dx, step), _y + Progress(_dy, step));
        }
    }

    /// <summary>Goes through the cells.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<(int X, int Y)> IEnumerable<(int X, int Y)>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // The nearest cell. Midway between two, the one nearer the start wins.
    private int Progress(int total, long step) =>
        total == 0 ? 0 : Math.Sign(total) * (int)((2 * step * Math.Abs(total) + Steps - 1) / (2L * Steps));

    /// <summary>What <c>foreach</c> uses.</summary>
    public struct Enumerator : IEnumerator<(int X, int Y)>
    {
        private readonly LineCells _cells;
        private int _index = -1;

        internal Enumerator(LineCells cells) => _cells = cells;

        /// <inheritdoc/>
        public readonly (int X, int Y) Current => _cells[_index];

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => ++_index < _cells.Count;

        void IEnumerator.Reset() => _index = -1;

        readonly void IDisposable.Dispose()
        {
        }
    }
}
