using System.Numerics;

namespace Phasor.Curves;

/// <summary>Evaluates a cubic Bézier curve, which is also what each segment of a spline is.</summary>
internal readonly record struct CubicBezier(Vector2 P0, Vector2 P1, Vector2 P2, Vector2 P3)
{
    // Measured from the start, so that the ends are exact and a curve far from (0, 0) loses no precision.
    public Vector2 PointAt(float t) =>
        t == 1 ? P3 : P0 + t * (3 * (1 - t) * ((1 - t) * (P1 - P0) + t * (P2 - P0)) + t * t * (P3 - P0));

    public Vector2 DerivativeAt(float t) => 3 * ((1 - t) * (1 - t) * (P1 - P0) + 2 * (1 - t) * t * (P2 - P1) + t * t * (P3 - P2));
}
