using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>Which winding numbers count as inside.</summary>
internal enum WindingRule
{
    Odd,
    NonZero,

    /// <summary>Only what a clockwise outline surrounds, which drops the loops that shrinking an outline leaves.</summary>
    Clockwise,
}

/// <summary>
/// A piece with a level top and bottom, by the numbers of its corners. Every corner between two of these lies on that side.
/// </summary>
internal readonly record struct Trapezoid(int TopLeft, int TopRight, int BottomLeft, int BottomRight);

/// <summary>
/// Cuts the inside of any outlines into trapezoids that do not overlap, by sweeping a line down over them. Concave shapes, holes
/// and crossings are all alike to it. It is ours, and not a library's, because a drawing that changes in every frame must make no garbage.
/// </summary>
internal sealed class TrapezoidSweep
{
    // Points are put on a grid, so that those which should be level are. Two crossings nearer than the least step count as one.
    private const double Grid = 256, LeastStep = 1e-7, Reach = 1e7;

    private readonly List<Edge> _edges = [];
    private readonly List<int> _active = [];
    private readonly List<Piece> _open = [], _beginning = [], _ending = [];
    private readonly List<Vector2> _corners = [];
    private readonly List<Trapezoid> _trapezoids = [];
    private readonly List<float> _level = [];

    /// <summary>Level by level from the top, and on each from left to right.</summary>
    public ReadOnlySpan<Vector2> Corners => CollectionsMarshal.AsSpan(_corners);

    public ReadOnlySpan<Trapezoid> Trapezoids => CollectionsMarshal.AsSpan(_trapezoids);

    public TrapezoidSweep Run(Contours outlines, WindingRule rule)
    {
        var edges = ListEdges(outlines);
        _active.Clear();
        _open.Clear();
        _corners.Clear();
        _trapezoids.Clear();

        int waiting = 0;
        for (double top = edges.IsEmpty ? double.PositiveInfinity : edges[0].Top, bottom; double.IsFinite(top); top = bottom)
        {
            for (; waiting < edges.Length && edges[waiting].Top <= top; waiting++)
                _active.Add(waiting);
            bottom = DropPassedEdges(edges, top, waiting < edges.Length ? edges[waiting].Top : double.PositiveInfinity);
            bottom = StopAtFirstCrossing(edges, top, bottom);
            FindPieces(edges, rule, top, bottom);
            AddLevel(edges, top);
        }

        return this;
    }

    private static double Snap(float value) => Math.Round(Math.Clamp(value, -Reach, Reach) * Grid) / Grid;

    private Span<Edge> ListEdges(Contours outlines)
    {
        _edges.Clear();
        for (int run = 0; run < outlines.Count; run++)
        {
            var points = outlines[run];
            for (int i = 0, before = points.Length - 1; i < points.Length; before = i++)
            {
                double x0 = Snap(points[before].X);
                double y0 = Snap(points[before].Y);
                double x1 = Snap(points[i].X);
                double y1 = Snap(points[i].Y);
                if (y0 < y1 || y1 < y0)
                    _edges.Add(y0 < y1 ? new(x0, y0, x1, y1, winding: -1) : new(x1, y1, x0, y0, winding: 1));
            }
        }

        var edges = CollectionsMarshal.AsSpan(_edges);
        edges.Sort();
        return edges;
    }

    /// <summary>Returns where the next edge begins or ends.</summary>
    private double DropPassedEdges(Span<Edge> edges, double top, double nextStart)
    {
        int kept = 0;
        for (int i = 0; i < _active.Count; i++)
        {
            if (edges[_active[i]].Bottom <= top)
                continue;
            nextStart = Math.Min(nextStart, edges[_active[i]].Bottom);
            _active[kept++] = _active[i];
        }

        CollectionsMarshal.SetCount(_active, kept);
        return nextStart;
    }

    /// <summary>Puts the edges in order from left to right, and returns how far down that order holds.</summary>
    private double StopAtFirstCrossing(Span<Edge> edges, double top, double bottom)
    {
        var active = CollectionsMarshal.AsSpan(_active);
        double justBelow = Math.Min(top + LeastStep, bottom);
        for (int i = 0; i < active.Length; i++)
        {
            // They are nearly in order from the last level.
            double x = edges[active[i]].Order = edges[active[i]].XAt(justBelow);
            for (int place = i; place > 0 && edges[active[place - 1]].Order > x; place--)
                (active[place - 1], active[place]) = (active[place], active[place - 1]);
        }

        for (int i = 1; i < active.Length; i++)
        {
            double above = edges[active[i]].Order - edges[active[i - 1]].Order;
            double below = edges[active[i]].XAt(bottom) - edges[active[i - 1]].XAt(bottom);
            if (below < -1e-6)
                bottom = justBelow + (bottom - justBelow) * above / (above - below);
        }

        return bottom;
    }

    /// <summary>Sorts the stretches that are inside into those that go on from the level above and those that begin here.</summary>
    private void FindPieces(Span<Edge> edges, WindingRule rule, double top, double bottom)
    {
        _beginning.Clear();
        for (int i = 0, winding = 0, left = -1; i < _active.Count; i++)
        {
            ref var edge = ref edges[_active[i]];
            winding += edge.Winding;

            // Edges that lie on each other act as one, or there would be a seam between them.
            if (i + 1 < _active.Count && edge.LiesOn(edges[_active[i + 1]], top, bottom))
                continue;

            bool isInside = rule switch { WindingRule.Odd => (winding & 1) == 1, WindingRule.NonZero => winding != 0, _ => winding > 0 };
            if (isInside == left >= 0)
                continue;
            if (left >= 0 && edges[left].Partner == _active[i] + 1)
                edges[left].GoesOnAt = top;
            else if (left >= 0)
                _beginning.Add(new(left, _active[i]));
            left = isInside ? _active[i] : -1;
        }
    }

    private void AddLevel(Span<Edge> edges, double y)
    {
        _ending.Clear();
        int kept = 0;
        for (int i = 0; i < _open.Count; i++)
        {
            if (edges[_open[i].Left].GoesOnAt == y)
                _open[kept++] = _open[i];
            else
                _ending.Add(_open[i]);
        }

        CollectionsMarshal.SetCount(_open, kept);
        int first = AddCorners(edges, y);
        var level = CollectionsMarshal.AsSpan(_level);

        foreach (var piece in _ending)
        {
            edges[piece.Left].Partner = 0;
            int left = first + level.BinarySearch(edges[piece.Left].CornerAt(y));
            int right = first + level.BinarySearch(edges[piece.Right].CornerAt(y));
            _trapezoids.Add(new(piece.TopLeft, piece.TopRight, left, right));
        }

        foreach (var piece in _beginning)
        {
            edges[piece.Left].Partner = piece.Right + 1;
            int left = first + level.BinarySearch(edges[piece.Left].CornerAt(y));
            int right = first + level.BinarySearch(edges[piece.Right].CornerAt(y));
            _open.Add(piece with { TopLeft = left, TopRight = right });
        }
    }

    /// <summary>Lists the corners on a level, each once, and returns the number of the first.</summary>
    private int AddCorners(Span<Edge> edges, double y)
    {
        _level.Clear();
        foreach (var pieces in (ReadOnlySpan<List<Piece>>)[_ending, _beginning])
        {
            foreach (var piece in pieces)
            {
                _level.Add(edges[piece.Left].CornerAt(y));
                _level.Add(edges[piece.Right].CornerAt(y));
            }
        }

        _level.Sort();
        int first = _corners.Count;
        int count = 0;
        for (int i = 0; i < _level.Count; i++)
        {
            if (count == 0 || _level[i] != _level[count - 1])
                _corners.Add(new(_level[count++] = _level[i], (float)y));
        }

        CollectionsMarshal.SetCount(_level, count);
        return first;
    }

    /// <summary>A trapezoid whose bottom has not been reached: its two edges, and its top corners.</summary>
    private readonly record struct Piece(int Left, int Right, int TopLeft = 0, int TopRight = 0);

    private struct Edge(double topX, double top, double bottomX, double bottom, int winding) : IComparable<Edge>
    {
        private readonly double _slope = (bottomX - topX) / (bottom - top);

        public readonly double Top => top;

        public readonly double Bottom => bottom;

        public readonly int Winding => winding;

        public double Order { get; set; }

        /// <summary>One more than the number of the right edge of the piece that this is the left edge of; 0 for none.</summary>
        public int Partner { get; set; }

        public double GoesOnAt { get; set; } = double.NaN;

        public readonly double XAt(double y) => topX + (y - top) * _slope;

        public readonly float CornerAt(double y) => (float)(Math.Round(XAt(y) * 4 * Grid) / (4 * Grid)) + 0f;

        public readonly bool LiesOn(in Edge other, double from, double to) =>
            Math.Abs(XAt(from) - other.XAt(from)) < 1e-6 && Math.Abs(XAt(to) - other.XAt(to)) < 1e-6;

        public readonly int CompareTo(Edge other) => top.CompareTo(other.Top);
    }
}
