using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Cuts a path's curves into straight lines that stray no further than a tolerance from them.</summary>
internal static class Flattener
{
    // A curve can always have its own pieces, and an arc has more because it may be a whole turn. The path shares any beyond those.
    private const int OwnCubicPieces = 4, OwnArcPieces = 64, MostPieces = 2048, SharedPieces = 65_536;

    public static Contours Flatten(ReadOnlySpan<PathSegment> segments, float tolerance, Contours into)
    {
        int mostPieces = MostPieces;
        while (!TryFlatten(segments, tolerance, mostPieces, into))
            mostPieces /= 2;
        return into;
    }

    /// <summary>Adds the points of an arc that follow its first.</summary>
    public static void AddArc(
        Vector2 center, Vector2 radii, float start, float sweep, float tolerance, Contours into, int mostPieces = MostPieces)
    {
        // A multiple of four for a whole turn keeps a circle symmetrical.
        double step = Math.Sqrt(8 * tolerance / Math.Max(radii.X, radii.Y));
        double perQuarter = Math.Clamp(Math.Ceiling(Math.PI / 2 / step), 2, Math.Max(mostPieces, OwnArcPieces) / 4);
        int pieces = (int)Math.Ceiling(Math.Abs(sweep) / (Math.PI / 2) * perQuarter - 1e-3);
        for (int piece = 1; piece <= pieces; piece++)
        {
            var (sin, cos) = PortableMath.SinCos(start + (double)sweep * piece / pieces);
            into.Add(center + new Vector2((float)cos, (float)sin) * radii, tolerance / 8);
        }
    }

    /// <summary>Returns false if the curves take more than the path shares.</summary>
    private static bool TryFlatten(ReadOnlySpan<PathSegment> segments, float tolerance, int mostPieces, Contours into)
    {
        into.Clear();
        int shared = 0;
        float apart = tolerance / 8;
        Vector2 start = default;
        Vector2 firstHeading = default;
        Vector2 heading = default;
        foreach (ref readonly var segment in segments)
        {
            if (segment.Kind is SegmentKind.Move or SegmentKind.Close)
            {
                if (segment.Kind == SegmentKind.Close && into.Open is [var first, .., var last] && Vector2.Distance(first, last) <= apart
                    && GoesOn(heading, firstHeading))
                    into.MarkBends(into.Points.Length - into.Open.Length, 1);
                into.End(isClosed: segment.Kind == SegmentKind.Close, apart);
                start = segment.Kind == SegmentKind.Move ? segment.A : start;
                heading = default;
                continue;
            }

            if (into.Open.IsEmpty)
                into.Add(start);
            var from = into.Open[^1];
            int joint = into.Points.Length - 1;
            bool isFirst = into.Open.Length == 1;
            if (segment.Kind == SegmentKind.Line)
                into.Add(segment.A, apart);
            else if (segment.Kind == SegmentKind.Cubic)
                AddCubic(from, segment, tolerance, into, mostPieces);
            else
                AddArc(segment.A, segment.B, segment.C.X, segment.C.Y, tolerance, into, mostPieces);
            if (into.Points.Length - 1 == joint)
                continue;

            shared += Math.Max(0, into.Points.Length - 1 - joint - (segment.Kind == SegmentKind.Arc ? OwnArcPieces : OwnCubicPieces));
            if (shared > SharedPieces && mostPieces > OwnCubicPieces)
                return false;

            var (leaving, arriving) = Headings(from, segment);
            int firstBend = GoesOn(heading, leaving) ? joint : joint + 1;
            into.MarkBends(firstBend, into.Points.Length - 1 - firstBend);
            firstHeading = isFirst ? leaving : firstHeading;
            heading = arriving;
        }

        into.End(isClosed: false);
        return true;
    }

    private static bool GoesOn(Vector2 heading, Vector2 next) => Vector2.Dot(heading, next) > 0.9999f * heading.Length() * next.Length();

    /// <summary>The exact directions in which a segment begins and ends.</summary>
    private static (Vector2 Leaving, Vector2 Arriving) Headings(Vector2 from, in PathSegment segment)
    {
        var (kind, a, b, c) = segment;
        Vector2 Along(float angle) => Angles.ToDirection(angle + MathF.CopySign(Angles.QuarterTurn, c.Y)) * b;
        return kind switch
        {
            SegmentKind.Line => (a - from, a - from),
            SegmentKind.Cubic => ((a == from ? b : a) - from, c - (b == c ? a : b)),
            _ => (Along(c.X), Along(c.X + c.Y)),
        };
    }

    private static void AddCubic(Vector2 from, in PathSegment cubic, float tolerance, Contours into, int mostPieces)
    {
        // The bend of the control points bounds how far a chord can stray.
        float bend = MathF.Max((from - 2 * cubic.A + cubic.B).Length(), (cubic.A - 2 * cubic.B + cubic.C).Length());
        int pieces = (int)Math.Clamp(MathF.Ceiling(MathF.Sqrt(0.75f * bend / tolerance)), 1, mostPieces);
        for (int piece = 1; piece < pieces; piece++)
        {
            float t = piece / (float)pieces;
            float rest = 1 - t;
            into.Add(from + t * (3 * rest * (rest * (cubic.A - from) + t * (cubic.B - from)) + t * t * (cubic.C - from)), tolerance / 8);
        }

        into.Add(cubic.C, tolerance / 8);
    }
}
