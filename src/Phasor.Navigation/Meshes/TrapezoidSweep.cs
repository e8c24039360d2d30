using System.Runtime.InteropServices;

namespace Phasor.Navigation;

/// <summary>
/// Cuts the ground that outlines leave walkable into trapezoids, by a sweep from top to bottom. Ground is where the walkable outlines
/// wind round a point and the obstacles do not, so outlines may overlap, touch and cross as they like.
/// </summary>
internal sealed class TrapezoidSweep
{
    /// <summary>Lengths below this are rounding.</summary>
    public const double Tolerance = 1e-5;

    // Edges are put in order this far below the line, since those that meet on it are level there.
    private const double Ahead = 1e-8;

    private readonly List<Trapezoid> _all = [];
    private readonly List<Crossing> _active = [];
    private List<Trapezoid> _open = [], _before = [];

    public static List<Trapezoid> Run(IEnumerable<MeshEdge> edges)
    {
        Crossing[] waiting = [.. edges.Where(edge => edge.From.Y != edge.To.Y).Select(Crossing.Of).OrderBy(edge => edge.Line.Start.Y)];
        var sweep = new TrapezoidSweep();
        int next = 0;
        for (double y = waiting.Length > 0 ? waiting[0].Line.Start.Y : double.MaxValue; y < double.MaxValue;)
        {
            for (; next < waiting.Length && waiting[next].Line.Start.Y <= y + Ahead; next++)
                sweep._active.Add(waiting[next]);

            double end = Math.Min(sweep.Order(y + Ahead), next < waiting.Length ? waiting[next].Line.Start.Y : double.MaxValue);
            sweep.Cut(y, end);
            y = end;
        }

        return sweep._all;
    }

    private static bool IsSameLine(Side a, Side b, double top, double bottom) =>
        a == b || (Math.Abs(a.XAt(top) - b.XAt(top)) < Tolerance && Math.Abs(a.XAt(bottom) - b.XAt(bottom)) < Tolerance
            && Math.Abs(a.Slope - b.Slope) < 1e-9 * (1 + a.Slope * a.Slope));

    /// <summary>Drops the edges that have ended, and sorts the rest, which are nearly in order.</summary>
    /// <returns>Where the next one ends, or two cross.</returns>
    private double Order(double y)
    {
        var edges = CollectionsMarshal.AsSpan(_active);
        double end = double.MaxValue;
        int count = 0;
        foreach (var old in edges)
        {
            if (old.Bottom <= y)
                continue;

            var edge = old with { X = old.Line.XAt(y) };
            end = Math.Min(end, edge.Bottom);
            int place = count++;
            for (; place > 0 && edges[place - 1].X > edge.X; place--)
                edges[place] = edges[place - 1];
            edges[place] = edge;
        }

        CollectionsMarshal.SetCount(_active, count);
        for (int i = 1; i < count; i++)
        {
            double closing = edges[i - 1].Line.Slope - edges[i].Line.Slope;
            if (closing * (Math.Min(edges[i - 1].Bottom, edges[i].Bottom) - y) > edges[i].X - edges[i - 1].X + Tolerance)
                end = Math.Min(end, y + (edges[i].X - edges[i - 1].X) / closing);
        }

        return end;
    }

    private void Cut(double top, double bottom)
    {
        var ended = _open;
        _open = _before;
        _before = ended;
        _open.Clear();
        int walkable = 0;
        int blocked = 0;
        int earlier = 0;
        double middle = (top + bottom) / 2;
        var edges = CollectionsMarshal.AsSpan(_active);
        for (int i = 0, first = -1; i < edges.Length; i++)
        {
            walkable += edges[i].IsObstacle ? 0 : edges[i].Winding;
            blocked += edges[i].IsObstacle ? edges[i].Winding : 0;

            // Edges that lie on each other count together.
            if (i + 1 < edges.Length && edges[i + 1].Line.XAt(middle) - edges[i].Line.XAt(middle) < Tolerance)
                continue;

            bool isGround = walkable > 0 && blocked <= 0;
            if (first >= 0 && !isGround)
                Lay(edges[first].Line, edges[i].Line, top, bottom, ref earlier);
            first = !isGround ? -1 : first < 0 ? i : first;
        }
    }

    // It makes the trapezoid above longer if that has the same walls.
    private void Lay(Side left, Side right, double top, double bottom, ref int earlier)
    {
        double from = left.XAt(top);
        double to = right.XAt(top);
        while (earlier < _before.Count && _before[earlier].Right.XAt(top) < from)
            earlier++;

        var above = earlier < _before.Count ? _before[earlier] : null;
        if (above is not null && IsSameLine(above.Left, left, top, bottom) && IsSameLine(above.Right, right, top, bottom))
        {
            above.Bottom = bottom;
            _open.Add(above);
            earlier++;
            return;
        }

        var fresh = new Trapezoid(top, left, right) { Bottom = bottom };
        _open.Add(fresh);
        _all.Add(fresh);
        for (int i = earlier; i < _before.Count && _before[i].Left.XAt(top) < to; i++)
        {
            var portal = new Portal(_before[i], fresh, Math.Max(from, _before[i].Left.XAt(top)), Math.Min(to, _before[i].Right.XAt(top)));
            if (portal.Right - portal.Left > Tolerance)
            {
                _before[i].Below.Add(portal);
                fresh.Above.Add(portal);
            }
        }
    }

    /// <summary>An edge that the line of the sweep crosses.</summary>
    private readonly record struct Crossing(Side Line, double Bottom, sbyte Winding, bool IsObstacle, double X = 0)
    {
        public static Crossing Of(MeshEdge edge)
        {
            bool rises = edge.To.Y < edge.From.Y;
            var top = rises ? edge.To : edge.From;
            var bottom = rises ? edge.From : edge.To;
            return new(new(top, (bottom.X - top.X) / (bottom.Y - top.Y)), bottom.Y, (sbyte)(rises ? 1 : -1), edge.IsObstacle);
        }
    }
}
