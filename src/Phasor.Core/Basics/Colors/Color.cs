using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor.Geometry;
using Phasor.Tweens;

namespace Phasor;

/// <summary>A colour with straight (not premultiplied) alpha. <c>0xRRGGBB</c> converts to it by itself.</summary>
/// <param name="R">Red.</param>
/// <param name="G">Green.</param>
/// <param name="B">Blue.</param>
/// <param name="A">Opacity: 0 is clear and 255 is solid.</param>
public readonly record struct Color(byte R, byte G, byte B, byte A = 255)
{
    /// <summary>Transparent black, which is also the default value.</summary>
    public static Color Transparent => default;

    /// <summary>Solid black.</summary>
    public static Color Black => new(0, 0, 0);

    /// <summary>Solid white. As a tint it changes nothing.</summary>
    public static Color White => new(255, 255, 255);

    /// <inheritdoc cref="FromRgb"/>
    public static implicit operator Color(int rgb) => FromRgb(rgb);

    /// <summary>Lets a tween go to a colour.</summary>
    public static implicit operator TweenValue(Color color) => color.ToVector();

    /// <summary>A solid colour from <c>0xRRGGBB</c>.</summary>
    public static Color FromRgb(int rgb) => rgb is >= 0 and <= 0xFFFFFF
        ? new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb)
        : throw new ArgumentOutOfRangeException(nameof(rgb), $"0x{rgb:X} is not 0xRRGGBB. For an opacity, use WithAlpha.");

    /// <summary>A colour from red, green, blue and alpha, each held within 0 to 1.</summary>
    public static Color FromVector(Vector4 channels) =>
        new(ToByte(channels.X), ToByte(channels.Y), ToByte(channels.Z), ToByte(channels.W));

    /// <summary>A colour from hue, saturation, value and alpha, each from 0 to 1. The hue wraps: 0 and 1 are red.</summary>
    public static Color FromHsv(float hue, float saturation, float value, float alpha = 1)
    {
        value = Unit(value);
        return FromHue(hue, value * Unit(saturation), value, alpha);
    }

    /// <summary>A colour from hue, saturation, lightness and alpha, each from 0 to 1. The hue wraps: 0 and 1 are red.</summary>
    public static Color FromHsl(float hue, float saturation, float lightness, float alpha = 1)
    {
        lightness = Unit(lightness);
        float chroma = (1 - MathF.Abs(2 * lightness - 1)) * Unit(saturation);
        return FromHue(hue, chroma, lightness + chroma / 2, alpha);
    }

    /// <summary>A colour from <c>#rgb</c>, <c>#rgba</c>, <c>#rrggbb</c>, <c>#rrggbbaa</c> or a CSS name.</summary>
    /// <exception cref="FormatException">The text is none of those.</exception>
    public static Color Parse(string css) => TryParse(css, out var color)
        ? color
        : throw new FormatException($"\"{css}\" is not a colour. Use #rgb, #rgba, #rrggbb, #rrggbbaa or a CSS name such as \"teal\".");

    /// <summary>Parses a colour as <see cref="Parse"/> does, but returns false for text that is not a colour.</summary>
    public static bool TryParse(string? css, out Color color) => CssColors.TryParse(css, out color);

    /// <summary>Mixes two colours per channel: <paramref name="amount"/> 0 gives the first, and 1 the second.</summary>
    public static Color Lerp(Color from, Color to, float amount) => FromVector(PortableMath.Lerp(from.ToVector(), to.ToVector(), amount));

    /// <summary>This colour with another opacity, from 0 to 1.</summary>
    public Color WithAlpha(float alpha) => this with { A = ToByte(alpha) };

    /// <summary>The colour as <c>0xRRGGBB</c>, without the alpha.</summary>
    public int ToRgb() => R << 16 | G << 8 | B;

    /// <summary>The colour's red, green, blue and alpha, each from 0 to 1.</summary>
    public Vector4 ToVector() => new Vector4(R, G, B, A) / 255;

    /// <summary>The colour's hue, saturation and value, each from 0 to 1.</summary>
    public (float Hue, float Saturation, float Value) ToHsv()
    {
        var (hue, chroma, brightest) = ToHue();
        return (hue, brightest == 0 ? 0 : chroma / brightest, brightest);
    }

    /// <summary>The colour's hue, saturation and lightness, each from 0 to 1.</summary>
    public (float Hue, float Saturation, float Lightness) ToHsl()
    {
        var (hue, chroma, brightest) = ToHue();
        float lightness = brightest - chroma / 2;
        return (hue, chroma == 0 ? 0 : Unit(chroma / (1 - MathF.Abs(2 * lightness - 1))), lightness);
    }

    /// <summary>Whether all four channels of two colours are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(Color other) => Unsafe.BitCast<Color, int>(this) == Unsafe.BitCast<Color, int>(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Unsafe.BitCast<Color, int>(this);

    /// <summary>The colour as <c>#rrggbb</c>, or as <c>#rrggbbaa</c> if it is not opaque.</summary>
    public override string ToString() => A == 255 ? $"#{ToRgb():x6}" : $"#{ToRgb():x6}{A:x2}";

    /// <summary>Multiplies the colour's opacity by a number, which is clamped to the range 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Color Faded(float alpha)
    {
        if (alpha >= 1)
            return this;

        // It runs for every faded sprite, so it works on the whole word.
        uint bits = Unsafe.BitCast<Color, uint>(this);
        uint faded = (uint)float.ConvertToIntegerNative<int>((int)(bits >> 24) * float.MaxNative(alpha, 0) + 0.5f);
        return Unsafe.BitCast<uint, Color>(bits & 0xFFFFFF | faded << 24);
    }

    /// <summary>Multiplies each channel by another colour's, as a tint does.</summary>
    public Color Times(Color other) => new(Scale(R, other.R), Scale(G, other.G), Scale(B, other.B), Scale(A, other.A));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Color Premultiplied() => A == 255 ? this : new(Scale(R, A), Scale(G, A), Scale(B, A), A);

    internal Color Unpremultiplied() => A is 0 or 255 ? this : new(Unscale(R, A), Unscale(G, A), Unscale(B, A), A);

    private static byte Scale(byte channel, byte alpha) => (byte)((channel * alpha + 127) / 255);

    private static byte Unscale(byte channel, byte alpha) => (byte)Math.Min(255, (channel * 255 + alpha / 2) / alpha);

    private static float Unit(float channel) => Math.Clamp(Guard.Finite(channel, nameof(channel)), 0, 1);

    private static byte ToByte(float channel) => (byte)(Unit(channel) * 255 + 0.5f);

    private static Color FromHue(float hue, float chroma, float brightest, float alpha)
    {
        float sixths = (Guard.Finite(hue, nameof(hue)) - MathF.Floor(hue)) * 6;

        // A channel is at its brightest within a sixth of a turn of its own hue, and fades out over the next sixth.
        float Channel(float ownHue)
        {
            float away = MathF.Abs(sixths - ownHue);
            return brightest - chroma * Math.Clamp(MathF.Min(away, 6 - away) - 1, 0, 1);
        }

        return FromVector(new(Channel(0), Channel(2), Channel(4), alpha));
    }

    private (float Hue, float Chroma, float Brightest) ToHue()
    {
        int max = Math.Max(R, Math.Max(G, B));
        float chroma = max - Math.Min(R, Math.Min(G, B));
        float sixths = chroma == 0 ? 0 : max == R ? (G - B) / chroma : max == G ? 2 + (B - R) / chroma : 4 + (R - G) / chroma;
        return ((sixths < 0 ? sixths + 6 : sixths) / 6, chroma / 255, max / 255f);
    }
}
