using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>
/// Finds the edge of what a <see cref="TrapezoidSweep"/> filled, as outlines that cross nothing and have the inside on their right.
/// </summary>
internal sealed class BoundaryTracer
{
    // In pixels. A point that is this near to the line between its neighbours adds nothing.
    private const float Negligible = 0.02f;

    private readonly ScratchList<int> _flow = new(), _firstStep = new();
    private readonly ScratchList<(int To, int NextStep)> _steps = new();

    public Contours Trace(TrapezoidSweep sweep, Contours into)
    {
        ListSteps(sweep);
        into.Clear();
        var corners = sweep.Corners;
        for (int start = 0; start < corners.Length; start++)
        {
            if (_firstStep[start] < 0)
                continue;

            int runStart = into.PointCount;
            for (int at = start; _firstStep[at] >= 0;)
            {
                int from = at;
                (at, _firstStep[from]) = _steps[_firstStep[from]];
                if (into.PointCount == runStart || StandsOut(into.Last, corners[from], corners[at]))
                    into.Add(corners[from], Negligible);
            }

            into.End(isClosed: true, Negligible);
        }

        return into;
    }

    /// <summary>Whether a point is off the segment between its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StandsOut(Point2 before, Point2 point, Point2 after)
    {
        var chord = after - before;
        var offset = point - before;
        float share = MathF.Min(MathF.Max(Point2.Dot(offset, chord) / MathF.Max(Point2.Dot(chord, chord), 1e-30f), 0), 1);
        return !((offset - chord * share).Length() <= Negligible);
    }

    private static Span<int> Filled(ScratchList<int> list, int count, int value)
    {
        list.Count = 0;
        for (int i = 0; i < count; i++)
            list.Add(value);
        return list.Span;
    }

    /// <summary>Goes clockwise round every trapezoid. Where a top lies along a bottom, the two cancel out.</summary>
    private void ListSteps(TrapezoidSweep sweep)
    {
        _steps.Count = 0;
        Filled(_firstStep, sweep.Corners.Length, -1);
        var flow = Filled(_flow, sweep.Corners.Length, 0);
        foreach (var (topLeft, topRight, bottomLeft, bottomRight) in sweep.Trapezoids)
        {
            AddStep(topRight, bottomRight);
            AddStep(bottomLeft, topLeft);
            flow[topLeft]++;
            flow[topRight]--;
            flow[bottomLeft]--;
            flow[bottomRight]++;
        }

        for (int corner = 0, rightwards = 0; corner < flow.Length; corner++)
        {
            rightwards += flow[corner];
            for (int i = 0; i < Math.Abs(rightwards); i++)
                AddStep(rightwards > 0 ? corner : corner + 1, rightwards > 0 ? corner + 1 : corner);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddStep(int from, int to)
    {
        _steps.Add((to, _firstStep[from]));
        _firstStep[from] = _steps.Count - 1;
    }
}
