using System.Numerics;

namespace Phasor;

/// <summary>A layer's blend mode, as the file numbers them.</summary>
internal enum AsepriteBlend
{
    Normal,
    Multiply,
    Screen,
    Overlay,
    Darken,
    Lighten,
    ColorDodge,
    ColorBurn,
    HardLight,
    SoftLight,
    Difference,
    Exclusion,
    Hue,
    Saturation,
    Color,
    Luminosity,
    Addition,
    Subtract,
    Divide,
}

/// <summary>Lays straight-alpha pixels over others, by the formulas of the W3C's Compositing and Blending.</summary>
internal static class AsepriteBlending
{
    public static int Times(int a, int b) => (a * b + 127) / 255;

    public static void Blend(ReadOnlySpan<Color> over, Span<Color> under, AsepriteBlend mode, int opacity)
    {
        for (int i = 0; i < over.Length; i++)
        {
            var top = over[i];
            var bottom = under[i];
            int alpha = opacity == 255 ? top.A : Times(top.A, opacity);
            if (alpha == 0)
                continue;
            if (mode != AsepriteBlend.Normal && bottom.A > 0)
                top = Mixed(top, bottom, mode);
            under[i] = alpha == 255 || bottom.A == 0 ? top with { A = (byte)alpha } : Over(top, alpha, bottom);
        }
    }

    private static Color Over(Color top, int alpha, Color bottom)
    {
        int total = alpha + bottom.A - Times(alpha, bottom.A);
        byte Between(int from, int to) => (byte)(from + (to - from) * alpha / total);
        return new(Between(bottom.R, top.R), Between(bottom.G, top.G), Between(bottom.B, top.B), (byte)total);
    }

    private static Color Mixed(Color top, Color bottom, AsepriteBlend mode)
    {
        var source = new Vector3(top.R, top.G, top.B) / 255;
        var back = new Vector3(bottom.R, bottom.G, bottom.B) / 255;
        var mixed = mode switch
        {
            AsepriteBlend.Hue => WithLuminosity(WithSaturation(source, Range(back)), Luminosity(back)),
            AsepriteBlend.Saturation => WithLuminosity(WithSaturation(back, Range(source)), Luminosity(back)),
            AsepriteBlend.Color => WithLuminosity(source, Luminosity(back)),
            AsepriteBlend.Luminosity => WithLuminosity(back, Luminosity(source)),
            _ => new(Mixed(source.X, back.X, mode), Mixed(source.Y, back.Y, mode), Mixed(source.Z, back.Z, mode)),
        };

        // The mode counts as far as there is anything behind.
        var shown = source * 255 + (mixed - source) * bottom.A + new Vector3(0.5f);
        return new(byte.CreateSaturating(shown.X), byte.CreateSaturating(shown.Y), byte.CreateSaturating(shown.Z));
    }

    private static float Mixed(float source, float back, AsepriteBlend mode) => mode switch
    {
        AsepriteBlend.Multiply => source * back,
        AsepriteBlend.Screen => source + back - source * back,
        AsepriteBlend.Overlay => Mixed(source: back, back: source, AsepriteBlend.HardLight),
        AsepriteBlend.Darken => MathF.Min(source, back),
        AsepriteBlend.Lighten => MathF.Max(source, back),
        AsepriteBlend.ColorDodge => Mixed(1 - source, back, AsepriteBlend.Divide),
        AsepriteBlend.ColorBurn => 1 - Mixed(source, 1 - back, AsepriteBlend.Divide),
        AsepriteBlend.HardLight => source <= 0.5f ? 2 * source * back : Mixed(2 * source - 1, back, AsepriteBlend.Screen),
        AsepriteBlend.SoftLight when source <= 0.5f => back - (1 - 2 * source) * back * (1 - back),
        AsepriteBlend.SoftLight =>
            back + (2 * source - 1) * ((back <= 0.25f ? ((16 * back - 12) * back + 4) * back : MathF.Sqrt(back)) - back),
        AsepriteBlend.Difference => MathF.Abs(source - back),
        AsepriteBlend.Exclusion => source + back - 2 * source * back,
        AsepriteBlend.Addition => MathF.Min(1, back + source),
        AsepriteBlend.Subtract => MathF.Max(0, back - source),
        _ => back == 0 ? 0 : back >= source ? 1 : back / source,
    };

    private static float Least(Vector3 color) => MathF.Min(color.X, MathF.Min(color.Y, color.Z));

    private static float Range(Vector3 color) => -Least(-color) - Least(color);

    private static float Luminosity(Vector3 color) => 0.3f * color.X + 0.59f * color.Y + 0.11f * color.Z;

    private static Vector3 WithSaturation(Vector3 color, float saturation) =>
        Range(color) > 0 ? (color - new Vector3(Least(color))) * (saturation / Range(color)) : default;

    private static Vector3 WithLuminosity(Vector3 color, float luminosity)
    {
        // What would leave the range is drawn towards grey.
        var apart = color - new Vector3(Luminosity(color));
        float below = -Least(apart);
        float above = -Least(-apart);
        float share = MathF.Min(below > luminosity ? luminosity / below : 1, above > 1 - luminosity ? (1 - luminosity) / above : 1);
        return new Vector3(luminosity) + apart * share;
    }
}
