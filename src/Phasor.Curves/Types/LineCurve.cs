using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Curves;

/// <summary>A straight line, as a curve.</summary>
public sealed class LineCurve : Curve
{
    /// <summary>Makes a line between two points.</summary>
    public LineCurve(Vector2 start, Vector2 end)
    {
        P0 = start;
        P1 = end;
    }

    /// <summary>Makes a line from four numbers: x and y of the start, then of the end.</summary>
    public LineCurve(params ReadOnlySpan<float> coordinates) : this(Guard.Points(coordinates, 2)[0], Guard.Points(coordinates)[1])
    {
    }

    /// <summary>Where the line begins.</summary>
    public Vector2 P0 { get; set => field = Changing(Guard.Finite(value)); }

    /// <summary>Where the line ends.</summary>
    public Vector2 P1 { get; set => field = Changing(Guard.Finite(value)); }

    /// <inheritdoc/>
    public override float Length => Vector2.Distance(P0, P1);

    /// <inheritdoc/>
    public override Vector2 GetPoint(float t) => t == 1 ? P1 : P0 + (P1 - P0) * t;

    /// <inheritdoc/>
    public override float GetTFromFraction(float fraction, int? divisions = null) => Guard.Fraction(fraction);

    /// <inheritdoc/>
    public override float GetFractionFromT(float t) => Guard.Fraction(t, nameof(t));

    /// <inheritdoc/>
    public override float GetNearestT(Vector2 point) =>
        P0 == P1 ? 0 : Guard.Fraction(Vector2.Dot(point - P0, P1 - P0) / Vector2.DistanceSquared(P0, P1), nameof(point));

    /// <inheritdoc/>
    protected override Vector2 GetDerivative(float t) => P1 - P0;

    private protected override Rectangle MeasureBounds() => Rectangle.FromPoints(P0, P1);
}
