using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>The effects that every rich text knows, and the names of their settings.</summary>
internal sealed record BuiltInEffects(TextEffect Effect, params string[] Parameters)
{
    private static readonly BuiltInEffects WaveTag = new(Wave, "amp", "freq");
    private static readonly BuiltInEffects ShakeTag = new(Shake, "amp", "rate");
    private static readonly BuiltInEffects FadeTag = new(Fade, "start", "length", "in");
    private static readonly BuiltInEffects RainbowTag = new(Rainbow, "freq", "sat", "val");

    public static BuiltInEffects? Find(ReadOnlySpan<char> name) => name switch
    {
        "wave" => WaveTag,
        "shake" => ShakeTag,
        "fade" => FadeTag,
        "rainbow" => RainbowTag,
        _ => null,
    };

    private static void Wave(ref TextLetter letter)
    {
        float turn = Fraction(letter.Time / 1000 * letter.GetParameter("freq", 1.2f) - letter.Index * 0.09);
        letter.Offset += new Vector2(0, letter.GetParameter("amp", letter.FontSize / 7) * PortableMath.Sin(MathF.Tau * turn));
    }

    // It draws on no random source, so that what is seen never changes how a game plays.
    private static void Shake(ref TextLetter letter)
    {
        uint noise = (uint)(long)(letter.Time / 1000 * letter.GetParameter("rate", 24)) * 0x9E3779B1 + (uint)letter.Index * 0x85EBCA77;
        noise = (noise ^ noise >> 15) * 0x2C1B3C6D;
        noise = (noise ^ noise >> 12) * 0x297A2D39;
        float reach = letter.GetParameter("amp", letter.FontSize / 14);
        letter.Offset += new Vector2(((noise >> 24) / 127.5f - 1) * reach, ((noise >> 16 & 0xFF) / 127.5f - 1) * reach);
    }

    private static void Fade(ref TextLetter letter)
    {
        float duration = letter.GetParameter("in", 0);
        float start = letter.GetParameter("start", 0);
        float length = MathF.Max(1, letter.GetParameter("length", letter.Count - start));
        letter.Alpha *= Math.Clamp(duration > 0 ? (float)letter.Age / duration : 1 - (letter.Index - start) / length, 0, 1);
    }

    private static void Rainbow(ref TextLetter letter)
    {
        float hue = Fraction(letter.Index * 0.07 - letter.Time / 1000 * letter.GetParameter("freq", 0.5f));
        float saturation = Math.Clamp(letter.GetParameter("sat", 0.7f), 0, 1);
        letter.Color = Color.FromHsv(hue, saturation, Math.Clamp(letter.GetParameter("val", 1), 0, 1)) with { A = letter.Color.A };
    }

    private static float Fraction(double turns) => (float)(turns - Math.Floor(turns));
}
