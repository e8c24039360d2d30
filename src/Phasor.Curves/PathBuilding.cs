using System.Numerics;

namespace Phasor.Curves;

/// <summary>Extends a path from its end. Control points come before the point that they lead to, as in SVG.</summary>
public static class PathBuilding
{
    /// <summary>Makes the path jump to a point.</summary>
    public static CurvePath MoveTo(this CurvePath path, Vector2 point) => path.Add(new MoveToCurve(point));

    /// <inheritdoc cref="MoveTo(CurvePath, Vector2)"/>
    public static CurvePath MoveTo(this CurvePath path, float x, float y) => path.MoveTo(new Vector2(x, y));

    /// <summary>Adds a straight line from the path's end to a point.</summary>
    public static CurvePath LineTo(this CurvePath path, Vector2 end) => path.Add(new LineCurve(path.EndPoint, end));

    /// <inheritdoc cref="LineTo(CurvePath, Vector2)"/>
    public static CurvePath LineTo(this CurvePath path, float x, float y) => path.LineTo(new Vector2(x, y));

    /// <summary>Adds a quadratic Bézier curve to the path, from a control point and an end point.</summary>
    public static CurvePath QuadraticBezierTo(this CurvePath path, Vector2 control, Vector2 end) =>
        path.Add(new QuadraticBezierCurve(path.EndPoint, control, end));

    /// <summary>Adds a cubic Bézier curve to the path, from two control points and an end point.</summary>
    public static CurvePath CubicBezierTo(this CurvePath path, Vector2 firstControl, Vector2 secondControl, Vector2 end) =>
        path.Add(new CubicBezierCurve(path.EndPoint, firstControl, secondControl, end));

    /// <summary>Adds a spline to the path, which goes smoothly through points.</summary>
    public static CurvePath SplineTo(this CurvePath path, params ReadOnlySpan<Vector2> points) =>
        path.Add(new SplineCurve([path.EndPoint, .. points]));

    /// <summary>Adds a spline to the path, which goes smoothly through a flat list of points: x, y, x, y and so on.</summary>
    public static CurvePath SplineTo(this CurvePath path, params ReadOnlySpan<float> coordinates) =>
        path.SplineTo(Guard.Points(coordinates));

    /// <summary>Adds an arc of an ellipse to the path, placed so that it begins at the path's end. Angles are degrees.</summary>
    public static CurvePath EllipseTo(
        this CurvePath path, float radiusX, float radiusY, float startAngle = 0, float endAngle = 360, bool counterClockwise = false,
        float angle = 0)
    {
        var arc = new EllipseCurve(Vector2.Zero, radiusX, radiusY)
        {
            StartAngle = startAngle,
            EndAngle = endAngle,
            CounterClockwise = counterClockwise,
            Angle = angle,
        };
        arc.Center = path.EndPoint - arc.StartPoint;
        return path.Add(arc);
    }

    /// <summary>Adds a whole circle to the path, whose centre lies to the left, or elsewhere if it is turned by some degrees.</summary>
    public static CurvePath CircleTo(this CurvePath path, float radius, bool counterClockwise = false, float angle = 0) =>
        path.EllipseTo(radius, radius, 0, 360, counterClockwise, angle);

    /// <summary>Closes the path with a straight line back to where its first curve begins, unless it is there.</summary>
    public static CurvePath Close(this CurvePath path) => path.IsClosed ? path : path.LineTo(path.GetPoint(0));
}
