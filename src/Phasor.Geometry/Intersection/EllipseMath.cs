using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Turns questions about ellipses into questions about circles.</summary>
internal static class EllipseMath
{
    /// <summary>A line, in the space where an ellipse is a circle of its own width about (0, 0).</summary>
    public static Line ToCircleSpace(Ellipse oval, Line line)
    {
        var scale = new Vector2(1, oval.Width / oval.Height);
        return new((line.Start - oval.Center) * scale, (line.End - oval.Center) * scale);
    }

    /// <summary>How far a point outside an ellipse is from it, with each axis measured in its own unit.</summary>
    public static double DistanceFromOutside(Vector2 point, Ellipse oval, Vector2 unit)
    {
        double x = ((double)point.X - oval.X) / unit.X;
        double y = ((double)point.Y - oval.Y) / unit.Y;
        double a = (double)oval.Radii.X / unit.X;
        double b = (double)oval.Radii.Y / unit.Y;

        // The nearest point is (a²x / (t + a²), b²y / (t + b²)) for the one positive t that puts it on the edge.
        double low = 0;
        double high = double.Hypot(a * x, b * y);
        for (int round = 0; round < 64; round++)
        {
            double t = (low + high) / 2;
            if (double.Hypot(a * x / (t + a * a), b * y / (t + b * b)) > 1)
                low = t;
            else
                high = t;
        }

        return double.Hypot(x * low / (low + a * a), y * low / (low + b * b));
    }
}
