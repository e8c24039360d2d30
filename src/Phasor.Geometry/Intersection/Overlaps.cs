using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Whether two solid shapes share a point.</summary>
internal static class Overlaps
{
    public static bool Test(Rectangle a, Rectangle b) =>
        !a.IsEmpty && !b.IsEmpty && a.X <= b.Right && b.X <= a.Right && a.Y <= b.Bottom && b.Y <= a.Bottom;

    public static bool Test(CollisionShape a, CollisionShape b) => (a.Ellipse, b.Ellipse) switch
    {
        ({ } first, { } second) => Test(first, second),
        ({ } oval, null) => Test(oval, b),
        (null, { } oval) => Test(oval, a),
        _ => TestStraight(a, b),
    };

    // If no edges meet, either one shape lies wholly inside the other or they are apart.
    private static bool TestStraight(CollisionShape a, CollisionShape b)
    {
        for (int i = 0; i < a.EdgeCount; i++)
        {
            for (int j = 0; j < b.EdgeCount; j++)
            {
                if (Test(a.Edge(i), b.Edge(j)))
                    return true;
            }
        }

        return a.Points is [var inA, ..] && b.Points is [var inB, ..]
            && (PolygonMath.Contains(a.Points, inB) || PolygonMath.Contains(b.Points, inA));
    }

    private static bool Test(Line a, Line b)
    {
        static bool Straddles(Line line, Line other) =>
            PolygonMath.Cross(other.Start, other.End, line.Start) * PolygonMath.Cross(other.Start, other.End, line.End) <= 0;

        // The bounds settle it for lines that lie along each other.
        return a.Left <= b.Right && b.Left <= a.Right && a.Top <= b.Bottom && b.Top <= a.Bottom && Straddles(a, b) && Straddles(b, a);
    }

    private static bool Test(Ellipse oval, CollisionShape straight)
    {
        for (int i = 0; i < straight.EdgeCount; i++)
        {
            if (EllipseMath.ToCircleSpace(oval, straight.Edge(i)).GetNearestPoint(default).LengthSquared() <= oval.Radii.X * oval.Radii.X)
                return true;
        }

        return PolygonMath.Contains(straight.Points, oval.Center);
    }

    private static bool Test(Ellipse a, Ellipse b)
    {
        if (a.Width == a.Height && b.Width == b.Height)
            return Vector2.DistanceSquared(a.Center, b.Center) <= (a.Radii.X + b.Radii.X) * (a.Radii.X + b.Radii.X);
        return b.Contains(a.Center) || EllipseMath.DistanceFromOutside(a.Center, b, unit: a.Radii) <= 1;
    }
}
