using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Finds the points that two outlines share.</summary>
internal static class Crossings
{
    public static void Find(CollisionShape a, CollisionShape b, List<Vector2> found)
    {
        if (a.Ellipse is not null && b.Ellipse is null)
        {
            Find(b, a, found);
            return;
        }

        if ((a.Ellipse, b.Ellipse) is ({ } first, { } second))
            Find(first, second, found);

        for (int i = 0; i < a.EdgeCount; i++)
        {
            if (b.Ellipse is { } oval)
                Find(a.Edge(i), oval, found);
            for (int j = 0; j < b.EdgeCount; j++)
                Find(a.Edge(i), b.Edge(j), found);
        }
    }

    private static void Find(Line a, Line b, List<Vector2> found)
    {
        if (a.GetIntersection(b) is { } point)
            Add(point, found);
    }

    private static void Find(Line line, Ellipse oval, List<Vector2> found)
    {
        var (start, end) = EllipseMath.ToCircleSpace(oval, line);
        double x = (double)end.X - start.X;
        double y = (double)end.Y - start.Y;
        double lengthSquared = x * x + y * y;
        double nearest = -(start.X * x + start.Y * y) / lengthSquared;
        double across = start.X * y - start.Y * x;
        double halfChord = Math.Sqrt((double)oval.Radii.X * oval.Radii.X * lengthSquared - across * across) / lengthSquared;

        // A miss, or a line with no length, has left NaN, which is in no range.
        foreach (double share in (ReadOnlySpan<double>)[nearest - halfChord, nearest + halfChord])
        {
            if (share is >= 0 and <= 1)
                Add(line.Along(share), found);
        }
    }

    private static void Find(Ellipse a, Ellipse b, List<Vector2> found)
    {
        if (a == b)
            return;
        if (a.Width == a.Height && b.Width == b.Height)
            Find(new Circle(a.Center, a.Radii.X), new Circle(b.Center, b.Radii.X), found);
        else if (a.Area <= b.Area)
            WalkAround(a, b, found);
        else
            WalkAround(b, a, found);
    }

    private static void Find(Circle a, Circle b, List<Vector2> found)
    {
        double apart = double.Hypot((double)b.X - a.X, (double)b.Y - a.Y);
        double radius = a.Radius;
        double otherRadius = b.Radius;
        double along = (apart * apart + radius * radius - otherRadius * otherRadius) / (2 * apart);
        if (!(Math.Abs(along) <= radius))
            return;

        var axis = new Line(a.Center, b.Center);
        var aside = axis.Normal * (float)Math.Sqrt(radius * radius - along * along);
        Add(axis.Along(along / apart) + aside, found);
        Add(axis.Along(along / apart) - aside, found);
    }

    /// <summary>Walks around one ellipse, and closes in on each place where the walk enters or leaves the other.</summary>
    private static void WalkAround(Ellipse walked, Ellipse other, List<Vector2> found)
    {
        const int Steps = 1024;
        Vector2 At(float step) => walked.Center + Angles.ToDirection(step % Steps * (MathF.Tau / Steps)) * walked.Radii;

        for (int step = 0; step < Steps; step++)
        {
            bool startsInside = other.Contains(At(step));
            if (startsInside == other.Contains(At(step + 1)))
                continue;

            float low = step;
            float high = step + 1;
            for (int round = 0; round < 16; round++)
            {
                float middle = (low + high) / 2;
                if (other.Contains(At(middle)) == startsInside)
                    low = middle;
                else
                    high = middle;
            }

            Add(At(low), found);
        }
    }

    // A crossing at a corner is found on both of its edges.
    private static void Add(Vector2 point, List<Vector2> found)
    {
        foreach (var known in found)
        {
            if (Vector2.DistanceSquared(known, point) <= Line.Tolerance * Line.Tolerance)
                return;
        }

        found.Add(point);
    }
}
