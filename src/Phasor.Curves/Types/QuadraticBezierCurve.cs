using System.Numerics;

namespace Phasor.Curves;

/// <summary>A curve that is pulled towards one control point.</summary>
public sealed class QuadraticBezierCurve : Curve
{
    /// <summary>Makes a curve from its points.</summary>
    public QuadraticBezierCurve(Vector2 start, Vector2 control, Vector2 end)
    {
        P0 = start;
        P1 = control;
        P2 = end;
    }

    /// <summary>Makes a curve from six numbers: x and y of the start, the control point and the end.</summary>
    public QuadraticBezierCurve(params ReadOnlySpan<float> coordinates)
    {
        var points = Guard.Points(coordinates, 3);
        P0 = points[0];
        P1 = points[1];
        P2 = points[2];
    }

    /// <summary>Where the curve begins.</summary>
    public Vector2 P0 { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>The curve's control point.</summary>
    public Vector2 P1 { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>Where the curve ends.</summary>
    public Vector2 P2 { get; set => field = Changing(Guard.Finite(value)); }

    /// <inheritdoc/>
    public override Vector2 GetPoint(float t) => t == 1 ? P2 : P0 + t * (2 * (1 - t) * (P1 - P0) + t * (P2 - P0));

    /// <inheritdoc/>
    protected override Vector2 GetDerivative(float t) => 2 * ((1 - t) * (P1 - P0) + t * (P2 - P1));
}
