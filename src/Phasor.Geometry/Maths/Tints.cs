using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Packs colours into 32 bits. A channel is held within 0 to 1, multiplied by 255 and rounded down.</summary>
public static class Tints
{
    /// <summary>Packs four channels, each from 0 to 1, as <c>0xAARRGGBB</c>.</summary>
    public static uint Pack(float red, float green, float blue, float alpha) =>
        ToByte(alpha) << 24 | ToByte(red) << 16 | ToByte(green) << 8 | ToByte(blue);

    /// <summary>Packs <c>0xRRGGBB</c> and an opacity from 0 to 1 as <c>0xAARRGGBB</c>.</summary>
    public static uint Pack(int rgb, float alpha) => ToByte(alpha) << 24 | (uint)rgb & 0xFFFFFF;

    /// <summary>
    /// Packs <c>0xRRGGBB</c> and an opacity from 0 to 1 as <c>0xAABBGGRR</c>, which in memory is red, green, blue, alpha.
    /// </summary>
    public static uint PackSwapped(int rgb, float alpha) => Pack((rgb & 0xFF) << 16 | rgb & 0xFF00 | rgb >> 16 & 0xFF, alpha);

    /// <summary>Unpacks red, green and blue, each from 0 to 1, from <c>0xRRGGBB</c>.</summary>
    public static Vector3 Unpack(int rgb) => new Vector3(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF) / 255;

    private static uint ToByte(float channel) => (uint)(Guard.Fraction(channel, nameof(channel)) * 255);
}
