using System.Runtime.InteropServices;

namespace Phasor.Navigation;

/// <summary>A point on a mesh, with the piece that it is in.</summary>
internal readonly record struct MeshPlace(MeshPoint Point, Trapezoid Piece);

/// <summary>
/// The pieces of a mesh, and which of its corners see each other. A shortest path bends only at corners, so A* over those finds it
/// exactly. What a corner sees is worked out when a search first comes to it.
/// </summary>
internal sealed class MeshGraph
{
    private const double Tolerance = TrapezoidSweep.Tolerance;

    private readonly List<(MeshPoint Point, Portal Portal)> _corners = [];
    private readonly (int First, int Count)?[] _sights;
    private readonly List<int> _seen = [];
    private readonly Stack<(Trapezoid Piece, bool GoesUp, double From, double To)> _cones = [];

    // The pieces that reach into each level band of the mesh.
    private readonly List<Trapezoid>[] _bands;
    private readonly double _top, _bandHeight;

    public MeshGraph(List<Trapezoid> pieces)
    {
        Pieces = pieces;
        _top = pieces.Count > 0 ? pieces[0].Top : 0;
        _bands = [.. Enumerable.Range(0, 1 + 2 * (int)Math.Sqrt(pieces.Count)).Select(_ => new List<Trapezoid>())];
        _bandHeight = (pieces.Select(piece => piece.Bottom).DefaultIfEmpty(1).Max() - _top) / _bands.Length;
        foreach (var (index, piece) in pieces.Index())
        {
            for (int band = BandAt(piece.Top); band <= BandAt(piece.Bottom); band++)
                _bands[band].Add(piece);
            piece.Above.ForEach(FindCorners);
            Label(piece, index + 1);
        }

        _sights = new (int, int)?[_corners.Count];
    }

    public List<Trapezoid> Pieces { get; }

    public int CornerCount => _corners.Count;

    /// <summary>How many pieces it has looked through, for a budget to count.</summary>
    public int Work { get; private set; }

    public MeshPoint PointOf(int corner) => _corners[corner].Point;

    public MeshPlace? Locate(MeshPoint point)
    {
        foreach (var piece in _bands[BandAt(point.Y)])
        {
            if (piece.Contains(point))
                return Inside(point, piece);
        }

        return null;
    }

    /// <summary>The nearest place within a distance, in one region or in any.</summary>
    public MeshPlace? FindNearest(MeshPoint point, double within, int? region = null)
    {
        MeshPlace? best = null;
        int middle = BandAt(point.Y);
        for (int step = 0; step < 2 * _bands.Length && (step / 2 - 1) * _bandHeight < within; step++)
        {
            int band = middle + (step % 2 == 0 ? step / 2 : -step / 2 - 1);
            foreach (var piece in CollectionsMarshal.AsSpan(band >= 0 && band < _bands.Length ? _bands[band] : null))
            {
                var near = piece.NearestTo(point);
                if ((near - point).Length < within && (region is null || piece.Region == region))
                {
                    within = (near - point).Length;
                    best = Inside(near, piece);
                }
            }
        }

        return best;
    }

    public ReadOnlySpan<int> SeenFrom(int corner)
    {
        if (_sights[corner] is null)
        {
            int first = _seen.Count;
            var (point, portal) = _corners[corner];
            Look(new(point, portal.Upper), _seen);
            Look(new(point, portal.Lower), _seen);
            _sights[corner] = (first, _seen.Count - first);
        }

        var (start, count) = _sights[corner]!.Value;
        return CollectionsMarshal.AsSpan(_seen).Slice(start, count);
    }

    /// <summary>Adds the corners that a place sees, by following a cone of view through each opening. Its sides are slopes.</summary>
    public void Look(MeshPlace eye, List<int> seen)
    {
        _cones.Push((eye.Piece, true, double.MinValue, double.MaxValue));
        _cones.Push((eye.Piece, false, double.MinValue, double.MaxValue));
        for (; _cones.TryPop(out var cone); Work++)
        {
            foreach (var portal in cone.GoesUp ? cone.Piece.Above : cone.Piece.Below)
            {
                double height = Math.Abs(portal.Y - eye.Point.Y);
                double left = portal.Left - eye.Point.X;
                double right = portal.Right - eye.Point.X;
                double from = height == 0 ? double.MinValue : cone.From * height - Tolerance;
                double to = height == 0 ? double.MaxValue : cone.To * height + Tolerance;
                if (portal.LeftCorner >= 0 && left >= from && left <= to)
                    seen.Add(portal.LeftCorner);
                if (portal.RightCorner >= 0 && right >= from && right <= to)
                    seen.Add(portal.RightCorner);
                if (height > 0 && left <= to && right >= from)
                {
                    var beyond = cone.GoesUp ? portal.Upper : portal.Lower;
                    _cones.Push((beyond, cone.GoesUp, Math.Max(cone.From, left / height), Math.Min(cone.To, right / height)));
                }
            }
        }
    }

    public static bool IsClear(MeshPlace from, MeshPlace to)
    {
        var way = to.Point - from.Point;
        var piece = from.Piece;
        while (piece is not null && piece != to.Piece)
        {
            var portals = way.Y < 0 ? piece.Above : piece.Below;
            piece = null;
            foreach (var portal in portals)
            {
                double share = (portal.Y - from.Point.Y) / way.Y;
                double x = from.Point.X + way.X * share;
                if (share <= 1 && x >= portal.Left - Tolerance && x <= portal.Right + Tolerance)
                    piece = way.Y < 0 ? portal.Upper : portal.Lower;
            }
        }

        return piece is not null;
    }

    // A place on the very edge of a piece would see nothing through it.
    private static MeshPlace Inside(MeshPoint point, Trapezoid piece) => new(point + (piece.Center - point) * 1e-7, piece);

    private static void Label(Trapezoid seed, int region)
    {
        Stack<Trapezoid> pending = seed.Region == 0 ? new([seed]) : [];
        while (pending.TryPop(out var piece))
        {
            if (piece.Region != 0)
                continue;

            piece.Region = region;
            piece.Above.ForEach(portal => pending.Push(portal.Upper));
            piece.Below.ForEach(portal => pending.Push(portal.Lower));
        }
    }

    private int BandAt(double y) => (int)Math.Clamp((y - _top) / _bandHeight, 0, _bands.Length - 1);

    // An end is a corner where a wall begins or ends there, or bends into the ground.
    private void FindCorners(Portal portal)
    {
        int CornerAt(double x, Side upper, Side lower, int inwards)
        {
            if (Math.Abs(upper.XAt(portal.Y) - lower.XAt(portal.Y)) < 100 * Tolerance && inwards * (upper.Slope - lower.Slope) <= 0)
                return -1;

            _corners.Add((new(x, portal.Y), portal));
            return _corners.Count - 1;
        }

        portal.LeftCorner = CornerAt(portal.Left, portal.Upper.Left, portal.Lower.Left, 1);
        portal.RightCorner = CornerAt(portal.Right, portal.Upper.Right, portal.Lower.Right, -1);
    }
}
