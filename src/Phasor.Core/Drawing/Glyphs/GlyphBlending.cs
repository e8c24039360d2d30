using System.Numerics;

namespace Phasor;

/// <summary>
/// The blend modes of a colour glyph's layers, by the formulas of the W3C's Compositing and Blending. Colours are premultiplied.
/// </summary>
internal static class GlyphBlending
{
    private enum Mode
    {
        Clear, Source, Destination, SourceOver, DestinationOver, SourceIn, DestinationIn, SourceOut, DestinationOut, SourceAtop,
        DestinationAtop, Xor, Plus, Screen, Overlay, Darken, Lighten, ColorDodge, ColorBurn, HardLight, SoftLight, Difference, Exclusion,
        Multiply, Hue, Saturation, Color, Luminosity,
    }

    public static Vector4 Over(Vector4 source, Vector4 below) => source + below * new Vector4(1 - source.W);

    public static void Blend(int mode, ReadOnlySpan<Vector4> source, Span<Vector4> below)
    {
        for (int i = 0; i < below.Length; i++)
            below[i] = (Mode)mode <= Mode.Plus ? PorterDuff((Mode)mode, source[i], below[i]) : Mix((Mode)mode, source[i], below[i]);
    }

    private static Vector4 PorterDuff(Mode mode, Vector4 source, Vector4 below)
    {
        float ofSource = mode switch
        {
            Mode.Source or Mode.SourceOver or Mode.Plus => 1,
            Mode.SourceIn or Mode.SourceAtop => below.W,
            Mode.DestinationOver or Mode.SourceOut or Mode.DestinationAtop or Mode.Xor => 1 - below.W,
            _ => 0,
        };
        float ofBelow = mode switch
        {
            Mode.Destination or Mode.DestinationOver or Mode.Plus => 1,
            Mode.DestinationIn or Mode.DestinationAtop => source.W,
            Mode.SourceOver or Mode.DestinationOut or Mode.SourceAtop or Mode.Xor => 1 - source.W,
            _ => 0,
        };
        return Vector4.Min(source * new Vector4(ofSource) + below * new Vector4(ofBelow), Vector4.One);
    }

    private static Vector4 Mix(Mode mode, Vector4 source, Vector4 below)
    {
        if (source.W <= 0 || below.W <= 0)
            return source + below;

        var top = source.AsVector3() / source.W;
        var under = below.AsVector3() / below.W;
        var mixed = mode switch
        {
            Mode.Hue => WithLuminosity(WithSaturation(top, under), under),
            Mode.Saturation => WithLuminosity(WithSaturation(under, top), under),
            Mode.Color => WithLuminosity(top, under),
            Mode.Luminosity => WithLuminosity(under, top),
            _ => new(MixChannel(mode, top.X, under.X), MixChannel(mode, top.Y, under.Y), MixChannel(mode, top.Z, under.Z)),
        };
        return source * (1 - below.W) + below * (1 - source.W) + new Vector4(mixed, 1) * (source.W * below.W);
    }

    private static float MixChannel(Mode mode, float top, float under) => mode switch
    {
        Mode.Screen => top + under - top * under,
        Mode.Overlay => MixChannel(Mode.HardLight, under, top),
        Mode.Darken => MathF.Min(top, under),
        Mode.Lighten => MathF.Max(top, under),
        Mode.ColorDodge => under <= 0 ? 0 : top >= 1 ? 1 : MathF.Min(1, under / (1 - top)),
        Mode.ColorBurn => under >= 1 ? 1 : top <= 0 ? 0 : 1 - MathF.Min(1, (1 - under) / top),
        Mode.HardLight => top <= 0.5f ? 2 * top * under : MixChannel(Mode.Screen, 2 * top - 1, under),
        Mode.SoftLight when top <= 0.5f => under - (1 - 2 * top) * under * (1 - under),
        Mode.SoftLight => under + (2 * top - 1) * ((under <= 0.25f ? ((16 * under - 12) * under + 4) * under : MathF.Sqrt(under)) - under),
        Mode.Difference => MathF.Abs(top - under),
        Mode.Exclusion => top + under - 2 * top * under,
        Mode.Multiply => top * under,
        _ => top,
    };

    private static float Least(Vector3 color) => MathF.Min(color.X, MathF.Min(color.Y, color.Z));

    private static float Most(Vector3 color) => MathF.Max(color.X, MathF.Max(color.Y, color.Z));

    private static float LuminosityOf(Vector3 color) => 0.3f * color.X + 0.59f * color.Y + 0.11f * color.Z;

    private static Vector3 WithSaturation(Vector3 color, Vector3 of) => Most(color) > Least(color)
        ? (color - new Vector3(Least(color))) * ((Most(of) - Least(of)) / (Most(color) - Least(color)))
        : default;

    private static Vector3 WithLuminosity(Vector3 color, Vector3 of)
    {
        float luminosity = LuminosityOf(of);
        var tint = color - new Vector3(LuminosityOf(color));
        float share = MathF.Min(Least(tint) < 0 ? luminosity / -Least(tint) : 1, Most(tint) > 0 ? (1 - luminosity) / Most(tint) : 1);
        return new Vector3(luminosity) + tint * MathF.Min(1, share);
    }
}
