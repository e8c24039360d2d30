using System.Numerics;

namespace Phasor.Curves;

/// <summary>A curve that leaves towards one control point, and arrives from another.</summary>
public sealed class CubicBezierCurve : Curve
{
    /// <summary>Makes a curve from its points.</summary>
    public CubicBezierCurve(Vector2 start, Vector2 firstControl, Vector2 secondControl, Vector2 end)
    {
        P0 = start;
        P1 = firstControl;
        P2 = secondControl;
        P3 = end;
    }

    /// <summary>Makes a curve from eight numbers: x and y of the start, both control points and the end.</summary>
    public CubicBezierCurve(params ReadOnlySpan<float> coordinates)
    {
        var points = Guard.Points(coordinates, 4);
        P0 = points[0];
        P1 = points[1];
        P2 = points[2];
        P3 = points[3];
    }

    /// <summary>Where the curve begins.</summary>
    public Vector2 P0 { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>The curve's first control point.</summary>
    public Vector2 P1 { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>The curve's second control point.</summary>
    public Vector2 P2 { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>Where the curve ends.</summary>
    public Vector2 P3 { get; set => field = Changing(Guard.Finite(value)); }

    /// <inheritdoc/>
    public override Vector2 GetPoint(float t) => new CubicBezier(P0, P1, P2, P3).PointAt(t);

    /// <inheritdoc/>
    protected override Vector2 GetDerivative(float t) => new CubicBezier(P0, P1, P2, P3).DerivativeAt(t);
}
