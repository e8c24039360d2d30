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
        Point2 center, Point2 radii, float start, float sweep, float tolerance, Contours into, int mostPieces = MostPieces)
    {
        // A multiple of four for a whole turn keeps a circle symmetrical.
        double step = Math.Sqrt(8 * tolerance / Math.Max(radii.X, radii.Y));
        double perQuarter = Math.Clamp(Math.Ceiling(Math.PI / 2 / step), 2, Math.Max(mostPieces, OwnArcPieces) / 4);
        int pieces = (int)Math.Ceiling(Math.Abs(sweep) / (Math.PI / 2) * perQuarter - 1e-3);
        if (pieces < 1)
            return;

        // Each point is the last one turned a little. In doubles, that strays by far less than a float can tell.
        var (sin, cos) = PortableMath.SinCos((double)start);
        var (turnSin, turnCos) = PortableMath.SinCos((double)sweep / pieces);
        for (int piece = 0; piece < pieces; piece++)
        {
            double nextCos = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = nextCos;
            into.Add(new(center.X + (float)cos * radii.X, center.Y + (float)sin * radii.Y), tolerance / 8);
        }
    }

    /// <summary>Returns false if the curves take more than the path shares.</summary>
    private static bool TryFlatten(ReadOnlySpan<PathSegment> segments, float tolerance, int mostPieces, Contours into)
    {
        into.Clear();
        int shared = 0;
        float apart = tolerance / 8;
        Point2 start = default;
        Point2 firstHeading = default;
        Point2 heading = default;
        foreach (ref readonly var segment in segments)
        {
            if (segment.Kind is SegmentKind.Move or SegmentKind.Close)
            {
                if (segment.Kind == SegmentKind.Close && into.Open is [var first, .., var last] && (first - last).Length() <= apart
                    && GoesOn(heading, firstHeading))
                    into.MarkBends(into.PointCount - into.Open.Length, 1);
                into.End(isClosed: segment.Kind == SegmentKind.Close, apart);
                start = segment.Kind == SegmentKind.Move ? segment.A : start;
                heading = default;
                continue;
            }

            if (into.Open.IsEmpty)
                into.Add(start);
            var from = into.Open[^1];
            int joint = into.PointCount - 1;
            bool isFirst = into.Open.Length == 1;
            if (segment.Kind == SegmentKind.Line)
                into.Add(segment.A, apart);
            else if (segment.Kind == SegmentKind.Cubic)
                AddCubic(from, segment, tolerance, into, mostPieces);
            else
                AddArc(segment.A, segment.B, segment.C.X, segment.C.Y, tolerance, into, mostPieces);
            if (into.PointCount - 1 == joint)
                continue;

            shared += Math.Max(0, into.PointCount - 1 - joint - (segment.Kind == SegmentKind.Arc ? OwnArcPieces : OwnCubicPieces));
            if (shared > SharedPieces && mostPieces > OwnCubicPieces)
                return false;

            var (leaving, arriving) = Headings(from, segment);
            int firstBend = GoesOn(heading, leaving) ? joint : joint + 1;
            into.MarkBends(firstBend, into.PointCount - 1 - firstBend);
            firstHeading = isFirst ? leaving : firstHeading;
            heading = arriving;
        }

        into.End(isClosed: false);
        return true;
    }

    private static bool GoesOn(Point2 heading, Point2 next) => Point2.Dot(heading, next) > 0.9999f * heading.Length() * next.Length();

    /// <summary>The exact directions in which a segment begins and ends.</summary>
    private static (Point2 Leaving, Point2 Arriving) Headings(Point2 from, in PathSegment segment)
    {
        var (kind, a, b, c) = segment;
        Point2 Along(float angle) => Angles.ToDirection(angle + MathF.CopySign(Angles.QuarterTurn, c.Y)) * b;
        return kind switch
        {
            SegmentKind.Line => (a - from, a - from),
            SegmentKind.Cubic => ((from.IsAt(a) ? b : a) - from, c - (b == c ? a : b)),
            _ => (Along(c.X), Along(c.X + c.Y)),
        };
    }

    private static void AddCubic(Point2 from, in PathSegment cubic, float tolerance, Contours into, int mostPieces)
    {
        // The bend of the control points bounds how far a chord can stray.
        Point2 a = cubic.A;
        Point2 b = cubic.B;
        Point2 c = cubic.C;
        float bend = MathF.Max((from - a * 2 + b).Length(), (a - b * 2 + c).Length());
        int pieces = (int)Math.Clamp(MathF.Ceiling(MathF.Sqrt(0.75f * bend / tolerance)), 1, mostPieces);
        for (int piece = 1; piece < pieces; piece++)
        {
            float t = piece / (float)pieces;
            float rest = 1 - t;
            into.Add(from + (((a - from) * rest + (b - from) * t) * (3 * rest) + (c - from) * (t * t)) * t, tolerance / 8);
        }

        into.Add(c, tolerance / 8);
    }
}
