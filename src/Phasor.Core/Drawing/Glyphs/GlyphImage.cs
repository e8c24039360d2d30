using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Draws the PNG of a bitmap emoji at another size.</summary>
internal static class GlyphImage
{
    private static readonly AssetLimits Limits = new() { MaxImagePixels = 1024 * 1024 };

    /// <summary>Draws it over premultiplied pixels. A damaged one is left out, like a damaged outline.</summary>
    public static void Draw(byte[] png, Rectangle place, Span<Vector4> pixels, int width)
    {
        if (Decode(png) is not { } picture || place.IsEmpty)
            return;

        var texelsPerPixel = new Vector2(picture.Width, picture.Height) / place.Size;

        // Each pixel takes the mean of a box of texels. Enlarged, the box is one texel wide, which blends between neighbours.
        var reach = Vector2.Max(texelsPerPixel, Vector2.One) / 2;
        for (int y = 0; y < pixels.Length / width; y++)
        {
            for (int x = 0; x < width; x++)
            {
                var middle = (new Vector2(x + 0.5f, y + 0.5f) - place.TopLeft) * texelsPerPixel;
                bool isInside = place.Inflate(0.5f, 0.5f).Contains(new Vector2(x + 0.5f, y + 0.5f));
                if (isInside)
                    pixels[y * width + x] = GlyphBlending.Over(Mean(picture, middle - reach, middle + reach), pixels[y * width + x]);
            }
        }
    }

    private static PixelBuffer? Decode(byte[] png)
    {
        try
        {
            return PixelBuffer.Decode(png, Limits);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static Vector4 Mean(PixelBuffer picture, Vector2 from, Vector2 to)
    {
        var texels = picture.Pixels;
        float red = 0;
        float green = 0;
        float blue = 0;
        float alpha = 0;
        int right = (int)MathF.Min(MathF.Ceiling(to.X), picture.Width);
        int bottom = (int)MathF.Min(MathF.Ceiling(to.Y), picture.Height);
        for (int y = (int)MathF.Max(from.Y, 0); y < bottom; y++)
        {
            float height = MathF.Min(to.Y, y + 1) - MathF.Max(from.Y, y);
            for (int x = (int)MathF.Max(from.X, 0); x < right; x++)
            {
                var texel = texels[y * picture.Width + x];
                float weight = (MathF.Min(to.X, x + 1) - MathF.Max(from.X, x)) * height * texel.A;
                red += texel.R * weight;
                green += texel.G * weight;
                blue += texel.B * weight;
                alpha += 255 * weight;
            }
        }

        return new Vector4(red, green, blue, alpha) / (255 * 255 * (to.X - from.X) * (to.Y - from.Y));
    }
}
