using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;

namespace Phasor;

/// <summary>Gives the premultiplied colour of a colour glyph's gradient at each pixel.</summary>
internal sealed class GradientSampler
{
    private readonly ScratchList<(float Offset, Vector4 Color)> _stops = new();
    private GlyphGradient _gradient;
    private Matrix3x2 _toGradient;

    /// <summary>Returns false if it has no area. One stop makes a plain colour.</summary>
    public bool Prepare(in GlyphGradient gradient, ReadOnlySpan<GlyphColor> stops, Color foreground, Matrix3x2 toPixels)
    {
        _gradient = gradient;
        _stops.Count = 0;
        foreach (var stop in stops)
        {
            // Stops at one offset keep their order, which makes a hard edge.
            var color = (stop.IsForeground ? foreground with { A = stop.Color.A } : stop.Color).Premultiplied().ToVector();
            int place = _stops.Count;
            _stops.Append();
            for (; place > 0 && _stops[place - 1].Offset > stop.Offset; place--)
                _stops[place] = _stops[place - 1];
            _stops[place] = (stop.Offset, color);
        }

        return Matrix3x2.Invert(toPixels, out _toGradient);
    }

    public Vector4 At(float x, float y)
    {
        if (_stops.Count == 1)
            return _stops[0].Color;

        var point = PortableMath.Transform(new Vector2(x, y), _toGradient) - _gradient.A;
        float offset = _gradient.Kind switch
        {
            GlyphGradientKind.Linear => AlongLine(point),
            GlyphGradientKind.Radial => BetweenCircles(point),
            _ => AroundCenter(point),
        };
        return float.IsFinite(offset) ? ColorAt(Extend(offset)) : default;
    }

    private static float Cross(Vector2 a, Vector2 b) => a.X * b.Y - a.Y * b.X;

    private float AlongLine(Vector2 point)
    {
        var level = _gradient.C - _gradient.A;
        return Cross(point, level) / Cross(_gradient.B - _gradient.A, level);
    }

    /// <summary>The largest offset whose circle passes through a point, and has a radius that is not negative.</summary>
    private float BetweenCircles(Vector2 point)
    {
        var move = _gradient.B - _gradient.A;
        float radius = _gradient.C.X;
        float growth = _gradient.C.Y - radius;
        double a = (double)move.X * move.X + (double)move.Y * move.Y - (double)growth * growth;
        double b = (double)point.X * move.X + (double)point.Y * move.Y + (double)radius * growth;
        double c = (double)point.X * point.X + (double)point.Y * point.Y - (double)radius * radius;
        double root = Math.Sqrt(b * b - a * c);
        double larger = a == 0 ? c / (2 * b) : Math.Max((b + root) / a, (b - root) / a);
        double smaller = a == 0 ? larger : Math.Min((b + root) / a, (b - root) / a);
        return radius + larger * growth >= 0 ? (float)larger : radius + smaller * growth >= 0 ? (float)smaller : float.NaN;
    }

    private float AroundCenter(Vector2 point)
    {
        float angle = PortableMath.Atan2(point.Y, point.X);
        return ((angle < 0 ? angle + MathF.Tau : angle) - _gradient.B.X) / (_gradient.B.Y - _gradient.B.X);
    }

    private float Extend(float offset)
    {
        float first = _stops[0].Offset;
        float length = _stops[_stops.Count - 1].Offset - first;
        if (_gradient.Extend == GlyphGradientExtend.Pad || length == 0)
            return offset;

        float turns = MathF.Floor((offset - first) / length);
        float share = (offset - first) / length - turns;
        return first + length * (_gradient.Extend == GlyphGradientExtend.Reflect && turns % 2 != 0 ? 1 - share : share);
    }

    private Vector4 ColorAt(float offset)
    {
        var stops = _stops.Span;
        int next = 0;
        while (next < stops.Length && stops[next].Offset <= offset)
            next++;
        if (next == 0 || next == stops.Length)
            return stops[Math.Max(0, next - 1)].Color;

        var before = stops[next - 1];
        return PortableMath.Lerp(before.Color, stops[next].Color, (offset - before.Offset) / (stops[next].Offset - before.Offset));
    }
}
