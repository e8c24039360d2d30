using System.Numerics;

namespace Phasor;

/// <summary>
/// The colours of a gradient, each at a place from 0 to 1. Between them it blends as CSS does, weighing each by its opacity.
/// </summary>
public sealed class ColorRamp
{
    internal const int Texels = 256;

    private readonly (float Place, Color Color)[] _stops;

    /// <summary>Makes a ramp of colours that are evenly spaced.</summary>
    public ColorRamp(params ReadOnlySpan<Color> colors) : this(Spread(colors.ToArray()))
    {
    }

    /// <summary>Makes a ramp of colours at rising places from 0 to 1. Two at one place make a sharp edge.</summary>
    public ColorRamp(params ReadOnlySpan<(float Place, Color Color)> stops)
    {
        _stops = stops.IsEmpty ? throw new ArgumentException("A ramp needs one colour or more.", nameof(stops)) : stops.ToArray();
        for (int i = 0; i < stops.Length; i++)
            Guard.InRange(stops[i].Place, i == 0 ? 0 : stops[i - 1].Place, 1, $"The place of stop {i}");
    }

    /// <summary>The ramp's colours and their places.</summary>
    public IReadOnlyList<(float Place, Color Color)> Stops => _stops;

    /// <summary>One row, whose first and last texels are at 0 and 1.</summary>
    internal Texture Row =>
        field ??= Texture.FromPixels("colour ramp", PixelBuffer.Generate(Texels, 1, (x, _) => GetColor(x / (Texels - 1f))));

    /// <summary>A disc, whose middle is at 0 and whose edge touches the middles of the outer texels.</summary>
    internal Texture Disc => field ??= Texture.FromPixels("round colour ramp", PixelBuffer.Generate(
        2 * Texels + 1, 2 * Texels + 1, (x, y) => GetColor(new Vector2(x - Texels, y - Texels).Length() / Texels)));

    /// <summary>The ramp's colour at a place from 0 to 1. Beyond its ends, it gives the end colours.</summary>
    public Color GetColor(float place)
    {
        int next = 0;
        Guard.Finite(place, nameof(place));
        while (next < _stops.Length && _stops[next].Place <= place)
            next++;
        if (next == 0 || next == _stops.Length)
            return _stops[Math.Max(0, next - 1)].Color;

        var (start, from) = _stops[next - 1];
        var (end, to) = _stops[next];
        float share = (place - start) / (end - start);
        float alpha = from.A + (to.A - from.A) * share;
        return Color.Lerp(from, to, alpha > 0 ? to.A * share / alpha : share) with { A = (byte)(alpha + 0.5f) };
    }

    private static (float, Color)[] Spread(Color[] colors) =>
        [.. colors.Select((color, i) => (i / Math.Max(1f, colors.Length - 1), color))];
}
