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
            FindAlong(a, b, found);
        else
            FindAlong(b, a, found);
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

    // Half of an ellipse is (a (1 - t²), 2bt) / (1 + t²) for t from -1 to 1. Put into the other's equation, that gives a quartic in t.
    private static void FindAlong(Ellipse ellipse, Ellipse other, List<Vector2> found)
    {
        double x = ((double)ellipse.X - other.X) / other.Radii.X;
        double y = ((double)ellipse.Y - other.Y) / other.Radii.Y;
        double b = (double)ellipse.Radii.Y / other.Radii.Y;
        Span<double> roots = stackalloc double[Polynomial.MaxRoots];
        for (int side = 1; side >= -1; side -= 2)
        {
            double a = side * (double)ellipse.Radii.X / other.Radii.X;
            double near = x + a;
            double far = x - a;
            double rest = y * y - 1;
            ReadOnlySpan<double> quartic =
                [near * near + rest, 4 * b * y, 2 * (near * far + rest) + 4 * b * b, 4 * b * y, far * far + rest];
            foreach (double t in Polynomial.FindRoots(quartic, roots))
            {
                double cos = side * (1 - t * t) / (1 + t * t);
                double sin = 2 * t / (1 + t * t);
                Add(new((float)(ellipse.X + ellipse.Radii.X * cos), (float)(ellipse.Y + ellipse.Radii.Y * sin)), found);
            }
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
