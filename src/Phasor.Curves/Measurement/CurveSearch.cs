using System.Numerics;

namespace Phasor.Curves;

/// <summary>Finds where on a curve some cost is least. Bounds and nearest points are both found so.</summary>
internal static class CurveSearch
{
    /// <summary>Walks the curve's chords, closes in on every dip in the cost, and returns the t of the deepest.</summary>
    public static float Minimize(Curve curve, Vector2 argument, Func<Vector2, Vector2, float> cost)
    {
        int steps = Math.Max(curve.ArcLengthDivisions, 32);
        float CostAt(float t) => cost(curve.GetPoint(t), argument);

        (float T, float Cost) best = (0, float.PositiveInfinity);
        float before = float.PositiveInfinity;
        float here = CostAt(0);
        for (int step = 0; step <= steps; step++)
        {
            float after = step < steps ? CostAt((step + 1f) / steps) : float.PositiveInfinity;
            if (here < before && here <= after)
            {
                var dip = (T: step / (float)steps, Cost: here);
                for (float reach = 0.5f / steps; reach > 1e-7f; reach /= 2)
                {
                    foreach (float t in (ReadOnlySpan<float>)[MathF.Max(0, dip.T - reach), MathF.Min(1, dip.T + reach)])
                    {
                        float there = CostAt(t);
                        if (there < dip.Cost)
                            dip = (t, there);
                    }
                }

                best = dip.Cost < best.Cost ? dip : best;
            }

            before = here;
            here = after;
        }

        return best.T;
    }
}
