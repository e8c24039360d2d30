using System.Runtime.CompilerServices;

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

    // Adding this to a double and taking it off again rounds as Math.Round does, which a browser's interpreter works out slowly.
    private const double Rounder = 3L << 51;

    private readonly ScratchList<Edge> _edges = new();
    private readonly ScratchList<long> _byTop = new();
    private readonly ScratchList<int> _active = new();
    private readonly ScratchList<Piece> _open = new(), _beginning = new(), _ending = new();
    private readonly ScratchList<Point2> _corners = new();
    private readonly ScratchList<Trapezoid> _trapezoids = new();

    /// <summary>Level by level from the top, and on each from left to right.</summary>
    public ReadOnlySpan<Point2> Corners => _corners.Span;

    public ReadOnlySpan<Trapezoid> Trapezoids => _trapezoids.Span;

    public TrapezoidSweep Run(Contours outlines, WindingRule rule)
    {
        ListEdges(outlines);
        _active.Count = 0;
        _open.Count = 0;
        _corners.Count = 0;
        _trapezoids.Count = 0;

        int waiting = 0;
        for (double top = TopOf(waiting), bottom; double.IsFinite(top); top = bottom)
        {
            for (; TopOf(waiting) <= top; waiting++)
                _active.Add((int)_byTop[waiting]);
            bottom = DropPassedEdges(top, nextStart: TopOf(waiting));
            bottom = StopAtFirstCrossing(top, bottom);
            FindPieces(rule, top, bottom);
            AddLevel(top);
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Snap(float value) => (Math.Min(Math.Max(value, -Reach), Reach) * Grid + Rounder - Rounder) / Grid;

    /// <summary>Where the edge with a rank from the top begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TopOf(int rank) => rank < _byTop.Count ? _edges[(int)_byTop[rank]].Top : double.PositiveInfinity;

    private void ListEdges(Contours outlines)
    {
        _edges.Count = 0;
        _byTop.Count = 0;
        for (int run = 0; run < outlines.Count; run++)
        {
            var points = outlines[run];
            double x0 = Snap(points[^1].X);
            double y0 = Snap(points[^1].Y);
            foreach (var point in points)
            {
                double x1 = Snap(point.X);
                double y1 = Snap(point.Y);
                if (y0 < y1)
                    AddEdge(x0, y0, x1, y1, winding: -1);
                else if (y1 < y0)
                    AddEdge(x1, y1, x0, y0, winding: 1);
                x0 = x1;
                y0 = y1;
            }
        }

        _byTop.Span.Sort();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEdge(double topX, double top, double bottomX, double bottom, int winding)
    {
        // The key is the top, as bits that sort as it does, and then the edge's number. The grid leaves a top exact as a float.
        int bits = BitConverter.SingleToInt32Bits((float)top);
        _byTop.Add((long)(bits ^ (bits >> 31 & int.MaxValue)) << 32 | (uint)_edges.Count);
        ref var edge = ref _edges.Append();
        edge.TopX = topX;
        edge.Top = top;
        edge.Bottom = bottom;
        edge.Slope = (bottomX - topX) / (bottom - top);
        edge.Winding = winding;
        edge.Partner = 0;
        edge.GoesOn = false;
    }

    /// <summary>Returns where the next edge begins or ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DropPassedEdges(double top, double nextStart)
    {
        int kept = 0;
        foreach (int number in _active.Span)
        {
            double end = _edges[number].Bottom;
            if (end <= top)
                continue;
            nextStart = Math.Min(nextStart, end);
            _active[kept++] = number;
        }

        _active.Count = kept;
        return nextStart;
    }

    /// <summary>Puts the edges in order from left to right, and returns how far down that order holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double StopAtFirstCrossing(double top, double bottom)
    {
        var active = _active.Span;
        double justBelow = Math.Min(top + LeastStep, bottom);
        for (int i = 0; i < active.Length; i++)
        {
            // They are nearly in order from the last level.
            int number = active[i];
            ref var edge = ref _edges[number];
            edge.Order = edge.XAt(justBelow);
            int place = i;
            for (; place > 0 && _edges[active[place - 1]].Order > edge.Order; place--)
                active[place] = active[place - 1];
            active[place] = number;
        }

        for (int i = 1; i < active.Length; i++)
        {
            ref var left = ref _edges[active[i - 1]];
            ref var right = ref _edges[active[i]];
            double above = right.Order - left.Order;
            double below = right.XAt(bottom) - left.XAt(bottom);
            if (below < -1e-6)
                bottom = justBelow + (bottom - justBelow) * above / (above - below);
        }

        return bottom;
    }

    /// <summary>Sorts the stretches that are inside into those that go on from the level above and those that begin here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindPieces(WindingRule rule, double top, double bottom)
    {
        var active = _active.Span;
        _beginning.Count = 0;
        for (int i = 0, winding = 0, left = -1; i < active.Length; i++)
        {
            ref var edge = ref _edges[active[i]];
            winding += edge.Winding;

            // Edges that lie on each other act as one, or there would be a seam between them.
            if (i + 1 < active.Length && edge.LiesOn(_edges[active[i + 1]], top, bottom))
                continue;

            bool isInside = rule == WindingRule.Odd ? (winding & 1) == 1 : rule == WindingRule.NonZero ? winding != 0 : winding > 0;
            if (isInside == left >= 0)
                continue;
            if (left >= 0 && _edges[left].Partner == active[i] + 1)
                _edges[left].GoesOn = true;
            else if (left >= 0)
                _beginning.Add(new() { Left = left, Right = active[i] });
            left = isInside ? active[i] : -1;
        }
    }

    private void AddLevel(double y)
    {
        _ending.Count = 0;
        int kept = 0;
        foreach (ref var piece in _open.Span)
        {
            ref var left = ref _edges[piece.Left];
            if (left.GoesOn)
                _open[kept++] = piece;
            else
                _ending.Add(piece);
            left.GoesOn = false;
        }

        _open.Count = kept;
        int first = _corners.Count;
        AddCorners(_ending.Span, y, first);
        AddCorners(_beginning.Span, y, first);
        foreach (ref var piece in _ending.Span)
        {
            _edges[piece.Left].Partner = 0;
            _trapezoids.Add(new(piece.TopLeft, piece.TopRight, FindCorner(piece.LeftX, first), FindCorner(piece.RightX, first)));
        }

        foreach (ref var piece in _beginning.Span)
        {
            _edges[piece.Left].Partner = piece.Right + 1;
            piece.TopLeft = FindCorner(piece.LeftX, first);
            piece.TopRight = FindCorner(piece.RightX, first);
            _open.Add(piece);
        }
    }

    /// <summary>Puts the corners of some pieces among those of a level, each once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCorners(Span<Piece> pieces, double y, int first)
    {
        foreach (ref var piece in pieces)
        {
            piece.LeftX = _edges[piece.Left].CornerAt(y);
            piece.RightX = _edges[piece.Right].CornerAt(y);
            InsertCorner(new(piece.LeftX, (float)y), first);
            InsertCorner(new(piece.RightX, (float)y), first);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void InsertCorner(Point2 corner, int first)
    {
        int place = FindCorner(corner.X, first);
        if (place < _corners.Count && _corners[place].X == corner.X)
            return;

        _corners.Append();
        if (place < _corners.Count - 1)
            _corners.Span[place..^1].CopyTo(_corners.Span[(place + 1)..]);
        _corners[place] = corner;
    }

    /// <summary>The number of the first corner of the latest level that is not left of a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindCorner(float x, int first)
    {
        for (int end = _corners.Count; first < end;)
        {
            int middle = (first + end) >> 1;
            if (_corners[middle].X < x)
                first = middle + 1;
            else
                end = middle;
        }

        return first;
    }

    /// <summary>A trapezoid whose bottom has not been reached.</summary>
    private struct Piece
    {
        /// <summary>The numbers of its edges.</summary>
        public int Left, Right;

        /// <summary>The numbers of its top corners.</summary>
        public int TopLeft, TopRight;

        /// <summary>Where its edges meet the level that it begins or ends on.</summary>
        public float LeftX, RightX;
    }

    private struct Edge
    {
        public double TopX, Top, Bottom, Slope, Order;
        public int Winding;

        /// <summary>One more than the number of the right edge of the piece that this is the left edge of; 0 for none.</summary>
        public int Partner;

        /// <summary>Whether that piece goes on below the level that the sweep is at.</summary>
        public bool GoesOn;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double XAt(double y) => TopX + (y - Top) * Slope;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly float CornerAt(double y) => (float)((XAt(y) * (4 * Grid) + Rounder - Rounder) / (4 * Grid));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool LiesOn(in Edge other, double from, double to) =>
            Math.Abs(XAt(from) - other.XAt(from)) < 1e-6 && Math.Abs(XAt(to) - other.XAt(to)) < 1e-6;
    }
}
