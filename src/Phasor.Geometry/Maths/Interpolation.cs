namespace Phasor.Geometry;

/// <summary>A way to pass through a list of values.</summary>
public enum InterpolationKind
{
    /// <summary>Interpolates straight from each value to the next.</summary>
    Linear,

    /// <summary>Interpolates along one Bézier curve, which meets only the first and last values.</summary>
    Bezier,

    /// <summary>Interpolates smoothly through every value.</summary>
    CatmullRom,
}

/// <summary>Reads a list of values that are spread evenly from t = 0 to t = 1. Outside that range the ends carry on.</summary>
public static class Interpolation
{
    /// <summary>The value at t, going straight from each to the next.</summary>
    public static float Linear(ReadOnlySpan<float> values, float t)
    {
        int last = Segments(values);
        if (last == 0)
            return values[0];
        double place = (double)t * last;
        int index = Math.Clamp((int)Math.Floor(place), 0, last - 1);
        return (float)PortableMath.Lerp((double)values[index], values[index + 1], place - index);
    }

    /// <summary>The value at t of the Bézier curve that has the values as its control points.</summary>
    public static float Bezier(ReadOnlySpan<float> values, float t)
    {
        int degree = Segments(values);
        using var scratch = new PooledArray<double>(values.Length);
        var points = scratch.Span;
        for (int i = 0; i <= degree; i++)
            points[i] = values[i];

        for (; degree > 0; degree--)
        {
            for (int i = 0; i < degree; i++)
                points[i] = PortableMath.Lerp(points[i], points[i + 1], t);
        }

        return (float)points[0];
    }

    /// <summary>The value at t of a uniform Catmull-Rom spline through the values.</summary>
    /// <param name="values">At least one.</param>
    /// <param name="t">0 gives the first value and 1 the last.</param>
    /// <param name="isRing">Whether the end runs smoothly into the start. By default it does if they are equal.</param>
    public static float CatmullRom(ReadOnlySpan<float> values, float t, bool? isRing = null)
    {
        int last = Segments(values);
        if (last == 0)
            return values[0];

        bool ring = isRing ?? values[0] == values[last];
        double place = (ring ? t - Math.Floor(t) : t) * last;
        if (place < 0)
            return 2 * values[0] - Segment(values[0], values[0], values[1], values[1], -place);
        if (place > last)
            return 2 * values[last] - Segment(values[last], values[last], values[last - 1], values[last - 1], place - last);

        int index = Math.Min((int)place, last - 1);
        int Neighbour(int at) => ring ? GameMath.Wrap(at, 0, last) : Math.Clamp(at, 0, last);
        return Segment(values[Neighbour(index - 1)], values[index], values[index + 1], values[Neighbour(index + 2)], place - index);
    }

    private static float Segment(double before, double from, double to, double after, double t)
    {
        double leaving = (to - before) / 2;
        double arriving = (after - from) / 2;
        return (float)(from + t * (leaving + t * (3 * (to - from) - 2 * leaving - arriving + t * (2 * (from - to) + leaving + arriving))));
    }

    private static int Segments(ReadOnlySpan<float> values) =>
        values.Length > 0 ? values.Length - 1 : throw new ArgumentException("There must be at least one value.", nameof(values));
}
