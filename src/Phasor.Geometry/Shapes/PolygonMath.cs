using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Measurements of a closed outline of straight edges, which rectangles, triangles and polygons share.</summary>
internal static class PolygonMath
{
    /// <summary>Twice the area of a triangle; positive if it runs clockwise on screen. Doubles keep its sign exact.</summary>
    public static double Cross(Vector2 a, Vector2 b, Vector2 c) =>
        ((double)b.X - a.X) * ((double)c.Y - a.Y) - ((double)b.Y - a.Y) * ((double)c.X - a.X);

    /// <summary>The edge that leaves a corner.</summary>
    public static Line Edge(ReadOnlySpan<Vector2> corners, int index) => new(corners[index], corners[(index + 1) % corners.Length]);

    public static float Perimeter(ReadOnlySpan<Vector2> corners)
    {
        double total = 0;
        for (int i = 0; i < corners.Length; i++)
            total += Edge(corners, i).Length;
        return (float)total;
    }

    public static float SignedArea(ReadOnlySpan<Vector2> corners)
    {
        double twice = 0;
        for (int i = 2; i < corners.Length; i++)
            twice += Cross(corners[0], corners[i - 1], corners[i]);
        return (float)(twice / 2);
    }

    public static Vector2 PointAt(ReadOnlySpan<Vector2> corners, float fraction)
    {
        double left = (double)Guard.Fraction(fraction) * Perimeter(corners);
        for (int i = 0; i < corners.Length; i++)
        {
            var edge = Edge(corners, i);
            if (left < edge.Length)
                return edge.GetPointAt((float)(left / edge.Length));
            left -= edge.Length;
        }

        return corners.IsEmpty ? default : corners[0];
    }

    /// <summary>By the even-odd rule, and true on an edge.</summary>
    public static bool Contains(ReadOnlySpan<Vector2> corners, Vector2 point)
    {
        bool inside = false;
        for (int i = 0, before = corners.Length - 1; i < corners.Length; before = i++)
        {
            Vector2 a = corners[before];
            Vector2 b = corners[i];
            double side = Cross(a, b, point);
            if (side == 0 && Between(a, b, point))
                return true;
            if (a.Y > point.Y != b.Y > point.Y && side > 0 == b.Y > a.Y)
                inside = !inside;
        }

        return inside;
    }

    /// <summary>Whether a point lies in the box that two others span.</summary>
    public static bool Between(Vector2 a, Vector2 b, Vector2 point) =>
        Vector2.LessThanOrEqualAll(Vector2.Min(a, b), point) && Vector2.LessThanOrEqualAll(point, Vector2.Max(a, b));
}
