using System.Numerics;
using System.Runtime.InteropServices;

namespace Phasor;

/// <summary>
/// Finds the edge of what a <see cref="TrapezoidSweep"/> filled, as outlines that cross nothing and have the inside on their right.
/// </summary>
internal sealed class BoundaryTracer
{
    // In pixels. A point that is this near to the line between its neighbours adds nothing.
    private const float Negligible = 0.02f;

    private readonly List<int> _flow = [], _firstStep = [];
    private readonly List<(int To, int NextStep)> _steps = [];

    public Contours Trace(TrapezoidSweep sweep, Contours into)
    {
        ListSteps(sweep);
        into.Clear();
        var corners = sweep.Corners;
        for (int start = 0; start < corners.Length; start++)
        {
            for (int at = start; _firstStep[at] >= 0;)
            {
                int from = at;
                (at, _firstStep[from]) = _steps[_firstStep[from]];
                if (into.Open is not [.., var last] || StandsOut(last, corners[from], corners[at]))
                    into.Add(corners[from], Negligible);
            }

            into.End(isClosed: true, Negligible);
        }

        return into;
    }

    private static bool StandsOut(Vector2 before, Vector2 point, Vector2 after) =>
        !new Geometry.Line(before, after).IsOnSegment(point, Negligible);

    private static Span<int> Filled(List<int> list, int count, int value)
    {
        CollectionsMarshal.SetCount(list, count);
        var span = CollectionsMarshal.AsSpan(list);
        span.Fill(value);
        return span;
    }

    /// <summary>Goes clockwise round every trapezoid. Where a top lies along a bottom, the two cancel out.</summary>
    private void ListSteps(TrapezoidSweep sweep)
    {
        _steps.Clear();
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

    private void AddStep(int from, int to)
    {
        _steps.Add((to, _firstStep[from]));
        _firstStep[from] = _steps.Count - 1;
    }
}
