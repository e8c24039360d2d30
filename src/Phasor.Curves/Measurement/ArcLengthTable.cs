using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Curves;

/// <summary>The running length of a curve's chords at equal steps of t, which converts between t and distance.</summary>
internal sealed class ArcLengthTable
{
    private float[] _totals = [];

    public bool IsStale { get; set; } = true;

    public float Total => _totals[^1];

    private int Chords => _totals.Length - 1;

    /// <summary>The first place in a rising list whose value is not below the wanted one, or else the last place.</summary>
    public static int LowerBound(ReadOnlySpan<float> totals, float wanted)
    {
        int low = 0;
        int high = totals.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (totals[middle] < wanted)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    public ArcLengthTable Measure(Curve curve, int chords)
    {
        if (chords != Chords)
            _totals = new float[chords + 1];

        double total = 0;
        var last = curve.GetPoint(0);
        for (int i = 1; i <= chords; i++)
        {
            var next = curve.GetPoint(i / (float)chords);
            total += Vector2.Distance(last, next);
            _totals[i] = (float)total;
            last = next;
        }

        IsStale = !double.IsFinite(total);
        return IsStale ? throw new InvalidOperationException($"{curve.GetType().Name}.GetPoint gave a point that is not finite.") : this;
    }

    public float TAt(float fraction)
    {
        float distance = fraction * Total;
        if (distance == 0 || fraction == 1)
            return fraction;
        int end = LowerBound(_totals, distance);
        return (end - (_totals[end] - distance) / (_totals[end] - _totals[end - 1])) / Chords;
    }

    public float FractionAt(float t)
    {
        int start = Math.Min((int)(t * Chords), Chords - 1);
        return Total == 0 ? t : PortableMath.Lerp(_totals[start], _totals[start + 1], t * Chords - start) / Total;
    }

    public float[] ToArray() => [.. _totals];
}
