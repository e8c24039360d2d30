using System.Numerics;
using Phasor.Geometry;

namespace Phasor.RigidBodies;

/// <summary>
/// The chains around clockwise outlines that lie side by side. Edges that run against each other cancel, and those in a row become one.
/// </summary>
internal sealed class EdgeUnion
{
    // Corners are rounded to this many parts of a pixel, so that edges on one line are exactly so.
    private const float Precision = 16;

    // Each edge, and whether its links are wanted. The others only cancel them and are their neighbours.
    private readonly Dictionary<(Corner From, Corner To), bool> _edges = [];

    public void Add(ReadOnlySpan<Vector2> outline, bool isWanted = true)
    {
        for (int i = 0; i < outline.Length; i++)
            Add(outline[i], outline[(i + 1) % outline.Length], isWanted);
    }

    public void Add(Vector2 from, Vector2 to, bool isWanted)
    {
        var start = Corner.At(from);
        var end = Corner.At(to);
        if (start != end && !_edges.Remove((end, start)))
            _edges[(start, end)] = isWanted;
    }

    public IEnumerable<Convex> GetLinks(Matrix3x2 transform)
    {
        var edges = _edges.GroupBy(edge => LineOf(edge.Key.From, edge.Key.To)).SelectMany(Merge).ToList();
        var starting = edges.ToLookup(edge => edge.From);
        var ending = edges.ToLookup(edge => edge.To);
        bool isMirrored = transform.GetDeterminant() < 0;
        Vector2 NormalOf(Edge edge) =>
            (edge.To.Under(transform) - edge.From.Under(transform)).UnitOr(default).Perpendicular * (isMirrored ? 1 : -1);

        foreach (var edge in edges.Where(edge => edge.IsWanted))
        {
            // Where two outlines meet at a corner, each keeps to its own. An open end is as a corner that turns right round.
            var before = ending[edge.From].MaxBy(other => other.Direction.Across(edge.Direction));
            var after = starting[edge.To].MaxBy(other => edge.Direction.Across(other.Direction));
            var first = before is null ? -NormalOf(edge) : NormalOf(before);
            var last = after is null ? -NormalOf(edge) : NormalOf(after);
            yield return isMirrored
                ? new([edge.To.Under(transform), edge.From.Under(transform)]) { Neighbors = (last, first) }
                : new([edge.From.Under(transform), edge.To.Under(transform)]) { Neighbors = (first, last) };
        }
    }

    private static (long X, long Y, long Offset) LineOf(Corner from, Corner to)
    {
        long divisor = (long)BigInteger.GreatestCommonDivisor(to.X - from.X, to.Y - from.Y) * (from.IsBefore(to) ? 1 : -1);
        long x = (to.X - from.X) / divisor;
        long y = (to.Y - from.Y) / divisor;
        return (x, y, from.X * y - from.Y * x);
    }

    /// <summary>Goes along one line, counting the edges that run each way, and keeps the stretches where those do not cancel.</summary>
    private static IEnumerable<Edge> Merge(IEnumerable<KeyValuePair<(Corner From, Corner To), bool>> line)
    {
        var ends = line.SelectMany<KeyValuePair<(Corner From, Corner To), bool>, (Corner At, int Change, bool IsWanted)>(
            edge => [(edge.Key.From, 1, edge.Value), (edge.Key.To, -1, edge.Value)]);
        int winding = 0;
        int wanted = 0;
        (Corner Start, int Way, bool IsWanted) stretch = default;
        foreach (var corner in ends.GroupBy(end => end.At).OrderBy(corner => (corner.Key.X, corner.Key.Y)))
        {
            winding += corner.Sum(end => end.Change);
            wanted += corner.Sum(end => end.IsWanted ? end.Change : 0);
            (Corner Start, int Way, bool IsWanted) next = (corner.Key, Math.Sign(winding), winding * wanted > 0);
            if (next.Way == stretch.Way && next.IsWanted == stretch.IsWanted)
                continue;

            if (stretch.Way != 0)
            {
                var edge = new Edge(stretch.Start, next.Start, stretch.IsWanted);
                yield return stretch.Way > 0 ? edge : edge with { From = edge.To, To = edge.From };
            }

            stretch = next;
        }
    }

    private readonly record struct Corner(long X, long Y)
    {
        public static Corner At(Vector2 point) => new((long)MathF.Round(point.X * Precision), (long)MathF.Round(point.Y * Precision));

        public bool IsBefore(Corner other) => X < other.X || (X == other.X && Y < other.Y);

        public Vector2 Under(Matrix3x2 transform) => PortableMath.Transform(new Vector2(X, Y) / Precision, transform);
    }

    private sealed record Edge(Corner From, Corner To, bool IsWanted)
    {
        public Vector2 Direction => new Vector2(To.X - From.X, To.Y - From.Y).UnitOr(default);
    }
}
